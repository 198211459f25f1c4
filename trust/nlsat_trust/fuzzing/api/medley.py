"""Draws a short sequence in which any call may follow any other, on a solver and its copies."""

from collections.abc import Mapping
from random import Random

from nlsat_common.terms import apply

from ..generating.formulas import draw_quantifier_free
from .calls import NARROW_LOGIC, OUR_TACTIC, SIMPLE_SOLVER, STOCK_TACTIC, Call, CallSequence, Method

_WEIGHTS = {
    Method.ASSERT: 4,
    Method.TRACK: 6,
    Method.PUSH: 2,
    Method.POP: 2,
    Method.CHECK: 4,
    Method.INTERRUPTED_CHECK: 0.5,
    Method.COPY: 1.5,
    Method.TRANSLATE: 1,
    Method.RESET: 0.3,
    Method.INTERRUPT: 0.3,
    Method.SET: 2,
    Method.SET_GLOBALLY: 0.5,
    Method.FORBID: 1,
}
_COPIES = (Method.COPY, Method.TRANSLATE)
# A copy builds every tactic that the logic might use. That takes Z3 a millisecond for these
# kinds, and up to half a second for the others, so those are seldom copied.
QUICKLY_COPIED_KINDS = ("NRA", NARROW_LOGIC, OUR_TACTIC, STOCK_TACTIC, SIMPLE_SOLVER)
_KINDS = (*QUICKLY_COPIED_KINDS, None, None, "QF_NRA")
_SHARE_OF_SLOW_COPIES = 0.005
_GLOBAL_SETTINGS = (("smt.core.minimize", True), ("smt.random_seed", 7))
SOLVER_SETTINGS = (
    ("core.minimize", True),
    ("core.minimize", True),
    ("smt.core.minimize", True),
    ("smt.core.minimize", True),
    ("core.minimize", False),
    ("unsat_core", True),
    ("random_seed", 3),
    ("ignore_solver1", True),
    ("rlimit", 300),
    ("timeout", 1),
)
_SWITCHES = ("b0", "b1", "b2")


def draw_sequence(random: Random, settings: Mapping[str, str]) -> CallSequence:
    kind = random.choice(_KINDS)
    may_copy = kind in QUICKLY_COPIED_KINDS or random.random() < _SHARE_OF_SLOW_COPIES
    # Without some of the methods, the others meet more often.
    methods = [
        method
        for method in _WEIGHTS
        if (may_copy or method not in _COPIES)
        and (method is Method.TRACK or random.random() < 0.75)
    ]
    chosen = random.choices(methods, [_WEIGHTS[each] for each in methods], k=random.randint(6, 18))
    drawer = _CallDrawer(random)
    return CallSequence(kind, tuple(map(drawer.call, [*chosen, Method.CHECK])), settings)


class _CallDrawer:
    def __init__(self, random: Random) -> None:
        self._random = random
        self._unused: list[str] = []

    def call(self, method: Method) -> Call:
        random = self._random
        age = random.choice((0, 0, 0, 1, 2))
        match method:
            case Method.ASSERT | Method.TRACK:
                return Call(method, age, (self._assertion(),))
            case Method.CHECK | Method.INTERRUPTED_CHECK:
                count = random.choice((0, 0, 1, 2, 3))
                return Call(method, age, tuple(self._assumption() for _ in range(count)))
            case Method.FORBID:
                return Call(method, age, (random.choice(_SWITCHES),))
            case Method.SET:
                return Call(method, age, setting=random.choice(SOLVER_SETTINGS))
            case Method.SET_GLOBALLY:
                return Call(method, age, setting=random.choice(_GLOBAL_SETTINGS))
        return Call(method, age)

    def _assertion(self) -> str:
        """A switch lets an assumption, or a propagator, decide whether the formula must hold."""
        formula = self._formula()
        return apply("or", self._switch(), formula) if self._random.random() < 0.3 else formula

    def _assumption(self) -> str:
        return self._formula() if self._random.random() < 0.4 else self._switch()

    def _switch(self) -> str:
        switch = self._random.choice(_SWITCHES)
        return switch if self._random.random() < 0.5 else apply("not", switch)

    def _formula(self) -> str:
        """The formulas of a group follow each other, since they are made to conflict."""
        self._unused = self._unused or draw_quantifier_free(self._random)
        return self._unused.pop(self._random.randrange(len(self._unused)))
