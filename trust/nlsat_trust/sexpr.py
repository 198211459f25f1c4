"""Reads and writes S-expressions."""

import re

Sexpr = str | tuple["Sexpr", ...]

_TOKEN = re.compile(r'[()]|[^\s()";|]+|"[^"]*"|\|[^|]*\||;[^\n]*|["|]')


def parse(text: str) -> Sexpr:
    """Raises ValueError unless the text is exactly one expression."""
    open_lists: list[list[Sexpr]] = [[]]
    for token in _TOKEN.findall(text):
        if token == "(":
            open_lists.append([])
        elif token == ")" and len(open_lists) > 1:
            finished = tuple(open_lists.pop())
            open_lists[-1].append(finished)
        elif token in (")", '"', "|"):
            raise ValueError(f"unmatched {token}")
        elif token[0] != ";":
            open_lists[-1].append(token)
    if len(open_lists) > 1 or len(open_lists[0]) != 1:
        raise ValueError("not one complete expression")
    return open_lists[0][0]


def words_in(text: str) -> set[str]:
    return set(text.replace("(", " ").replace(")", " ").split())


def spell(expression: Sexpr) -> str:
    if isinstance(expression, str):
        return expression
    return f"({' '.join(map(spell, expression))})"
