"""A prenex formula, written once in Python's notation and spelled for each tool."""

import ast
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nlsat_common.terms import apply

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.USub: "-",
    ast.Mult: "*",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "=",
    ast.NotEq: "distinct",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
}
_QEPCAD_OPERATORS = {"*": "", "distinct": "/=", "and": "/\\", "or": "\\/"}

Speller = Callable[[str, Sequence[str]], str]


@dataclass(frozen=True)
class Elimination:
    free: str
    """One letter each."""
    prefix: str
    """Such as "Ex Ay"."""
    matrix: str

    def declarations(self) -> str:
        return "".join(f"(declare-const {name} Real)\n" for name in self.free)

    def smtlib(self) -> str:
        formula = self._spelled(lambda operator, parts: apply(operator, *parts))
        for kind, name in reversed([tuple(each) for each in self.prefix.split()]):
            formula = f"({'exists' if kind == 'E' else 'forall'} (({name} Real)) {formula})"
        return formula

    def qepcad(self) -> str:
        quantifiers = self.prefix.split()
        names = [*self.free, *(each[1] for each in quantifiers)]
        prefix = "".join(f"({each[0]} {each[1]})" for each in quantifiers)
        formula = f"{prefix}[{self._spelled(_for_qepcad)}]."
        return f"[]\n({','.join(names)})\n{len(self.free)}\n{formula}\nfinish\n"

    def _spelled(self, speller: Speller) -> str:
        return _spell(ast.parse(self.matrix, mode="eval").body, speller)


def _spell(node: ast.expr, speller: Speller) -> str:
    def applied(operator: ast.AST, *operands: ast.expr) -> str:
        return speller(_OPERATORS[type(operator)], [_spell(each, speller) for each in operands])

    match node:
        case ast.BinOp(base, ast.Pow(), ast.Constant(int(exponent))):
            return applied(ast.Mult(), *[base] * exponent)
        case ast.BinOp(left, operator, right):
            return applied(operator, left, right)
        case ast.UnaryOp(unary, operand):
            return applied(unary, operand)
        case ast.BoolOp(connective, parts):
            return applied(connective, *parts)
        case ast.Compare(first, relations, others):
            links = list(map(applied, relations, [first, *others], others))
            return links[0] if len(links) == 1 else speller("and", links)
    return ast.unparse(node)


def _for_qepcad(operator: str, parts: Sequence[str]) -> str:
    if len(parts) == 1:
        return f"[~ {parts[0]}]" if operator == "not" else f"(0 - {parts[0]})"
    text = f" {_QEPCAD_OPERATORS.get(operator, operator)} ".join(parts)
    return f"({text})" if operator in "+-*" else f"[{text}]"
