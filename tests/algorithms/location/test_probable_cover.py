import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import stats

from support.calibrations import calibration
from support.layers import PLAN_LAYERS, TEMPORARY, Run, column, layer, points

PEOPLE = np.array([10, 20, 40, 5])
# From the lots west, mid and east to the village's homes.
ROUTED = np.array([[0, 1, 6, 12], [5, 4, 1, 7], [11, 10, 5, 1]])


def survival(minutes):
    return 1 / (1 + np.exp(0.679 + 0.262 * minutes))


def test_the_best_chance_is_not_the_most_cover(village, tmp_path):
    # Mid typically reaches everyone, but only just. West misses five people and is sure of the rest.
    homes = points("homes", [(0, 0), (1000, 0), (9900, 0)], people=[10, 20, 5])
    study = {**village, "DEMAND": homes, "DEMAND_ID_FIELD": None, "MAX_MINUTES": 11.1, "FACILITIES": 1}
    run = Run("probablecover", **study, CALIBRATION=calibration(), **PLAN_LAYERS, REPORT=str(tmp_path / "r.html"))
    plain = Run("maxcover", **study, CALIBRATION=calibration(), OUTPUT_SITES=TEMPORARY)
    assert [column(each["OUTPUT_SITES"], "site_id") for each in (run, plain)] == [["west"], ["mid"]]
    chances = stats.lognorm.cdf(11.1, 0.4, scale=[1, 3, 20.8])
    assert column(run["OUTPUT_DEMAND"], "credit") == pytest.approx(chances, abs=0.005)
    assert column(run["OUTPUT_DEMAND"], "credit") == column(run["OUTPUT_DEMAND"], "p_on_time")
    assert (run["STATUS"], run["BOUND"], run["GAP"]) == ("optimal", run["OBJECTIVE"], 0)
    assert [run["MEAN_CREDIT"], run["OBJECTIVE"] / 35] == pytest.approx([run["EXPECTED_SHARE"]] * 2)
    assert [run["MAXCOVER_CREDIT"], run["MAXCOVER_SHARE"]] == pytest.approx([plain["EXPECTED_SHARE"], 1])
    page = (tmp_path / "r.html").read_text("utf-8")
    gain = 100 * (run["EXPECTED_SHARE"] - plain["EXPECTED_SHARE"])
    for text in (run.log, page):
        assert f"gains {round(gain, 2):g} percentage points on its goal, and gives up 14.29 of plain cover" in text
        assert f"{plain['EXPECTED_SHARE']:.1%}" in text
    assert run.feedback.warnings == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "(calibrate)"),
        ({"GOAL": 1, "LONG_MINUTES": 1.5}, "LONG_MINUTES equals"),
        ({"CALIBRATION": lambda: calibration(fixed=0, factor=1, spread=0)}, "has no scatter"),
    ],
)
def test_says_when_it_is_plain_maximal_cover(village, options, cause):
    study = {**village, "MAX_MINUTES": 1.5, "FACILITIES": 2, "OUTPUT_DEMAND": TEMPORARY}
    run = Run("probablecover", **study, **{key: own() if callable(own) else own for key, own in options.items()})
    assert run["OBJECTIVE"] == Run("maxcover", **study)["OBJECTIVE"] == 70
    assert column(run["OUTPUT_DEMAND"], "credit") == [1, 1, 1, 0]
    assert run["MEAN_CREDIT"] == run["MAXCOVER_CREDIT"] == run["MAXCOVER_SHARE"] == 70 / 75
    (warning,) = run.feedback.warnings
    assert cause in warning
    assert "plain maximal cover" in warning
    assert "does better on demand covered" in run.log


def test_gradual_cover_with_a_required_site(village):
    options = {"MAX_MINUTES": 2, "LONG_MINUTES": 6, "DELAY": 1, "REQUIRED_FIELD": "keep", "OUTPUT_DEMAND": TEMPORARY}
    run = Run("probablecover", **village, **options, GOAL=1, FACILITIES=2)
    assert column(run["OUTPUT_DEMAND"], "site_id") == ["mid", "mid", "mid", "east"]
    assert column(run["OUTPUT_DEMAND"], "credit") == pytest.approx([0, 0.25, 1, 1], abs=1e-5)
    assert (run["OBJECTIVE"], run["EXPECTED_SHARE"]) == (pytest.approx(50, abs=1e-3), None)


