"""Small nonlinear problems with objectives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nlsat_common.terms import apply

from ..objectives import Extremum, Objective, Penalty
from .dice import Dice, plus, power, real, shifted, times
from .integers import box, number

_SHARE_OF_PENALTIES = 0.15


@dataclass(frozen=True)
class Landscape:
    formulas: list[str]
    terms: Sequence[str]
    """To optimise."""
    wishes: Sequence[str]
    """To assert softly."""


def draw_problem(dice: Dice) -> tuple[list[str], tuple[Objective, ...]]:
    (grow,) = dice.random.choices(list(_WEIGHTS), list(_WEIGHTS.values()))
    landscape = grow(dice)
    count = dice.random.choice((1, 1, 1, 2, 2, 3))
    return landscape.formulas, tuple(_objective(dice, landscape) for _ in range(count))


def _objective(dice: Dice, landscape: Landscape) -> Objective:
    if not dice.chance(_SHARE_OF_PENALTIES):
        return Extremum(dice.pick(*landscape.terms), is_minimised=dice.chance(0.5))
    wishes = dice.random.sample(landscape.wishes, dice.random.randint(1, 3))
    return Penalty(tuple((each, dice.pick("1.0", "1.0", "2.0", "2.5")) for each in wishes))


def _line(dice: Dice) -> Landscape:
    """Intervals and isolated points."""
    (x,) = dice.reals(1)
    wall = dice.pick(
        times(dice.vanishing(x), dice.vanishing(x)),
        times(power(shifted(x, dice.integer(3)), 2), shifted(power(x, 2), 2)),
        dice.linear([power(x, dice.random.choice((2, 3, 4))), x]),
    )
    formula = dice.compare(wall)
    if dice.chance(0.3):
        formula = apply(dice.pick("and", "or"), formula, dice.compare(dice.vanishing(x)))
    terms = (
        *(x, x, dice.polynomial([x]), dice.linear([power(x, 3), x])),
        apply("/", dice.pick("1.0", x), dice.pick(plus(power(x, 2), "1.0"), dice.vanishing(x))),
        plus(x, apply("/", "1.0", x)),
        apply("abs", dice.vanishing(x)),
        apply("ite", dice.compare(x, dice.constant()), dice.constant(), dice.polynomial([x])),
    )
    return Landscape([formula, *_fences(dice, [x])], terms, _wishes(dice, [x]))


def _plane(dice: Dice) -> Landscape:
    x, y = dice.reals(2)
    formula = _shape(dice, x, y)
    if dice.chance(0.2):
        point = apply("and", *(dice.force_zero(shifted(each, dice.integer(3))) for each in (x, y)))
        formula = apply("or", formula, dice.pick(point, _shape(dice, y, x)))
    terms = (
        *(x, y, dice.linear([x, y]), dice.linear([x, y]), times(x, y)),
        plus(power(x, 2), dice.scaled(dice.pick(y, power(y, 2)))),
        apply("abs", dice.linear([x, y])),
        apply("ite", dice.pick("b0", dice.inequality(x, y)), x, dice.linear([y])),
        apply("/", dice.pick("1.0", x), y),
    )
    return Landscape([formula, *_fences(dice, [x, y])], terms, _wishes(dice, [x, y]))


def _shape(dice: Dice, x: str, y: str) -> str:
    disc = plus(power(shifted(x, dice.integer(1)), 2), power(y, 2))
    return dice.pick(
        dice.below(disc, dice.pick("0.0", "1.0", "2.0", "4.0")),
        dice.compare(disc, dice.pick("1.0", "2.0")),
        apply("=", times(x, y), "1.0"),
        dice.compare(times(x, y), dice.constant()),
        dice.compare(y, dice.polynomial([x])),
        dice.compare(power(y, 2), dice.pick(power(x, 3), dice.linear([x]))),
        dice.below(plus(apply("abs", x), power(y, 2)), "2.0"),
    )


def _well(dice: Dice) -> Landscape:
    """The floor is reached at one point, or only far out along a hyperbola."""
    x, y = dice.reals(2)
    floor = plus(power(shifted(x, dice.integer(1)), 2), power(shifted(times(x, y), 1), 2))
    return Landscape([dice.compare(times(x, y))], (floor, floor, x), _wishes(dice, [x, y]))


def _lattice(dice: Dice) -> Landscape:
    """Most are in a box, since the work need not end otherwise."""
    product = times("n0", dice.pick("n0", "n1"))
    wall = dice.pick(
        plus(product, apply("*", dice.nonzero(), "n1")),
        plus(power("n0", 2), power("n1", 2)),
        apply("mod", product, dice.random.choice((3, 4, 5))),
    )
    bounds = box(dice, dice.random.choice((*[("n0", "n1")] * 6, ("n0",), ())))
    terms = (
        *("n0", "n1", product, apply("-", "n0", apply("*", dice.nonzero(), "n1"))),
        apply("abs", apply("-", product, dice.integer(5))),
        apply(dice.pick("div", "mod"), "n0", dice.pick("2", "3", "n1")),
        apply("ite", dice.compare("n0", "n1"), product, number(dice, 5)),
    )
    wishes = [dice.compare(each, number(dice, 3)) for each in ("n0", "n1", product)]
    return Landscape([dice.compare(wall, number(dice, 6)), *bounds], terms, wishes)


def _slices(dice: Dice) -> Landscape:
    """Each value of an integer has its own set of reals."""
    (x,) = dice.reals(1)
    whole = apply("to_real", "n0")
    wall = dice.pick(_shape(dice, x, whole), _shape(dice, whole, x))
    bounds = box(dice, ["n0"]) if dice.chance(0.9) else []
    terms = (x, x, "n0", dice.linear([x, whole]), times(x, whole))
    return Landscape([wall, *bounds, *_fences(dice, [x])], terms, _wishes(dice, [x, whole]))


def _fences(dice: Dice, variables: Sequence[str]) -> list[str]:
    fences = []
    for variable in variables:
        if dice.chance(0.4):
            fences.append(dice.below(real(-dice.random.randint(0, 3)), variable))
        if dice.chance(0.4):
            fences.append(dice.below(variable, real(dice.random.randint(1, 3))))
    return fences


def _wishes(dice: Dice, terms: Sequence[str]) -> list[str]:
    return [dice.compare(dice.vanishing(dice.pick(*terms))) for _ in range(2)] + [dice.atom(terms)]


_WEIGHTS: dict[Callable[[Dice], Landscape], int] = {
    _line: 12,
    _plane: 14,
    _well: 1,
    _lattice: 7,
    _slices: 4,
}
