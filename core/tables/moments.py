"""Whole columns of dates and times."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints
from .cells import attempt, distinct
from .dates import DAY_MS, EPOCH, EPOCH_ZONE, NO_YEAR, DateOrder, Stamp, read_stamp
from .hours import HOUR_MS, Hours
from .values import as_id, is_missing

Times = NDArray[np.datetime64]

_MINUTE = np.timedelta64(1, "m")
_AFTER_NO_YEAR = (date(NO_YEAR + 1, 1, 1) - EPOCH.date()).days
_NUMBER = re.compile(r"\d{1,6}([.,]\d+)?(e-\d+)?")


@dataclass(frozen=True)
class Moments:
    """Both arrays count milliseconds, and are NaT where a cell is empty or unreadable."""

    wall: Times  # the clock as written, for hours and weekdays. Times of day alone fall on 1 January 1970.
    instants: Times  # UTC if `zoned`, and otherwise the same as `wall`: for order and intervals
    unreadable: Bools
    has_dates: bool
    has_times: bool  # false also where every time is midnight
    zoned: bool  # offsets or zone names were written, and are applied in `instants`
    epoch: bool  # counted from 1970, so `wall` is UTC and not the local clock
    unknown_zones: tuple[str, ...]

    def minutes_until(self, end: Moments) -> Floats:
        """Row by row; NaN where either is missing. Where either has no dates, the nearer way round the clock."""
        both = self.zoned and end.zoned
        minutes = (end.instants - self.instants if both else end.wall - self.wall) / _MINUTE
        return minutes if self.has_dates and end.has_dates else (minutes + 720) % 1440 - 720


@dataclass(frozen=True)
class Stamps:
    """A column's parts, NaN where one is not written."""

    day: Floats
    clock: Floats
    offset: Floats
    unreadable: Bools
    zones: dict[str, bool]  # whether each is known

    def at(self, times: Stamps) -> Stamps:
        """These days, at the times of day of another column."""
        offset = np.where(np.isnan(times.offset), self.offset, times.offset)
        untimed = np.isnan(times.clock)
        unreadable = self.unreadable | times.unreadable | (np.isnan(self.day) & ~np.isnan(self.clock))
        day = np.where(untimed | unreadable, np.nan, self.day)
        return Stamps(day, np.where(np.isnan(day), np.nan, times.clock), offset, unreadable, self.zones | times.zones)

    def moments(self) -> Moments:
        dated, timed = ~np.isnan(self.day), ~np.isnan(self.clock)
        ticks = np.where(dated | timed, np.nan_to_num(self.day) * DAY_MS + np.nan_to_num(self.clock), np.nan)
        known = np.flatnonzero(~np.isnan(self.offset + ticks))
        offset = self._nearest_offsets(ticks, known) if len(known) else np.zeros(len(ticks))
        return Moments(
            _times(ticks),
            _times(ticks - 60_000 * offset),
            self.unreadable,
            bool(dated.any()),
            bool((self.clock[timed] > 0).any() or (timed.any() and not dated.any())),
            bool(len(known)),
            EPOCH_ZONE in self.zones,
            tuple(zone.upper() for zone, is_known in self.zones.items() if zone and not is_known),
        )

    def _nearest_offsets(self, ticks: Floats, known: Ints) -> Floats:
        """A cell that lacks its offset takes that of the next in time."""
        known = known[np.argsort(ticks[known])]
        following = known[np.searchsorted(ticks[known], ticks).clip(max=len(known) - 1)]
        return np.where(np.isnan(self.offset), self.offset[following], self.offset)


def _times(ticks: Floats) -> Times:
    whole = np.where(np.isnan(ticks), np.iinfo(np.int64).min, np.nan_to_num(ticks).astype(np.int64))
    return whole.view("datetime64[ms]")


