"""Where Z3's source comes from, and how it is patched."""

import hashlib
import importlib.util
import re
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import trees
from reporting import BuildError, say

HERE = Path(__file__).resolve().parent
# The releases that the patches fit. The first is the one that is built.
PINS = (HERE / "release.txt", HERE / "previous-release.txt")


def read_pin(requirements: Path) -> tuple[str, str]:
    """The version and the checksum."""
    pin = re.search(r"z3-solver==(\S+)\s+--hash=sha256:(\w+)", requirements.read_text())
    if pin is None:
        raise BuildError(f"{requirements} must pin z3-solver by version and SHA-256")
    return pin[1], pin[2]


def fitting_versions() -> list[str]:
    return [read_pin(requirements)[0] for requirements in PINS]


class Release:
    """The `z3-solver` source archive that a requirements file pins by version and checksum."""

    def __init__(self, requirements: Path, downloads: Path) -> None:
        self.version, self._sha256 = read_pin(requirements)
        self._requirements = requirements
        self._folder = f"z3_solver-{self.version}"
        self._archive = downloads / f"{self._folder}.tar.gz"
        self.description = f"Z3 {self.version}"

    def inputs(self) -> list[Path]:
        """The files that determine this source."""
        return [self._requirements]

    def copy_to(self, destination: Path) -> None:
        if not self._is_intact(self._archive):
            self._download()
        destination.mkdir(parents=True)
        options = ["--no-same-owner", "--strip-components=2", "-C", str(destination)]
        subprocess.run(
            ["tar", "-xzf", str(self._archive), *options, f"{self._folder}/core"], check=True
        )

    def _is_intact(self, archive: Path) -> bool:
        return (
            archive.is_file() and hashlib.sha256(archive.read_bytes()).hexdigest() == self._sha256
        )

    def _download(self) -> None:
        if importlib.util.find_spec("pip") is None:
            raise BuildError(f"downloading {self.description} needs pip for {sys.executable}")
        say(f"downloading {self.description}")
        self._archive.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=self._archive.parent) as scratch:
            # pip runs the archive's setup code; --require-hashes verifies the archive first.
            command = [sys.executable, "-m", "pip", "download", "--disable-pip-version-check"]
            command += ["--quiet", "--no-deps", "--no-binary=z3-solver", "--require-hashes"]
            command += ["--requirement", str(self._requirements), "--dest", scratch]
            subprocess.run(command, check=False)
            downloaded = Path(scratch, self._archive.name)
            if not self._is_intact(downloaded):
                raise BuildError(
                    f"could not download {self.description}. Check pip's access to the network, "
                    f"put the archive at {self._archive}, or set Z3_SOURCE_DIR to a Z3 checkout."
                )
            downloaded.replace(self._archive)


class Checkout:
    """A user's own Z3 tree, which is only ever read."""

    _LANDMARKS = ("CMakeLists.txt", "src/api/z3.h", "src/shell/main.cpp")
    _FOLDERS = ("cmake", "scripts", "src")

    def __init__(self, root: Path) -> None:
        self._root = root.resolve()
        for landmark in self._LANDMARKS:
            if not (self._root / landmark).is_file():
                raise BuildError(
                    f"Z3_SOURCE_DIR={root} is not a Z3 source tree: it has no {landmark}. "
                    "An empty Z3_SOURCE_DIR selects the pinned release."
                )
        self.version = self._read_version()
        self.description = f"Z3 {self.version} in {self._root}"

    def _read_version(self) -> str:
        """Earlier releases have it in their CMakeLists.txt."""
        for name in ("scripts/VERSION.txt", "CMakeLists.txt"):
            path = self._root / name
            text = path.read_text("utf-8", "replace") if path.is_file() else ""
            if found := re.search(r"\b\d+\.\d+\.\d+\.\d+\b", text):
                return found[0]
        return "unversioned"

    def inputs(self) -> list[Path]:
        """The files that determine this source."""
        files = [*self._root.glob("*.txt"), *self._root.glob("*.in")]
        for folder in self._FOLDERS:
            files += trees.list_files(self._root / folder).values()
        return sorted(files)

    def copy_to(self, destination: Path) -> None:
        trees.sync({path.relative_to(self._root): path for path in self.inputs()}, destination)


def apply_patches(patches: Sequence[Path], tree: Path, description: str) -> None:
    """Applies `patches` in order to `tree`, which a failure leaves half patched."""
    command = ["patch", "-p1", "--batch", "--forward", "--fuzz=0", "--no-backup-if-mismatch"]
    for patch in patches:
        result = subprocess.run(
            [*command, "--reject-file=-", "--input", str(patch.resolve())],
            cwd=tree,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
        if result.returncode != 0:
            raise BuildError(
                f"{patch.name} does not fit {description}. The patches fit Z3 "
                f"{' and '.join(fitting_versions())}.\n{result.stdout.rstrip()}"
            )
