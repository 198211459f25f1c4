"""Lists the families, and writes their problems as files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from random import Random

from nlsat_common.errors import ToolError
from nlsat_common.terms import Formula

from . import clauses, geometry, linear, ranking, squares, systems


@dataclass(frozen=True)
class Family:
    build: Callable[[int, bool, Random], Formula]
    # Small enough for a first race to end within a minute.
    default_sizes: Sequence[int]


FAMILIES = {
    "hong": Family(geometry.hong, (2, 3, 4, 5, 6)),
    "kissing": Family(geometry.kissing, (1, 2, 3)),
    "intervals": Family(clauses.intervals, (2, 4, 8, 16)),
    "chain": Family(clauses.chain, (10, 100)),
    "katsura": Family(systems.katsura, (1, 2, 3)),
    "cyclic": Family(systems.cyclic, (1,)),
    "invariant": Family(systems.invariant, (1, 2)),
    "ranking": Family(ranking.ranking, (1, 2, 3)),
    "planted": Family(clauses.planted, (2, 3, 4, 5)),
    "polytope": Family(linear.polytope, (1, 2)),
    "squares": Family(squares.squares, (1, 2)),
}


def script(family: str, size: int, status: str, seed: int) -> str:
    random = Random(f"{family} {size} {status} {seed}")
    formula = FAMILIES[family].build(size, status == "sat", random)
    random.shuffle(formula.assertions)
    lines = [
        f"; scripts/bench generate --sizes {size} --seed {seed} {family}",
        "(set-logic QF_NRA)",
        f"(set-info :status {status})",
        *(f"(declare-fun {variable} () Real)" for variable in formula.variables),
        *(f"(assert {assertion})" for assertion in formula.assertions),
        "(check-sat)",
    ]
    return "\n".join(lines) + "\n"


def generate(
    folder: Path, families: Sequence[str] = (), sizes: Sequence[int] = (), seed: int = 0
) -> list[Path]:
    """Writes a satisfiable and an unsatisfiable problem of each family and size."""
    for family in families:
        if family not in FAMILIES:
            raise ToolError(f"there is no family '{family}'; choose from {', '.join(FAMILIES)}")
    scripts = {}
    for family in families or FAMILIES:
        for size, status in product(sizes or FAMILIES[family].default_sizes, ("sat", "unsat")):
            path = folder / family / f"{family}-{size}-seed{seed}-{status}.smt2"
            scripts[path] = script(family, size, status, seed).encode()
            if path.exists() and path.read_bytes() != scripts[path]:
                raise ToolError(f"{path} exists with other content; use another --out")
    for path, content in scripts.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return list(scripts)
