"""Metamorphic pairs: a case, and a variant that is satisfiable exactly if the case is."""

from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from ..sexpr import Sexpr, parse, spell
from .case import Case
from .signatures import SIGNATURES
from .symbols import COMPARISONS, QUANTIFIERS, sort_of

_COMMUTATIVE = ("and", "or", "xor", "+", "*", "=", "distinct")
# Each maps the values of its sort onto themselves, so it may also replace a bound variable.
_SCALINGS: dict[str, tuple[tuple[Sexpr, ...], ...]] = {
    "Real": ((), ("-",), ("*", "2.0"), ("*", "0.25"), ("*", ("-", "3.0"))),
    "Int": ((), ("-",)),
    "Bool": ((), ("not",)),
}
_POSITIVE_FACTORS = {"Real": ("0.5", "3.0", "10.0"), "Int": ("2", "3")}
_SHARE_OF_SCALED_COMPARISONS = 0.3
# It exceeds the number of any symbol, and is prime, so that any multiplier permutes the numbers.
_RENAMING_MODULUS = 1009


@dataclass(frozen=True)
class Pair:
    original: Case
    seed: int

    @cached_property
    def halves(self) -> tuple[Case, Case]:
        return self.original, _Variation(self.seed).of(self.original)


class _Variation:
    """Renames, shuffles and scales. What befalls a symbol stays the same as the case shrinks."""

    def __init__(self, seed: int) -> None:
        self._random = Random(seed)
        self._multiplier = self._random.randrange(1, _RENAMING_MODULUS)

    def of(self, case: Case) -> Case:
        assertions = [
            replace(each, formula=spell(self._varied(parse(each.formula))))
            for each in case.assertions
        ]
        self._random.shuffle(assertions)
        return replace(case, assertions=tuple(assertions), planted=None)

    def _varied(self, term: Sexpr) -> Sexpr:
        if isinstance(term, str):
            return self._scaled(self._renamed(term)) if _is_symbol(term) else term
        head = str(term[0])
        if head in QUANTIFIERS:
            bound = tuple((self._renamed(str(each[0])), each[1]) for each in term[1])
            return (head, bound, self._varied(term[2]))
        arguments = [self._varied(each) for each in term[1:]]
        if head in _COMMUTATIVE:
            self._random.shuffle(arguments)
        factors = _POSITIVE_FACTORS.get(sort_of(term[1])) if head in COMPARISONS else None
        if factors and self._random.random() < _SHARE_OF_SCALED_COMPARISONS:
            factor = self._random.choice(factors)
            arguments = [("*", factor, each) for each in arguments]
        return (self._renamed(head) if _is_symbol(head) else head, *arguments)

    def _renamed(self, symbol: str) -> str:
        return f"{symbol[0]}{(int(symbol[1:]) + 1) * self._multiplier % _RENAMING_MODULUS}"

    def _scaled(self, constant: str) -> Sexpr:
        scalings = _SCALINGS[sort_of(constant)]
        scaling = scalings[int(constant[1:]) % len(scalings)]
        return (*scaling, constant) if scaling else constant


def _is_symbol(word: str) -> bool:
    return word[0] in SIGNATURES and word[1:].isdigit()
