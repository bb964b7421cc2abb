"""The block of statistics that closes a report, known by its shape and its figures in any language."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from .headers import is_figure

_MOST_ROWS = 30
_SAMPLE = 200
_SHORT_PERCENTILES = ("P50", "P75", "P90", "P95", "P99")
_PERCENTILE = re.compile(r"(?<![\w.-])p?(\d\d)(?:\s?%|[^\W\d]{1,3}\b|\.?\s+[^\W\d])|^p(\d\d)$|[^\W\d]{5}\s(\d\d)$")


@dataclass(frozen=True)
class _Candidate:
    row: int
    label: str
    figures: list[int]  # columns
    sparse: bool  # lacks a cell that records have
    bare: bool  # lacks most of them
    odd: bool  # its label stands among numbers, dates or codes


def find_summaries(
    columns: Sequence[Sequence[Any]], records: Bools, readings: Callable[[int], list[Floats]], totals: Sequence[int]
) -> tuple[dict[int, str], dict[int, str]]:
    """The rows that are summaries, and those that may be, with their labels.

    `readings` gives a column's numbers under each decimal mark. `totals` are the rows known to be such.
    A last record may have an odd name and a gap too, so the shape alone is enough only where it is stark.
    """
    rows = np.flatnonzero(records)
    block = _closing_block(columns, rows)
    if not block:
        return {}, {}

    def fits(own: _Candidate, test: Callable[[float, Floats, _Candidate], bool]) -> bool:
        # The statistics may or may not count the rows that open the block.
        return any(
            all(
                any(_holds(test, values, rows[rows < end], own) for values in readings(column))
                for column in own.figures
            )
            for end in {block[0].row, own.row}
        )

    def is_sure(own: _Candidate) -> bool:
        follows_total = any(rows[-len(block) - 1] < row < own.row for row in totals)
        return (own.odd and (own.bare or (own.sparse and follows_total))) or fits(own, _is_statistic)

    first = next((own.row for own in block if is_sure(own)), None)
    closed = first is not None or any(row > block[0].row for row in totals)
    found = {
        own.row: own.label
        for own in block
        if (first is not None and own.row >= first) or (closed and own.odd and own.sparse and fits(own, _is_rank))
    }
    return found, {own.row: own.label for own in block if own.row not in found and own.odd and own.sparse}


def _closing_block(columns: Sequence[Sequence[Any]], rows: Ints) -> list[_Candidate]:
    usual = rows[: max(min(len(rows) - _MOST_ROWS, _SAMPLE), (len(rows) + 1) // 2 if len(rows) < _SAMPLE else 0)]
    if len(usual) < 3:
        return []
    samples = [[cells[row] for row in usual if cells[row] is not None] for cells in columns]
    filled = [k for k, cells in enumerate(samples) if len(cells) >= 0.9 * len(usual)]
    block: list[_Candidate] = []
    for row in rows[len(usual) :][-_MOST_ROWS:][::-1].tolist():
        at, *figures = (k for k, cells in enumerate(columns) if cells[row] is not None)
        label = columns[at][row]
        if not (_is_label(label) and figures and all(is_figure(columns[k][row]) for k in figures)):
            break
        texts = [str(cell) for cell in samples[at]]
        coded = sum(bool(re.search(r"\d", text)) for text in texts) >= 0.9 * len(texts)
        unlike = _outline(label) not in set(map(_outline, texts))
        odd = coded and (unlike or (label in _SHORT_PERCENTILES and not any(text[0] == "P" for text in texts)))
        empty = sum(columns[k][row] is None for k in filled)
        if not (odd or (empty and not coded and len(rows) > 10 and label not in texts)):
            break
        block.append(_Candidate(row, label, figures, empty > 0, len(figures) == 1 and empty > 1, odd))
    return block[::-1]


def _is_label(cell: Any) -> bool:
    """Words, or a percentile. Not a code such as X-17."""
    if not isinstance(cell, str):
        return False
    return bool(_PERCENTILE.search(cell.lower()) or re.search(r"(?<![\w-])[^\W\d]{2,}(?![\w-]*\d)|^[^\W\d]$", cell))


def _outline(text: str) -> str:
    """Alike for F7 and EMS12."""
    return re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "A", text))


def _holds(test: Callable[[float, Floats, _Candidate], bool], values: Floats, rows: Ints, own: _Candidate) -> bool:
    value = float(values[own.row])
    return bool(np.isfinite(value)) and test(value, values[rows], own)


def _rounding(value: float) -> float:
    """Half its last digit, or half a second where it is a time in minutes."""
    return next((0.51 * 10.0**-places for places in range(5) if round(value, places) == value), 0.51 / 60)


def _is_statistic(value: float, values: Floats, own: _Candidate) -> bool:
    """One that a record would hardly equal by chance."""
    known = values[np.isfinite(values)]
    if len(known) < 2:
        return own.sparse and value == len(values)
    if share := _PERCENTILE.search(own.label.lower()):
        rank = int(next(filter(None, share.groups()))) / 100
        low, high = np.quantile(known, rank, method="lower"), np.quantile(known, rank, method="higher")
        if low - _rounding(value) <= value <= high + _rounding(value) and (own.sparse or "%" in own.label):
            return True
    if value in (len(values), len(known)):
        return own.sparse or value > float(known.max())
    if value in known or (value.is_integer() and not own.sparse):
        return False
    statistics = (known.sum(), known.mean(), np.median(known), known.std(), known.std(ddof=1))
    return any(abs(other - value) <= _rounding(value) for other in statistics)


def _is_rank(value: float, values: Floats, own: _Candidate) -> bool:
    """The least, middle or greatest value, or the mean."""
    known = values[np.isfinite(values)]
    ranks = (known.min(), np.median(known), known.max(), known.mean()) if len(known) else ()
    return any(abs(other - value) <= _rounding(value) for other in ranks)