@pytest.mark.parametrize("delay", [0, 3])
def test_survival_is_worded_with_care(village, delay, tmp_path):
    report = tmp_path / "r.html"
    run = Run("probablecover", **village, GOAL=2, FACILITIES=1, MAX_MINUTES=8, DELAY=delay, REPORT=str(report))
    assert run["OBJECTIVE"] == pytest.approx((survival(ROUTED + delay) @ PEOPLE).max(), 1e-5)
    assert ["driving only, so survival is overstated" in text for text in run.feedback.warnings] == [True] * (not delay)
    for text in (run.log, report.read_text("utf-8")):
        assert "predicts neither survival in your area" in text


def test_survival_is_averaged_over_a_whole_responses_scatter(village):
    fit = calibration(measured="response")
    run = Run("probablecover", **village, GOAL=2, FACILITIES=3, MAX_MINUTES=8, CALIBRATION=fit)
    means = [stats.lognorm(0.4, scale=typical).expect(survival, ub=200) for typical in 1 + 2 * ROUTED.min(axis=0)]
    assert run["OBJECTIVE"] == pytest.approx(PEOPLE @ means, 1e-3)
    assert run.feedback.warnings == []


def from_matrix(minutes, **options):
    sites, homes = np.indices(np.shape(minutes)).reshape(2, -1)
    minutes = np.ravel(minutes).astype(float)
    listed = np.isfinite(minutes)
    return Run(
        "probablecover",
        DEMAND=layer("homes", code=range(homes.max() + 1)),
        DEMAND_ID_FIELD="code",
        SITES=layer("lots", code=range(sites.max() + 1)),
        SITE_ID_FIELD="code",
        MATRIX=layer("times", from_id=sites[listed], to_id=homes[listed], minutes=minutes[listed]),
        GOAL=1,
        MAX_MINUTES=4,
        LONG_MINUTES=8,
        **options,
    )


@pytest.mark.parametrize(
    ("minutes", "verdict"),
    [
        ([[1, 5], [9, 9]], "chose the same stations"),
        ([[1, 9], [1, 6]], "gains 25 percentage points on its goal. It ties on plain cover"),
        ([[6, 6], [1, 9]], "score the same, so nothing is gained"),
    ],
)
def test_ties_are_called_ties(minutes, verdict):
    run = from_matrix(minutes, FACILITIES=1)
    assert verdict in run.log
    assert run.feedback.warnings == []


def test_an_unproved_comparison_is_called_that():
    run = from_matrix(np.random.default_rng(0).random((30, 80)) * 40, FACILITIES=4, TIME_LIMIT=0)
    assert run["STATUS"] == "feasible"
    assert run["MAXCOVER_CREDIT"] <= run["MEAN_CREDIT"] < run["BOUND"] / 80
    assert any("compared with is not proved best" in text for text in run.feedback.warnings)


def test_unreachable_demand_earns_nothing_and_is_named():
    run = from_matrix([[1, np.inf, 6], [2, np.inf, 9]], FACILITIES=1, MATRIX_PARTIAL=True, OUTPUT_DEMAND=TEMPORARY)
    assert column(run["OUTPUT_DEMAND"], "credit") == [1, 0, 0.5]
    assert run["MEAN_CREDIT"] == 0.5
    assert "unreachable from every station" in run.log


def test_long_minutes_is_needed_for_gradual_cover_alone(village):
    study = {**village, "MAX_MINUTES": 4, "FACILITIES": 1, "DELAY": 1}
    for options in ({}, {"LONG_MINUTES": 3}):
        with pytest.raises(QgsProcessingException, match="Set LONG_MINUTES to at least"):
            Run("probablecover", **study, GOAL=1, **options)
    assert "LONG_MINUTES is not used" in Run("probablecover", **study, GOAL=2, LONG_MINUTES=3).feedback.warnings[0]


def test_says_when_part_of_the_gain_is_from_more_stations(village):
    study = {**village, "MAX_MINUTES": 30, "CALIBRATION": calibration()}
    assert "maximal cover opens only 1, against 3" in Run("probablecover", **study, FACILITIES=3).log
    assert "from more stations" not in Run("probablecover", **study, FACILITIES=1).log
