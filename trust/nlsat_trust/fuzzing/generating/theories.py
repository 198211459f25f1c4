"""Formulas with terms that are not polynomials."""

from nlsat_common.terms import apply

from .dice import Dice, between, plus, power, real, shifted, times
from .integers import box


def division(dice: Dice) -> list[str]:
    """Two quotients whose arguments may be equal, and whose divisors may be zero."""
    x, y, z = dice.reals(3)
    divisor = shifted(y, dice.integer(1))
    first = apply("/", x, divisor)
    second = apply("/", dice.pick(z, z, dice.constant()), dice.pick(divisor, divisor, "0.0", x))
    return [
        dice.compare(first, second),
        dice.force_zero(divisor) if dice.chance(0.7) else dice.atom([x, y]),
        dice.force_zero(apply("-", x, z)),
        dice.compare(times(first, dice.pick(divisor, x, second)), dice.linear([x])),
    ]


def integer_division(dice: Dice) -> list[str]:
    m, n = "n0", "n1"
    first = apply(dice.pick("div", "mod"), m, n)
    second = apply(dice.pick("div", "mod"), dice.pick(m, n, "2"), dice.pick(n, "0", "2", "(- 3)"))
    return [
        *box(dice, [m, n]),
        dice.compare(first, second),
        dice.compare(apply("*", m, n), apply("+", m, dice.integer())),
        apply("=", first, dice.integer()),
    ]


def integers(dice: Dice) -> list[str]:
    (x,) = dice.reals(1)
    m, n = apply("to_real", "n0"), apply("to_real", "n1")
    rounded = apply("to_real", apply("to_int", dice.scaled(x)))
    link = dice.pick(
        apply("is_int", dice.linear([x])),
        apply("not", apply("is_int", x)),
        dice.compare(rounded, dice.linear([n])),
        dice.atom([x, n]),
    )
    return [
        *box(dice, ["n0", "n1"]),
        *between(real(-3), x, "3.0"),
        dice.compare(dice.polynomial([m, n])),
        apply("=", times(x, m), dice.linear([n])),
        dice.atom([x, m]),
        link,
    ]


def conditionals(dice: Dice) -> list[str]:
    x, y = dice.reals(2)
    magnitude = apply("abs", dice.linear([x, y]))
    inner = apply("ite", dice.pick("b0", dice.inequality(x, y)), x, dice.linear([y]))
    outer = apply("ite", dice.inequality(dice.linear([x])), inner, magnitude)
    return [
        dice.compare(times(outer, y), dice.constant()),
        dice.below(plus(magnitude, power(x, 2)), dice.pick("0.0", "0.5", "1.0", "2.0")),
        dice.compare(times(inner, x), dice.linear([y])),
    ]


def functions(dice: Dice) -> list[str]:
    """Applications whose arguments are equal only by arithmetic."""
    x, y = dice.reals(2)
    left, right = dice.pick(x, power(x, 2)), dice.pick(y, dice.linear([y]))
    first, second = apply("f0", left), apply("f0", right)
    contrast = dice.pick(
        dice.compare(first, second),
        apply("xor", apply("p0", left), apply("p0", right)),
        dice.compare(apply("g0", left, right), apply("g0", right, left)),
        dice.compare(apply("f0", first), apply("f0", second)),
    )
    gap = apply("-", left, right)
    return [
        contrast,
        dice.force_zero(gap) if dice.chance(0.5) else apply("and", *between("0.0", gap, "0.0")),
        dice.compare(times(first, x), dice.constant()),
        dice.inequality(times(second, x), dice.constant()),
    ]


def powers(dice: Dice) -> list[str]:
    x, y = dice.reals(2)
    base = shifted(x, dice.integer(1))
    exponent = dice.pick("2.0", "3.0", "0.0", real(-1), real(-2), "0.5", "(/ 1.0 3.0)", "1.5")
    raised = apply("^", base, exponent)
    return [
        dice.compare(raised, dice.linear([y])),
        dice.below(plus(apply("^", y, "2.0"), power(x, 2)), dice.pick("1.0", "2.0", "4.0")),
        dice.inequality(times(raised, y), dice.constant()),
        dice.inequality(base),
    ]
