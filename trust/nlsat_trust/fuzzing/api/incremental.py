"""Draws a long sequence of related checks, as a model checker or a synthesis loop makes them.

It aims at what a solver carries from one check to the next: translated terms, lemmas and the last
model. The base scope stays satisfiable, since nothing can be learnt after it is refuted.
"""

from collections.abc import Callable, Mapping
from random import Random

from nlsat_common.terms import apply

from ..case import RLIMIT
from ..generating import quantifiers
from ..generating.dice import Dice, plus, power, real, times
from ..generating.formulas import draw_quantifier_free
from .calls import (
    NARROW_LOGIC,
    OUR_TACTIC,
    SIMPLE_SOLVER,
    STOCK_TACTIC,
    Call,
    CallSequence,
    Method,
    Reading,
)
from .medley import QUICKLY_COPIED_KINDS, SOLVER_SETTINGS
from .vocabulary import Vocabulary

_FEWEST_CHECKS = 5
_MOST_CHECKS = 40
_KINDS = (
    None,
    None,
    None,
    "QF_NRA",
    NARROW_LOGIC,
    OUR_TACTIC,
    OUR_TACTIC,
    STOCK_TACTIC,
    SIMPLE_SOLVER,
)
# With more, checks get hard and mostly repeat an earlier refutation.
_MOST_OPEN_FORMULAS = 12
_SHARE_OF_EACH_MOVE = 0.6
_SHARE_WITH_QUANTIFIERS = 0.05
_SHARE_WITH_LINEAR_BASE = 0.3
_LARGEST_TINY_RLIMIT = 3000
# A limit for good would leave the rest of the sequence undecided.
_SETTINGS = [each for each in SOLVER_SETTINGS if each[0] not in (RLIMIT, "timeout")]


def draw_sequence(random: Random, settings: Mapping[str, str]) -> CallSequence:
    kind = random.choice(_KINDS)
    # Time grows with the number of checks, so long sequences are rarer.
    checks = round(_FEWEST_CHECKS * (_MOST_CHECKS / _FEWEST_CHECKS) ** random.random() ** 2)
    calls = _Client(random, may_copy=kind in QUICKLY_COPIED_KINDS).calls(checks)
    return CallSequence(kind, calls, settings)


