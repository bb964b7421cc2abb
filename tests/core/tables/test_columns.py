"""Whole columns of numbers, durations, flags and moments."""

import numpy as np
import pytest

from response_planner.core.errors import InputError
from response_planner.core.tables.habits import Habits
from response_planner.core.tables.table import Table


def table(semicolons=False, **columns):
    count = len(next(iter(columns.values())))
    habits = Habits("t", semicolons=semicolons, read_all=lambda: columns)
    return Table("t", list(range(1, count + 1)), columns, [], habits=habits)


def shown(times):
    return [str(moment).replace("T", " ") for moment in times.astype("datetime64[m]")]


def test_a_bad_cell_is_marked_and_an_empty_one_is_not():
    log = table(n=["1,5", "NA", "soon", None], d=["7:30", "4", "?", ""], f=["Yes", "0", "perhaps", None])
    numbers, durations, flags = log.try_numbers("n"), log.try_durations("d"), log.try_flags("f")
    for read in (numbers, durations, flags):
        assert read.unreadable.tolist() == [False, False, True, False]
    np.testing.assert_equal(numbers.values, [1.5, np.nan, np.nan, np.nan])
    np.testing.assert_equal(durations.values, [7.5, 4, np.nan, np.nan])
    assert durations.clock.tolist() == flags.values.tolist() == [True, False, False, False]
    for strict, field in ((log.numbers, "n"), (log.durations, "d"), (log.flags, "f")):
        with pytest.raises(InputError, match=f"field '{field}', feature 3"):
            strict(field)


@pytest.mark.parametrize(
    "text",
    [
        "7:30",
        "0:07:30",
        "07:30.0",
        "7 min 30 s",
        "7m30s",
        "450 s",
        "PT7M30S",
        "0 days 00:07:30",
        "7'30\"",
        "7,5",
        "７．５",
        "７：３０",
    ],
)
def test_durations(text):
    assert table(d=[text]).durations("d").tolist() == [7.5]


@pytest.mark.parametrize(
    ("cells", "other", "semicolons", "right"),
    [
        (["1.234", "850", "12.400"], ["-32,9700"] * 3, False, [1234, 850, 12400]),
        (["1.234", "850", "12.400"], ["-32.9700"] * 3, True, None),
        (["1.234", "850", "12.400"], ["a"] * 3, False, None),
        (["1.234", "850", "1.200.000"], ["a"] * 3, False, [1234, 850, 1_200_000]),
        (["1.234", "8", "12.401"], ["a"] * 3, False, [1.234, 8, 12.401]),
        (["1.234", "2.500", "3.125"], ["0.5"] * 3, True, [1.234, 2.5, 3.125]),
        (["1,234", "850", "12,400"], ["-32.9700"] * 3, False, [1234, 850, 12400]),
        (["1,234", "2,500", "3,125"], ["0,5"] * 3, True, [1.234, 2.5, 3.125]),
        (["$1,234.50", "€ 3", "12,34,567"], ["a"] * 3, False, [1234.5, 3, 1_234_567]),
    ],
)
def test_the_rest_of_the_file_tells_thousands_from_decimals(cells, other, semicolons, right):
    read = table(semicolons, n=cells, other=other)
    if right is None:
        with pytest.raises(InputError, match="thousands or decimals"):
            read.numbers("n")
    else:
        assert read.numbers("n").tolist() == right
        assert read.only([0]).numbers("n").tolist() == right[:1]


def test_the_rest_of_the_file_tells_day_from_month():
    log = table(on=["03/04/2026"] * 2, closed=["03/04/2026", "03/14/2026"])
    assert shown(log.moments("on").wall) == ["2026-03-04 00:00"] * 2


@pytest.mark.parametrize(
    "text",
    [
        *[
            "2025-03-14 1400",
            "14/03/2025 2 PM",
            "3/14/25 2pm",
            "14.03.2025 14.00",
            "2025-03-14 14:00 EDT",
            "45730.583333",
        ],
        *["2025-03-14 14:00:00 Europe/Madrid", "2025-03-14T14:00+01:00[Europe/Madrid]", "Fri Mar 14 14:00:00 CET 2025"],
        *["1741960800", "1741960800000", 1741960800.0, "202503141400", "14MAR2025:14:00:00", "2025-03-14 14:00 UTC+1"],
        *["Mar 14 2025 2:00PM", "14/03/2025 2:00 p.\u00a0m.", "Fri Mar 14 2025 14:00:00 GMT+0100 (Central Europe)"],
        *["14 March 2025 1400", "2025-03-14 14:00 Pacific Daylight Time", "2025/03/14 14:00:00+00"],
    ],
)
def test_one_moment_in_many_spellings(text):
    moments = table(t=[text]).moments("t")
    assert (shown(moments.wall), moments.has_dates, moments.has_times) == (["2025-03-14 14:00"], True, True)


@pytest.mark.parametrize(
    "times",
    [
        ["14:24", "0:05"],
        ["1424", "5"],
        [1424, 5],
        ["1424", "0005"],
        ["142400", "000500"],
        ["2:24 PM", "12:05 am"],
        ["14.24", "00.05"],
        [0.6, 5 / 1440],
        ["14h24", "0005 hrs"],
    ],
)
def test_times_of_day(times):
    log = table(day=["2025-03-14"] * 2, time=times)
    assert shown(log.moments("day", "time").wall) == ["2025-03-14 14:24", "2025-03-14 00:05"]
    assert not log.moments("day").has_times
    if "." not in str(times[0]):
        assert shown(log.moments("time").wall) == ["1970-01-01 14:24", "1970-01-01 00:05"]
        assert not log.moments("time").has_dates


def test_a_cell_unlike_the_other_dates_is_unreadable():
    cells = ["2025-03-14 10:00", "NULL", "maybe", "5", "14:24", "2025-02-30 10:00", *["2025-03-15 11:00"] * 2]
    moments = table(t=cells).try_moments("t")
    assert np.flatnonzero(moments.unreadable).tolist() == [2, 3, 4, 5]
    assert np.flatnonzero(np.isnat(moments.wall)).tolist() == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("2025-10-26T02:50+02:00", "2025-10-26T02:10+01:00"),
        ("11/02/2025 1:50 AM EDT", "11/02/2025 1:10 AM EST"),
        ("2025-03-30 01:50 Europe/Madrid", "2025-03-30 03:10 Europe/Madrid"),
        ("1761439800", "2025-10-26 02:10 CET"),
        ("2025-06-01 10:00+02:00", "2025-06-01 10:20"),
        ("23:50", "00:10"),
        ("2025-06-01 23:50", "00:10"),
    ],
)
def test_intervals_across_a_change_of_clocks_or_midnight(start, end):
    log = table(start=[start], end=[end], order=["11/30/2025"])
    assert log.moments("start").minutes_until(log.moments("end")).tolist() == [20]
