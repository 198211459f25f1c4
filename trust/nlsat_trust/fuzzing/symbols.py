"""The sorts of symbols and terms."""

import re
from collections.abc import Collection, Mapping

from ..sexpr import Sexpr

# A symbol's letter gives its signature, so declarations follow from whatever a shrink leaves.
SIGNATURES: Mapping[str, tuple[str, str]] = {
    "x": ("", "Real"),
    "n": ("", "Int"),
    "b": ("", "Bool"),
    "t": ("", "Bool"),
    "f": ("Real", "Real"),
    "g": ("Real Real", "Real"),
    "p": ("Real", "Bool"),
    "h": ("Bool", "Real"),
    "k": ("Int Bool", "Real"),
    "m": ("Int Bool", "Int"),
    "q": ("Real Bool", "Bool"),
    "r": ("Bool Bool", "Bool"),
    "u": ("", "U"),
    "v": ("U", "Real"),
    "w": ("Real", "U"),
}
QUANTIFIERS = ("exists", "forall")
COMPARISONS = ("=", "distinct", "<", "<=", ">", ">=")
_BOOLEAN = ("true", "false", "and", "or", "not", "xor", "=>", "is_int", *COMPARISONS)
_SYMBOL = re.compile(r"\b[a-z]\d+\b")


def symbols_in(text: str) -> list[str]:
    return sorted(set(_SYMBOL.findall(text)))


def declarations(symbols: Collection[str]) -> list[str]:
    return [*sort_declarations(symbols), *map(declaration, symbols)]


def declaration(symbol: str) -> str:
    return "(declare-fun {} ({}) {})".format(symbol, *SIGNATURES[symbol[0]])


def sort_declarations(symbols: Collection[str]) -> list[str]:
    return ["(declare-sort U 0)"] if any("U" in SIGNATURES[each[0]] for each in symbols) else []


def sort_of(term: Sexpr) -> str:
    head = term if isinstance(term, str) else str(term[0])
    if head in _BOOLEAN:
        return "Bool"
    if head[0].isdigit():
        return "Real" if "." in head else "Int"
    if head[1:].isdigit():
        return SIGNATURES[head[0]][1]
    if head in ("to_real", "to_int"):
        return "Real" if head == "to_real" else "Int"
    return sort_of(term[-1])
