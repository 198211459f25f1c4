"""Copies the libraries that a binary loads into a wheel or an archive, each with its licence."""

import argparse
import re
import shutil
import subprocess
import sys
from pathlib import Path

# Every system has these, and a second copy in one process does harm.
SYSTEM_LIBRARY = re.compile(r"lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)\.so")
DEBIAN_LICENCES = Path("/usr/share/common-licenses")


def output_of(*command: str) -> str:
    """Empty if the program is missing or fails."""
    if shutil.which(command[0]) is None:
        return ""
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    return result.stdout if result.returncode == 0 else ""


def needed_libraries(binary: Path) -> dict[str, Path]:
    """By soname, with those that they load in turn."""
    listing = subprocess.check_output(["ldd", str(binary)], text=True)
    return {
        soname: Path(path).resolve()
        for soname, path in re.findall(r"(\S+) => (/.*) \(0x", listing)
        if not SYSTEM_LIBRARY.match(soname)
    }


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--prefix", required=True, type=Path, help="the root of the two folders")
    parser.add_argument("--libraries", required=True, type=Path)
    parser.add_argument("--licences", required=True, type=Path)
    options = parser.parse_args()
    for soname, library in needed_libraries(options.binary).items():
        found = debian_licences(library) or rpm_licences(library)
        licences = [path for path in found if path.is_file()]
        if not licences:
            print(f"clause-nlsat: {soname} is left out: its licence was not found", file=sys.stderr)
            continue
        copies = {options.libraries / soname: library}
        copies |= {options.licences / soname.partition(".")[0] / p.name: p for p in licences}
        for name, origin in copies.items():
            (options.prefix / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(origin, options.prefix / name)


if __name__ == "__main__":
    main()
