"""The ablation of the clauseSMT paper: its Tables III and IV, and its Figures 6 and 7."""

import shlex
from collections.abc import Sequence

from .reading import summary
from .reading.analysis import CONFLICTS, METRICS, STAGES, Standings
from .reading.tables import Table

# By name: the variable order and the literal choice. The first serves in both tables.
_VARIANTS = {
    "static look_ahead": ("static", "look_ahead"),
    "static lowest_degree": ("static", "lowest_degree"),
    "static random": ("static", "random"),
    "vsids look_ahead": ("vsids", "look_ahead"),
    "prop_vsids look_ahead": ("prop_vsids", "look_ahead"),
}
_LOOK_AHEAD, _LOWEST_DEGREE, _RANDOM, _VSIDS, _PROP_VSIDS = _VARIANTS

_STUDIES = {
    "Table III, literal choice": (_LOWEST_DEGREE, _RANDOM, _LOOK_AHEAD),
    "Table IV, variable order": (_LOOK_AHEAD, _VSIDS, _PROP_VSIDS),
}

# By the name of the plot's file: the metric, and the entrants on the x and y axes.
FIGURES = {
    "figure-6-lowest-degree": (CONFLICTS, _LOOK_AHEAD, _LOWEST_DEGREE),
    "figure-6-random": (CONFLICTS, _LOOK_AHEAD, _RANDOM),
    "figure-7": (STAGES, _PROP_VSIDS, _VSIDS),
}


def entrant_descriptions(settings: Sequence[str]) -> list[str]:
    # The variant's own settings come last, so that they prevail.
    return [
        f"{name}: clause-nlsat {shlex.join(settings)} clause_nlsat.engine=search "
        f"clause_nlsat.order={order} clause_nlsat.literal_choice={literal_choice}"
        for name, (order, literal_choice) in _VARIANTS.items()
    ]


def solved_tables(standings: Standings) -> list[Table]:
    return [summary.solved_by_family(title, standings, names) for title, names in _STUDIES.items()]


def effort_tables(standings: Standings) -> list[Table]:
    return [
        summary.means_by_family(f"{title}: {metric.name}", standings, names, metric)
        for title, names in _STUDIES.items()
        for metric in METRICS
    ]
