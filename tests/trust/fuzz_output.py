"""Reads what scripts/fuzz prints and saves."""

import re
from pathlib import Path


def figures(ending):
    """The summary of scripts/fuzz."""
    rows = re.findall(r"^([a-z][a-z0-9 ]*?)  +([\d,]+)$", ending.out, re.MULTILINE)
    return {label: int(number.replace(",", "")) for label, number in rows}


def the_only_file():
    (path,) = Path("out").iterdir()
    return path
