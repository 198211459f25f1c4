"""Formulas with quantifiers over integers."""

from collections.abc import Sequence

from nlsat_common.terms import apply, names

from ..symbols import GUARD_CONNECTIVE, OTHER_QUANTIFIER
from .dice import Dice, power
from .integers import box, number
from .quantifiers import joined


def bounded_game(dice: Dice) -> list[str]:
    """Every range has the form that brute force can search."""
    free, bound = _roles(dice)
    formula = _moves(dice, _first_quantifier(dice, bound), bound, free, share_bounded=1)
    return [formula, *box(dice, free), *_restrictions(dice, free)]


def unbounded_game(dice: Dice) -> list[str]:
    free, bound = _roles(dice)
    formula = _moves(dice, _first_quantifier(dice, bound), bound, free, share_bounded=0.3)
    return [formula, *_restrictions(dice, free)]


def mixed_game(dice: Dice) -> list[str]:
    """An integer is bound among real constants, or a real among integers."""
    x, y = dice.reals(2)
    whole = apply("to_real", "n0")
    if dice.chance(0.4):
        wall = dice.below(dice.pick(power(x, 2), apply("abs", x)), dice.linear([whole]))
        body = apply("=>", wall, dice.inequality(dice.linear([x, dice.pick(whole, y)])))
        return [apply("forall", f"(({x} Real))", body), *box(dice, ["n0"])]
    gap = apply("or", dice.below(whole, dice.linear([x])), dice.below(dice.pick(x, y), whole))
    body = dice.pick(gap, gap, dice.compare(dice.scaled(whole), x))
    if dice.chance(0.6):
        body = apply("=>", _range(dice, "n0", []), body)
    return [apply("forall", "((n0 Int))", body), dice.atom([x, dice.pick(x, y)])]


def _roles(dice: Dice) -> tuple[list[str], list[str]]:
    free_count, depth = dice.random.choice(((0, 2), (1, 1), (1, 1), (1, 1), (2, 1), (1, 2)))
    variables = dice.random.sample(names("n", 3), free_count + depth)
    return variables[:free_count], variables[free_count:]


def _first_quantifier(dice: Dice, bound: Sequence[str]) -> str:
    return "exists" if dice.chance(0.1 * len(bound)) else "forall"


def _moves(
    dice: Dice, quantifier: str, bound: Sequence[str], outer: Sequence[str], share_bounded: float
) -> str:
    variable, *inner = bound
    # Without bounds, a product leaves every peer undecided.
    has_products = dice.chance(share_bounded / 2)
    body = _atom(dice, variable, outer, has_products)
    if inner:
        rest = _moves(dice, OTHER_QUANTIFIER[quantifier], inner, [*outer, variable], share_bounded)
        body = joined(dice, body, rest) if dice.chance(0.4) else rest
    elif dice.chance(0.7):
        connective = dice.pick("or", "=>") if quantifier == "forall" else "and"
        body = apply(connective, body, _atom(dice, variable, outer, has_products=False))
    if has_products or dice.chance(share_bounded):
        body = apply(GUARD_CONNECTIVE[quantifier], _range(dice, variable, outer), body)
    return apply(quantifier, f"(({variable} Int))", body)


def _range(dice: Dice, variable: str, outer: Sequence[str]) -> str:
    low = dice.integer(2)
    high = dice.pick(*outer) if outer and dice.chance(0.3) else low + dice.random.randint(0, 4)
    return apply("<=", low, variable, high)


def _atom(dice: Dice, variable: str, outer: Sequence[str], has_products: bool) -> str:
    partner = dice.pick(*outer) if outer else number(dice, 3)
    modulus = dice.random.choice((2, 2, 3, 4, -3))
    multiple = apply("*", dice.nonzero(), variable)
    if has_products:
        multiple = apply("*", variable, dice.pick(variable, partner))
    total = apply(dice.pick("+", "-"), multiple, partner)
    atoms = [
        dice.compare(total, number(dice, 4)),
        dice.inequality(total, number(dice, 4)),
        apply("distinct", apply("*", modulus, variable), apply("+", partner, dice.integer())),
        apply(dice.pick("=", "distinct"), apply("mod", total, modulus), dice.pick("0", "0", "1")),
        dice.compare(apply("div", multiple, modulus), partner),
    ]
    if has_products:
        atoms.append(dice.compare(apply(dice.pick("mod", "div"), partner, variable), "0"))
    return dice.pick(*atoms)


def _restrictions(dice: Dice, free: Sequence[str]) -> list[str]:
    terms = (dice.pick(each, each, apply("mod", each, 3), power(each, 2)) for each in free)
    return [dice.compare(term, number(dice, 3)) for term in terms if dice.chance(0.4)]
