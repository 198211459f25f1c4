"""A formula with the settings to solve it under."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Flag, auto
from functools import cached_property

from ..sexpr import parse, spell
from ..solvers import Problem
from .evaluation import Point, UndefinedError, value_at
from .objectives import Objective
from .symbols import QUANTIFIERS, declarations, symbols_in, without_patterns
from .valuation import Valuation

AS_DEFAULT = "clause_nlsat.as_default"
ENGINE = "clause_nlsat.engine"
INVARIANTS = "clause_nlsat.debug_invariants"
ORDER = "clause_nlsat.order"
THREADS = "clause_nlsat.threads"
TUNING = "clause_nlsat.debug_tuning"
PRIORITY = "opt.priority"
PROOFS = "produce-proofs"
RLIMIT = "rlimit"

_INTEGERS = re.compile(r"\bn\d|\((?:to_int|to_real|is_int|div|mod) |[ (]\d+[ )]")
_FUNCTIONS = re.compile(r"\([a-z]\d+ (?!Real|Bool)|\bu\d")
_THEORIES_BEYOND_ARRAYS = re.compile(r"\((?:_|declare-datatype|define-funs?-rec) |#b")
_CONSTANT_ARRAY_OF_TERM = re.compile(r"\(as const \(Array [\w ()]+?\)\) (?![\d#]|false|true)")
# Its integers are no terms.
_ROOT_OBJECT = re.compile(r"\(root-obj [-+*^() x\d]+\d\)")


def has_lone_engine(settings: Mapping[str, str]) -> bool:
    return settings.get(ENGINE, "auto") != "auto"


class Rerun(Flag):
    """What our binary does with a case besides answering it."""

    NONE = 0
    CERTIFICATE = auto()
    CLAUSE_QE = auto()
    FULL_ELIMINATION = auto()


@dataclass(frozen=True)
class Assertion:
    formula: str
    name: str | None = None


@dataclass(frozen=True)
class Case:
    assertions: tuple[Assertion, ...]
    settings: Mapping[str, str]
    planted: Point | None = None
    asks_every_peer: bool = False
    """Even if a model, or one peer, has settled the case."""
    objectives: tuple[Objective, ...] = ()
    reruns: Rerun = Rerun.CERTIFICATE | Rerun.CLAUSE_QE
    planted_terms: Mapping[str, str] | None = None
    """The planted point of a transcendental case, which only a Valuation can judge."""

    @cached_property
    def conjunction(self) -> str:
        return f"(and true {' '.join(each.formula for each in self.assertions) or 'true'})"

    @property
    def names(self) -> set[str]:
        return {each.name for each in self.assertions if each.name}

    @property
    def suits_cvc5(self) -> bool:
        """It reads only natural exponents, defines 0^0 otherwise, and fills arrays with values."""
        return "(^ " not in self.conjunction and not _CONSTANT_ARRAY_OF_TERM.search(
            self.conjunction
        )

    @cached_property
    def has_other_theories(self) -> bool:
        return "(Array " in self._text or self.has_theories_beyond_arrays

    @cached_property
    def has_theories_beyond_arrays(self) -> bool:
        """Datatypes, bit-vectors or recursive functions."""
        return bool(_THEORIES_BEYOND_ARRAYS.search(self._text))

    @cached_property
    def _text(self) -> str:
        return " ".join([*self._declarations, self.conjunction])

    @cached_property
    def _declarations(self) -> list[str]:
        return declarations(self._terms)

    @property
    def _terms(self) -> str:
        return " ".join([self.conjunction, *(each.term for each in self.objectives)])

    @property
    def has_quantifiers(self) -> bool:
        return any(f"({quantifier} " in self.conjunction for quantifier in QUANTIFIERS)

    @property
    def wants_proof(self) -> bool:
        return self.settings.get(PROOFS) == "true"

    @property
    def symbols(self) -> list[str]:
        return symbols_in(self._terms)

    @property
    def is_lexicographic(self) -> bool:
        return self.settings.get(PRIORITY) != "box"

    @property
    def check_command(self) -> str:
        # A tactic gets no objectives.
        is_plain = self.objectives or self.settings.get(AS_DEFAULT) == "true"
        return "(check-sat)" if is_plain else "(check-sat-using clause-nlsat)"

    def holds_at_planted_point(self) -> bool:
        """A shrunk case may have lost its planted model."""
        if self.planted_terms:
            constants = {name: parse(term) for name, term in self.planted_terms.items()}
            return bool(Valuation(constants).holds(parse(self.conjunction)))
        try:
            return self.planted is not None and bool(
                value_at(self.planted, parse(self.conjunction))
            )
        except UndefinedError:
            return False

    def restricted_to(self, core: Collection[str]) -> "Case":
        """An assertion without a name belongs to every core."""
        kept = (each for each in self.assertions if each.name is None or each.name in core)
        return replace(self, assertions=tuple(kept))

    def with_facts(self, formulas: Iterable[str]) -> "Case":
        return replace(self, assertions=(*self.assertions, *map(Assertion, formulas)))

    def by_full_elimination(self) -> "Case":
        """This engine plays no game and projects no model."""
        return replace(self, settings={**self.settings, ENGINE: "cad", AS_DEFAULT: "false"})

    def problem(self) -> Problem:
        """What the peers get: no names and no settings."""
        functions = "UF" if _FUNCTIONS.search(self.conjunction) else ""
        arithmetic = "NIRA" if _INTEGERS.search(_ROOT_OBJECT.sub("", self.conjunction)) else "NRA"
        assertions = [f"(assert {each.formula})" for each in self.assertions]
        logic = f"{'' if self.has_quantifiers else 'QF_'}{functions}{arithmetic}"
        return Problem(
            "ALL" if self.has_other_theories else logic, "\n".join(self._declarations + assertions)
        )

    def problem_with(self, definitions: Mapping[str, str]) -> Problem:
        """The functions are defined, not declared. No pattern may then mention them."""
        formula = spell(without_patterns(parse(self.conjunction)))
        opening = declarations(" ".join([formula, *definitions.values()]), omitted=definitions)
        statements = [*opening, *definitions.values(), f"(assert {formula})"]
        return replace(self.problem(), statements="\n".join(statements))

    def set_up(self) -> str:
        """What our solver gets before the check."""
        settings = {**self.settings, "produce-unsat-cores": "true" if self.names else "false"}
        lines = [f"(set-option :{key} {value})" for key, value in settings.items()]
        lines += self._declarations
        for each in self.assertions:
            term = f"(! {each.formula} :named {each.name})" if each.name else each.formula
            lines.append(f"(assert {term})")
        for position, objective in enumerate(self.objectives):
            lines += objective.commands(position)
        return "\n".join(lines)
