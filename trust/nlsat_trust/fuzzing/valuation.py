"""Evaluates transcendental terms numerically. It shares nothing with any solver."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from itertools import combinations, pairwise

from ..sexpr import Sexpr
from . import elementary
from .algebraic import Root, read_number
from .evaluation import UndefinedError, Value, result_at, value_at
from .symbols import COMPARISONS, sort_of

UNSPECIFIED = "unspecified"
"""With a whole number for this name, each function has values outside its domain too."""

_DIVISIONS = ("/", "div", "mod")
# A hundred times the error of a value that is rounded to 12 digits.
_ROUNDING = Fraction(1, 10**10)


class Valuation:
    """The values of terms, given a term for each constant."""

    def __init__(self, constants: Mapping[str, Sexpr]) -> None:
        self._constants = constants
        self._values: dict[Sexpr, Value] = {}

    def value(self, term: Sexpr) -> Value:
        """Raises UndefinedError if there is none, or if it is too large or small to be trusted."""
        if term not in self._values:
            self._values[term] = self._computed(term)
        return self._values[term]

    def holds(self, formula: Sexpr, truth: bool = True) -> bool | None:
        """Whether it has that truth value. A part without a value matters only if it decides."""
        match formula:
            case ("not", part):
                return self.holds(part, not truth)
            case ("=>", premise, conclusion):
                return self.holds(("or", ("not", premise), conclusion), truth)
            case ("and" | "or" as head, *parts):
                decisive = (head == "or") == truth
                verdicts = {self.holds(part, truth) for part in parts}
                if decisive in verdicts:
                    return decisive
                return None if None in verdicts else not decisive
        try:
            return bool(self.value(formula)) == truth or self._is_close_call(formula)
        except UndefinedError:
            return None

    def _is_close_call(self, atom: Sexpr) -> bool:
        return False

    def _computed(self, term: Sexpr) -> Value:
        match term:
            case str() if term in self._constants:
                return self.value(self._constants[term])
            case str() if term in elementary.CONSTANTS:
                return elementary.function_value(term)
            case str():
                return value_at({}, term)
            case ("root-obj", *_):
                return _algebraic_value(term)
            case ("ite", condition, first, second):
                return self.value(first if self.value(condition) else second)
            case ("^", base, exponent):
                is_whole = sort_of(base) == sort_of(exponent) == "Int"
                power = elementary.integer_power if is_whole else elementary.real_power
                return elementary.snapped(power(self.value(base), self.value(exponent)))
        return self._applied(str(term[0]), [self.value(each) for each in term[1:]])

    def _applied(self, head: str, arguments: list[Value]) -> Value:
        if head in elementary.FUNCTIONS:
            if elementary.is_in_domain(head, *arguments):
                return elementary.function_value(head, *arguments)
            return self._unspecified(head, arguments[0])
        if head in _DIVISIONS and arguments[1] == 0:
            return self._unspecified(head, arguments[0])
        if head in COMPARISONS:
            pairs = combinations(arguments, 2) if head == "distinct" else pairwise(arguments)
            gaps = (elementary.snapped(left - right) for left, right in pairs)
            return all(result_at({}, head, (gap, 0)) for gap in gaps)
        return elementary.snapped(result_at({}, head, arguments))

    def _unspecified(self, head: str, argument: Value) -> Value:
        """All poles share one value, and asin is odd everywhere."""
        chosen = self.value(UNSPECIFIED)
        if head in ("tan", "atan2"):
            return chosen
        return chosen * argument if head == "asin" else chosen + argument


class RoundedValuation(Valuation):
    """It lets a comparison go either way if rounding the constants may have decided it."""

    def _is_close_call(self, atom: Sexpr) -> bool:
        if atom[0] not in COMPARISONS:
            return False
        return any(self._is_near_zero(("-", *sides)) for sides in pairwise(atom[1:]))

    def _is_near_zero(self, term: Sexpr) -> bool:
        # No fixed tolerance would do for large arguments, or near a pole.
        value = Fraction(self.value(term))
        return abs(value) <= sum(abs(value - each.value(term)) for each in self._neighbours)

    @cached_property
    def _neighbours(self) -> list[Valuation]:
        return [
            Valuation({**self._constants, name: (sign, term, self._error_of(name))})
            for name, term in self._constants.items()
            if sort_of(name) == "Real"
            for sign in "+-"
        ]

    def _error_of(self, name: str) -> Sexpr:
        error = _ROUNDING * (1 + abs(Fraction(self.value(name))))
        return "/", str(error.numerator), str(error.denominator)


def _algebraic_value(term: Sexpr) -> Value:
    try:
        number = read_number(term)
    except ValueError:
        raise UndefinedError("root-obj") from None
    return elementary.root_value(number) if isinstance(number, Root) else number
