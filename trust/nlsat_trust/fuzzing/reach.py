"""Reads from a check's statistics how far into the solver a case got."""

import re
from collections import Counter
from collections.abc import Mapping

from .case import THREADS, has_lone_engine
from .ruling import Event

_COUNTER = re.compile(r":clause-nlsat-([\w-]+)")
_EVENTS = {
    "conflicts": Event.CONFLICTS,
    "restarts": Event.RESTARTS,
    "deleted-lemmas": Event.LEMMA_DELETION,
    "probes": Event.PROBES,
    "foreign-lemmas": Event.FOREIGN_LEMMAS,
    "arithmetic-lemmas": Event.ARITHMETIC_LEMMAS,
    "projected-models": Event.PROJECTED_MODELS,
    "approximate-models": Event.MODEL_APPROXIMATE,
    "instances": Event.INSTANCES,
    "solved-by-multipliers": Event.ANSWERED_BY_MULTIPLIERS,
    "solved-by-smt-core": Event.ANSWERED_BY_SMT_CORE,
    "solved-by-z3": Event.ANSWERED_BY_Z3,
}
# The work of the engines after the first search, and the answers of those that count no work.
_LATER_ENGINE = re.compile(
    r"local-moves|linear-lemmas|blasted-problems|theory-checks"
    r"|solved-by-(?!search|preprocessing|smt-core|multipliers|z3)"
)


def is_our_work(statistics: str) -> bool:
    return bool(_COUNTER.search(statistics))


def reached(statistics: str, settings: Mapping[str, str]) -> Counter[Event]:
    """Z3 prints only the counters that are not zero."""
    counters = _COUNTER.findall(statistics)
    events = [event for counter, event in _EVENTS.items() if counter in counters]
    if not has_lone_engine(settings) and any(map(_LATER_ENGINE.match, counters)):
        events.append(Event.LATER_ENGINES)
        if settings.get(THREADS, "1") not in ("0", "1"):
            events.append(Event.THREADS)
    return Counter(events)
