"""Polynomials over the integers. Most are in a box that brute force can search."""

from collections.abc import Sequence

from nlsat_common.terms import add, apply, multiply, names

from .dice import Dice


def polynomials_in_a_box(dice: Dice) -> list[str]:
    variables = names("n", dice.random.choice((2, 2, 3)))
    atoms = [dice.compare(_polynomial(dice, variables), number(dice, 6)) for _ in range(4)]
    equation = apply("=", _polynomial(dice, variables), number(dice, 6))
    return [*box(dice, variables), equation, atoms[0], apply("or", *atoms[1:])]


def congruences(dice: Dice) -> list[str]:
    """Equations that may fail modulo a small number, or modulo a long one that they name."""
    variables = names("n", 2)
    modulus = dice.random.choice((2, 3, 4, 5, 8, 9, 2**64, 3**41))
    value = _polynomial(dice, variables)
    multiple = apply("*", modulus, dice.pick("n0", "n2", "(* n1 n2)"))
    remainder = apply("mod", apply("+", value, dice.pick("0", multiple)), modulus)
    return [
        *(box(dice, names("n", 3)) if dice.chance(0.5) else []),
        apply("=", value, apply("+", multiple, dice.integer(3))),
        dice.compare(remainder, number(dice, 3)),
    ]


def remainders(dice: Dice) -> list[str]:
    """Dividends that differ by a constant or by a multiple of their divisor."""
    divisor = dice.pick("n0", "n0", "(+ n0 1)", "(- n0)", "(* 2 n0)")
    shift = dice.pick("n2", "1", apply("*", divisor, "n2"), apply("mod", "n2", divisor))
    operator = dice.pick("mod", "mod", "div")
    first, second = (apply(operator, each, divisor) for each in ("n1", apply("+", "n1", shift)))
    return [
        *box(dice, names("n", 3) if dice.chance(0.7) else ["n0"]),
        apply(dice.pick(">", "<", "distinct"), divisor, 0),
        dice.compare(first, apply("+", second, dice.integer(1))),
        dice.compare(apply("mod", "n2", divisor), number(dice, 1)),
    ]


def defined_values(dice: Dice) -> list[str]:
    """A value that needs more bits than its inputs, and a choice between two."""
    inputs = names("n", 2)
    choice = apply("ite", dice.compare("n0", "n1"), _polynomial(dice, inputs), number(dice, 40))
    return [
        *box(dice, inputs),
        apply("=", "n2", _polynomial(dice, inputs)),
        dice.compare(apply("*", "n2", dice.pick("n2", "n0")), choice),
        dice.compare(apply("+", "n2", choice), number(dice, 30)),
    ]


def box(dice: Dice, variables: Sequence[str]) -> list[str]:
    randint = dice.random.randint
    return [apply("<=", -randint(0, 4), variable, randint(0, 4)) for variable in variables]


def number(dice: Dice, bound: int) -> str:
    value = dice.integer(bound)
    return apply("-", -value) if value < 0 else str(value)


def _polynomial(dice: Dice, variables: Sequence[str]) -> str:
    degrees = (dice.random.choice((2, 2, 3)), dice.random.choice((1, 2)), 1)
    monomials = [dice.random.choices(variables, k=degree) for degree in degrees]
    return str(add(multiply([dice.nonzero(4), *monomial]) for monomial in monomials))