def read_stamps(cells: Sequence[Any] | Hours, order: DateOrder, times_of_day: bool = False) -> Stamps:
    """A cell of another kind than most, such as a bare month or hour among dates, is unreadable."""
    read = _read_by_hour(cells if isinstance(cells, Hours) else Hours.of(cells), order, times_of_day)
    day, clock = read.day, read.clock
    if times_of_day:
        odd = np.isnan(clock) & ~np.isnan(day)
    else:
        kinds = [day >= _AFTER_NO_YEAR, day < _AFTER_NO_YEAR, np.isnan(day) & ~np.isnan(clock)]
        odd = np.any(kinds, axis=0) & ~max(kinds, key=np.count_nonzero)
    day[odd] = clock[odd] = np.nan
    return replace(read, unreadable=read.unreadable | odd)


def _each_read(cells: Sequence[Any], order: DateOrder, times_of_day: bool) -> Stamps:
    different, which = distinct(cells)
    bare = _bare_clock(different, times_of_day)
    stamps, refused = attempt(bare or (lambda cell: read_stamp(cell, order)), different, Stamp())
    day, clock, offset = (np.array([stamp[k] for stamp in stamps], dtype=float)[which] for k in range(3))
    return Stamps(day, clock, offset, refused[which], {stamp.zone: stamp.offset is not None for stamp in stamps})


def _read_by_hour(hours: Hours, order: DateOrder, times_of_day: bool) -> Stamps:
    read, which = _each_read(hours.examples, order, times_of_day), hours.which
    hour = read.clock - hours.example_past
    misread = (hours.past != hours.example_past[which]) & (~read.unreadable & (hour % HOUR_MS != 0))[which]
    # A zone that is not whole hours from UTC may change its clocks within an hour.
    if misread.any() or (any("/" in zone for zone in read.zones) and (read.offset % 60 > 0).any()):
        return _each_read(hours.cells, order, times_of_day)
    return Stamps(read.day[which], hour[which] + hours.past, read.offset[which], read.unreadable[which], read.zones)


def _bare_clock(cells: list[Any], times_of_day: bool) -> Callable[[Any], Stamp] | None:
    """The reader for times written as bare numbers, whose meaning only the column shows: 5 is 00:05 beside 1424."""
    sample = [text for cell in cells[:5000] if not is_missing(text := as_id(cell).lower())]
    texts = [text.replace(",", ".") for text in sample if _NUMBER.fullmatch(text)]
    if not texts or (2 * len(texts) <= len(sample) and not times_of_day):
        return None
    numbers = np.array(texts, dtype=float)
    # One slip of the finger must not change the meaning of the rest.
    top, whole = np.quantile(numbers, 0.9, method="higher"), (numbers % 1 == 0).mean() > 0.5
    width = int(np.median([len(text) for text in texts]))
    if not times_of_day:
        months, years = top <= 12 and width <= 2, numbers.min() >= 1900 and top <= 2100
        if (whole and (months or years or (top > 2400 and width < 6))) or (not whole and top > 1):
            return None
    if whole:
        digits = 6 if top > 9999 or width > 4 else 4 if top > 24 or width > 2 else 2
    elif top > 24:
        return None
    dotted = top > 1 and all(re.fullmatch(r"\d+(\.[0-5]\d?)?", text) for text in texts) and width > 3

    def read(cell: Any) -> Stamp:
        text = as_id(cell).lower()
        if not _NUMBER.fullmatch(text):
            return read_stamp(cell, DateOrder.DAY_FIRST)
        number = float(text.replace(",", "."))
        if not whole and not dotted and number <= 24:
            return Stamp(None, 1000 * round(number * (86_400 if top <= 1 else 3600)))
        if whole and not number.is_integer():
            raise ValueError(text)
        text = f"{int(number):0{digits}}".ljust(4, "0") if whole else f"{round(100 * number):04}"
        return read_stamp(":".join(re.findall("..?", text)), DateOrder.DAY_FIRST)

    return read
