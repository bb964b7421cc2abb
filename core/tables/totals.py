"""Rows that are no records: totals, subtotals and footnotes."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats
from .cells import attempt, distinct
from .headers import Shape, is_figure
from .numbers import Decimal, read_duration
from .summaries import find_summaries
from .values import is_missing

_TOTAL = (
    r"(?:sub-?)?tota(?:l|le|les|ls|is|ux|li|al|lt)|sum|suma|summe|summa|soma|somme|gesamt\w*|insgesamt|zwischensumme"
    r"|razem|ogółem|celkem|összesen|toplam|yhteensä|итого|всего|σύνολο|合计|总计|合計|小计|小計|합계|المجموع"
)
_LETTER = re.compile(r"[^\d.,+\- ]")
_HAS_TOTAL = re.compile(rf"(?<!\w)(?:{_TOTAL})(?!\w)")
# SoMa and the Somme are places too, so only their figures can make them totals.
_ONLY_TOTAL = re.compile(rf"\W*(?!som)(?:grand? )?(?:{_TOTAL})(?: g[eé]n[eé]ral| geral)?\W*")
_STATISTIC = re.compile(r"(?:average|avg|mean|median|promedio|media|count|minimum|maximum|mínimo|máximo)\b\W*")
_ALL = re.compile(r"(?:all|overall|whole|entire|combined|tod[oa]s?|alle|tous|ensemble)\b|\w+-?wide\b")
_FOOTNOTE = re.compile(r"[*#†©`]|//|--|\(.*\)$|[^\W\d][\w .]*:( |$)|\d[\d,.]* (rows?|records?|filas|registros)\b")
_LAST_ROWS = 12
_SAMPLE = 200
# After so many rows in a run that only have the word, it belongs to the records, as in "total loss".
_MOST_FALSE_ALARMS = 20
_MARKS = (Decimal.POINT, Decimal.COMMA)


@dataclass
class Extras:
    """Rows, each with its label."""

    totals: dict[int, str] = field(default_factory=dict)
    notes: dict[int, str] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)  # may be totals, but are kept


def find_extras(columns: Sequence[Sequence[Any]], after_gap: set[int]) -> Extras:
    """`after_gap` are the rows that follow an empty one."""
    return _Search(columns, after_gap).run()


class _Search:
    def __init__(self, columns: Sequence[Sequence[Any]], after_gap: set[int]) -> None:
        self._columns, self._after_gap, self._count = columns, after_gap, len(columns[0])
        self._shape = Shape.of([self._row(row) for row in range(min(self._count, _SAMPLE))])
        self._numbers: dict[tuple[int, Decimal], Floats] = {}
        self._records = np.ones(self._count, dtype=bool)
        self._found = Extras()

    def run(self) -> Extras:
        if self._count < 2:
            return self._found
        self._find_notes()
        self._find_units()
        worded = self._worded_rows()
        rest = set(self._ending()).difference(worded)
        last_record, start, false_alarms = max(rest, default=-1), 0, 0
        for row in worded:
            if false_alarms >= _MOST_FALSE_ALARMS and row < self._count - _LAST_ROWS:
                continue
            false_alarms += 1
            if self._is_worded_total(row, start, closing=row > last_record):
                self._leave_out(self._found.totals, row)
                start, false_alarms = row + 1, 0
        kept = np.flatnonzero(self._records)
        if len(kept) > 2 and not any(_STATISTIC.match(label.lower()) is None for label in self._found.totals.values()):
            for row in (int(kept[-1]), int(kept[0])):
                self._check_unworded(row)
        self._find_summaries()
        return self._found

    def _find_summaries(self) -> None:
        def readings(column: int) -> list[Floats]:
            return [self._column(column, mark) for mark in _MARKS]

        sure, doubtful = find_summaries(self._columns, self._records, readings, list(self._found.totals))
        self._found.totals = dict(sorted((self._found.totals | sure).items()))
        self._found.doubts = {row: label for row, label in (self._found.doubts | doubtful).items() if row not in sure}

    def _row(self, row: int) -> list[Any]:
        return [column[row] for column in self._columns]

    def _label(self, row: int) -> tuple[int, str]:
        """The row's first cell and its column, if that is text."""
        column, cell = next((k, cell) for k, cell in enumerate(self._row(row)) if cell is not None)
        return (column, cell) if isinstance(cell, str) and re.search(r"[^\W\d]{2}|^\D+$|^[^\W\d]", cell) else (-1, "")

    def _ending(self) -> list[int]:
        return [row for row in range(max(0, self._count - _LAST_ROWS), self._count) if self._records[row]]

    def _leave_out(self, kind: dict[int, str], row: int) -> None:
        kind[row], self._records[row] = self._label(row)[1], False

    def _find_notes(self) -> None:
        if len(self._shape.filled) < 2:
            return
        # A note leaves the table's last column empty, or fills two cells at its end.
        last = self._columns[self._shape.filled[-1]]
        sparse = [row for row, cell in enumerate(last) if cell is None] if None in last else []
        closing = self._count
        while closing > 1 and self._is_sparse(closing - 1):
            closing -= 1
        apart = min((row for row in self._after_gap if row >= closing), default=self._count)
        for row in sorted({*sparse, *self._ending()}):
            if self._is_sparse(row) and (row >= apart or self._is_prose(row)):
                self._leave_out(self._found.notes, row)

    def _find_units(self) -> None:
        """A second line of the header, with words over every column of figures."""
        over = [self._columns[k][0] for k in self._shape.figures if not is_missing(self._columns[k][0])]
        bracketed = all(re.fullmatch(r"[(\[].*[)\]]", str(cell)) for cell in over)
        # A record whose figures are all misspelt still has its name.
        unnamed = len(over) == len(self._shape.figures) > 1 and all(
            self._columns[k][0] is None for k in self._shape.filled if k not in self._shape.figures
        )
        if over and not any(map(is_figure, over)) and (bracketed or unnamed):
            self._leave_out(self._found.notes, 0)

    def _is_sparse(self, row: int) -> bool:
        """Text alone, or a caption and its value."""
        cells = [cell for cell in self._row(row) if cell is not None]
        if len(cells) > 2 or not (label := self._label(row)[1]):
            return False
        return len(cells) == 1 or (label.endswith(":") and not _HAS_TOTAL.search(label.lower()))

    def _is_prose(self, row: int) -> bool:
        column, label = self._label(row)
        others = [str(cell) for k, cell in enumerate(self._columns[column][:_SAMPLE]) if k != row and cell is not None]
        if 2 * sum(bool(_FOOTNOTE.match(text)) for text in others) > len(others):
            return not others
        usual = float(np.median([len(text.split()) for text in others]))
        return bool(_FOOTNOTE.match(label)) or len(label.split()) >= usual + (1 if column in self._shape.figures else 3)

    def _worded_rows(self) -> list[int]:
        """Those whose label has a word for a total."""
        rows = {row for row in self._ending() if _STATISTIC.match(self._label(row)[1].lower())}
        rows.update(row for row in self._ending() if self._is_worded(row))
        for cells in self._columns[:2]:
            if set(map(type, cells)) == {str} and not _LETTER.search("".join(cells)):
                continue
            texts = [
                cell for cell in set(cells) if (isinstance(cell, str) and not cell[-1].isdigit()) or _is_phrase(cell)
            ]
            if labels := {text for text in texts if _HAS_TOTAL.search(text.lower())}:
                rows.update(row for row, cell in enumerate(cells) if cell in labels and self._records[row])
        return sorted(rows)

    def _is_worded(self, row: int) -> bool:
        return any(isinstance(cell, str) and _HAS_TOTAL.search(cell.lower()) for cell in self._row(row))

    def _is_worded_total(self, row: int, start: int, closing: bool) -> bool:
        column, label = self._label(row)
        cells, text = self._row(row), label.lower()
        empty = sum(cells[k] is None for k in self._shape.filled)
        if closing and _ONLY_TOTAL.fullmatch(text) and (empty or self._columns[column][:_SAMPLE].count(label) < 3):
            return True
        if _STATISTIC.match(text):
            _, summaries, misses = self._matches(row, 0, row)
            plain = empty and _STATISTIC.fullmatch(text)
            return label not in self._columns[column][:row] and bool(plain or (summaries and not misses))
        if not _HAS_TOTAL.search(text) and not any(_ONLY_TOTAL.fullmatch(str(cell).lower()) for cell in cells):
            return False
        spans = [(start, row), (0, row), *[(1, self._count)] * (row == 0)]
        if any(sums and not misses for sums, _, misses in (self._matches(row, *span) for span in spans)):
            return True
        if not _HAS_TOTAL.search(text):
            return False
        if 2 * empty >= len(self._shape.filled) or (closing and empty and self._matches(row, 0, row)[0]):
            return True
        if self._columns[column].count(label) == 1 and (closing or _ONLY_TOTAL.fullmatch(text)):
            # A total may count rows that were filtered out of the export.
            if closing and not text.startswith("som") and self._exceeds_all(row):
                return True
            self._found.doubts[row] = label
        return False

    def _exceeds_all(self, row: int) -> bool:
        def exceeds(values: Floats) -> bool:
            return bool(values[row] > np.nanmax(values[:row][self._records[:row]], initial=0))

        figures = [k for k, cell in enumerate(self._row(row)) if is_figure(cell)]
        return bool(figures) and all(any(exceeds(self._column(k, mark)) for mark in _MARKS) for k in figures)

    def _check_unworded(self, row: int) -> None:
        """A row at either end whose numbers are the sums of the rest. Among few rows, that may be chance."""
        column, label = self._label(row)
        cells = self._row(row)
        words = sum(cell is not None and not is_figure(cell) for cell in cells)
        if words > 1 or (not label and cells[self._shape.filled[0] if self._shape.filled else 0] is not None):
            return
        if self._is_small(row):
            return
        sums, _, misses = self._matches(row, 0, self._count)
        if not sums or misses:
            return
        others = [str(cell) for k, cell in enumerate(self._columns[column][:_SAMPLE]) if k != row]
        addends = int(self._records.sum()) - 1
        marked = not label or _ALL.match(label.lower()) or any(cells[k] is None for k in self._shape.filled)
        patterns = set(map(_pattern, others))
        stands_out = len(patterns) == 1 or len(label.split()) > max(len(other.split()) for other in others)
        if marked or (addends > 2 and _pattern(label) not in patterns and (stands_out or sums > 1 or addends > 5)):
            self._leave_out(self._found.totals, row)
        elif addends > 2:
            self._found.doubts[row] = label

    def _is_small(self, row: int) -> bool:
        """Saves adding up a long table for a row that a few others already outweigh."""
        for cells in self._columns:
            for mark in _MARKS:
                if is_figure(cells[row]):
                    own, *rest = _values(
                        [cells[row], *(cells[k] for k in range(1, min(self._count - 1, _SAMPLE)))], mark
                    )
                    if own >= 0.99 * np.nansum(rest) and own > 0:
                        return False
        return True

    def _matches(self, row: int, start: int, end: int) -> tuple[int, int, int]:
        """How many of the row's figures are the sum of those records, another summary of them, and neither."""
        label_column, sums, summaries, misses = self._label(row)[0], 0, 0, 0
        figures = [k for k, cell in enumerate(self._row(row)) if k != label_column and is_figure(cell)]
        # A date is the sum of nothing, and shows that without reading a long log.
        if any(np.isnan([_values([self._columns[k][row]], mark) for mark in _MARKS]).all() for k in figures):
            return 0, 0, 1
        within = self._records[start:end].copy()
        if start <= row < end:
            within[row - start] = False
        for k in figures:
            kinds = set()
            for mark in _MARKS:
                values = self._column(k, mark)
                kinds.add(_summary(float(values[row]), values[start:end][within]))
            sums += "sum" in kinds
            summaries += "sum" not in kinds and "other" in kinds
            misses += kinds == {""}
        return sums, summaries, misses

    def _column(self, column: int, mark: Decimal) -> Floats:
        if (column, mark) not in self._numbers:
            different, which = distinct(self._columns[column])
            self._numbers[column, mark] = _values(different, mark)[which]
        return self._numbers[column, mark]


