"""Systems of equations, mostly with finitely many solutions."""

from nlsat_common.terms import apply

from .dice import Dice, plus, power, real, shifted, times


def repeated_eigenvalue(dice: Dice) -> list[str]:
    """A Jordan block, or a multiple of the identity, in another basis."""
    x, y, z = dice.reals(3)
    first, second = plus(y, dice.scaled(z)), dice.pick(z, times(y, z), shifted(z, 1))
    excess = shifted(x, dice.integer())
    return [
        apply("=", times(excess, first), dice.pick(second, "0.0")),
        apply("=", times(excess, second), dice.pick("0.0", "0.0", times(real(2), first))),
        apply("=", dice.polynomial([y, z]), "0.0"),
        dice.atom([x, y]),
    ]


def multiple_solutions(dice: Dice) -> list[str]:
    """The ideal is not radical, and sums hide that from factoring."""
    x, y = dice.reals(2)
    first = power(dice.pick(dice.vanishing(x), dice.polynomial([x, y])), 2)
    second = power(dice.pick(dice.vanishing(y), dice.linear([x, y])), dice.random.choice((1, 2)))
    return [
        apply("=", plus(first, dice.scaled(second)), "0.0"),
        apply("=", plus(first, times(real(5), second)), "0.0"),
        dice.atom([x, y]),
    ]


def quadrics(dice: Dice) -> list[str]:
    """Symmetry gives several solutions the same coordinate."""
    reals = dice.reals(dice.random.choice((2, 2, 3)))
    sphere = plus(*(power(x, 2) for x in reals))
    assertions = [apply("=", sphere, dice.pick("1.0", "2.0", "5.0"))]
    for _ in reals[1:]:
        left = dice.pick(times(*dice.random.sample(reals, 2)), dice.polynomial(reals))
        assertions.append(apply("=", left, dice.constant()))
    return [*assertions, dice.atom(reals), dice.inequality(dice.linear(reals[:1]))]
