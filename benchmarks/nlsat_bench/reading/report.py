"""Writes all that is derived from a race's results, and prints the short form."""

from pathlib import Path

from .. import ablation
from ..results import Race
from . import certificates, page, plots, summary
from .analysis import METRICS, Standings
from .tables import Table, markdown, markdown_text, print_tables


def publish(race: Race, folder: Path) -> None:
    standings = Standings(race)
    troubles = summary.troubles(race)
    overview = _overview(standings)
    details = _details(standings)

    figures = _draw_plots(standings, folder / "plots")
    paragraphs = [
        "# Race results",
        markdown_text(summary.headline(standings)),
        *map(markdown, troubles + overview + details),
        "## Plots",
        *(f"![{figure.stem}](plots/{figure.name})" for figure in figures),
    ]
    (folder / "summary.md").write_text("\n\n".join(paragraphs) + "\n", encoding="utf-8")
    paper_figures = [figure for figure in figures if figure.stem in ablation.FIGURES]
    html = page.render(standings, troubles + overview, details, paper_figures)
    (folder / "report.html").write_text(html, encoding="utf-8")

    # Last, so that a closed pipe cannot cost the files.
    print_tables(troubles + overview, shorten=True)
    print(summary.headline(standings), flush=True)


def _overview(standings: Standings) -> list[Table]:
    tables = [summary.totals(standings)]
    if standings.race.whole_scripts:
        tables = [summary.checks_by_family(standings), summary.checks_by_file(standings), *tables]
    elif standings.race.is_ablation:
        tables += ablation.solved_tables(standings)
    else:
        entrants = standings.with_virtual_best
        tables.append(summary.solved_by_family("Solved by family", standings, entrants))
    if len(standings.entrants) > 1:
        tables.append(summary.against_first(standings))
    return tables + certificates.tables(standings)


def _details(standings: Standings) -> list[Table]:
    tables = [summary.par2_by_family(standings)]
    if standings.race.is_ablation:
        tables += ablation.effort_tables(standings)
    else:
        for metric in METRICS:
            title = f"{metric.name.capitalize()} by family"
            tables.append(summary.means_by_family(title, standings, standings.entrants, metric))
    if len(standings.entrants) > 1:
        tables.append(summary.uniquely_solved(standings))
    return [table for table in tables + summary.set_up(standings.race) if table.rows]


def _draw_plots(standings: Standings, folder: Path) -> list[Path]:
    folder.mkdir(exist_ok=True)
    first, *others = standings.entrants
    # Entrants go by number here, since their names may hold anything.
    against_first = {
        f"{metric.name}-1-{position}": (metric, first, other)
        for position, other in enumerate(others, start=2)
        for metric in METRICS
    }
    scatters = ablation.FIGURES if standings.race.is_ablation else against_first
    paths = [folder / "cactus.svg"]
    plots.cactus(standings, paths[0])
    for name, (metric, across, up) in scatters.items():
        paths.append(folder / f"{name}.svg")
        plots.scatter(standings, metric, across, up, paths[-1])
    return paths