def _is_phrase(cell: Any) -> bool:
    return isinstance(cell, str) and cell[0].isalpha() and " " in cell


def _values(cells: Sequence[Any], mark: Decimal) -> Floats:
    def read(cell: Any) -> float:
        return read_duration(cell.removesuffix("%") if isinstance(cell, str) else cell, mark)

    return np.array(attempt(read, cells, math.nan)[0], dtype=float)


def _summary(value: float, values: Floats) -> str:
    """What `value` is of the others: their "sum", some "other" summary, or nothing."""
    known = values[np.isfinite(values)]
    if not math.isfinite(value) or not len(values):
        return ""
    decimals = next((places for places in range(6) if round(value, places) == value), 6)
    rounding = 0.51 * 10.0**-decimals
    if len(known) and value and abs(known.sum() - value) <= (rounding if (known % 1).any() else 0):
        return "sum"
    others = [
        len(values),
        *([known.mean(), np.median(known), known.min(), known.max(), known.sum()] if len(known) else []),
    ]
    return "other" if any(abs(other - value) <= rounding for other in others) else ""


def _pattern(label: str) -> str:
    """Alike for Z1 and Z12, and for A and B."""
    return re.sub(r"\b[^\W\d]\b", "A", re.sub(r"\d+", " 0", label))
