"""Formulas on which a projection or the algebraic numbers can go wrong."""

from itertools import pairwise

from nlsat_common.terms import apply

from .dice import Dice, plus, power, real, shifted, times


def vanishing_leading_coefficient(dice: Dice) -> list[str]:
    x, y = dice.reals(2)
    leading = dice.vanishing(x)
    degree = dice.random.choice((1, 2, 2, 3))
    tail = times(dice.linear([x]), y) if degree > 1 else dice.scaled(x)
    wall = plus(times(leading, power(y, degree)), tail, dice.constant())
    return [
        dice.compare(wall),
        dice.force_zero(leading) if dice.chance(0.5) else dice.inequality(leading),
        dice.below(power(shifted(y, dice.integer()), 2), dice.pick("0.25", "1.0", "2.0")),
        dice.inequality(dice.linear([x, y])),
    ]


def nullification(dice: Dice) -> list[str]:
    """Every coefficient of the wall in its last variable vanishes at a point of the others."""
    *base, top = dice.reals(dice.random.choice((3, 3, 4)))
    coefficients = [dice.vanishing(base[0]), *(shifted(x, dice.integer(1)) for x in base[1:])]
    dice.random.shuffle(coefficients)
    higher = [dice.scaled(times(c, power(top, k))) for k, c in enumerate(coefficients[1:], 1)]
    wall = plus(coefficients[0], *higher)
    places = [dice.force_zero(c) if dice.chance(0.7) else dice.inequality(c) for c in coefficients]
    return [dice.compare(wall), *places, dice.inequality(wall, dice.scaled(top)), dice.atom([top])]


def shared_roots(dice: Dice) -> list[str]:
    x, y = dice.reals(2)
    shared = dice.pick(dice.vanishing(y), dice.linear([x, y]), plus(power(y, 2), dice.scaled(x)))
    other = dice.linear([y, x])
    return [
        dice.compare(plus(times(shared, shared, other), dice.pick("0.0", "0.0", x))),
        dice.compare(times(shared, dice.linear([y]))),
        dice.inequality(times(other, dice.vanishing(x))),
        dice.force_zero(shared) if dice.chance(0.5) else dice.atom([x, y]),
    ]


def tangency(dice: Dice) -> list[str]:
    """A disc, and a shape that touches it, just misses it or just cuts it."""
    x, y = (shifted(variable, dice.integer()) for variable in dice.reals(2))
    gap = dice.random.choice((0, 0, 0, 1 / 64, -1 / 64))
    disc = apply(dice.pick("<=", "<=", "=", "<"), plus(power(x, 2), power(y, 2)), "25.0")
    outside = dice.pick(
        apply("-", real(25 + gap), plus(times("3.0", x), times("4.0", y))),
        apply("-", plus(power(x, 2), real(5 + gap)), y),
        apply("-", real(12.5 + gap), times(x, y)),
        plus(power(shifted(x, 6), 2), power(shifted(y, 8), 2), real(gap - 25)),
    )
    return [disc, apply(dice.pick("<=", "<=", "=", "<"), outside, "0.0"), _anchor(dice)]


def appearing_roots(dice: Dice) -> list[str]:
    """The leading coefficients are constant, so only a discriminant tells where roots exist."""
    u, v = (shifted(x, dice.random.choice((-5, -4, -3, 3, 4, 5))) for x in dice.reals(2))
    if dice.chance(0.6):
        # A small oval away from the first samples. The mixed term defeats interval reasoning.
        oval = plus(power(u, dice.random.choice((2, 4, 4))), power(v, 4), dice.scaled(times(u, v)))
        level = real(dice.random.choice((-1, -0.0625, -0.0625, 0, 0.25, 1)))
        return [apply(dice.pick("<", "<=", "=", "="), oval, level), _anchor(dice)]
    # One branch of a cubic, which exists only on one side of a fold.
    cubic = plus(power(v, 3), dice.scaled(times(u, v)), real(dice.nonzero()))
    return [
        apply(dice.pick("=", "<", ">"), cubic, "0.0"),
        dice.inequality(v),
        dice.below(power(shifted(u, dice.integer(3)), 2), dice.pick("1.0", "4.0")),
        _anchor(dice),
    ]


def tower(dice: Dice) -> list[str]:
    """Each variable is a root of a polynomial over the one before it."""
    levels = dice.reals(dice.random.choice((2, 2, 3)))
    degree = dice.random.choice((2, 2, 3)) if len(levels) == 2 else 2
    assertions = [apply("=", power(levels[0], degree), dice.pick("2.0", "3.0", "5.0"))]
    for lower, upper in pairwise(levels):
        # Squaring the lower variable too keeps preprocessing from solving for it.
        radicand = dice.linear([lower, power(lower, 2)])
        assertions.append(apply("=", power(upper, 2), radicand))
    last = dice.linear([times(levels[0], levels[-1]), dice.random.choice(levels)])
    return [*assertions, dice.compare(last), dice.inequality(levels[-1], dice.constant())]


def _anchor(dice: Dice) -> str:
    """A loose bound. Without it Z3 renames `x - 3` to a fresh variable, which undoes the shift."""
    return apply("<", plus(*dice.reals(2)), "99.0")
