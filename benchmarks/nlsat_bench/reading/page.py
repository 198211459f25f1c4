"""Builds report.html, which holds its data, styles and scripts."""

import base64
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path

import jinja2

from nlsat_common.certificates import Verdict

from . import plots, summary
from .analysis import VIRTUAL_BEST, Standings, result_of
from .tables import Table


def render(
    standings: Standings, overview: list[Table], details: list[Table], figures: Sequence[Path]
) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "assets"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template("report.html").render(
        headline=summary.headline(standings),
        entrants=standings.entrants,
        families=list(standings.families),
        overview=overview,
        details=details,
        figures={path.stem: base64.b64encode(path.read_bytes()).decode() for path in figures},
        data=_data(standings),
        libraries=[_bokeh_script("bokeh"), _bokeh_script("bokeh-api")],
    )


def _bokeh_script(name: str) -> str:
    """Found through the package's metadata, because importing it is slow."""
    path = distribution("bokeh").locate_file(f"bokeh/server/static/js/{name}.min.js")
    return Path(str(path)).read_text(encoding="utf-8")


def _data(standings: Standings) -> dict[str, object]:
    rows = [
        {"name": file, "family": family, "runs": _runs(standings, file)}
        for family, members in standings.families.items()
        for file in members
    ]
    return {
        "entrants": standings.entrants,
        "virtualBest": VIRTUAL_BEST,
        "timeLimit": standings.race.limits.cpu_s,
        "shortestTime": plots.SHORTEST_TIME_S,
        "entrantColours": plots.ENTRANT_COLOURS,
        "answerColours": plots.ANSWER_COLOURS,
        "files": rows,
    }


def _runs(standings: Standings, file: str) -> list[tuple[object, ...]]:
    """In the order that report.js unpacks. Names for the fields would triple the page's data."""
    rows: list[tuple[object, ...]] = []
    for entrant in standings.entrants:
        run = standings.race.runs[file, entrant]
        solved = file in standings.solved[entrant]
        result = run.certificate if run.certificate is Verdict.REJECTED else result_of(run)
        rows.append((result, solved, run.cpu_s, run.conflicts, run.stages, run.memory_mb))
    return rows
