import numpy as np
import pytest
from scipy import stats

from support.layers import TEMPORARY, Run, boxes, layer, points, rows

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_LATE", "OUTPUT_PAIRS"), TEMPORARY)


def test_the_statistics_agree_with_numpy_and_scipy(tmp_path):
    rng = np.random.default_rng(1)
    unit = rng.integers(0, 3, 600)
    seconds = (rng.lognormal(2 + 0.2 * (unit == 2), 0.6) * 60).astype(int)
    log = layer(
        "log", unit=unit, took=[f"{s // 60}:{s % 60:02}" for s in seconds], on=["2026-01-01", "2026-01-10"] * 300
    )
    options = {
        "UNIT_FIELD": "unit",
        "RESPONSE_FIELD": "took",
        "DATE_FIELD": "on",
        "MIN_RESPONSE": 3,
        "MAX_RESPONSE": 40,
    }
    run = Run("responsestats", CALLS=log, **options, MAX_MINUTES=10, **OUTPUTS, REPORT=str(tmp_path / "r.html"))
    groups = [seconds[(unit == k) & (seconds >= 180) & (seconds <= 2400)] / 60 for k in range(3)]
    for row, own in zip(rows(run["OUTPUT"]), groups, strict=True):
        expected = {
            "calls": len(own),
            "per_hour": len(own) / 240,
            "mean": own.mean(),
            "sd": stats.tstd(own),
            "max": own.max(),
        }
        expected |= {"cv": stats.variation(own, ddof=1), "p50": np.median(own), "p90": stats.scoreatpercentile(own, 90)}
        expected["late_pct"] = 100 * (own > 10).mean()
        assert {key: row[key] for key in expected} == pytest.approx(expected)
    between = sum(len(own) * (own.mean() - np.concatenate(groups).mean()) ** 2 for own in groups) / 2
    free = run["CALL_COUNT"] - 3
    assert run["P_VALUE"] == pytest.approx(
        stats.f.sf(between / (sum(len(own) * own.var() for own in groups) / free), 2, free)
    )
    plain = [stats.ttest_ind(groups[a], groups[b], equal_var=False).pvalue for a, b in ((0, 1), (0, 2), (1, 2))]
    assert min(row["p_value"] for row in rows(run["OUTPUT_PAIRS"])) == pytest.approx(3 * min(plain))
    assert f"under 3 minutes: {(seconds < 180).sum()} of 600" in run.log


def test_late_calls_are_classed():
    places = [(500, 500), (1500, 500), (2500, 500), (5000, 500), None, (500, 500), (500, 500)]
    log = points("log", places, unit=["A"] * 7, took=[9, 9, 9, 9, 9, 8, None])
    reach = boxes("reach", [(0, 0, 2000, 1000), (1000, 0, 3000, 1000)], site_id=["A", "B"])
    run = Run(
        "responsestats", CALLS=log, UNIT_FIELD="unit", RESPONSE_FIELD="took", MAX_MINUTES=8, ISOCHRONES=reach, **OUTPUTS
    )
    assert [(row["cause"], row["could_base"], row["own_base"]) for row in rows(run["OUTPUT_LATE"])] == [
        ("operational", "A", 1),
        *[("operational", "B", 0)] * 2,
        ("strategic", None, 0),
        (None, None, None),
    ]
    assert (run["CALL_COUNT"], run["LATE_SHARE"], run["P_VALUE"]) == (6, 5 / 6, None)


def test_a_unit_typed_in_several_ways_is_one_unit():
    log = layer("log", unit=["SAMU 1", "samu 1", "SAMU\u00a01.", "SAMU 1", "SAMU 2"], took=[5] * 5)
    run = Run("responsestats", CALLS=log, UNIT_FIELD="unit", RESPONSE_FIELD="took", MAX_MINUTES=8, **OUTPUTS)
    assert [(row["unit"], row["calls"]) for row in rows(run["OUTPUT"])] == [("SAMU 1", 4), ("SAMU 2", 1)]


@pytest.mark.parametrize("bases", ["SITES", "ISOCHRONES", None])
def test_the_report_has_histograms_and_a_map_of_trips(bases, tmp_path, drawn):
    log = points(
        "log", [(0, 900), (3000, 900), (2000, 0), None], unit=["E1", "E2", "X", "E1"], took=[4.0, 8.0, 8.2, 5.5]
    )
    given = {
        "SITES": points("sites", [(0, 0), (3000, 0)], name=["Station 1", "Station 2"]),
        "ISOCHRONES": boxes("reach", [(-9, -9, 9, 9), (2991, -9, 3009, 9)], site_id=["E1", "E2"]),
    }
    options = {"UNIT_FIELD": "unit", "RESPONSE_FIELD": "took", "MAX_MINUTES": 8, "REPORT": str(tmp_path / "r.html")}
    Run("responsestats", CALLS=log, **options, **OUTPUTS, **({bases: given[bases]} if bases else {}))
    (overall,), by_unit, (trips,), _ = drawn
    assert [bar.get_x() for bar in overall.patches if bar.get_height()] == [3.75, 5.25, 7.75, 8]
    assert [sum(bar.get_height() for bar in panel.patches) for panel in by_unit] == [2, 1, 1]
    ends = np.vstack([np.zeros((0, 2)), *(line.get_xydata() for line in trips.lines)]).reshape(-1, 3, 2)
    # Each trip runs 900 m north.
    np.testing.assert_allclose(111_000 * (ends[:, 1] - ends[:, 0]), np.tile((0, 900), (2 if bases else 0, 1)), atol=25)
    assert "The map has 3 of the 4 calls." in (tmp_path / "r.html").read_text()
