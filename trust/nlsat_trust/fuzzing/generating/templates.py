"""Unknown coefficients such that, for all values, some premises imply an inequality."""

from collections.abc import Sequence

from nlsat_common.terms import apply, names

from .dice import Dice, between, plus, power, real, shifted, times


def template(dice: Dice) -> list[str]:
    variables = dice.random.sample(names("x", 5), 5)
    unknowns = variables[: dice.random.choice((1, 2, 2, 3))]
    bound = variables[3 : dice.random.choice((4, 4, 5))]
    premises = [each for variable in bound for each in _premises(dice, variable, bound, unknowns)]
    claim = apply(dice.pick(">=", ">=", ">=", ">"), _polynomial(dice, bound, unknowns), "0.0")
    return [_law(bound, premises, claim), *_demands(dice, unknowns)]


def wide_template(dice: Dice) -> list[str]:
    """It may outlast the first turn of the engine. Each has a model, as few could be refuted."""
    variables = dice.random.sample(names("x", 7), 7)
    unknowns, bound = variables[:4], variables[4:]
    premises = [each for variable in bound for each in between("0.0", variable, real(2))]
    premises.append(dice.below(dice.linear(bound)))
    products = [times(unknown, each) for unknown, each in zip(unknowns, bound, strict=False)]
    known = dice.linear([times(*dice.random.sample(bound, 2))])
    claim = apply(dice.pick(">=", ">"), plus(*products, unknowns[-1], known), "0.0")
    demands = [dice.below(each, dice.constant()) for each in unknowns[:-1]]
    return [_law(bound, premises, claim), *demands]


def invariant(dice: Dice) -> list[str]:
    """It holds at first, a step keeps it, and it excludes a bad state."""
    slope, offset, state = dice.reals(3)

    def holds_at(value: str) -> str:
        return apply(">=", plus(times(slope, value), offset), "0.0")

    step = dice.pick(dice.linear([state]), times("0.5", state), power(state, 2))
    guard = dice.inequality(state, dice.constant())
    bad = dice.inequality(state, real(dice.integer(5)))
    return [
        holds_at(dice.constant()),
        _law([state], [holds_at(state), guard], holds_at(step)),
        _law([state], [bad], apply("not", holds_at(state))),
    ]


def _law(bound: Sequence[str], premises: Sequence[str], claim: str) -> str:
    bindings = " ".join(f"({each} Real)" for each in bound)
    body = apply("=>", apply("and", "true", *premises), claim) if premises else claim
    return apply("forall", f"({bindings})", body)


def _premises(
    dice: Dice, variable: str, bound: Sequence[str], unknowns: Sequence[str]
) -> list[str]:
    """They may contradict each other, or leave one point, where multipliers need not exist."""
    low = dice.integer(1)
    box = between(real(low), variable, real(low + dice.random.choice((-1, 0, 1, 1, 2, 2))))
    options: Sequence[list[str]] = (
        box,
        box,
        [],
        [dice.inequality(variable, dice.constant())],
        [dice.compare(dice.linear(bound))],
        [dice.below(power(variable, 2), dice.pick("0.0", "1.0", "2.0"))],
        [box[0], dice.below(variable, dice.pick(*unknowns))],
    )
    return dice.random.choice(options)


def _polynomial(dice: Dice, bound: Sequence[str], unknowns: Sequence[str]) -> str:
    x, y = bound[0], bound[-1]
    monomials = dice.random.sample((x, y, "1.0", dice.pick("1.0", times(x, y))), len(unknowns))
    known = dice.pick(x, y, power(x, 2), times(x, y), power(shifted(x, dice.integer(1)), 2))
    if len(bound) == 1 and dice.chance(0.15):
        known = power(x, dice.random.choice((3, 4)))
    return plus(*map(times, unknowns, monomials), dice.linear([known]))


def _demands(dice: Dice, unknowns: Sequence[str]) -> list[str]:
    """Without them, large coefficients would mostly do."""
    demands = [dice.below(each, dice.constant()) for each in unknowns if dice.chance(0.6)]
    if dice.chance(0.4):
        demands.append(dice.atom(unknowns))
    return demands
