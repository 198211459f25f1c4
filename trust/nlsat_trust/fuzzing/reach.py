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
}
# The work of the engines after the first search, and the answers of those that count no work.
_LATER_ENGINE = re.compile(
    r"local-moves|linear-lemmas|blasted-problems|theory-checks|solved-by-(?!search|preprocessing)"
)


def reached(statistics: str, settings: Mapping[str, str]) -> Counter[Event]:
    """Z3 prints only the counters that are not zero."""
    counters = _COUNTER.findall(statistics)
    events = [event for counter, event in _EVENTS.items() if counter in counters]
    if not has_lone_engine(settings) and any(map(_LATER_ENGINE.match, counters)):
        events.append(Event.LATER_ENGINES)
        if settings.get(THREADS, "1") not in ("0", "1"):
            events.append(Event.THREADS)
    return Counter(events)
