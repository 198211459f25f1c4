"""The solver processes of one job."""

from functools import partial
from pathlib import Path

from nlsat_common import installing
from nlsat_common.certificates import checker_beside

from ..solvers import PEERS, StockZ3
from .api.binding import Binding, modules_beside
from .api.referee import SequenceReferee
from .case import Case
from .certifying import Certifier
from .mix import Trial
from .options import OptionTable
from .pairs import Pair
from .panel import Panel
from .referee import Referee
from .ruling import Event, Ruling, rule
from .subject import Subject


class Court:
    """Each process starts when it is first needed."""

    def __init__(self, binary: Path, table: OptionTable, timeout: float) -> None:
        self._subject = Subject(binary, table.defaults, timeout)
        self._eliminator = Subject(binary, table.defaults, timeout)
        self._panel = Panel([peer(timeout) for peer in PEERS])
        checker = checker_beside(binary) if table.offers_certificates else None
        certifier = Certifier(binary, checker, timeout) if checker else None
        self._referee = Referee(self._subject, self._eliminator, self._panel, certifier)
        self._sequence_referee = None
        if modules := modules_beside(binary):
            ours = Binding(Subject.name, modules, timeout)
            stock = Binding(StockZ3.name, installing.stock_z3_modules(), timeout)
            self._sequence_referee = SequenceReferee(ours, stock, self._panel, timeout)

    def close(self) -> None:
        self._subject.close()
        self._eliminator.close()
        self._panel.close()
        if self._sequence_referee:
            self._sequence_referee.close()

    def judge(self, trial: Trial) -> Ruling:
        if isinstance(trial, Case):
            return rule(partial(self._referee.examine, trial))
        if isinstance(trial, Pair):
            return rule(partial(self._referee.compare, trial))
        if self._sequence_referee:
            return self._sequence_referee.judge(trial)
        skipped = Ruling()
        skipped.events[Event.API_SKIPPED] += 1
        return skipped
