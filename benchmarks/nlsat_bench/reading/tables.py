"""A titled table of text, and its forms for Markdown and the terminal."""

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field

import rich.box
import rich.console
import rich.table
from rich.text import Text

# An underscore between letters or digits means nothing to Markdown, and is common in names.
_MARKDOWN_SYNTAX = re.compile(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])")
_TERMINAL_ROWS = 40
_UNLIMITED_WIDTH = 10_000


@dataclass
class Table:
    title: str
    header: list[str]
    rows: list[list[str]]
    note: str = ""
    # These come first and align left. The others hold numbers.
    text_columns: int = 1
    has_total: bool = False
    is_alarm: bool = False
    # The rows and columns of the cells to emphasise.
    best: set[tuple[int, int]] = field(default_factory=set)


def number(value: float | None) -> str:
    if value is None:
        return "-"
    if value >= 100:
        return f"{value:,.0f}"
    if value >= 10:
        return f"{value:.1f}"
    return f"{value:.3f}" if 0 < value < 0.1 else f"{value:.2f}"


def markdown_text(text: str) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", text)


def markdown(table: Table) -> str:
    numeric_columns = len(table.header) - table.text_columns
    rows = [
        [markdown_text(cell) for cell in table.header],
        ["---"] * table.text_columns + ["--:"] * numeric_columns,
        *([markdown_text(cell) for cell in row] for row in table.rows),
    ]
    for row, column in table.best:
        rows[row + 2][column] = f"**{rows[row + 2][column]}**"
    grid = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    paragraphs = [f"## {markdown_text(table.title)}", markdown_text(table.note), grid]
    return "\n\n".join(filter(None, paragraphs))


def print_tables(tables: Iterable[Table], shorten: bool) -> None:
    console = rich.console.Console(width=None if sys.stdout.isatty() else _UNLIMITED_WIDTH)
    for table in tables:
        shown = len(table.rows) if table.has_total or not shorten else _TERMINAL_ROWS
        console.print(Text(table.title, style="bold red" if table.is_alarm else "bold"))
        if table.note:
            console.print(Text(table.note, style="dim"))
        console.print(_grid(table, shown))
        if len(table.rows) > shown:
            console.print(Text(f"... and {len(table.rows) - shown} more in summary.md"))
        console.print()


def _grid(table: Table, row_count: int) -> rich.table.Table:
    """Cells are Text objects, because plain strings would be read as markup."""
    grid = rich.table.Table(box=rich.box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column, title in enumerate(table.header):
        is_text = column < table.text_columns
        grid.add_column(Text(title), justify="left" if is_text else "right", overflow="fold")
    for row, cells in enumerate(table.rows[:row_count]):
        styles = ["bold" if (row, column) in table.best else "" for column in range(len(cells))]
        grid.add_row(*map(Text, cells, styles))
    return grid
