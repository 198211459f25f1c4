"""Takes one case from its number to its shrunk failure."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

from nlsat_common.text import printable

from .case import AS_DEFAULT, ENGINE, ORDER, RLIMIT, has_lone_engine
from .court import Court
from .mix import API, FAMILIES, Trial
from .options import OptionTable
from .reproducer import reproducer
from .ruling import Failure, Fault, Ruling
from .shrinking import shrink

# Alone, an engine may never decide a case. This stops it at a small part of the timeout, and at
# the same step on every machine.
_LONE_ENGINE_RLIMIT_PER_SECOND = 300_000
_LARGEST_RLIMIT = 2**32 - 1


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
        settings = self._settings(family, self._stream("settings", number))
        return FAMILIES[family].draw(self._stream("formula", number), settings)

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
            settings = {key: each for key, each in settings.items() if key not in (ENGINE, ORDER)}
        if family == API:
            settings[AS_DEFAULT] = "true"
        if has_lone_engine(settings) and ENGINE not in self.table.pinned:
            rlimit = 1 + int(_LONE_ENGINE_RLIMIT_PER_SECOND * self.timeout)
            settings[RLIMIT] = str(min(rlimit, _LARGEST_RLIMIT))
        return settings | dict(self.table.pinned)
