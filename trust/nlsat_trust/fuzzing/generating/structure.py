"""Formulas whose shape, rather than their algebra, picks a path through the solver."""

from nlsat_common.terms import apply

from .dice import Dice, between, plus, power, real, shifted, times


def boolean_circuit(dice: Dice) -> list[str]:
    """Gates draw from all earlier ones, so subformulas are shared."""
    reals = dice.reals(2)
    gates = [dice.atom(dice.random.sample(reals, dice.random.randint(1, 2))) for _ in range(4)]
    gates.append(dice.pick("b0", "(not b0)"))
    for _ in range(5):
        operator = dice.pick("and", "or", "=", "xor", "=>", "ite")
        gate = apply(operator, *dice.random.sample(gates, 3 if operator == "ite" else 2))
        gates.append(apply("not", gate) if dice.chance(0.3) else gate)
    return gates[-3:]


def interval_clauses(dice: Dice) -> list[str]:
    """Clauses that each leave one variable a few intervals."""
    x, y = dice.reals(2)

    def interval(variable: str) -> str:
        start = dice.integer(3)
        end = start + dice.random.choice((0, 1, 2.5, 4))
        return dice.below(times(shifted(variable, start), shifted(variable, end)))

    clauses = [apply("or", interval(v), interval(dice.pick(v, v, y))) for v in (x, x, y)]
    return [*clauses, dice.inequality(times(x, y), dice.constant())]


def bounded_squares(dice: Dice) -> list[str]:
    """Near the edge of what interval reasoning can refute."""
    reals = dice.reals(dice.random.choice((2, 2, 3)))
    squares = plus(*(power(shifted(x, dice.integer(1)), 2) for x in reals))
    assertions = [
        dice.below(squares, dice.pick("0.0", "1.0", "2.0", "4.0")),
        dice.inequality(times(*reals[:2]), dice.constant()),
    ]
    for x in reals:
        low = dice.integer() - 0.5
        assertions += between(real(low), x, real(low + 2.5))[: dice.random.randint(0, 2)]
    return assertions


def linear_in_a_variable(dice: Dice) -> list[str]:
    """The coefficient may vanish, so preprocessing cannot solve the equation."""
    x, y, z = dice.reals(3)
    coefficient = dice.vanishing(x)
    return [
        apply("=", times(coefficient, z), dice.linear([y])),
        dice.compare(times(y, dice.linear([x])), dice.constant()),
        dice.below(power(shifted(z, dice.integer()), 2), dice.pick("0.25", "1.0")),
        dice.force_zero(coefficient) if dice.chance(0.4) else dice.inequality(dice.linear([x])),
        dice.inequality(dice.linear([y, z])),
    ]


def linear_core(dice: Dice) -> list[str]:
    """Conflicts among linear constraints, beside one that is not."""
    reals = dice.reals(3)
    rows = [dice.compare(dice.linear(dice.random.sample(reals, 2))) for _ in range(6)]
    return [*rows[2:], apply("or", *rows[:2]), dice.compare(dice.polynomial(reals))]
