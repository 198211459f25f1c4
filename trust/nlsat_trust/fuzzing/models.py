"""Turns a printed model into definitions that another solver can read."""

from collections.abc import Collection
from graphlib import TopologicalSorter

from ..sexpr import parse, spell, words_in


def definitions_in(model: str, functions: Collection[str]) -> dict[str, str]:
    """By name: those of the functions, and before each the auxiliary ones that it uses."""
    commands = {
        str(each[1]): spell(each) for each in parse(model) if each[0] == "define-fun" and each[2]
    }
    uses: dict[str, set[str]] = {}
    pending = [each for each in functions if each in commands]
    while pending:
        name = pending.pop()
        uses[name] = words_in(commands[name]) & commands.keys() - {name}
        pending += uses[name] - uses.keys()
    return {name: commands[name] for name in TopologicalSorter(uses).static_order()}
