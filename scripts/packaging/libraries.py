"""Finds the libraries that a package has to carry for a binary, and their licences."""

import re
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

# Every system has these, and a second copy in one process does harm.
SYSTEM_LIBRARY = re.compile(r"lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)\.so")
DEBIAN_LICENCES = Path("/usr/share/common-licenses")


class Library(NamedTuple):
    soname: str
    path: Path

    def licences(self) -> dict[Path, Path]:
        """By their places in a package's folder of licences. Empty if none is known."""
        found = debian_licences(self.path) or rpm_licences(self.path)
        folder = self.soname.partition(".")[0]
        return {Path(folder, path.name): path for path in found if path.is_file()}


def output_of(*command: str) -> str:
    """Empty if the program is missing or fails."""
    if shutil.which(command[0]) is None:
        return ""
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    return result.stdout if result.returncode == 0 else ""


def needed_libraries(binary: Path) -> list[Library]:
    """With those that they load in turn."""
    listing = subprocess.check_output(["ldd", str(binary)], text=True)
    return [
        Library(soname, Path(path).resolve())
        for soname, path in re.findall(r"(\S+) => (/.*) \(0x", listing)
        if not SYSTEM_LIBRARY.match(soname)
    ]


def debian_licences(library: Path) -> list[Path]:
    # The package may know the file under /lib, which is a link to /usr/lib.
    owner = output_of("dpkg-query", "--search", "*" + str(library).removeprefix("/usr"))
    notice = Path("/usr/share/doc", owner.partition(":")[0], "copyright")
    if not owner or not notice.is_file():
        return []
    text = notice.read_text("utf-8", "replace")
    cited = re.findall(rf"{DEBIAN_LICENCES}/([\w.-]*\w)", text)
    # The third LGPL is an addition to the third GPL.
    names = {*cited, *(["GPL-3"] if {"LGPL", "LGPL-3"} & {*cited} else [])}
    return [notice, *(DEBIAN_LICENCES / name for name in sorted(names))]


def rpm_licences(library: Path) -> list[Path]:
    listing = output_of("rpm", "--query", "--licensefiles", "--file", str(library))
    return [Path(line) for line in listing.splitlines()]
