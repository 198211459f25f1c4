"""Formulas in which another theory and nonlinear arithmetic each need what the other concludes.

They set a term against its twin, whose constants are tied to its own. Most ties force equality,
though not in a way that preprocessing sees.
"""

import re
from collections.abc import Sequence

from nlsat_common.terms import apply

from ...sexpr import parse
from ..symbols import is_function, sort_of, symbols_in
from .dice import Dice, power, times
from .grammar import Grammar, sort_of_rule
from .rules import Topic

_DEPTH = 2
_SHARE_OF_TWINS = 0.7
_SHARE_OF_TIGHT_TIES = 0.75


def combined(topics: Sequence[Topic], dice: Dice) -> list[str]:
    chosen = dice.random.sample(topics, dice.random.choice((1, 1, 2)))
    rules = [rule for topic in chosen for rule in topic]
    grammar = Grammar(dice, rules)

    def draw(sorts: tuple[str, ...], count: int) -> list[str]:
        fitting = [rule for rule in rules if sort_of_rule(rule) in sorts]
        return [grammar.filled(dice.pick(*fitting), _DEPTH) for _ in range(count if fitting else 0)]

    first, second = map(_as_real, draw(("Int", "Real"), 2))
    formulas = [dice.compare(times(first, dice.pick(first, second, "x0")), dice.linear([second]))]
    for atom in draw(("Bool",), dice.random.randint(0, 2)):
        literal = dice.pick(atom, atom, apply("not", atom))
        formulas.append(dice.pick(literal, apply("or", literal, dice.atom(["x0", first]))))
    if dice.chance(_SHARE_OF_TWINS):
        formulas += _against_twin(dice, grammar, first)
    else:
        formulas += [_apart(dice, first, second), dice.force_zero(dice.linear([second, "x0"]))]
        formulas += [_tie(dice, grammar, each, each[0] + "2") for each in _constants(first)]
    counters = (each for each in symbols_in(" ".join(formulas)) if each[0] == "n")
    return formulas + [apply("<=", dice.integer(1) - 1, each, 3) for each in counters]


def _constants(term: str) -> list[str]:
    return [each for each in symbols_in(term) if each[1:] == "0" and not is_function(each)]


def _as_real(term: str) -> str:
    return apply("to_real", term) if sort_of(parse(term)) == "Int" else term


def _against_twin(dice: Dice, grammar: Grammar, term: str) -> list[str]:
    constants = _constants(term)
    twin, ties = term, []
    for constant in dice.random.sample(constants, min(len(constants), 2)):
        twin = re.sub(rf"\b{constant}\b", constant[0] + "1", twin)
        ties.append(_tie(dice, grammar, constant, constant[0] + "1"))
    return [_apart(dice, term, twin), *ties] if ties else []


def _apart(dice: Dice, first: str, second: str) -> str:
    return dice.pick(
        apply("distinct", first, second),
        apply("<", power(first, 2), times(first, second)),
        apply("<", times(first, second), "0.0"),
    )


def _tie(dice: Dice, grammar: Grammar, constant: str, twin: str) -> str:
    sort = sort_of(constant)
    is_tight = dice.chance(_SHARE_OF_TIGHT_TIES)
    if sort == "Real" and dice.chance(0.5):
        square = dice.pick("2.0", "3.0")
        roots = [apply("=", power(each, 2), square) for each in (constant, twin)]
        return apply("and", *roots, apply(">" if is_tight else "<", times(constant, twin), "0.0"))
    if sort in ("Int", "Real"):
        powers = apply("=", *(power(each, 3 if is_tight else 2) for each in (constant, twin)))
        return dice.pick(powers, dice.force_zero(_as_real(apply("-", constant, twin))))
    if not is_tight:
        return apply("=", twin, grammar.term(sort, _DEPTH))
    # The way out is shut, open at one point, or open.
    way_out = dice.below(power(dice.linear(["x0", "x2"]), 2), dice.pick("0.0", "0.0", "(- x0 1.0)"))
    return apply("or", apply("=", constant, twin), way_out)
