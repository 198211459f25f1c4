"""Formulas with quantifiers. A bound variable has the name of a constant, and hides it."""

from nlsat_common.terms import apply

from .dice import Dice, plus, power, real, times


def one_quantifier(dice: Dice) -> list[str]:
    """Leading coefficients may vanish, and a cubic or quartic is beyond virtual substitution."""
    x, y, bound = dice.reals(3)
    degree = dice.random.choice((1, 2, 2, 3, 4))
    leading = dice.pick("1.0", real(-1), dice.vanishing(x))
    wall = plus(times(leading, power(bound, degree)), times(dice.linear([x]), bound), y)
    body = joined(dice, dice.compare(wall), dice.atom([bound, dice.pick(x, y, bound)]))
    return [_quantified(dice, bound, body), dice.atom([x, y])]


def alternation(dice: Dice) -> list[str]:
    x, outer, inner = dice.reals(3)
    core = joined(dice, dice.atom([outer, inner]), dice.atom([x, inner]))
    body = joined(dice, _quantified(dice, inner, core), dice.atom([outer, x]))
    return [_quantified(dice, outer, body), dice.atom([x])]


def quantifiers_in_a_circuit(dice: Dice) -> list[str]:
    """Not prenex: both signs, a reused name, Booleans, and terms that need a definition."""
    x, y = dice.reals(2)
    term = dice.pick(
        apply("abs", dice.linear([x, y])),
        apply("ite", dice.pick("b0", dice.inequality(y)), x, dice.linear([y])),
        apply("/", x, plus(power(y, 2), dice.pick("1.0", "1.0", "0.0"))),
    )
    first = _quantified(dice, y, joined(dice, dice.compare(term, dice.constant()), dice.atom([y])))
    second = _quantified(dice, x, joined(dice, dice.atom([x, y]), "b0"))
    if dice.chance(0.3):
        second = _quantified(dice, "b0", joined(dice, second, dice.atom([x])), "Bool")
    return [apply(dice.pick("and", "or", "xor", "=>"), first, second), dice.atom([x, y])]


def joined(dice: Dice, first: str, second: str) -> str:
    return apply(dice.pick("and", "or", "=>"), first, second)


def _quantified(dice: Dice, variable: str, body: str, sort: str = "Real") -> str:
    return apply(dice.pick("exists", "forall"), f"(({variable} {sort}))", body)
