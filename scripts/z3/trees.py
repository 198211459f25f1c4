"""Copies file trees by content, so that unchanged files keep their time stamps."""

import os
from collections.abc import Mapping
from pathlib import Path

# Maps each relative path in a tree to the file that holds its content.
Listing = Mapping[Path, Path]


def list_files(root: Path) -> dict[Path, Path]:
    """Lists the files below `root`, without Python's byte-code caches."""
    files = {}
    for folder, subfolders, names in os.walk(root):
        subfolders[:] = [name for name in subfolders if name != "__pycache__"]
        for name in names:
            path = Path(folder, name)
            if path.is_file():
                files[path.relative_to(root)] = path
    return files


def write_if_changed(path: Path, content: bytes) -> None:
    """Gives `path` this content. An interruption leaves either the old content or the new."""
    if path.is_file() and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(path.name + ".partial")
    partial.write_bytes(content)
    partial.replace(path)


def sync(files: Listing, destination: Path) -> None:
    """Makes `destination` hold exactly `files`.

    A file that changes gets the current time, not its origin's: a build tool must also notice a
    return to older content.
    """
    for name, path in list_files(destination).items():
        if name not in files:
            path.unlink()
    for folder, _, _ in os.walk(destination, topdown=False):
        if not os.listdir(folder):
            os.rmdir(folder)
    for name, origin in files.items():
        write_if_changed(destination / name, origin.read_bytes())
