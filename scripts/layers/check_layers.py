"""Checks that each #include in src/ follows the table of layers in docs/architecture.md.

Usage: check_layers.py ROOT
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Optional

ENGINE = "nlsat_ext/"
CHECKER = "checker"
NUMBER_LIBRARIES = ("flint/", "gmp", "mpfr")


def read_ranks(page: Path) -> dict[str, int]:
    """By folder below src/. Those in one row have one rank, and may not use each other."""
    section = page.read_text("utf-8").partition("\n## Layers\n")[2].partition("\n## ")[0]
    ranks = {}
    for rank, cell in enumerate(re.findall(r"^\| (`.*?) \|", section, re.MULTILINE)):
        first, *siblings = re.findall(r"`(?:src/)?([\w/]+)`", cell)
        ranks[first] = rank
        ranks |= {str(Path(first).with_name(name)): rank for name in siblings}
    return ranks


def folder_of(header: str, source: Path) -> Optional[str]:
    """None for a header that is not ours."""
    for path in (header, f"{ENGINE}api/{header}"):
        if (source / path).is_file() and ".." not in path:
            return str(Path(path).parent)
    return None


def objection(user: str, header: str, source: Path, ranks: dict[str, int]) -> str:
    """Why a file in the folder `user` may not include the header, or nothing."""
    used = folder_of(header, source)
    if used is not None and user.startswith(CHECKER) != used.startswith(CHECKER):
        return "the checker shares no source with the rest"
    if used is None:
        if user.startswith(CHECKER):
            # It has no include path to Z3, and takes its algebra from libraries.
            return ""
        if header.startswith(NUMBER_LIBRARIES):
            return "" if user == ENGINE + "poly" else "only poly/ reaches FLINT and GMP"
        if header.startswith("Eigen/"):
            return "" if user == ENGINE + "cones" else "only cones/ reaches Eigen"
        is_standard = re.fullmatch(r"\w+", header)
        return "" if is_standard or not user.startswith(ENGINE) else "the engine is free of Z3"
    if used == user or ranks.get(used, len(ranks)) < ranks[user]:
        return ""
    return f"{used} is not above {user} in the table"


def violations(root: Path) -> Iterator[str]:
    source = root / "src"
    ranks = read_ranks(root / "docs/architecture.md")
    for folder in ranks:
        if not (source / folder).is_dir():
            yield f"src/{folder}: the table lists it, but it does not exist"
    for path in sorted([*source.rglob("*.h"), *source.rglob("*.cpp")]):
        user = str(path.parent.relative_to(source))
        if user not in ranks:
            yield f"{path.relative_to(root)}: the table does not list its folder"
            continue
        for header in re.findall(r'^\s*#\s*include\s*["<](.+?)[">]', path.read_text("utf-8"), re.M):
            if reason := objection(user, header, source, ranks):
                yield f"{path.relative_to(root)} includes {header}, but {reason}"


if __name__ == "__main__":
    sys.exit("\n".join(violations(Path(sys.argv[1]))) or None)
