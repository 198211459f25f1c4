"""Reads what the commands of the prelude declare, and picks those that a text needs."""

from collections.abc import Iterator, Mapping

from ..sexpr import Sexpr, parse, spell, words_in
from .signatures import PRELUDE


def _declared_by(command: Sexpr) -> Iterator[tuple[str, Sexpr]]:
    """Each name with the sort of its result. A sort stands for itself."""
    match command:
        case ("define-fun-rec", str(name), _, sort, _):
            yield name, sort
        case ("define-funs-rec", heads, _):
            yield from ((str(head[0]), head[2]) for head in heads)
        case (kind, str(sort), constructors):
            yield sort, sort
            for constructor in constructors if kind == "declare-datatype" else ():
                yield str(constructor[0]), sort
                yield from ((str(field[0]), field[1]) for field in constructor[1:])


_NAMES = {command: dict(_declared_by(parse(command))) for command in PRELUDE}
RESULT_SORTS: Mapping[str, str] = {
    name: spell(sort) for names in _NAMES.values() for name, sort in names.items()
}


def prelude_for(text: str) -> list[str]:
    words = words_in(text)
    needed: list[str] = []
    for command in reversed(PRELUDE):
        if not words.isdisjoint(_NAMES[command]):
            needed.insert(0, command)
            words |= words_in(command)
    return needed
