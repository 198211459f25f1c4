"""Draws the cactus and scatter plots as SVG files."""

import warnings
from collections import defaultdict
from pathlib import Path

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .analysis import TIME, VIRTUAL_BEST, Metric, Standings

# Okabe and Ito's colours, which colour-blind readers can tell apart.
ENTRANT_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c6d31")
ANSWER_COLOURS = {"sat": "#0072b2", "unsat": "#d55e00"}
SHORTEST_TIME_S = 0.001

_SIZE_INCHES = (5, 4.6)
_GREY = "#777777"


def cactus(standings: Standings, path: Path) -> None:
    figure, axes = _new_plot("Files solved within a time", "files solved", "CPU seconds")
    lines = []
    for index, entrant in enumerate(standings.with_virtual_best):
        times = [max(time, SHORTEST_TIME_S) for time in standings.cactus(entrant)]
        is_best = entrant == VIRTUAL_BEST
        colour = _GREY if is_best else ENTRANT_COLOURS[index % len(ENTRANT_COLOURS)]
        style = "--" if is_best else "-"
        lines += axes.plot(range(1, len(times) + 1), times, style, color=colour)
    axes.set_ylim(SHORTEST_TIME_S, max(standings.race.limits.cpu_s, 10 * SHORTEST_TIME_S))
    axes.set_yscale("log")
    # The curves may pass anywhere, so the legend stands beside them.
    labels = map(_literal, standings.with_virtual_best)
    axes.legend(lines, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    _save(figure, path)


def scatter(standings: Standings, metric: Metric, across: str, up: str, path: Path) -> None:
    title = "CPU seconds" if metric is TIME else metric.name.capitalize()
    figure, axes = _new_plot(title, across, up)
    points = _points(standings, metric, across, up)
    if metric is TIME:
        low, high = SHORTEST_TIME_S, 1.4 * max(standings.race.limits.cpu_s, SHORTEST_TIME_S)
        axes.set(xscale="log", yscale="log")
    else:
        low, high = -0.3, 2 * max([5, *(max(xy) for group in points.values() for xy in group)])
        # Linear below 1, so that zero has a place.
        axes.set_xscale("symlog", linthresh=1, linscale=0.4)
        axes.set_yscale("symlog", linthresh=1, linscale=0.4)
    axes.set(xlim=(low, high), ylim=(low, high), box_aspect=1)
    axes.plot([low, high], [low, high], color=_GREY, linewidth=0.8)
    for answer, colour in ANSWER_COLOURS.items():
        xs, ys = [x for x, _ in points[answer]], [y for _, y in points[answer]]
        axes.plot(xs, ys, "o", color=colour, label=answer, markersize=4, alpha=0.6, mew=0)
    axes.legend(loc="lower right")
    _save(figure, path)


def _points(
    standings: Standings, metric: Metric, across: str, up: str
) -> dict[str, list[tuple[float, float]]]:
    """By answer. A file that only one solves has a time, the limit, but no counts."""
    points = defaultdict(list)
    for file in standings.files:
        runs = standings.solved[across].get(file), standings.solved[up].get(file)
        unsolved = standings.race.limits.cpu_s if metric is TIME else None
        x, y = (metric.of(run) if run else unsolved for run in runs)
        solving = runs[0] or runs[1]
        if solving and x is not None and y is not None:
            floor = SHORTEST_TIME_S if metric is TIME else 0
            points[str(solving.answer)].append((max(x, floor), max(y, floor)))
    return points


def _new_plot(title: str, across: str, up: str) -> tuple[Figure, Axes]:
    figure = Figure(figsize=_SIZE_INCHES)
    axes = figure.add_axes((0.15, 0.12, 0.8, 0.8))
    axes.set(title=title, xlabel=_literal(across), ylabel=_literal(up))
    axes.grid(color="#e6e6e6")
    return figure, axes


def _literal(text: str) -> str:
    """Matplotlib would read text between dollar signs as a formula."""
    return text.replace("$", r"\$")


def _save(figure: Figure, path: Path) -> None:
    # Text stays text that can be edited, and the same results give the same file.
    settings = matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "bench"})
    with settings, warnings.catch_warnings():
        # The viewer's fonts draw the text, so it does not matter what ours lack.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(path, format="svg", bbox_inches="tight", metadata={"Date": None})
