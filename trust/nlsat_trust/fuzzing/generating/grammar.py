"""Grows terms of any sort from rules.

A rule is a term whose single letters are holes. Each takes a term of the sort that its letter has
as a symbol, so "(select A n)" reads any array of reals at any integer.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from nlsat_common.terms import apply

from ...sexpr import parse
from ..signatures import SIGNATURES
from ..symbols import constant_letter, sort_of, width_of
from .dice import Dice

# U is a sort.
_HOLE = re.compile(r"(?<= )(?!U)[A-Za-z](?=[ )])")
_ARITHMETIC = ("(* x x)", "(* x x)", "(+ x x)", "(to_real n)", "(* n n)", "(- n n)", "(< x x)")
_SHARE_OF_LITERALS = 0.2
_SHARE_OF_EARLY_LEAVES = 0.3
_SHARE_OF_ARITHMETIC = 0.5


@cache
def sort_of_rule(rule: str) -> str:
    return sort_of(parse(_HOLE.sub(r"\g<0>0", rule)))


class Grammar:
    """Its constants have the numbers 0 and 2, which leaves 1 for the twin of a term."""

    def __init__(self, dice: Dice, rules: Iterable[str]) -> None:
        self._dice = dice
        self._rules: dict[str, list[str]] = defaultdict(list)
        for rule in (*rules, *(each for each in _ARITHMETIC if dice.chance(_SHARE_OF_ARITHMETIC))):
            self._rules[sort_of_rule(rule)].append(rule)

    def term(self, sort: str, depth: int) -> str:
        if depth <= 0 or not self._rules[sort] or self._dice.chance(_SHARE_OF_EARLY_LEAVES):
            return self._leaf(sort)
        return self.filled(self._dice.pick(*self._rules[sort]), depth - 1)

    def filled(self, rule: str, depth: int) -> str:
        def fill(hole: re.Match[str]) -> str:
            sort = SIGNATURES[hole[0]][1]
            # Deep numbers would make a case hard, and say nothing about the theory.
            return self.term(sort, depth - (sort in ("Int", "Real")))

        return _HOLE.sub(fill, rule)

    def _leaf(self, sort: str) -> str:
        dice = self._dice
        if dice.chance(_SHARE_OF_LITERALS):
            if sort == "Real":
                return dice.constant()
            if sort == "Int":
                return dice.pick("0", "1", "2", apply("-", 1))
            if width := width_of(sort):
                edges = (0, 1, 2**width - 1, 2 ** (width - 1), dice.random.getrandbits(width))
                return f"#b{dice.random.choice(edges):0{width}b}"
        return constant_letter(sort) + dice.pick("0", "0", "2")
