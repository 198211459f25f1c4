"""Compiles the patched Z3 in the machine's cache and copies the result into a build directory.

ImportZ3.cmake runs this. A cache entry holds:

    lock         held from the first change to the entry until the result is copied out
    project/     a copy of the wrapper project
    source/      the patched Z3
    build/       the wrapper's build directory
    fingerprint  of source/ and the recipe, once the build is complete

Every step can be repeated, which is how an interrupted build resumes. A clone compiles and links
against its own copy, so clones with different patches never see each other's Z3.
"""

import argparse
import fcntl
import hashlib
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Union

import trees
from compiling import CachedBuild
from reporting import BuildError, say
from sources import PINS, Checkout, Release, apply_patches, fitting_versions

HERE = Path(__file__).resolve().parent
HEADER_SUFFIXES = (".h", ".hpp", ".def")
API_HEADERS = ("source/src/api/z3*.h", "source/src/api/c++/z3++.h", "build/z3/src/*/z3_version.h")

Source = Union[Release, Checkout]


def cache_directory() -> Path:
    """The cache's root; scripts/lib/common.sh follows the same rule."""
    if chosen := os.environ.get("CLAUSE_NLSAT_CACHE"):
        return Path(chosen).resolve()
    return Path(
        os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "clause-nlsat"
    ).resolve()


@contextmanager
def locked(entry: Path) -> Iterator[int]:
    """Holds the entry's lock and yields its file descriptor."""
    entry.mkdir(parents=True, exist_ok=True)
    with (entry / "lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say(f"waiting for another build that uses {entry}")
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield lock.fileno()


def fingerprint(key: str, inputs: Sequence[Path]) -> bytes:
    digest = hashlib.sha256(key.encode())
    for path in inputs:
        digest.update(os.fsencode(path.name) + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest().encode()


def update_source(source: Source, patches: Sequence[Path], entry: Path) -> None:
    """Patches a pristine copy, and changes in the entry's source only the files that differ."""
    staged = entry / "staged"
    shutil.rmtree(staged, ignore_errors=True)
    try:
        source.copy_to(staged)
        apply_patches(patches, staged, source.description)
        trees.sync(trees.list_files(staged), entry / "source")
    finally:
        shutil.rmtree(staged, ignore_errors=True)


def recipe() -> list[Path]:
    """Beside Z3's source, the files that determine what is built."""
    return [*sorted(trees.list_files(HERE / "project").values()), *sorted(HERE.glob("*.py"))]


def build_if_changed(entry: Path, build: Callable[[], None]) -> None:
    """A complete build is left alone, since another CMake or Ninja might repeat all of it."""
    sources = sorted(trees.list_files(entry / "source").values())
    wanted = fingerprint(entry.name, [*sources, *recipe()])
    stamp = entry / "fingerprint"
    if not stamp.exists() or stamp.read_bytes() != wanted:
        stamp.unlink(missing_ok=True)
        build()
        trees.write_if_changed(stamp, wanted)


def exported_files(entry: Path) -> trees.Listing:
    """Lists what a clone needs of a built entry."""
    build = entry / "build"
    files = {Path("z3-build-info.cmake"): build / "z3-build-info.cmake"}
    for archive in ("libz3_core.a", "libz3_shell.a"):
        files[Path("lib", archive)] = build / archive
    for root in (entry / "source/src", build / "z3/src"):
        for name, path in trees.list_files(root).items():
            if name.suffix in HEADER_SUFFIXES:
                files["internal" / name] = path
    for pattern in API_HEADERS:
        for path in entry.glob(pattern):
            files[Path("include", path.name)] = path
    for folder in (entry / "source/src/api/python/z3", build / "python/z3"):
        for path in folder.glob("*.py"):
            files[Path("python/z3", path.name)] = path
    for name, path in trees.list_files(build / "licences").items():
        files["licences" / name] = path
    return files


def prepare(options: argparse.Namespace) -> None:
    cache = cache_directory()
    source: Source
    if options.checkout:
        source = Checkout(Path(options.checkout))
    else:
        source = Release(PINS[0], cache / "downloads")
    # A checkout shares the objects of the release with its version.
    entry = cache / f"z3-{source.version}-{options.toolchain}"
    patches = sorted(options.patches.glob("*.patch"))
    inputs = [*source.inputs(), *patches, *recipe()]

    def build(lock: int) -> None:
        if source.version not in fitting_versions():
            say(f"the patches apply, but are tested only on Z3 {' and '.join(fitting_versions())}")
        trees.sync(trees.list_files(HERE / "project"), entry / "project")
        say(f"building {source.description} in {entry}")
        say("the first build on a machine takes up to 20 minutes, and resumes if interrupted")
        CachedBuild(entry, options.cmake, options.compiler, lock).run()

    wanted = fingerprint(entry.name, inputs)
    stamp = options.output / "fingerprint"
    if not stamp.exists() or stamp.read_bytes() != wanted:
        with locked(entry) as lock:
            update_source(source, patches, entry)
            build_if_changed(entry, lambda: build(lock))
            stamp.unlink(missing_ok=True)
            trees.sync(exported_files(entry), options.output)
    trees.write_if_changed(options.output / "inputs.txt", b"\n".join(map(bytes, inputs)))
    trees.write_if_changed(stamp, wanted)


def main() -> int:
    parser = argparse.ArgumentParser(description="Builds the patched Z3 in the cache.")
    parser.add_argument("--cmake", required=True, help="the CMake to use if it is new enough")
    parser.add_argument("--compiler", required=True, help="the C++ compiler")
    parser.add_argument("--toolchain", required=True, help="the compiler's part of the cache key")
    parser.add_argument("--checkout", default="", help="a Z3 tree to use instead of the release")
    parser.add_argument("--patches", required=True, type=Path, help="the folder of *.patch files")
    parser.add_argument("--output", required=True, type=Path, help="the folder to fill")
    try:
        prepare(parser.parse_args())
    except (BuildError, OSError, subprocess.CalledProcessError) as error:
        say(f"error: {error}")
        return 1
    except KeyboardInterrupt:
        say("interrupted; the next build resumes from here")
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
