"""Reads the definitions in a printed model."""

from collections.abc import Collection, Mapping
from graphlib import TopologicalSorter

from ..sexpr import Sexpr, parse, spell, words_in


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


def constants_in(model: str) -> dict[str, Sexpr]:
    """The term of each, without `let`."""
    return {
        str(each[1]): substituted(each[4], {})
        for each in parse(model)
        if each[0] == "define-fun" and not each[2]
    }


def substituted(term: Sexpr, bindings: Mapping[str, Sexpr]) -> Sexpr:
    if isinstance(term, str):
        return bindings.get(term, term)
    if term[0] == "let":
        inner = {str(each[0]): substituted(each[1], bindings) for each in term[1]}
        return substituted(term[2], {**bindings, **inner})
    return tuple(substituted(each, bindings) for each in term)
