"""Columns read from a layer, turned into arrays with errors that name the feature.

Each kind of value has a strict reader, which stops at a cell that it cannot read, and a forgiving one, which returns
the values with a mask of such cells, `unreadable`, so that a log can set those records aside.

    strict                   forgiving          also tells
    numbers, amounts, counts try_numbers
    durations                try_durations      `clock`: the cells written as 7:32 or "7 min", not as a bare number
    flags                    try_flags          `empty`
    moments                  try_moments        `wall` and `instants`; `has_dates`, `has_times`, `zoned`, `epoch`

An empty cell, or a word such as NULL or NA, is missing (NaN, NaT) and not unreadable. For the interval between two
columns use `start.minutes_until(end)`, which is right across a change of clocks and, without dates, across midnight.

Both forms stop where the whole column could be read in two ways (1,234 or 03/04/2026) and neither the rest of the file
nor NUMBER_FORMAT or DATE_ORDER settles it: see `Habits`. `columns` holds the cells as they came.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from dataclasses import field as default
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..mentions import MOST_LISTED, Mention
from ..progress import Progress
from ..sentinels import find_sentinels, marked, spelled
from ..text import listing, percent, tr
from . import half_days
from .cells import Durations, Flags, Numbers, attempt, distinct
from .dates import DateOrder, read_stamp
from .habits import AmbiguousError, Habits
from .hours import Hours
from .moments import Moments, Stamps, read_stamps
from .numbers import Decimal, clock_minutes, plain_numbers, read_number
from .packed_dates import unpacked
from .swapped_dates import find_swap
from .values import as_flag, as_id, folded, is_missing

T = TypeVar("T")


@dataclass(frozen=True)
class Table:
    name: str
    fids: list[int]
    columns: dict[str, list[Any]]
    shapes: list[Any]
    id_field: str | None = None
    habits: Habits = default(default_factory=Habits)

    def __len__(self) -> int:
        return len(self.fids)

    def only(self, rows: Sequence[int]) -> Table:
        return replace(
            self,
            fids=[self.fids[row] for row in rows],
            columns={field: [values[row] for row in rows] for field, values in self.columns.items()},
            shapes=[self.shapes[row] for row in rows] if self.shapes else [],
        )

    def features(self, rows: Sequence[int] | Bools) -> str:
        """The chosen rows by feature id, and by the user's own id where there is one."""
        chosen = np.arange(len(self))[rows].tolist()
        names = [str(self.fids[row]) for row in chosen]
        if self.id_field:
            for place, row in enumerate(chosen[:MOST_LISTED]):
                names[place] += f" ({self.id_field} = {as_id(self.columns[self.id_field][row]) or 'NULL'})"
        text = (tr("feature {names}") if len(names) == 1 else tr("features {names}")).format(names=listing(names))
        self.habits.mentions[text] = Mention(names)
        return text

    def error(self, field: str | None, rows: Sequence[int] | Bools, problem: str) -> InputError:
        place = tr("Layer '{layer}', field '{field}', {features}") if field else tr("Layer '{layer}', {features}")
        return InputError(f"{place.format(layer=self.name, field=field, features=self.features(rows))}: {problem}")

    def converted(self, field: str, convert: Callable[[Any], T], problem: str) -> list[T]:
        """`problem` is the message, with {value} in it, for the values that `convert` refuses."""
        values, refused = [], []
        for row, value in enumerate(self.columns[field]):
            try:
                values.append(convert(value))
            except ValueError:
                refused.append(row)
        if refused:
            raise self.error(field, refused, problem.format(value=self.columns[field][refused[0]]))
        return values

    def texts(self, field: str) -> list[str]:
        """Ids, which may repeat but not be empty."""
        ids = self._as_ids(field)
        if blank := [row for row, text in enumerate(ids) if not text]:
            raise self.error(field, blank, tr("the id is NULL or empty. Fill it in, or choose another id field."))
        return ids

    def _as_ids(self, field: str) -> list[str]:
        different, which = distinct(self.columns[field])
        ids: list[str] = np.array([as_id(cell) for cell in different], dtype=object)[which].tolist()
        return ids

    def categories(self, field: str, progress: Progress) -> list[str]:
        """Typed names, with those that differ only in letter case or spacing spelled as most often. NULL is empty."""
        names = self._as_ids(field)
        usual: dict[str, str] = {}
        spelling = {name: usual.setdefault(folded(name), name) for name, _ in Counter(names).most_common()}
        if merged := [f"'{name}' = '{other}'" for name, other in spelling.items() if name != other]:
            progress.info(
                tr("In field '{field}', these are taken as the same: {names}.").format(
                    field=field, names=listing(merged)
                )
            )
        return [spelling[name] for name in names]

    def ids(self) -> list[str]:
        """A different id for each feature: the id field's, or else the feature id."""
        if self.id_field is None:
            return [str(fid) for fid in self.fids]
        ids = self.texts(self.id_field)
        seen: set[str] = set()
        for text in ids:
            if text in seen:
                raise self.error(
                    self.id_field,
                    [row for row, other in enumerate(ids) if other == text],
                    tr("the id '{id}' is a duplicate. Make the ids unique, or choose another id field.").format(
                        id=text
                    ),
                )
            seen.add(text)
        return ids

    def try_numbers(self, field: str) -> Numbers:
        cells = self.columns[field]
        if (plain := self._plain(field)) is not None:
            return Numbers(plain, np.zeros(len(cells), dtype=bool))
        different, which = distinct(cells)
        decimal = self._decimal_mark(field, different)
        values, refused = attempt(lambda cell: read_number(cell, decimal), different, np.nan)
        return Numbers(np.array(values, dtype=float)[which], refused[which])

    def try_durations(self, field: str) -> Durations:
        """Clock times as minutes, and bare numbers as they are."""
        cells = self.columns[field]
        if (plain := self._plain(field)) is not None:
            return Durations(plain, np.zeros(len(cells), dtype=bool), np.zeros(len(cells), dtype=bool))
        different, which = distinct(cells)
        minutes = np.array([clock_minutes(cell) for cell in different], dtype=float)
        clock, unreadable = ~np.isnan(minutes), np.zeros(len(different), dtype=bool)
        bare = [different[k] for k in np.flatnonzero(~clock).tolist()]
        decimal = self._decimal_mark(field, bare)
        minutes[~clock], unreadable[~clock] = attempt(lambda cell: read_number(cell, decimal), bare, np.nan)
        return Durations(minutes[which], unreadable[which], clock[which])

    def try_flags(self, field: str) -> Flags:
        different, which = distinct(self.columns[field])
        values, refused = attempt(as_flag, different, False)
        empty = np.array([is_missing(cell) for cell in different], dtype=bool)
        return Flags(np.array(values, dtype=bool)[which], refused[which], empty[which])

    def try_moments(self, field: str, time_field: str | None = None) -> Moments:
        """Dates, times of day, or both. A time of day in `time_field` replaces any in the date."""
        hours = Hours.of(unpacked(self.columns[field]))
        try:
            order = self.habits.order(field, hours.examples)
        except AmbiguousError as doubt:
            problem = tr("'{value}' could have the day or the month first. Set 'Order of dates' (DATE_ORDER).")
            raise self._doubt(field, doubt, problem) from None
        stamps = self._unswapped(field, hours.cells, read_stamps(hours, order))
        if time_field:
            times = read_stamps(self.columns[time_field], order, times_of_day=True)
            stamps = stamps.at(self._on_24_hours(time_field, times, alone=True))
        else:
            stamps = self._on_24_hours(field, stamps, alone=False)
        moments = stamps.moments()
        if len(moments.unknown_zones) > (not moments.zoned):
            text = tr(
                "Field '{field}' of '{layer}' names time zones that are not known: {zones}. Intervals across a change "
                "of clocks may be an hour out. Write offsets, such as +02:00."
            )
            self.habits.warn(text.format(field=field, layer=self.name, zones=listing(moments.unknown_zones)))
        return moments

    def _unswapped(self, field: str, cells: Sequence[Any], stamps: Stamps) -> Stamps:
        if (swap := find_swap(cells, stamps)) is None:
            return stamps
        if swap.certain:
            text = tr(
                "day and month are swapped up to the 12th of each month, as a spreadsheet set for another country "
                "does. They are turned back, so '{value}' is read as {date}."
            )
        else:
            text = tr(
                "day and month seem swapped up to the 12th of each month, as a spreadsheet set for another country "
                "does: '{value}' may mean {date}. They are used as written. If they are swapped, export the log again "
                "and use it without saving it from a spreadsheet."
            )
        row = int(swap.rows.argmax())
        problem = text.format(value=self.columns[field][row], date=np.datetime64(int(swap.day[row]), "D"))
        self.habits.warn(str(self.error(field, swap.rows, problem)))
        return replace(stamps, day=swap.day) if swap.certain else stamps

    def _on_24_hours(self, field: str, stamps: Stamps, alone: bool) -> Stamps:
        # A value typed in FILTER has no name, and no row in the file.
        if not field or not half_days.may_lack_halves(stamps.clock):
            return stamps
        columns, names = self.habits.columns, {"field": field, "layer": self.name}
        halves = half_days.half_columns(columns)
        if halves and (own := half_days.own_half_column(field, columns, halves, alone)):
            cells = dict(zip(self.habits.read_fids(), columns[own], strict=False))
            clock = half_days.with_halves(stamps.clock, [cells.get(fid) for fid in self.fids])
            text = tr("The times in field '{field}' of '{layer}' take their AM and PM from '{other}'.")
            self.habits.warn(text.format(**names, other=own))
            lacking = np.isnan(clock) & ~np.isnan(stamps.clock)
            day = np.where(lacking, np.nan, stamps.day)
            return replace(stamps, day=day, clock=clock, unreadable=stamps.unreadable | lacking)
        if halves or half_days.runs_from_1_to_12(stamps.clock):
            text = tr(
                "The times in field '{field}' of '{layer}' seem to be on a 12-hour clock, but have no AM or PM of "
                "their own, so none falls in the afternoon. Write them as 14:05 or 2:05 PM."
            )
            self.habits.warn(text.format(**names))
        return stamps

    def date_problem(self, field: str, moments: Moments) -> str:
        """What to say, with {value} in it, of the cells that could not be read as dates."""
        if moments.unreadable.any() and np.isnat(moments.wall).all():
            (cell,) = unpacked([self.columns[field][int(moments.unreadable.argmax())]])
            if attempt(lambda order: read_stamp(cell, order), list(DateOrder), None)[1].all():
                return tr(
                    "'{value}' is not a date in any spelling that is known, and no other cell can be read. Write "
                    "dates as 2026-03-31 14:05, or choose another field."
                )
        return tr("'{value}' is not a date like the others. Write it as 2026-03-31 14:05, or check DATE_ORDER.")

    def numbers(self, field: str, durations: bool = False) -> Floats:
        """NaN where the value is NULL. With `durations`, mm:ss and h:mm:ss become minutes."""
        read = self.try_durations(field) if durations else self.try_numbers(field)
        problem = tr("'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.")
        self.refuse(field, read.unreadable, problem)
        return read.values

    def durations(self, field: str) -> Floats:
        return self.numbers(field, durations=True)

    def moments(self, field: str, time_field: str | None = None) -> Moments:
        moments = self.try_moments(field, time_field)
        if time_field and moments.unreadable.any():
            times = read_stamps(self.columns[time_field], DateOrder.DAY_FIRST, times_of_day=True)
            self.refuse(time_field, times.unreadable, tr("'{value}' is not a time of day. Write it as 14:05."))
        self.refuse(field, moments.unreadable, self.date_problem(field, moments))
        return moments

    def refuse(self, field: str, rows: Bools, problem: str) -> None:
        """Stops if there are any. `problem` has {value} in it."""
        if rows.any():
            raise self.error(field, rows, problem.format(value=self.columns[field][int(rows.argmax())]))

    def has_clock_times(self, field: str) -> bool:
        cells = self.columns[field]
        return plain_numbers(cells) is None and any(clock_minutes(cell) is not None for cell in distinct(cells)[0])

    def _plain(self, field: str) -> Floats | None:
        """The values of a column of bare numbers, unless its points mark thousands."""
        cells = self.columns[field]
        plain = plain_numbers(cells)
        if plain is None or self.habits.decimal is Decimal.COMMA:
            return None
        values, doubtful = plain
        return None if doubtful and self._decimal_mark(field, list(dict.fromkeys(cells))) is Decimal.COMMA else values

    def _decimal_mark(self, field: str, different: list[Any]) -> Decimal:
        try:
            return self.habits.decimal_mark(field, different)
        except AmbiguousError as doubt:
            problem = tr(
                "in '{value}' the mark could separate thousands or decimals. Set 'Decimal mark in text' "
                "(NUMBER_FORMAT) to point (1) or comma (2)."
            )
            raise self._doubt(field, doubt, problem) from None

    def _doubt(self, field: str, doubt: AmbiguousError, problem: str) -> InputError:
        cells = self.columns[field]
        return self.error(field, [cells.index(doubt.cell) if doubt.cell in cells else 0], problem.format(value=doubt))

    def amounts(self, field: str, durations: bool = False, only: Bools | None = None) -> Floats:
        """Numbers that must all be there, and be 0 or more. Rows outside `only` count as 0."""
        values = self.numbers(field, durations)
        if only is not None:
            values[~only] = 0
        if np.isnan(values).any():
            raise self.error(field, np.isnan(values), tr("the value is NULL. Enter a number, 0 if there is none."))
        self.refuse_negative(field, values)
        if np.isinf(values).any():
            raise self.error(field, np.isinf(values), tr("the value is infinite. Enter a number."))
        return values

    def counts(self, field: str, empty: int | None = None) -> Ints:
        """Whole numbers, 0 or more. NULL is `empty`, if that is given."""
        values = self.amounts(field) if empty is None else np.nan_to_num(self.numbers(field), nan=empty)
        if (wrong := (values < 0) | (values > 1e15) | (values != np.floor(values))).any():
            raise self.error(field, wrong, tr("the value must be a whole number, 0 or more. Correct it."))
        return values.astype(np.int64)

    def sizes(self, field: str, only: Bools | None = None) -> Floats:
        """Amounts of people, calls or risk, where a code for no data would outweigh the rest."""
        values = self.amounts(field, only=only)
        found = find_sentinels([values], absurd=1e20)
        if impossible := {value: count for value, count in found.certain.items() if value > 2e9}:
            problem = tr("{values} is a code for no data. Enter a number, 0 if there is none.")
            raise self.error(field, marked(values, impossible), problem.format(**spelled(impossible)))
        if odd := found.certain | found.doubtful:
            text = tr(
                "{values} looks like a code for no data, yet is counted, and makes {share} of the total. If it is one, "
                "enter the real number or 0."
            )
            rows = marked(values, odd)
            problem = text.format(**spelled(odd), share=percent(values[rows].sum() / values.sum()))
            self.habits.warn(str(self.error(field, rows, problem)))
        return values

    def weights(self, field: str | None, only: Bools | None = None) -> Floats:
        """1 each without a field."""
        weight = self.sizes(field, only) if field else np.ones(len(self))
        if not weight.any():
            raise InputError(
                tr("Layer '{layer}', field '{field}': every weight is 0. Choose another weight field, or none.").format(
                    layer=self.name, field=field
                )
            )
        return weight

    def refuse_negative(self, field: str, values: Floats) -> None:
        if (values < 0).any():
            problem = tr("the value {value:g} is negative. Enter 0 or more, or filter such features out.")
            raise self.error(field, values < 0, problem.format(value=values[values < 0][0]))

    def flags(self, field: str) -> Bools:
        problem = tr("'{value}' is neither yes nor no. Use 1 or 0, true or false, yes or no.")
        flags = self.try_flags(field)
        self.refuse(field, flags.unreadable, problem)
        return flags.values
