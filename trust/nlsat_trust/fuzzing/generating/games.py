"""Real formulas whose quantifiers alternate. Each variable meets only one or two outer ones."""

from collections.abc import Sequence

from nlsat_common.terms import apply, names

from ..symbols import GUARD_CONNECTIVE, OTHER_QUANTIFIER
from .dice import Dice, plus, power, times
from .quantifiers import joined

_MOST_VARIABLES = 5


def game(dice: Dice) -> list[str]:
    depth = dice.random.choice((1, 2, 2, 2, 2, 3, 3, 4))
    free_count = min(dice.random.choice((0, 1, 1, 2, 2, 3)), _MOST_VARIABLES - depth)
    variables = dice.random.sample(names("x", _MOST_VARIABLES), free_count + depth)
    free, bound = variables[:free_count], variables[free_count:]
    # An outermost exists only makes another constant.
    first = "forall" if depth == 1 else dice.pick("forall", "forall", "exists")
    formula = _moves(dice, first, bound, free, curved=dice.pick(*bound))
    if free and dice.chance(0.2):
        second = _moves(dice, dice.pick("forall", "exists"), bound[:1], free, curved=bound[0])
        formula = apply(dice.pick("and", "or", "xor", "=>", "="), formula, second)
    return [formula, *(_restriction(dice, each, free) for each in free if dice.chance(0.6))]


def _moves(
    dice: Dice, quantifier: str, bound: Sequence[str], outer: Sequence[str], curved: str
) -> str:
    """Most walls are flat, but for that of the curved variable, or few cases would end in time."""
    variable, *inner = bound
    is_curved = variable == curved or dice.chance(0.15)
    wall = (_curved_wall if is_curved else _flat_wall)(dice, variable, outer)
    if inner:
        rest = _moves(dice, OTHER_QUANTIFIER[quantifier], inner, [*outer, variable], curved)
    else:
        rest = _flat_wall(dice, variable, outer)
    if dice.chance(0.2):
        rest = joined(dice, rest, _flat_wall(dice, variable, outer))
    # With any other connective the player mostly wins at once.
    usual = GUARD_CONNECTIVE[quantifier]
    body = apply(usual, wall, rest) if dice.chance(0.85) else joined(dice, wall, rest)
    binding = f"(({variable} Real))"
    if dice.chance(0.15):
        return apply("not", apply(OTHER_QUANTIFIER[quantifier], binding, apply("not", body)))
    return apply(quantifier, binding, body)


def _partner(dice: Dice, outer: Sequence[str]) -> str:
    return dice.pick(*outer, outer[-1]) if outer else dice.constant()


def _flat_wall(dice: Dice, variable: str, outer: Sequence[str]) -> str:
    term = dice.linear([variable, _partner(dice, outer)])
    return dice.compare(term) if dice.chance(0.3) else dice.inequality(term)


def _curved_wall(dice: Dice, variable: str, outer: Sequence[str]) -> str:
    first, second = _partner(dice, outer), _partner(dice, outer)
    square = power(variable, 2)
    high_power = dice.scaled(power(variable, dice.random.choice((3, 4))))
    divisor = dice.pick(plus(square, "1.0"), plus(square, "1.0"), variable, first)
    return dice.pick(
        apply("=", square, dice.linear([first])),
        apply("=", dice.pick(square, high_power), dice.pick("2.0", "3.0", first)),
        dice.compare(times(variable, first), dice.pick("1.0", second)),
        dice.below(plus(square, power(first, 2)), dice.pick("1.0", "2.0", second)),
        dice.compare(plus(times(first, square), dice.linear([times(second, variable)]))),
        dice.compare(plus(high_power, times(first, dice.pick(variable, square)), dice.constant())),
        dice.compare(apply("abs", dice.linear([variable, first])), dice.pick(second, square)),
        dice.compare(apply("ite", dice.inequality(variable, first), square, second), first),
        dice.compare(apply("/", dice.pick("1.0", variable, second), divisor), first),
    )


def _restriction(dice: Dice, variable: str, free: Sequence[str]) -> str:
    return dice.pick(
        dice.inequality(variable, dice.constant()),
        dice.compare(dice.vanishing(variable)),
        dice.atom([variable, dice.pick(*free)]),
    )
