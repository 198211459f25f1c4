"""Takes one case from its number to its shrunk failure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from nlsat_common.text import printable

from .api.calls import CallSequence, Method
from .case import AS_DEFAULT, ENGINE, INVARIANTS, PROOFS, RLIMIT, Assertion, Case, has_lone_engine
from .court import Court
from .mix import API, FAMILIES, OPTIMA, Trial
from .options import OptionTable
from .pairs import Pair
from .reproducer import reproducer
from .ruling import Failure, Fault, Ruling
from .shrinking import shrink

# Alone, an engine may never decide a case. This stops it at a small part of the timeout, and at
# the same step on every machine.
_LONE_ENGINE_RLIMIT_PER_SECOND = 300_000
_LARGEST_RLIMIT = 2**32 - 1
# With its invariants checked at each step, a larger case would spend its timeout on that.
_MOST_SYMBOLS_WITH_INVARIANTS = 20
_SHARE_WITH_PROOFS = 0.04
_SHARE_ON_FAMILY_ENGINE = 0.8
_SHARE_TUNED_ANYWAY = 0.7


@dataclass(frozen=True)
class Outcome:
    number: int
    trial: Trial
    ruling: Ruling


@dataclass(frozen=True)
class Campaign:
    seed: int
    families: Sequence[str]
    table: OptionTable
    timeout: float
    folder: Path

    def trial(self, number: int) -> Trial:
        family = self._family(number)
        # Separate streams, so that a new option, or a choice of families, changes no formula.
        random = self._stream("settings", number)
        settings = self._settings(family, random)
        trial = FAMILIES[family].draw(self._stream("formula", number), settings)
        if isinstance(trial, CallSequence):
            return self._fitted_sequence(trial, random)
        if isinstance(trial, Pair):
            return Pair(self._fitted_case(trial.original), trial.seed)
        return self._fitted_case(trial)

    def run(self, court: Court, number: int) -> Outcome:
        trial = self.trial(number)
        ruling = court.judge(trial)
        if ruling.failure is None or ruling.failure.fault is Fault.PEER:
            return Outcome(number, trial, ruling)
        fault = ruling.failure.fault

        def still_fails(smaller: Trial) -> bool:
            failure = court.judge(smaller).failure
            if failure is None or failure.fault is not fault:
                return False
            ruling.failure = failure
            return True

        return Outcome(number, shrink(trial, self.table.pinned, still_fails), ruling)

    def save(self, outcome: Outcome, failure: Failure) -> Path:
        number = outcome.number
        choice = f"--family {self._family(number)} --seed {self.seed} --start {number}"
        notes = [
            f"From scripts/fuzz {choice} --cases 1",
            f"{failure.fault}: {printable(failure.detail)}",
        ]
        suffix, text = reproducer(outcome.trial, failure.fault, notes, self.timeout)
        path = self.folder / f"{failure.fault}-{self.seed}-{number}{suffix}"
        path.write_text(text, encoding="utf-8")
        return path

    def _stream(self, purpose: str, number: int) -> Random:
        return Random(f"{purpose} {self.seed} {number}")

    def _family(self, number: int) -> str:
        weights = [FAMILIES[name].weight for name in self.families]
        return self._stream("family", number).choices(self.families, weights)[0]

    def _settings(self, family: str, random: Random) -> dict[str, str]:
        settings = self.table.draw(random)
        if random.random() < FAMILIES[family].share_at_defaults:
            left_alone = FAMILIES[family].default_keys
            settings = {key: each for key, each in settings.items() if key not in left_alone}
        engine = FAMILIES[family].engine
        if engine and self.table.can_draw(ENGINE, engine):
            settings |= {ENGINE: engine} if random.random() < _SHARE_ON_FAMILY_ENGINE else {}
        if has_lone_engine(settings) and ENGINE not in self.table.pinned:
            rlimit = 1 + int(_LONE_ENGINE_RLIMIT_PER_SECOND * self.timeout)
            settings[RLIMIT] = str(min(rlimit, _LARGEST_RLIMIT))
        if FAMILIES[family].rlimit:
            settings[RLIMIT] = str(FAMILIES[family].rlimit)
        if FAMILIES[family].is_mostly_tuned and random.random() < _SHARE_TUNED_ANYWAY:
            settings |= self.table.draw_tuning(random)
        if family not in (API, OPTIMA) and random.random() < _SHARE_WITH_PROOFS:
            settings[PROOFS] = "true"
        return settings | dict(self.table.pinned)

    def _fitted_case(self, case: Case) -> Case:
        if case.wants_proof:
            # Z3's front end refuses to give both proofs and cores.
            unnamed = tuple(Assertion(each.formula) for each in case.assertions)
            case = replace(case, assertions=unnamed)
        if INVARIANTS not in case.settings or len(case.symbols) <= _MOST_SYMBOLS_WITH_INVARIANTS:
            return case
        settings = {key: each for key, each in case.settings.items() if key != INVARIANTS}
        return replace(case, settings=settings | dict(self.table.pinned))

    def _fitted_sequence(self, sequence: CallSequence, random: Random) -> CallSequence:
        """Only a solver that is made from our tactic does without as_default."""
        forced = {} if sequence.is_on_our_tactic else {AS_DEFAULT: "true"}
        calls = (
            replace(call, setting=self.table.draw_change(random) or call.setting)
            if call.method is Method.SET_OPTION
            else call
            for call in sequence.calls
        )
        settings = {**sequence.settings, **forced, **self.table.pinned}
        return replace(sequence, calls=tuple(calls), settings=settings)
