"""Provides the solvers: ours by building it, the others from their makers' wheels."""

import os
import re
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from .errors import ToolError

CHECKOUT = Path(__file__).resolve().parents[3]
_CVC5_VERSION = "1.4.2"


@cache
def our_z3() -> Path:
    """Builds first, so that a race never measures a stale binary."""
    build = subprocess.run([CHECKOUT / "scripts/build"], stdin=subprocess.DEVNULL, check=False)
    if build.returncode != 0:
        raise ToolError("scripts/build failed")
    return CHECKOUT / "build/bin/z3"


def stock_z3() -> Path:
    return stock_z3_modules() / "bin/z3"


def stock_z3_modules() -> Path:
    """The release that the build patches."""
    release = CHECKOUT / "scripts/z3/release.txt"
    pin = re.search(r"z3-solver==(\S+)", release.read_text())
    if pin is None:
        raise ToolError(f"{release} does not pin z3-solver")
    return _installed("z3-solver", pin[1])


def cvc5_modules() -> Path:
    return _installed("cvc5", _CVC5_VERSION)


def _installed(package: str, version: str) -> Path:
    cache_directory = os.environ.get("CLAUSE_NLSAT_CACHE")
    if not cache_directory:
        raise ToolError(
            "CLAUSE_NLSAT_CACHE is not set; start the tool through its script in scripts/"
        )
    folder = Path(cache_directory, "solvers", f"{package}-{version}-{sys.implementation.cache_tag}")
    if folder.exists():
        return folder
    print(f"installing {package} {version} in {folder}", file=sys.stderr)
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        draft = Path(scratch, package)
        _pip_install(f"{package}=={version}", draft)
        try:
            draft.rename(folder)
        except OSError:
            # Another race may have installed it meanwhile.
            if not folder.exists():
                raise
    return folder


def _pip_install(requirement: str, target: Path) -> None:
    options = ["--quiet", "--disable-pip-version-check", "--no-deps", "--only-binary=:all:"]
    command = [sys.executable, "-m", "pip", "install", *options, f"--target={target}", requirement]
    pip = subprocess.run(command, capture_output=True, text=True, check=False)
    if pip.returncode != 0:
        reason = pip.stderr.strip().rpartition("\n")[2]
        raise ToolError(f"pip could not install a wheel of {requirement}: {reason}")
