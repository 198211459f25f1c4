"""The answers to the checks of a script, spelled with one letter each."""

from collections.abc import Iterable
from itertools import zip_longest

SAT = "s"
UNSAT = "u"
OPEN = "?"

_LETTERS: dict[str | None, str] = {"sat": SAT, "unsat": UNSAT}


def spelled(answers: Iterable[str | None]) -> str:
    return "".join(_LETTERS.get(answer, OPEN) for answer in answers)


def answered(letters: str) -> int:
    return len(letters) - letters.count(OPEN)


def clashes(*claims: str) -> list[int]:
    """The indices of the checks that one claim has as sat and another as unsat."""
    columns = enumerate(zip_longest(*claims))
    return [index for index, column in columns if SAT in column and UNSAT in column]
