"""A long column of times takes a quicker way, which must read every cell as a short one does."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from response_planner.core.tables.dates import DateOrder
from response_planner.core.tables.moments import read_stamps

ODD = [None, "", "NULL", "soon", "2026-03-01", "2026-03-01 7:61", "2026-03-01 07:5", "2026-03-01 07:123"]
ODD += ["2026-03-01 23:59:60", "2026-02-30 10:11:12", "01/Mar/2026:13:55:36", "2026-03-01T1230+05:45", "x" * 99]
ODD += ["2026-03-01 10:11" + " " * 60 + "x"]


@pytest.mark.parametrize(
    "more",
    [
        [],
        [7.5],
        ["ñ 1:22"],
        ["2026-03-01 24:07", "2026-03-01 24:00"],
        ["2026-04-05 02:44 Pacific/Chatham", "2026-04-05 02:46 Pacific/Chatham"],
    ],
)
@pytest.mark.parametrize(
    "spelling",
    [
        "%m/%d/%Y %I:%M:%S %p",
        "%-m/%-d/%y %-I:%M %p",
        "%Y-%m-%dT%H:%M:%S.%f+05:45",
        "%Y-%m-%d %H:%M:%S,%f Europe/Madrid",
        "%a %b %d %H:%M:%S %Y",
        "%d %b %Y %H:%M:%S:123",
        "%H:%M:%S",
        "%H%M",
    ],
)
def test_a_long_column_is_read_as_a_short_one(spelling, more):
    seconds = np.random.default_rng(0).uniform(0, 40 * 86_400, 400).tolist()
    cells = [(datetime(2026, 3, 1) + timedelta(seconds=value)).strftime(spelling) for value in seconds] + ODD + more
    short, long = (read_stamps(cells * times, DateOrder.MONTH_FIRST) for times in (1, 50))
    assert not short.unreadable[:400].any()
    for part in ("day", "clock", "offset", "unreadable"):
        np.testing.assert_array_equal(getattr(long, part), np.tile(getattr(short, part), 50))
    assert long.zones == short.zones
