"""The constants and terms that the scopes of an incremental sequence build their formulas from."""

from collections.abc import Callable
from random import Random

from ..planting.plant import Plant, Term

# The small families, whose formulas join these, have the lower numbers.
_FIRST_NUMBER = 10
_SHARE_OF_EACH_THEORY = 0.3
_SHARE_OF_REUSED_TERMS = 0.35


class Vocabulary:
    """Each term has a value at a planted point, so a formula can be made to fit the others."""

    def __init__(self, random: Random) -> None:
        self._random = random
        self._plant = plant = Plant(random, _FIRST_NUMBER)
        self._sort = plant.sort
        theories = (self._quotient, self._application, self._element_value, self._choice)
        # With few theories in a sequence, the terms of each meet more often.
        self._theories: list[Callable[[], Term]] = [
            each for each in theories if plant.chance(_SHARE_OF_EACH_THEORY)
        ]
        self._constants = [[plant.variable() for _ in range(random.randint(2, 4))]]
        self._terms: list[Term] = []

    def push(self) -> None:
        """The new scope may have constants of its own, of any sort."""
        other = "Int" if self._sort == "Real" else "Real"
        count = self._random.choice((0, 0, 1, 1, 2))
        sorts = self._random.choices((self._sort, other, "Bool"), (2, 1, 1), k=count)
        self._constants.append(list(map(self._plant.variable, sorts)))

    def pop(self, levels: int) -> None:
        del self._constants[-levels:]

    def constants(self) -> list[Term]:
        return [each for scope in self._constants for each in scope]

    def fact(self, is_linear: bool) -> str:
        """True at the planted point."""
        plant = self._plant
        others = [self._atom(is_linear) for _ in range(self._random.choice((0, 0, 0, 1, 2)))]
        literals = [plant.fact(self._atom(is_linear)), *map(plant.literal, others)]
        self._random.shuffle(literals)
        return plant.joined("or", literals).text

    def guess(self, is_linear: bool) -> str:
        """False at the planted point, so it moves the model or ends in a conflict."""
        return self._plant.apply("not", self._plant.fact(self._atom(is_linear))).text

    def _atom(self, is_linear: bool) -> Term:
        plant = self._plant
        if (booleans := self._of_letter("b")) and plant.chance(0.25):
            return booleans[-1]
        if plant.chance(0.08):
            numbers = self._of_letter("n" if self._sort == "Int" else "x")
            return plant.apply("distinct", *self._random.sample(numbers, min(len(numbers), 3)))
        if is_linear:
            return plant.atom(self._sum(self._number()))
        if self._element_value in self._theories and plant.chance(0.25):
            elements = [self._element() for _ in range(self._random.choice((2, 2, 3)))]
            return plant.apply(self._random.choice(("=", "distinct")), *elements)
        return plant.atom(self._sum(self._term()))

    def _sum(self, first: Term) -> Term:
        plant = self._plant
        summands = [first, self._number()][: self._random.choice((1, 2))]
        return plant.joined("+", [plant.monomial([each]) for each in summands])

    def _term(self) -> Term:
        """A reused one may be of an open scope, or of one that was popped long ago."""
        if self._terms and self._plant.chance(_SHARE_OF_REUSED_TERMS):
            return self._random.choice(self._terms)
        is_foreign = self._theories and self._plant.chance(0.6)
        self._terms.append(self._random.choice(self._theories)() if is_foreign else self._product())
        return self._terms[-1]

    def _product(self) -> Term:
        return self._plant.apply("*", self._number(), self._number())

    def _quotient(self) -> Term:
        plant, divisor = self._plant, self._number()
        if plant.chance(0.5):
            divisor = plant.apply("-", divisor, plant.number(divisor.value))
        head = "/" if self._sort == "Real" else self._random.choice(("div", "mod"))
        return plant.apply(head, self._number(), plant.number(0) if plant.chance(0.2) else divisor)

    def _application(self) -> Term:
        if self._sort == "Int":
            return self._plant.apply("m1", self._number(), self._condition())
        return self._plant.apply("f1", self._term() if self._plant.chance(0.2) else self._number())

    def _element_value(self) -> Term:
        if self._sort == "Real":
            return self._plant.apply("v0", self._element())
        is_same = self._plant.apply("=", self._element(), self._element())
        return self._plant.apply("ite", is_same, self._number(), self._product())

    def _element(self) -> Term:
        if self._sort == "Real" and self._plant.chance(0.3):
            return self._plant.apply("w0", self._number())
        if len(self._of_letter("u")) < 3:
            self._constants[-1].append(self._plant.variable("U"))
        return self._random.choice(self._of_letter("u"))

    def _choice(self) -> Term:
        return self._plant.apply("ite", self._condition(), self._product(), self._number())

    def _condition(self) -> Term:
        return self._random.choice([self._plant.atom(self._number()), *self._of_letter("b")])

    def _number(self) -> Term:
        """Of the sequence's sort. The constants of the innermost scope are preferred."""
        newest = [each for each in self._constants[-1] if each.text[0] in "nx"]
        is_new = newest and self._plant.chance(0.4)
        constant = self._random.choice(newest if is_new else self._of_letter("nx"))
        if (constant.text[0] == "n") == (self._sort == "Int"):
            return constant
        return self._plant.apply("to_real" if self._sort == "Real" else "to_int", constant)

    def _of_letter(self, letters: str) -> list[Term]:
        return [each for each in self.constants() if each.text[0] in letters]
