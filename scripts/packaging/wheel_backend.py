"""pip's build backend: scikit-build-core builds the wheel, and auditwheel adds its libraries.

auditwheel gives each library a soname of its own. A process loads one library for each soname, so
under the usual ones our GMP would take the place of another module's, or that one of ours.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Optional
from zipfile import ZipFile

from scikit_build_core import build
from scikit_build_core.build import *  # noqa: F403 (the other hooks stay as they are)

from libraries import needed_libraries


class RepairError(Exception):
    pass


def add_licences(wheel: Path, scratch: Path) -> None:
    """auditwheel adds none, but enters these in the wheel's RECORD."""
    name, version = wheel.name.split("-")[:2]
    folder = Path(f"{name}-{version}.dist-info", "licenses")
    with ZipFile(wheel, "a", strict_timestamps=False) as archive:
        # The checker loads every library that z3 does.
        program = Path(archive.extract("z3/bin/clause-nlsat-check", scratch))
        program.chmod(0o755)
        for library in needed_libraries(program):
            licences = library.licences()
            if not licences:
                raise RepairError(f"the licence of {library.path} was not found")
            for place, path in licences.items():
                archive.write(path, folder / place)


def repaired(wheel: Path, scratch: Path) -> Path:
    """A new wheel in `scratch`."""
    licensed = Path(shutil.copy(wheel, scratch))
    add_licences(licensed, scratch)
    output = scratch / "repaired"
    command = [sys.executable, "-m", "auditwheel", "repair", f"--wheel-dir={output}", str(licensed)]
    if subprocess.run(command, check=False).returncode != 0:
        raise RepairError("auditwheel failed")
    (result,) = output.iterdir()
    return result


def build_wheel(
    wheel_directory: str,
    config_settings: Optional[dict[str, object]] = None,
    metadata_directory: Optional[str] = None,
) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        plain = Path(scratch, "plain")
        wheel: Path = plain / build.build_wheel(str(plain), config_settings, metadata_directory)
        try:
            wheel = repaired(wheel, Path(scratch))
        except RepairError as error:
            # The plain wheel still serves this machine, which may be newer than auditwheel knows.
            print(f"clause-nlsat: the wheel carries no libraries: {error}", file=sys.stderr)
        Path(wheel_directory).mkdir(parents=True, exist_ok=True)
        shutil.copy(wheel, wheel_directory)
    return wheel.name
