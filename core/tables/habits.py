"""How one file writes its numbers and dates. Where a column could be read two ways, the other columns decide."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..mentions import Mentions
from ..progress import SILENT, Progress
from ..text import tr
from .cells import distinct
from .dates import DateOrder, has_short_years, orders_of_days, orders_that_fit, suit_year_first, written_days
from .numbers import Decimal, Marks, marks_in
from .packed_dates import unpacked

Columns = Mapping[str, Sequence[Any]]

# Enough of another column to show its habit.
_SAMPLE = 5000
# Fewer may well be the same day of several years.
_DAYS_TO_TELL = 4


class AmbiguousError(ValueError):
    """Nothing in the file says how to read this cell."""

    def __init__(self, cell: str) -> None:
        super().__init__(cell)
        self.cell = cell


@dataclass
class Habits:
    name: str = ""
    decimal: Decimal = Decimal.DETECT
    date_order: DateOrder = DateOrder.DETECT
    semicolons: bool = False  # separated the file's values, so a point may well mark thousands
    read_all: Callable[[], Columns] = dict  # every column that may hold text, whole; called only in doubt
    read_fids: Callable[[], Sequence[int]] = list  # of the rows of those columns
    progress: Progress = SILENT
    mentions: Mentions = field(default_factory=dict)
    _said: set[str] = field(default_factory=set)

    def warn(self, text: str) -> None:
        """Once, however often the column is read."""
        if text not in self._said:
            self._said.add(text)
            self.progress.warn(text)

    def decimal_mark(self, name: str, cells: Sequence[Any]) -> Decimal:
        """`cells` are the different ones among those wanted, which may be only some of the column."""
        if self.decimal is not Decimal.DETECT:
            return self.decimal
        own = marks_in(cells)
        if own.doubtful and not own.certain and name in self.columns:
            every = distinct(self.columns[name])[0]
            whole = marks_in(every) if len(every) > len(cells) else own
            own = whole if whole.doubtful else own
        if own.certain or not own.doubtful:
            return max((Decimal.POINT, Decimal.COMMA), key=lambda mark: own.certain[mark])
        others = [marks for other, marks in self._marks.items() if other != name and marks.numeric and marks.certain]
        # Coordinates are pasted in with their points, whatever the habit of the rest.
        firm = {mark for marks in others for mark in marks.certain if mark is Decimal.COMMA or not marks.long_decimals}
        pointed = "," not in own.doubtful
        if firm == {Decimal.COMMA}:
            if pointed and not self.semicolons:
                self._assume(name, own.doubtful, own.doubtful.replace(".", ""))
            if pointed or not own.grouped:
                return Decimal.COMMA
        elif not pointed:
            if others and Decimal.COMMA not in firm and (firm or own.grouped or not self.semicolons):
                return Decimal.POINT
        elif not own.grouped:
            if not self.semicolons or firm == {Decimal.POINT}:
                return Decimal.POINT
            if others and not firm:
                self._assume(name, own.doubtful, tr("a number with decimals"))
                return Decimal.POINT
        raise AmbiguousError(own.doubtful)

    def order(self, name: str, cells: Sequence[Any]) -> DateOrder:
        if self.date_order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST):
            return self.date_order
        days = written_days(cells)
        if self.date_order is DateOrder.YEAR_FIRST and (not days or has_short_years(days)):
            return self.date_order
        if has_short_years(days) and self._has_year_first(name, cells, days):
            return DateOrder.YEAR_FIRST
        orders, differing = orders_of_days(days)
        if len(orders) == 1 or differing is None:
            return orders[0]
        if name in self.columns and len(orders := orders_that_fit(self.columns[name])[0]) == 1:
            return orders[0]
        if len(self._orders) == 1:
            return next(iter(self._orders))
        raise AmbiguousError(differing)

    def _has_year_first(self, name: str, cells: Sequence[Any], days: dict[str, str]) -> bool:
        if len(days) < _DAYS_TO_TELL and name in self.columns:
            cells = self.columns[name]
            days = written_days(cells)
        if not suit_year_first(days):
            return False
        example = next(iter(days.values()))
        # A table by month or by year also repeats its day. But it has no times, and seldom over twenty years.
        times = {cell.partition(" ")[2] for cell in cells[:_SAMPLE] if isinstance(cell, str) and ":" in cell}
        sure = len(days) >= _DAYS_TO_TELL and (len(times) > 1 or len({day[-2:] for day in days}) > 20)
        if sure:
            text = tr(
                "In field '{field}' of '{layer}', dates like '{value}' are read with the year first, as they then lie "
                "closest together. If that is wrong, set DATE_ORDER."
            )
        else:
            text = tr(
                "In field '{field}' of '{layer}', dates like '{value}' are read with the year last, but would lie "
                "closer together with the year first. Set DATE_ORDER to say which."
            )
        self.warn(text.format(field=name, layer=self.name, value=example))
        return sure

    def _assume(self, name: str, cell: str, reading: str) -> None:
        text = tr(
            "In field '{field}' of '{layer}', '{value}' is read as {reading}, going by the other columns. "
            "If that is wrong, set NUMBER_FORMAT."
        )
        self.warn(text.format(field=name, layer=self.name, value=cell, reading=reading))

    @cached_property
    def columns(self) -> Columns:
        return self.read_all()

    @cached_property
    def _marks(self) -> dict[str, Marks]:
        return {name: marks_in(distinct(cells[: 20 * _SAMPLE])[0][:_SAMPLE]) for name, cells in self.columns.items()}

    @cached_property
    def _orders(self) -> set[DateOrder]:
        """Those that some column of dates needs."""
        dated = (cells for cells in map(unpacked, self.columns.values()) if _looks_dated(cells))
        return {orders[0] for cells in dated if len(orders := orders_that_fit(cells)[0]) == 1}


def _looks_dated(cells: Sequence[Any]) -> bool:
    """Not a column of remarks or codes, in which something like a date may turn up."""
    texts = [cell for cell in cells[:_SAMPLE] if isinstance(cell, str)]
    return 2 * sum(text[:1].isdigit() and max(map(text[:6].count, "/-.")) == 2 for text in texts) > len(texts)