class _Client:
    def __init__(self, random: Random, may_copy: bool) -> None:
        self._random = random
        self._dice = Dice(random)
        self._may_copy = may_copy
        self._words = Vocabulary(random)
        self._has_linear_base = self._dice.chance(_SHARE_WITH_LINEAR_BASE)
        self._share_tracked = random.choice((0, 0, 0.3, 0.9))
        self._share_from_group = random.choice((0, 0.3, 0.7))
        self._group = draw_quantifier_free(random) if self._share_from_group else []
        self._calls: list[Call] = []
        self._checks_left = 0
        self._scopes: list[list[str]] = [[]]
        self._popped: list[str] = []

    def calls(self, checks: int) -> tuple[Call, ...]:
        self._checks_left = checks
        moves = self._moves()
        self._lay_base()
        while self._checks_left > 0:
            if self._depth and sum(map(len, self._scopes)) > _MOST_OPEN_FORMULAS:
                self._retreat()
            else:
                self._random.choices(list(moves), list(moves.values()))[0]()
        return (*self._calls, Call(Method.READ))

    def _moves(self) -> dict[Callable[[], None], float]:
        """With their weights. Without some of the moves, the others meet more often."""
        optional = {
            self._extend: 2,
            self._dive: 1,
            self._bring_back: 2,
            self._assume: 2,
            self._enumerate: 0.7,
            self._provoke: 1.5,
            self._read_later: 1,
            self._stop_midway: 1,
            self._change_parameter: 1,
            self._go_linear: 2 if self._has_linear_base else 0,
            self._copy: 0.2 if self._may_copy else 0,
            self._reset: 0.1,
        }
        moves = {self._probe: 2.0, self._descend: 2.0, self._retreat: 3.0}
        if self._dice.chance(_SHARE_WITH_QUANTIFIERS):
            moves[self._quantify] = 1
        return moves | {
            move: weight
            for move, weight in optional.items()
            if self._dice.chance(_SHARE_OF_EACH_MOVE)
        }

    def _lay_base(self) -> None:
        for _ in range(self._random.randint(1, 3)):
            self._assert(self._formula())

    def _probe(self) -> None:
        self._descend()
        self._pop(1)

    def _descend(self) -> None:
        self._push()
        for _ in range(self._random.choice((1, 1, 2, 3))):
            self._assert(self._formula())
        self._check()

    def _dive(self) -> None:
        """Through scopes that no check sees alone, some of them empty."""
        for _ in range(self._random.randint(1, 7)):
            self._push()
            if self._dice.chance(0.5):
                self._assert(self._formula())
        self._descend()

    def _retreat(self) -> None:
        if self._depth:
            self._pop(self._random.choice((1, self._random.randint(1, self._depth), self._depth)))
            if self._dice.chance(0.5):
                self._check()

    def _extend(self) -> None:
        self._assert(self._formula())
        self._check()

    def _bring_back(self) -> None:
        if self._popped:
            self._push()
            recent = self._popped[-6:]
            for formula in self._random.sample(recent, self._random.randint(1, len(recent)))[:4]:
                self._assert(formula)
            self._check()

    def _assume(self) -> None:
        """A switch guards a formula, and an assumption may be an assertion of another check."""
        switch = self._dice.pick("b1", "b2", "(not b1)")
        if self._depth and self._dice.chance(0.5):
            self._assert(apply("or", apply("not", switch), self._risk()))
        choices = [switch, self._risk(), self._risk(), *self._popped[-2:], *self._scopes[-1][-1:]]
        self._check(*self._random.sample(choices, self._random.randint(1, 3)))

    def _provoke(self) -> None:
        """Refutes an outer formula, which must be found satisfiable again after the pop."""
        if opened := [each for scope in self._scopes for each in scope]:
            denial = apply("not", self._random.choice(opened))
            self._push()
            self._assert(apply("or", denial, self._risk()) if self._dice.chance(0.6) else denial)
            self._check()
            self._pop(1)
            self._check()

    def _enumerate(self) -> None:
        """Mostly the few solutions of a system, which tend to be irrational."""
        self._push()
        x, y = self._dice.reals(2)
        if self._dice.chance(0.7):
            self._assert(
                apply("=", power(x, 2), self._dice.pick("2.0", "3.0", "4.0", plus(x, "1.0")))
            )
            left = self._dice.pick(power(y, 2), times(x, y), y)
            self._assert(apply("=", left, plus(x, real(self._random.randint(0, 3)))))
            constants = [x, y]
        else:
            constants = [each.text for each in self._words.constants() if each.text[0] != "u"]
        self._check()
        for _ in range(self._random.randint(1, 4)):
            self._calls.append(Call(Method.BLOCK, formulas=tuple(constants)))
            self._check()
        self._pop(1)

    def _read_later(self) -> None:
        reading = self._random.choice((Reading.HELD, Reading.LATE))
        self._push()
        self._assert(self._risk())
        self._check(reading=reading)
        if self._dice.chance(0.4):
            self._assert(self._risk())
        else:
            self._pop(self._random.randint(1, self._depth))
        if reading is Reading.HELD:
            self._check()
        self._calls.append(Call(Method.READ))

    def _stop_midway(self) -> None:
        self._push()
        self._assert(self._risk())
        if self._dice.chance(0.1):
            self._add_check(Call(Method.INTERRUPTED_CHECK))
        else:
            rlimit = round(_LARGEST_TINY_RLIMIT ** self._random.random() ** 0.5)
            self._add_check(Call(Method.CHECK, setting=(RLIMIT, rlimit)))
        if self._dice.chance(0.5):
            self._pop(1)
        self._check()

    def _change_parameter(self) -> None:
        if self._dice.chance(0.3):
            self._calls.append(Call(Method.SET, setting=self._random.choice(_SETTINGS)))
        else:
            self._calls.append(Call(Method.SET_OPTION))

    def _go_linear(self) -> None:
        """These checks go to Z3's own solver."""
        if self._depth:
            self._pop(self._depth)
        self._push()
        self._assert(self._words.guess(is_linear=True))
        self._check()
        if self._dice.chance(0.5):
            self._pop(1)

    def _quantify(self) -> None:
        self._push()
        for formula in quantifiers.one_quantifier(self._dice):
            self._assert(formula)
        self._check()
        self._pop(1)

    def _copy(self) -> None:
        """The copy has no scopes, and the sequence goes on with it."""
        if self._depth:
            self._pop(self._depth)
        self._calls.append(Call(self._random.choice((Method.COPY, Method.TRANSLATE))))

    def _reset(self) -> None:
        if self._depth:
            self._words.pop(self._depth)
        self._scopes = [[]]
        self._calls.append(Call(Method.RESET))
        self._lay_base()

    @property
    def _depth(self) -> int:
        return len(self._scopes) - 1

    def _formula(self) -> str:
        if not self._depth:
            return self._words.fact(self._has_linear_base)
        return self._risk() if self._dice.chance(0.6) else self._words.fact(is_linear=False)

    def _risk(self) -> str:
        """The formulas of the group are made to conflict, so those not yet open come first."""
        if not self._dice.chance(self._share_from_group):
            return self._words.guess(is_linear=self._dice.chance(0.3))
        absent = [each for each in self._group if not any(each in s for s in self._scopes)]
        return self._random.choice(absent or self._group)

    def _push(self) -> None:
        self._scopes.append([])
        self._words.push()
        self._calls.append(Call(Method.PUSH))

    def _pop(self, levels: int) -> None:
        self._popped += [each for scope in self._scopes[-levels:] for each in scope]
        del self._scopes[-levels:]
        self._words.pop(levels)
        self._calls.append(Call(Method.POP, levels=levels))
        if self._dice.chance(0.3):
            self._calls.append(Call(Method.FORGET))

    def _assert(self, formula: str) -> None:
        if self._dice.chance(0.15):
            self._calls.append(Call(Method.KEEP, formulas=(formula,)))
        method = Method.TRACK if self._dice.chance(self._share_tracked) else Method.ASSERT
        self._scopes[-1].append(formula)
        self._calls.append(Call(method, formulas=(formula,)))

    def _check(self, *assumptions: str, reading: Reading = Reading.AT_ONCE) -> None:
        self._add_check(Call(Method.CHECK, formulas=assumptions, reading=reading))

    def _add_check(self, call: Call) -> None:
        if self._checks_left > 0:
            self._checks_left -= 1
            self._calls.append(call)
