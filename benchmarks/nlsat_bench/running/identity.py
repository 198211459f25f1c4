"""Identifies programs and machines."""

import hashlib
import os
import platform
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import psutil

from nlsat_common.text import counted, printable


def fingerprint(files: Iterable[Path]) -> str:
    """The SHA-256 of a single file; for several, that of their checksums."""
    checksums = []
    for file in files:
        state = file.stat()
        checksums.append(_checksum(file, state.st_ino, state.st_size, state.st_ctime_ns))
    if len(checksums) == 1:
        return checksums[0]
    return hashlib.sha256("".join(checksums).encode()).hexdigest()


@cache
def _checksum(file: Path, *_state_that_invalidates_the_cache: int) -> str:
    with open(file, "rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


@cache
def machine() -> str:
    model = re.search(r"^model name\s*: (.+)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    parts = [
        model[1] if model else platform.machine(),
        counted(len(os.sched_getaffinity(0)), "logical core"),
        f"{psutil.virtual_memory().total / 2**30:.0f} GB",
        f"{platform.system()} {platform.release()}",
    ]
    return printable(", ".join(parts))
