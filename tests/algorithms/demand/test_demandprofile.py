from collections import Counter
from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from response_planner.core.demand.hotspots import hot_spots
from support.layers import TEMPORARY, Run, boxes, column, layer, points, rows

OUTPUTS = dict.fromkeys(
    ("OUTPUT_COUNTS", "OUTPUT_HOURLY", "OUTPUT_ZONES", "OUTPUT_HOTSPOTS", "OUTPUT_COMPONENTS"), TEMPORARY
)


@pytest.mark.parametrize(("year", "published_value"), [(2017, 0.865435), (2018, 0.871586)])
def test_the_published_correlations(published, year, published_value):
    table = str(published / "valencia_departments.csv")
    run = Run(
        "demandprofile",
        CALLS=table,
        ZONE_FIELD="department",
        COUNT_FIELD=f"calls_{year}",
        ZONES=table,
        POPULATION_FIELD=f"pop_{year}",
    )
    assert run["CORRELATION"] == pytest.approx(published_value, abs=5e-7)


def test_a_planted_summer_peak_agrees_with_numpy_and_scipy(tmp_path, drawn):
    rng = np.random.default_rng(4)
    people, summer = rng.integers(20_000, 90_000, 20), np.isin(np.arange(24) % 12, (6, 7))
    calls = rng.poisson(people[:, None] * 0.004 * np.where((np.arange(20) == 5)[:, None] & summer, 3, 1))
    table = layer(
        "counts",
        zone=np.repeat(range(20), 24),
        month=[f"{2024 + k // 12}-{k % 12 + 1:02}" for k in range(24)] * 20,
        n=calls.ravel(),
    )
    zones = {"ZONES": layer("zones", zone=range(20), people=people), "POPULATION_FIELD": "people", "ZONE_FIELD": "zone"}
    run = Run(
        "demandprofile",
        CALLS=table,
        DATE_FIELD="month",
        COUNT_FIELD="n",
        **zones,
        **OUTPUTS,
        REPORT=str(tmp_path / "r.html"),
    )

    def found(name):
        return np.array(column(run["OUTPUT_ZONES"], name))

    rates = 1000 * calls / people[:, None]
    variances, axes = np.linalg.eigh(np.cov(rates.T))
    scores = (rates - rates.mean(axis=0)) @ axes[:, :-3:-1]
    assert pytest.approx(np.abs(scores)) == np.abs([found("pc1"), found("pc2")]).T
    assert found("t2") == pytest.approx((scores**2 / variances[:-3:-1]).sum(axis=1))
    assert (found("outlier")[5], found("t2").argmax(), found("change_pct").argmin()) == (1, 5, 5)
    *_, (paths,), _, (t2,) = drawn
    lines = {line.get_label().strip(): line.get_ydata() for line in paths.lines}
    assert len(paths.lines) == 20
    assert lines[f"5 (n = {calls[5].sum():,})"] == pytest.approx(rates[5])
    assert [bar.get_width() for bar in t2.patches] == pytest.approx(sorted(found("t2"), reverse=True))
    assert t2.lines[0].get_xdata()[0] == pytest.approx(19**2 / 20 * stats.beta.ppf(0.95, 1, 17 / 2))
    assert found("in_season") == pytest.approx(calls[:, summer].mean(axis=1))
    assert found("change_pct") == pytest.approx(100 * (calls[:, ~summer].mean(axis=1) / calls.mean(axis=1) - 1))
    assert rows(run["OUTPUT_COMPONENTS"])[0]["var_pct"] == pytest.approx(100 * variances[-1] / variances.sum())
    assert run["CORRELATION"] == pytest.approx(stats.pearsonr(people, calls.sum(axis=1))[0])
    assert "OUTPUT_HOURLY" not in run


def test_a_log_gives_counts_hot_spots_and_inputs_for_other_algorithms(tmp_path):
    rng = np.random.default_rng(2)
    when = [datetime(2025, 1, 1) + timedelta(minutes=int(minute)) for minute in rng.integers(0, 525_600, 3000)]
    xy = rng.random((3000, 2)) * 6000 + 10
    bars = np.array([moment.hour >= 18 for moment in when]) & (rng.random(3000) < 0.3)
    xy[bars] = (2250, 4250)
    log = {
        "day": [f"{m:%d/%m/%Y}" for m in when],
        "at": [f"{m:%H:%M}" for m in when],
        "kind": ["fight" if bar else "fall" for bar in bars],
    }
    zones = boxes("zones", [(0, 0, 3000, 7000), (3000, 0, 7000, 7000)])
    fields = {"DATE_FIELD": "day", "TIME_FIELD": "at", "TYPE_FIELD": "kind", "ZONES": zones}
    run = Run(
        "demandprofile", CALLS=points("log", xy.tolist(), **log), **fields, **OUTPUTS, REPORT=str(tmp_path / "r.html")
    )

    expected = Counter(
        key
        for m, kind in zip(when, log["kind"], strict=True)
        for key in (("hour", str(m.hour)), ("weekday", str(m.isoweekday())), ("month", f"{m:%Y-%m}"), ("type", kind))
    )
    assert {(row["by"], row["value"]): row["calls"] for row in rows(run["OUTPUT_COUNTS"])} == expected
    assert column(run["OUTPUT_ZONES"], "calls") == [(xy[:, 0] < 3000).sum(), (xy[:, 0] > 3000).sum()]
    assert Counter(row["period"] for row in rows(run["OUTPUT_HOTSPOTS"]) if row["hot"]) == {"18 to 24 h": 9}
    assert run["RATE"] == pytest.approx(3000 / 8760)
    summer = {"DEMAND": run["OUTPUT_ZONES"], "WEIGHT_FIELD": "in_season"}
    assert (
        Run("generatecalls", **summer, PROFILE=run["OUTPUT_HOURLY"], COUNT=9, OUTPUT=TEMPORARY)["OUTPUT"].featureCount()
        == 9
    )
    assert Run("maxcover", **summer, FACILITIES=1, MAX_MINUTES=1)["OBJECTIVE"] == max(
        column(run["OUTPUT_ZONES"], "in_season")
    )


def test_gi_star_follows_its_formula():
    cells = np.random.default_rng(0).integers(0, 6, (80, 2))
    spots = hot_spots(cells, np.zeros(80, dtype=int), np.ones(80), 1)
    x, n, near = spots.calls[0], len(spots.cells), cdist(spots.cells, spots.cells, "chebyshev") <= 1
    k = near.sum(axis=1)
    assert spots.z[0] == pytest.approx((near @ x - x.mean() * k) / (x.std() * np.sqrt((n * k - k**2) / (n - 1))))
