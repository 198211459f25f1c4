"""Reads text as people save it, and makes foreign text safe to show."""

import codecs
import signal
from pathlib import Path


def read_normalised(path: Path) -> bytes:
    """The file without UTF-16, a byte order mark or carriage returns. Other bytes stay."""
    content = path.read_bytes()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", errors="replace").encode()
    content = content.removeprefix(codecs.BOM_UTF8)
    if b"\r" in content:
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return content


def read_lines(path: Path) -> list[str]:
    """Bytes that are not UTF-8 survive, since they may be part of a file's name."""
    return read_normalised(path).decode(errors="surrogateescape").split("\n")


def printable(text: str) -> str:
    """Spells out line breaks, terminal escapes and undecodable bytes."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def ending(exit_code: int) -> str:
    """The code is negative for a signal."""
    if exit_code < 0:
        return f"ended by signal {-exit_code} ({signal.strsignal(-exit_code)})"
    return f"ended with exit code {exit_code}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"
