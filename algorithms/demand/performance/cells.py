"""Figures for the report's tables. Each shows its count, and is marked where that is small."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.demand.performance.figures import FEW, Figures
from ....core.text import number, percent, tr
from ...reports.sections import Cell
from .names import clock_time

MOST_ROWS = 120
_PAGE_LETTERS = 103


def counted(text: str, records: int, note: str = "", missed: bool = False) -> Cell:
    if not records:
        return Cell("–")
    note = note or f"n\u00a0=\u00a0{number(records)}"
    return Cell(f"{text}\u00a0†", "few", note) if records < FEW else Cell(text, "missed" if missed else "", note)


def share_cell(share: float, records: int) -> Cell:
    return counted("" if math.isnan(share) else percent(share), records)


def time_cell(figures: Figures | None, group: int, goal: float = 0) -> Cell:
    """The 90th percentile and the share in time. It is shaded if that is under `goal`."""
    if figures is None:
        return Cell("–")
    records, judged, note = int(figures.records[group]), int(figures.judged[group]), ""
    share = figures.in_time[group] / judged if judged else math.nan
    if judged:
        note = tr("{share} of {count}").format(share=percent(share), count=number(judged))
        note = (
            note if judged == records else f"n\u00a0=\u00a0{number(records)}; {note}{' †' * (judged < FEW <= records)}"
        )
    return counted(clock_time(figures.p90[group]), records, note, judged >= FEW and share < goal - 1e-12)


def few_note(rows: Sequence[Sequence[str | Cell]]) -> str:
    if not any("†" in cell.text + cell.note for row in rows for cell in row if isinstance(cell, Cell)):
        return ""
    return tr("† marks a figure that rests on fewer than {count} records, which is too few to rely on.").format(
        count=FEW
    )


def table_style(rows: Sequence[Sequence[str | Cell]], otherwise: str = "") -> str:
    """Counts go under their figures where a printed page has no room beside them."""

    def letters(cell: str | Cell) -> float:
        return 2 + (min(len(cell), 14) if isinstance(cell, str) else len(cell.text) + 0.8 * max(len(cell.note), 14))

    width = sum(max(map(letters, column)) for column in zip(*rows, strict=True))
    return f"dense {'stacked' if width > _PAGE_LETTERS else otherwise}"


def more_note(count: int, output: str) -> str:
    text = tr("These are the {shown} busiest of {count}. {output} has them all.")
    return text.format(shown=MOST_ROWS, count=number(count), output=output) if count > MOST_ROWS else ""


def sentences(*texts: str) -> str:
    return " ".join(filter(None, texts))
