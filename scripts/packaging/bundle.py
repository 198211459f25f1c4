"""Copies the libraries that a binary loads into an installation, each with its licence."""

import argparse
import shutil
import sys
from pathlib import Path

from libraries import needed_libraries


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--prefix", required=True, type=Path, help="the root of the two folders")
    parser.add_argument("--libraries", required=True, type=Path)
    parser.add_argument("--licences", required=True, type=Path)
    options = parser.parse_args()
    for library in needed_libraries(options.binary):
        soname, licences = library.soname, library.licences()
        if not licences:
            print(f"clause-nlsat: {soname} is left out: its licence was not found", file=sys.stderr)
            continue
        copies = {options.libraries / soname: library.path}
        copies |= {options.licences / name: path for name, path in licences.items()}
        for name, origin in copies.items():
            (options.prefix / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(origin, options.prefix / name)


if __name__ == "__main__":
    main()
