"""CALIBRATION wherever travel is taken, against a lognormal scatter worked out by SciPy."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException
from scipy import stats

from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, layer, lines, points, rows, shapes, times

ROUTED, PEOPLE = np.array([0, 1, 1, 1]), np.array([10, 20, 40, 5])


def chance(typical, limit, spread=0.4):
    return stats.lognorm.cdf(limit, spread, scale=typical)


def test_every_algorithm_that_takes_travel_takes_a_calibration():
    for algorithm in QgsApplication.processingRegistry().providerById("responseplanner").algorithms():
        takes_travel = any(map(algorithm.parameterDefinition, ("SPEED", "URL")))
        if takes_travel and algorithm.name() not in ("calibrate", "candidates", "performance", "responsestats"):
            assert algorithm.parameterDefinition("CALIBRATION"), algorithm.name()


@pytest.mark.parametrize(("measured", "delay"), [("driving", 1.5), ("response", 0)])
def test_a_plan_gives_chances_and_counts_the_delay_once(village, measured, delay):
    run = Run(
        "evaluate",
        **village,
        MAX_MINUTES=5,
        DELAY=1.5,
        CALIBRATION=calibration(measured=measured),
        OUTPUT_DEMAND=TEMPORARY,
    )
    typical = 1 + 2 * ROUTED
    assert column(run["OUTPUT_DEMAND"], "minutes") == pytest.approx(delay + typical, abs=1e-3)
    assert column(run["OUTPUT_DEMAND"], "p_on_time") == pytest.approx(chance(typical, 5 - delay), abs=0.005)
    assert run["EXPECTED_SHARE"] == pytest.approx(PEOPLE @ chance(typical, 5 - delay) / 75, abs=0.003)
    assert PEOPLE @ chance(typical, run["EXPECTED_P90"] - delay) / 75 == pytest.approx(0.9, abs=0.003)
    assert ["DELAY is not added" in text for text in run.feedback.warnings] == [True] * (delay == 0)
    assert f"Expect {run['EXPECTED_SHARE']:.1%} of responses within 5 minutes" in run.log


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("setcover", {}),
        ("maxcover", {"FACILITIES": 2}),
        ("pmedian", {"FACILITIES": 3}),
        ("pcenter", {"FACILITIES": 3}),
        ("biobjective", {"FACILITIES": 2, "MIN_SHARE": 0.5}),
        ("firestations", {"FACILITIES": 3}),
        ("bilevel", {"FACILITIES": 3}),
        ("expectedcover", {"VEHICLES": 2}),
        ("doublestandard", {"VEHICLES": 3, "LONG_MINUTES": 9}),
    ],
)
def test_every_model_uses_the_fitted_times(village, name, options):
    shared = {**village, **options, "MAX_MINUTES": 4, "OUTPUT_SITES": TEMPORARY}
    run = Run(name, **shared, CALIBRATION=calibration(), OUTPUT_DEMAND=TEMPORARY)
    assert run["OBJECTIVE"] == pytest.approx(Run(name, **{**shared, "SPEED": 30}, DELAY=1)["OBJECTIVE"])
    sites = [{"west": 0, "mid": 5, "east": 11}[site] for site in column(run["OUTPUT_SITES"], "site_id")]
    expected = chance(1 + 2 * np.abs(np.array([[0], [1], [6], [12]]) - sites).min(axis=1), 4)
    assert column(run["OUTPUT_DEMAND"], "p_on_time") == pytest.approx(expected, abs=0.005)
    assert run["EXPECTED_SHARE"] == pytest.approx(PEOPLE @ expected / 75, abs=0.003)


def test_a_sweep_gives_each_rows_expectation(village, tmp_path):
    options = {"STANDARDS": "4", "FACILITIES": 3, "OUTPUT_TABLE": TEMPORARY, "REPORT": str(tmp_path / "r.html")}
    last = rows(Run("sweep", **village, **options, CALIBRATION=calibration())["OUTPUT_TABLE"])[-1]
    assert last["expect_pct"] == pytest.approx(100 * PEOPLE @ chance(1 + 2 * ROUTED, 4) / 75, abs=0.3)
    assert f"expect {last['expect_pct']:.1f}% within 4 minutes" in (tmp_path / "r.html").read_text("utf-8")


def test_a_highway_averages_along_its_arcs():
    road = {"NODES": layer("nodes", km=[0.0, 3.0, 6.0]), "SPEED": 60, "FACILITIES": 1, "MAX_MINUTES": 7, "ROAD_TYPE": 2}
    run = Run("highway", **road, CALIBRATION=calibration(), OUTPUT_ARCS=TEMPORARY)
    assert run["WORST_MINUTES"] == pytest.approx(7)
    assert run["EXPECTED_SHARE"] == pytest.approx(chance(np.linspace(1, 7, 2000), 7).mean(), abs=0.003)
    assert np.mean(column(run["OUTPUT_ARCS"], "p_on_time")) == pytest.approx(run["EXPECTED_SHARE"])


def test_isochrones_and_matrices_are_in_fitted_minutes(village):
    roads = {"NETWORK": lines("roads", [[(0, 0), (13_000, 0)]]), "SPEED": 60}
    reach = {"SITES": points("one", [(0, 0)]), **roads, "OUTPUT": TEMPORARY}
    fitted = Run("isochrones", **reach, MINUTES="7", CALIBRATION=calibration())["OUTPUT"]
    assert shapes(fitted) == shapes(Run("isochrones", **reach, MINUTES="3")["OUTPUT"])
    assert column(fitted, "minutes") == [7]
    with pytest.raises(QgsProcessingException, match="shortest trip typically takes 1 minutes"):
        Run("isochrones", **reach, MINUTES="1, 7", CALIBRATION=calibration())

    ends = {"ORIGINS": village["SITES"], "ORIGIN_ID_FIELD": "name", "DESTINATIONS": village["DEMAND"]}
    whole = calibration(measured="response")
    matrix = Run(
        "traveltimes",
        **ends,
        DESTINATION_ID_FIELD="code",
        **roads,
        MAX_MINUTES=9.5,
        CALIBRATION=whole,
        OUTPUT=TEMPORARY,
    )["OUTPUT"]
    assert {pair: own for pair, own in times(matrix).items() if pair[0] == "mid"} == pytest.approx(
        {("mid", "b"): 9, ("mid", "c"): 3}, abs=1e-3
    )
    for twice, message in (({"CALIBRATION": whole}, "already calibrated"), ({"DELAY": 2}, "counts twice")):
        with pytest.raises(QgsProcessingException, match=message):
            Run("evaluate", **village, MATRIX=matrix, MAX_MINUTES=5, **twice)


def test_other_roads_or_speeds_are_named(village):
    def warnings(fit, **travel):
        return " ".join(Run("evaluate", **{**village, **travel}, MAX_MINUTES=5, CALIBRATION=fit).feedback.warnings)

    roads = lines("roads", [[(0, 0), (13_000, 0)]])
    on_roads = calibration(travel={"roads": None}, fitted_on={"road_km": 26, "road_kmh": 60, "access_kmh": 20})
    assert warnings(calibration()) == warnings(on_roads, NETWORK=roads) == ""
    assert "60 km/h, where this run has 45" in warnings(calibration(), SPEED=45)
    assert "roads, where this run has straight lines" in warnings(on_roads)
    assert "60 km/h on those roads, where this run has 50" in warnings(on_roads, NETWORK=roads, SPEED=50)
    assert "26 km of road" in warnings(on_roads, NETWORK=lines("roads", [[(0, 0), (15_000, 0)]]))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": {"response_planner_calibration": 2}}, "a later version"),
        ({"format": {}}, "not made by 'calibrate'"),
        ({"format": {"response_planner_calibration": None}}, "'format response_planner_calibration' is missing"),
        ({"factor": 0}, "'factor' is missing, or has a value that cannot be"),
        ({"measured": "both"}, "'measured' is missing"),
        ({"scatter": {"p10": 2, "p90": 1, "at_min": 4, "narrowing": 0}}, "'scatter' is missing"),
    ],
)
def test_a_spoiled_table_is_refused(village, changes, message):
    with pytest.raises(QgsProcessingException, match=f"'fit' cannot be used as CALIBRATION: .*{message}"):
        Run("evaluate", **village, MAX_MINUTES=5, CALIBRATION=calibration(**changes))


@pytest.mark.parametrize(
    ("options", "headline"),
    [
        ({}, "driving only, and not checked against a log"),
        ({"DELAY": 3}, "with a 3-minute delay, and not checked against a log"),
        ({"CALIBRATION": True}, "driving only, fitted to 500 recorded trips"),
    ],
)
def test_a_headline_says_what_its_minutes_are(village, tmp_path, options, headline):
    options = {"CALIBRATION": calibration()} if "CALIBRATION" in options else options
    run = Run("maxcover", **village, FACILITIES=1, MAX_MINUTES=5, **options, REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text("utf-8")
    assert headline in run.log
    assert headline in page.split('class="answer"')[1].split("</p>")[0]
    assert page.index("Proved optimal") < page.index("The minutes themselves are not proved")


def simulated(count, fit, levels=(1, 2), **options):
    """Calls so far apart that a vehicle is always at home, 2 km from them."""
    calls = points("calls", [(2000, 0)] * count, minute=range(0, 1000 * count, 1000), level=levels * (count // 2))
    service = {"BASES": points("bases", [(0, 0), (9000, 0)]), "HOSPITALS": points("hospital", [(3000, 0)]), "SPEED": 60}
    options = {"POLICIES": [0], "MAX_MINUTES": 8, "OUTPUT_CALLS": TEMPORARY, **options}
    return rows(Run("simulate", **service, CALLS=calls, CALIBRATION=fit, **options)["OUTPUT_CALLS"])


@pytest.mark.parametrize(("measured", "delay"), [("driving", 3), ("response", 0)])
def test_a_simulation_draws_from_the_scatter_alike_for_every_policy(measured, delay):
    calls = simulated(1500, calibration(measured=measured), POLICIES=[0, 2])
    static, other = ([row["response"] for row in calls if row["policy"] == name] for name in ("static", "marginal"))
    assert static == other
    assert stats.kstest(np.array(static) - delay, stats.lognorm(0.4, scale=5).cdf).pvalue > 0.01
    assert calls[0]["t_hospital"] - calls[0]["t_depart"] == pytest.approx(2, abs=1e-3)


def test_a_simulation_uses_the_priorities_and_the_rounding_of_the_log():
    fit = calibration(measured="response", priority={"1": 1, "2": 1.33}, step_min={"": 1})
    calls = simulated(4, fit, PRIORITY_FIELD="level")
    assert [row["response"] for row in calls] == pytest.approx([5, 7, 5, 7])
    assert {row["base_id"] for row in calls} == {"1"}


@pytest.mark.parametrize("order", ["Hot, Cold", "Cold, Hot"])
def test_a_priority_keeps_its_factor_however_a_run_orders_them(order):
    fit = calibration(measured="response", priority={"hot": 1, "cold": 1.4})
    calls = simulated(4, fit, ("Hot", "Cold"), PRIORITY_FIELD="level", PRIORITY_ORDER=order)
    assert [row["response"] for row in calls] == pytest.approx([5, 7, 5, 7])


def test_calls_with_other_priorities_than_the_calibration_are_timed_as_its_whole_log():
    by_word, plain = (calibration(measured="response", **own) for own in ({"priority": {"a": 1, "b": 2}}, {}))
    assert simulated(4, by_word, PRIORITY_FIELD="level") == simulated(4, plain, PRIORITY_FIELD="level")
