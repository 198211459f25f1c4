"""Asks for a linear ranking function with a supporting invariant, by Farkas' lemma.

The program starts with each yj >= 1 and repeats, while x >= 0:

    x := x -/+ (w1 y1 + ... + wn yn);  yj := yj + bj        (wj > 0, bj >= 0)

With the minus, x ranks it under the invariant w1 y1 + ... + wn yn >= 1. With the plus it runs
for ever, so nothing ranks it.
"""

from dataclasses import dataclass
from random import Random

from nlsat_common.terms import Formula, Term, add, apply, multiply, names

# The coefficients of x, y1, ..., yn and 1 in an expression that is said to be non-negative.
Affine = list[Term]


@dataclass(frozen=True)
class _Loop:
    weights: list[int]
    increments: list[int]

    def change_of(self, expression: Affine) -> Affine:
        """What one iteration adds to the expression."""
        of_x, *of_y, _ = expression
        constant = add(multiply(pair) for pair in zip(self.increments, of_y, strict=True))
        return [0, *(multiply([weight, of_x]) for weight in self.weights), constant]


def ranking(size: int, satisfiable: bool, random: Random) -> Formula:
    direction = -1 if satisfiable else 1
    loop = _Loop(
        weights=[direction * random.randint(1, 4) for _ in range(size)],
        increments=[random.randint(0, 2) for _ in range(size)],
    )
    invariant_names, rank_names = names("invariant", size + 2), names("rank", size + 2)
    invariant: Affine = list(invariant_names)
    rank: Affine = list(rank_names)
    start: list[Affine] = [[0, *(int(i == j) for i in range(size)), -1] for j in range(size)]
    guard: Affine = [1, *[0] * (size + 1)]

    next_invariant = [add(pair) for pair in zip(invariant, loop.change_of(invariant), strict=True)]
    decrease = [multiply([-1, term]) for term in loop.change_of(rank)]
    decrease[-1] = add([decrease[-1], -1])

    formula = Formula(invariant_names + rank_names, [])
    _require(formula, "initial", start, invariant)
    _require(formula, "inductive", [guard, invariant], next_invariant)
    _require(formula, "bounded", [guard, invariant], rank)
    _require(formula, "decreasing", [guard, invariant], decrease)
    return formula


def _require(formula: Formula, label: str, premises: list[Affine], conclusion: Affine) -> None:
    """The conclusion must be a non-negative combination of the premises and of 1."""
    multipliers = names(label, len(premises))
    formula.variables.extend(multipliers)
    formula.assertions.extend(apply(">=", multiplier, 0) for multiplier in multipliers)
    for column, coefficient in enumerate(conclusion):
        pairs = zip(multipliers, premises, strict=True)
        combination = add(multiply([multiplier, premise[column]]) for multiplier, premise in pairs)
        relation = ">=" if column == len(conclusion) - 1 else "="
        formula.assertions.append(apply(relation, coefficient, combination))
