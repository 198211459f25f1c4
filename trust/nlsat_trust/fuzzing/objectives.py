"""What a case may ask to optimise."""

from dataclasses import dataclass

from nlsat_common.terms import apply


@dataclass(frozen=True)
class Extremum:
    term: str
    is_minimised: bool

    def commands(self, position: int) -> list[str]:
        return [apply("minimize" if self.is_minimised else "maximize", self.term)]


@dataclass(frozen=True)
class Penalty:
    """The total weight of the soft constraints that fail."""

    wishes: tuple[tuple[str, str], ...]
    """Each formula with its weight."""

    is_minimised = True

    @property
    def term(self) -> str:
        costs = (apply("ite", formula, "0.0", weight) for formula, weight in self.wishes)
        return apply("+", "0.0", *costs)

    def commands(self, position: int) -> list[str]:
        return [
            f"(assert-soft {formula} :weight {weight} :id group{position})"
            for formula, weight in self.wishes
        ]


Objective = Extremum | Penalty
