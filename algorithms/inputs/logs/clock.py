"""Columns of dates, or of times that may also be plain minutes."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....core.arrays import Floats
from ....core.tables.dates import DateOrder, orders_that_fit, read_moment, read_time_of_day, utc_offset
from ....core.tables.numbers import Decimal, read_duration
from ....core.tables.table import Table
from ....core.text import tr
from ...host.settings import Settings

Moments = NDArray[np.datetime64]


def read_moments(settings: Settings, table: Table, field: str, time_field: str | None = None) -> Moments:
    """NaT where the date is NULL. A separate time of day replaces any in the date."""
    order = DateOrder(settings.choice("DATE_ORDER"))
    if order is DateOrder.DETECT:
        (order, *others), differing = orders_that_fit(table.columns[field])
        if others and differing is not None:
            problem = tr("'{value}' could have the day or the month first. Set {parameter}.")
            rows = [table.columns[field].index(differing)]
            raise table.error(field, rows, problem.format(value=differing, parameter=settings.label("DATE_ORDER")))
    problem = tr("'{value}' is not a date like the others. Write it as 2026-03-31 14:05, or check DATE_ORDER.")
    moments = table.converted(field, lambda value: read_moment(value, order), problem)
    if time_field:
        times = table.converted(time_field, read_time_of_day, tr("'{value}' is not a time of day. Write it as 14:05."))
        moments = [
            None if day is None or time is None else datetime(day.year, day.month, day.day) + time
            for day, time in zip(moments, times, strict=True)
        ]
    epoch, millisecond = datetime(1970, 1, 1), timedelta(milliseconds=1)
    ticks = [np.iinfo(np.int64).min if moment is None else (moment - epoch) // millisecond for moment in moments]
    return np.array(ticks, dtype=np.int64).view("datetime64[ms]")


def read_minutes(
    settings: Settings, table: Table, field: str, time_field: str | None
) -> tuple[Floats, datetime | None]:
    """Minutes, and for dates the midnight that they count from."""
    first = next((value for value in table.columns[field] if value is not None), None)
    if time_field is None and _is_minutes(first):
        if isinstance(first, str) and first.count(":") == 1:
            problem = tr(
                "'{value}' could be a time of day or minutes and seconds. Add the date, or write it as h:mm:ss."
            )
            raise table.error(field, [table.columns[field].index(first)], problem.format(value=first))
        return table.amounts(field, durations=True), None
    moments = read_moments(settings, table, field, time_field)
    if np.isnat(moments).any():
        raise table.error(
            field, np.isnat(moments), tr("the date or time is NULL. Fill it in, or filter such calls out.")
        )
    # When the clocks change, a log that gives its offsets keeps its true order and gaps.
    offsets = np.array([utc_offset(value) for value in table.columns[field]])
    moments -= (offsets - offsets[moments.argmin()]).astype("timedelta64[m]")
    origin = moments.min().astype("datetime64[D]").astype("datetime64[ms]")
    return (moments - origin) / np.timedelta64(1, "m"), origin.item()


def _is_minutes(value: Any) -> bool:
    for decimal in (Decimal.POINT, Decimal.COMMA):
        try:
            # From 19000101 on, a number is a date with its dashes left out.
            return not read_duration(value, decimal) >= 19_000_101
        except ValueError:
            continue
    return False
