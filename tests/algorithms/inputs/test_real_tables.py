"""Public exports, read untouched."""

from pathlib import Path

import numpy as np
import pytest

from response_planner.core.tables.habits import Habits
from response_planner.core.tables.sheets import read_sheet
from response_planner.core.tables.table import Table
from support.layers import PLAN_LAYERS, TEMPORARY, Run, column


@pytest.mark.parametrize(
    ("calls", "sites", "call_count", "site_count"),
    [
        ("san_francisco_fire/calls_2017.csv", "san_francisco_fire/stations.csv", 7704, 45),
        ("san_jose/incidents_2015_01.csv", "san_jose/stations.csv", 8058, 33),
        (
            "san_francisco/SF_demand_205_centroid_uniform_weight.csv",
            "san_francisco/SF_store_site_16_longlat.csv",
            205,
            16,
        ),
    ],
)
def test_tables_as_demand_and_sites(data, calls, sites, call_count, site_count):
    run = Run("evaluate", DEMAND=f"{data}/{calls}", SITES=f"{data}/{sites}", MAX_MINUTES=8, **PLAN_LAYERS)
    assert run["OUTPUT_SITES"].featureCount() == site_count
    assert run["OUTPUT_DEMAND"].featureCount() == call_count
    assert run["COVERED_SHARE"] > 0.9


def test_leading_zeros_reach_the_output(data):
    tracts = f"{data}/san_francisco/SF_demand_205_centroid_uniform_weight.csv"
    output = Run("evaluate", DEMAND=tracts, DEMAND_ID_FIELD="NAME", MAX_MINUTES=8, OUTPUT_DEMAND=TEMPORARY)
    assert (
        column(output["OUTPUT_DEMAND"], "demand_id")[0] == column(output["OUTPUT_DEMAND"], "NAME")[0] == "060816029.00"
    )


def test_intervals_from_two_timestamps(data):
    sheet = read_sheet(Path(data) / "san_francisco_fire" / "calls_2017.csv", "log")
    columns = dict(zip(sheet.header, sheet.columns, strict=True))
    log = Table("log", list(range(7704)), columns, [], habits=Habits(read_all=lambda: columns))
    minutes = log.moments("Received DtTm").minutes_until(log.moments("On Scene DtTm"))
    calls, call = np.unique(log.texts("Call Number"), return_inverse=True)
    first = np.full(len(calls), np.nan)
    np.fmin.at(first, call, minutes)
    assert (len(calls), np.isfinite(first).sum(), sheet.remarks.warnings) == (3560, 3429, [])
    assert np.median(first[first > 0]) == pytest.approx(6.583, abs=0.001)
