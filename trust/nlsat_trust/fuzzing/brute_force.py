"""An oracle for integer cases that shares nothing with any solver: it tries a small box."""

from collections.abc import Iterable
from itertools import product

from ..sexpr import Sexpr, parse
from ..solvers import Answer
from .case import Case
from .evaluation import Point, UndefinedError, value_at
from .symbols import QUANTIFIERS, free_symbols

NAME = "brute force"
_REACH = 4
_MOST_SYMBOLS = 3


def search_box(case: Case) -> Answer:
    """Real constants get integer values too. Unsat needs bounds that put all inside the box."""
    letters = {symbol[0] for symbol in case.symbols}
    if "n" not in letters or letters - {"n", "x"} or case.has_other_theories:
        return Answer.UNKNOWN
    # The bounds are short, and rule most points out.
    formulas = [parse(each) for each in sorted((each.formula for each in case.assertions), key=len)]
    symbols = sorted(free_symbols(tuple(formulas)))
    if len(symbols) > _MOST_SYMBOLS:
        return Answer.UNKNOWN
    is_exhaustive = all(_is_in_box(symbol, formulas) for symbol in symbols)
    for values in product(range(-_REACH, _REACH + 1), repeat=len(symbols)):
        point: Point = {(symbol, ()): value for symbol, value in zip(symbols, values, strict=True)}
        try:
            if all(value_at(point, formula) for formula in formulas):
                return Answer.SAT
        except UndefinedError as obstacle:
            if str(obstacle) in QUANTIFIERS:
                return Answer.UNKNOWN
            is_exhaustive = False
    return Answer.UNSAT if is_exhaustive else Answer.UNKNOWN


def holds_at(case: Case, equations: Iterable[str]) -> bool | None:
    """The equations give the constants their values. It cannot tell at an irrational one."""
    try:
        point: Point = {(str(each[1]), ()): value_at({}, each[2]) for each in map(parse, equations)}
        return bool(value_at(point, parse(case.conjunction)))
    except UndefinedError:
        return None


def _is_in_box(symbol: str, formulas: list[Sexpr]) -> bool:
    for formula in formulas:
        match formula:
            case ("<=", ("-", str(low)) | str(low), middle, str(high)) if middle == symbol:
                if all(end.isdigit() and int(end) <= _REACH for end in (low, high)):
                    return symbol[0] == "n"
    return False
