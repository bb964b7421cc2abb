"""AM and PM in a column of their own."""

import pytest

from support.layers import TEMPORARY, Run, column

STATS = {"START_FIELD": "start", "END_FIELD": "end", "MAX_MINUTES": 8, "OUTPUT": TEMPORARY}


@pytest.mark.parametrize("by_qgis", [False, True])
@pytest.mark.parametrize(("gap", "fields"), [(",", {"TIME_FIELD": "time"}), (" ", {})])
def test_hours(save, gap, fields, by_qgis):
    times = ["12:20,AM", "03:51,a.m.", "12:05,PM", "03:10,pm", "11:59,PM"]
    header = "date,time,half" if fields else "date,half"
    path = save("\n".join([header, *(f"2024-03-11{gap}{time}" for time in times)]))
    if by_qgis:
        save(",".join(["String"] * len(header.split(","))), "table.csvt")
    run = Run("demandprofile", CALLS=path, DATE_FIELD="date", **fields, OUTPUT_HOURLY=TEMPORARY)
    hours = zip(column(run["OUTPUT_HOURLY"], "hour"), column(run["OUTPUT_HOURLY"], "calls"), strict=True)
    assert [hour for hour, count in hours if count] == [0, 3, 12, 15, 23]


def test_each_end_of_an_interval_has_its_own(save):
    path = save("start,a,end,b\n11:58,AM,12:04,PM\n12:58,PM,01:04,PM\n11:58,PM,12:04,AM")
    run = Run("responsestats", CALLS=path, **STATS)
    assert (run["CALL_COUNT"], run["MEAN_MINUTES"]) == (3, 6)


def test_one_cannot_serve_both_ends(save):
    run = Run("responsestats", CALLS=save("start,a,end\n11:58,AM,12:04\n03:00,PM,03:06"), **STATS)
    assert (run["CALL_COUNT"], run["MEAN_MINUTES"]) == (2, 6)
    assert "no AM or PM of their own" in run.log
