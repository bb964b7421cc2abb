"""A table's columns as the numbers, dates or flags that an expression may want of them."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime, QTime

from ....core.arrays import Bools
from ....core.progress import Progress
from ....core.tables.dates import DAY_MS
from ....core.tables.kinds import Kind, column_kind
from ....core.tables.sheets import as_text
from ....core.tables.table import Table
from ....core.tables.values import is_missing
from ....core.text import number, tr


class View(Enum):
    TEXT = auto()  # as written
    PRESENT = auto()  # the same, with NULL for a word such as NA
    NUMBER = auto()  # clock times as minutes
    NUMBER_OR_TEXT = auto()  # for = and <>, to which a stray word is simply different
    DATE = auto()
    TIME = auto()
    FLAG = auto()


class Views:
    def __init__(self, table: Table, taken: Sequence[str], progress: Progress) -> None:
        self.table, self._progress = table, progress
        self.columns: dict[str, list[Any]] = {}
        self._prefix = "_" * (1 + max(map(len, taken), default=0))
        self._names: dict[tuple[str, View], str] = {}
        self._kinds: dict[str, Kind] = {}

    def kind(self, field: str) -> Kind:
        if field not in self._kinds:
            self._kinds[field] = column_kind(self.table.columns[field])
        return self._kinds[field]

    def name(self, field: str, view: View) -> str:
        """The column that holds this view: the field itself, where it cannot be seen so."""
        if (field, view) not in self._names:
            values = None if view is View.TEXT else self._values(field, view)
            self._names[field, view] = field if values is None else f"{self._prefix}{len(self.columns)}"
            if values is not None:
                self.columns[self._names[field, view]] = values
        return self._names[field, view]

    def _values(self, field: str, view: View) -> list[Any] | None:
        cells = self.table.columns[field]
        if view is View.PRESENT:
            return None if self.kind(field) is Kind.TEXT else [None if is_missing(cell) else 1 for cell in cells]
        if view is View.FLAG or (self.kind(field) is Kind.FLAG and view in (View.NUMBER, View.NUMBER_OR_TEXT)):
            return self._flags(field)
        if view in (View.DATE, View.TIME):
            return self._moments(field, view)
        read = self.table.try_durations(field)
        values = np.where(np.isnan(read.values), None, read.values).tolist()  # type: ignore[call-overload]
        if view is View.NUMBER_OR_TEXT:
            for row in np.flatnonzero(read.unreadable).tolist():
                values[row] = as_text(cells[row])
        elif read.unreadable.any() and np.isnan(read.values).all():
            text = tr(
                "FILTER uses field '{field}' of '{layer}' as a number, but it holds none, so it is taken as text."
            )
            self._progress.warn(text.format(field=field, layer=self.table.name))
            return None
        else:
            self._note(field, read.unreadable)
        return list(values)

    def _flags(self, field: str) -> list[Any] | None:
        if self.kind(field) not in (Kind.FLAG, Kind.NUMBER):
            return None
        read = self.table.try_flags(field)
        self._note(field, read.unreadable)
        # In a column of crosses and blanks, a blank is a no.
        unknown = read.unreadable | (read.empty & (~read.values & ~read.empty & ~read.unreadable).any())
        return [
            None if none else int(value) for value, none in zip(read.values.tolist(), unknown.tolist(), strict=True)
        ]

    def _moments(self, field: str, view: View) -> list[Any] | None:
        read = self.table.try_moments(field)
        known = ~np.isnat(read.wall)
        if known.sum() < read.unreadable.sum() or not known.any():
            return None
        self._note(field, read.unreadable)
        if view is View.DATE and read.has_dates:
            return [moment and QDateTime(moment) for moment in read.wall.tolist()]
        clock = (read.wall.astype(np.int64) % DAY_MS).tolist()
        return [QTime.fromMSecsSinceStartOfDay(ms) if there else None for ms, there in zip(clock, known, strict=True)]

    def _note(self, field: str, unreadable: Bools) -> None:
        if unreadable.any():
            text = tr(
                "For FILTER, cells of field '{field}' in '{layer}' that are unlike the rest count as NULL: {count}, "
                "such as '{value}' ({features})."
            )
            self._progress.warn(
                text.format(
                    field=field,
                    layer=self.table.name,
                    count=number(unreadable.sum()),
                    value=self.table.columns[field][int(unreadable.argmax())],
                    features=self.table.features(unreadable),
                )
            )
