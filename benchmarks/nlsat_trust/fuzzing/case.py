"""A formula with the settings to solve it under."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ..solvers import Problem

AS_DEFAULT = "clause_nlsat.as_default"

# A symbol's letter gives its signature, so declarations follow from whatever a shrink leaves.
SIGNATURES: Mapping[str, tuple[str, str]] = {
    "x": ("", "Real"),
    "n": ("", "Int"),
    "b": ("", "Bool"),
    "f": ("Real", "Real"),
    "g": ("Real Real", "Real"),
    "p": ("Real", "Bool"),
}
QUANTIFIERS = ("exists", "forall")
_SYMBOL = re.compile(r"\b[a-z]\d+\b")
_INTEGERS = re.compile(r"\bn\d|\((?:to_int|to_real|is_int|div|mod) |[ (]\d+[ )]")
_FUNCTIONS = re.compile(r"\([fgp]\d")


@dataclass(frozen=True)
class Assertion:
    formula: str
    name: str | None = None


@dataclass(frozen=True)
class Case:
    assertions: tuple[Assertion, ...]
    settings: Mapping[str, str]

    @cached_property
    def conjunction(self) -> str:
        return f"(and true {' '.join(each.formula for each in self.assertions) or 'true'})"

    @property
    def names(self) -> set[str]:
        return {each.name for each in self.assertions if each.name}

    @property
    def has_powers(self) -> bool:
        return "(^ " in self.conjunction

    @property
    def has_quantifiers(self) -> bool:
        return any(f"({quantifier} " in self.conjunction for quantifier in QUANTIFIERS)

    @property
    def symbols(self) -> list[str]:
        return sorted(set(_SYMBOL.findall(self.conjunction)))

    @property
    def check_command(self) -> str:
        is_default = self.settings.get(AS_DEFAULT) == "true"
        return "(check-sat)" if is_default else "(check-sat-using clause-nlsat)"

    def restricted_to(self, core: Collection[str]) -> "Case":
        """An assertion without a name belongs to every core."""
        kept = (each for each in self.assertions if each.name is None or each.name in core)
        return replace(self, assertions=tuple(kept))

    def problem(self) -> Problem:
        """What the peers get: no names and no settings."""
        functions = "UF" if _FUNCTIONS.search(self.conjunction) else ""
        arithmetic = "NIRA" if _INTEGERS.search(self.conjunction) else "NRA"
        assertions = [f"(assert {each.formula})" for each in self.assertions]
        logic = f"{'' if self.has_quantifiers else 'QF_'}{functions}{arithmetic}"
        return Problem(logic, "\n".join(self._declarations + assertions))

    def set_up(self) -> str:
        """What our solver gets before the check."""
        settings = {**self.settings, "produce-unsat-cores": "true" if self.names else "false"}
        lines = [f"(set-option :{key} {value})" for key, value in settings.items()]
        lines += self._declarations
        for each in self.assertions:
            term = f"(! {each.formula} :named {each.name})" if each.name else each.formula
            lines.append(f"(assert {term})")
        return "\n".join(lines)

    @cached_property
    def _declarations(self) -> list[str]:
        return [
            "(declare-fun {} ({}) {})".format(symbol, *SIGNATURES[symbol[0]])
            for symbol in self.symbols
        ]
