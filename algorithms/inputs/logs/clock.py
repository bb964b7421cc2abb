"""Call times as minutes from a start, whether they are written so or as dates."""

from __future__ import annotations

import re
from datetime import datetime

import numpy as np

from ....core.arrays import Floats
from ....core.tables.moments import Moments
from ....core.tables.table import Table
from ....core.tables.values import as_id, loose

# Spreadsheets' serial days for the years 1990 to 2064.
_SERIAL_DAYS = (32_874, 60_000)
# From here on, a number is a date with its dashes left out, or seconds since 1970.
_FIRST_DATE = 19_000_101


def elapsed(moments: Moments) -> tuple[Floats, datetime | None]:
    """True minutes since the midnight before the first moment, NaN where there is none, and that midnight."""
    known = np.flatnonzero(~np.isnat(moments.instants))
    if not len(known):
        return np.full(len(moments.wall), np.nan), None
    first = known[moments.instants[known].argmin()]
    origin = moments.wall[first].astype("datetime64[D]").astype("datetime64[ms]")
    minutes = (moments.instants - moments.instants[first] + (moments.wall[first] - origin)) / np.timedelta64(1, "m")
    return minutes, origin.item() if moments.has_dates else None


def holds_minutes(table: Table, field: str) -> bool:
    """Whether a column counts minutes from some start, as generated calls do, and does not tell dates or the hour."""
    read = table.try_durations(field)
    known = ~np.isnan(read.values)
    if read.unreadable.sum() > known.sum():
        return False
    values, texts = read.values[known], [as_id(cell) for cell in table.columns[field][:1000]]
    if not len(values) or re.search(r"(^|_)min(s|ut[eo]s?)?(_|$)", loose(field)):
        return True
    if read.clock.any():
        # 14:24 is a time of day here, as in every other column of times. h:mm:ss comes to the same either way.
        return not any(text.count(":") == 1 for text in texts)
    if np.median(values) >= _FIRST_DATE or _SERIAL_DAYS[0] <= values.min() <= values.max() <= _SERIAL_DAYS[1]:
        return False
    could_be_hhmm = (values % 1 == 0).all() and values.max() <= 2400 and (values % 100 < 60).all()
    # Among minutes, two in five would end in 60 to 99.
    telling = len(np.unique(values[values >= 100] % 100)) >= 15 or any(re.fullmatch(r"0\d{3}", text) for text in texts)
    return not (could_be_hhmm and telling)
