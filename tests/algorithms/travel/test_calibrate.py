import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.calibrations import generated_log, stations
from support.layers import TEMPORARY, Run, column, layer, points, rows


def calibrate(log, **options):
    shared = {"SITES": stations(), "RESPONSE_FIELD": "took", "SPEED": 60, "MAX_MINUTES": 6, "OUTPUT": TEMPORARY}
    return Run("calibrate", CALLS=log, **{**shared, **options})


def line(run):
    return run["FIXED_MINUTES"], run["FACTOR"], run["LOG_SPREAD"]


def items(run):
    return {(row["item"], row["key"]): row["value"] for row in rows(run["OUTPUT"])}


def without_units(log):
    log.dataProvider().deleteAttributes([log.fields().indexOf("unit")])
    log.updateFields()
    return log


def changed(log, **fields):
    places = [feature.geometry().asWkt() for feature in log.getFeatures()]
    return layer("log", "Point", places, **{name: column(log, name) for name in ("unit", "took")} | fields)


def test_known_parameters_are_recovered_however_the_station_is_told():
    log, crews = generated_log(), layer("crews", unit=["Red", "green", "blue"], station=["1", "Station 2", "7"])
    by_name = calibrate(log)
    assert line(by_name) == pytest.approx((1.5, 1.3, 0.3), rel=0.07)
    assert by_name["PREDICTED_SHARE"] == pytest.approx(by_name["RECORDED_SHARE"], abs=0.02)
    assert (by_name["CALL_COUNT"], by_name.feedback.warnings) == (2000, [])
    assert items(by_name)["stations", "known"] == pytest.approx(0.8, abs=0.03)
    assert (
        line(calibrate(log, BASE_FIELD="base")) == line(calibrate(log, UNIT_FIELD="crew", UNITS=crews)) == line(by_name)
    )


def test_the_nearest_station_is_assumed_last_and_at_a_stated_cost():
    known = calibrate(generated_log())
    for run in (calibrate(without_units(generated_log())), calibrate(generated_log(), UNIT_FIELD="crew")):
        assert "understate what a new station brings" in run.feedback.warnings[0]
        assert run["FIXED_MINUTES"] > known["FIXED_MINUTES"]
        assert ("stations", "nearest") in items(run)


@pytest.mark.parametrize(("slower", "told"), [(3, True), (1, False)])
def test_trips_from_no_station_are_told_of_in_every_plan_where_they_move_the_share(slower, told):
    log, private = generated_log(1000), np.arange(1000) % 4 == 0
    took = np.where(private, slower, 1) * column(log, "took")
    run = calibrate(changed(log, unit=np.where(private, "Private", column(log, "unit")), took=took))
    plan = Run("evaluate", DEMAND=stations(), SITES=stations(), SPEED=60, MAX_MINUTES=6, CALIBRATION=run["OUTPUT"])
    caveat = f"With the 250 trips by other units, the log has {np.mean(took <= 6):.1%} within 6 minutes"
    assert (caveat in run.log, caveat in plan.log) == (told, told)


def test_a_delay_within_the_standard_for_driving_is_warned_of():
    fitted = calibrate(generated_log(300), MEASURED=1)["OUTPUT"]
    today = {"DEMAND": stations(), "SITES": stations(), "SPEED": 60, "CALIBRATION": fitted}
    (warning,) = Run("evaluate", **today, MAX_MINUTES=6, DELAY=2).feedback.warnings
    assert "set DELAY to 0 or MAX_MINUTES to 8" in warning
    assert not Run("evaluate", **today, MAX_MINUTES=8, DELAY=2).feedback.warnings


def test_a_base_field_that_holds_the_calls_area_is_doubted():
    log = generated_log(600)
    area = [1 if k % 4 == 0 else base for k, base in enumerate(column(log, "base"))]
    run = calibrate(changed(log, area=area), BASE_FIELD="area")
    away = np.mean(np.not_equal(area, column(log, "base")))
    assert f"In {away:.1%} of the rows, 'area' is not the unit's usual station" in run.feedback.warnings[0]


def test_feature_ids_never_pass_for_station_numbers():
    nameless = points("stations", [(0, 0), (6000, 0), (3000, 5000)], label=["a", "b", "c"])
    with pytest.raises(QgsProcessingException, match=r"\(SITE_ID_FIELD\) to one of: label"):
        calibrate(generated_log(200), SITES=nameless, BASE_FIELD="base")


def test_a_priority_gets_a_factor_only_where_it_helps():
    assert not [key for key in items(calibrate(generated_log(), PRIORITY_FIELD="level")) if key[0] == "priority"]
    found = items(calibrate(generated_log(routine=1.5), PRIORITY_FIELD="level", DATE_FIELD="day"))
    assert found["priority", "2"] / found["priority", "1"] == pytest.approx(1.5, rel=0.05)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"count": 40}, "'log' has only 40 usable trips"),
        ({"count": 400, "factor": 0}, "Distance explains nothing in 'log'"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        calibrate(generated_log(**options))


@pytest.mark.parametrize(
    ("field", "choice", "measured"), [("took", 0, "response"), ("TravelTime", 0, "driving"), ("took", 1, "driving")]
)
def test_what_was_measured_is_recorded(field, choice, measured):
    log = generated_log(300)
    log.dataProvider().renameAttributes({log.fields().indexOf("took"): field} if field != "took" else {})
    log.updateFields()
    assert ("measured", measured) in items(calibrate(log, RESPONSE_FIELD=field, MEASURED=choice))


def test_a_matrix_serves_as_well_as_straight_lines():
    log = generated_log(300)
    ends = {"ORIGINS": stations(), "ORIGIN_ID_FIELD": "name", "DESTINATIONS": log}
    matrix = Run("traveltimes", **ends, SPEED=60, OUTPUT=TEMPORARY)["OUTPUT"]
    assert line(calibrate(log, MATRIX=matrix)) == pytest.approx(line(calibrate(log)))


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "xlsx", "shp"])
def test_its_table_predicts_another_log_from_any_format(tmp_path, suffix):
    fitted = calibrate(generated_log(routine=1.4), PRIORITY_FIELD="level", OUTPUT=str(tmp_path / f"fit.{suffix}"))
    later = generated_log(seed=1, routine=1.4)
    later.setSubsetString("base = 1")
    home = points("home", [(0, 0)])
    plan = Run("evaluate", DEMAND=later, SITES=home, SPEED=60, MAX_MINUTES=6, CALIBRATION=fitted["OUTPUT"].source())
    assert plan["EXPECTED_SHARE"] == pytest.approx(np.mean(np.array(column(later, "took")) <= 6), abs=0.04)
    assert plan["EXPECTED_P90"] == pytest.approx(np.quantile(column(later, "took"), 0.9), rel=0.07)
    assert not plan.feedback.warnings


def test_a_plan_allows_for_trips_from_farther_stations():
    fitted, later = calibrate(generated_log(4000))["OUTPUT"], generated_log(4000, seed=1)
    shared = {"DEMAND": later, "SITES": stations(), "SPEED": 60, "MAX_MINUTES": 6}
    plan, recorded = Run("evaluate", **shared, CALIBRATION=fitted), np.mean(np.array(column(later, "took")) <= 6)
    assert plan["EXPECTED_SHARE"] == pytest.approx(recorded, abs=0.02)
    fitted.setSubsetString("item <> 'scatter_plan'")
    assert Run("evaluate", **shared, CALIBRATION=fitted)["EXPECTED_SHARE"] > recorded + 0.04


def test_the_report_and_the_calls_agree_with_the_values(tmp_path):
    run = calibrate(generated_log(600), DATE_FIELD="day", OUTPUT_CALLS=TEMPORARY, REPORT=str(tmp_path / "r.html"))
    calls = rows(run["OUTPUT_CALLS"])
    assert np.mean([row["took"] <= 6 for row in calls]) == run["RECORDED_SHARE"]
    assert np.mean([(row["p_on_time"] - (row["took"] <= 6)) ** 2 for row in calls]) == pytest.approx(run["BRIER"])
    assert {(row["unit"][-1], row["site_id"][-1]) for row in calls} == {("1", "1"), ("2", "2"), ("7", "7")}
    page = (tmp_path / "r.html").read_text("utf-8")
    for text in (
        "The days were dealt into 5 sets",
        "By distance",
        "By place",
        "Station 7",
        f"{run['PREDICTED_SHARE']:.1%}",
    ):
        assert text in page
    assert "not checked against a log" not in page


def test_half_of_san_franciscos_days_predict_the_other_half(data, tmp_path):
    folder = data / "san_francisco_fire"
    log = {"CALLS": str(folder / "calls_2017.csv"), "START_FIELD": "Response DtTm", "END_FIELD": "On Scene DtTm"}
    log |= {"SITES": str(folder / "stations.csv"), "NETWORK": str(folder / "streets.gpkg"), "MAX_MINUTES": 4}
    engines = '"Unit Type" = \'ENGINE\' AND "Final Priority" = 3'
    everything = Run("calibrate", **log, FILTER=engines, OUTPUT=TEMPORARY, OUTPUT_CALLS=TEMPORARY)
    trips = rows(everything["OUTPUT_CALLS"])
    assert sum(20 <= round(60 * trip["recorded"]) <= 1200 for trip in trips) == 1772
    assert everything["BRIER"] < everything["CONSTANT_BRIER"]

    early = "'12/31/2016', '01/01/2017', '01/02/2017', '01/03/2017'"
    first_half = f"{engines} AND \"Received DtTm\" < to_datetime('2017-01-04 00:00:00')"
    fitted = Run("calibrate", **log, FILTER=first_half, OUTPUT=str(tmp_path / "fit.csv"))
    later = [trip for trip in trips if trip["Received DtTm"][:10] not in early]
    assert len(later) + fitted["CALL_COUNT"] == len(trips)
    ids, routed = list(range(len(later))), np.array([trip["routed"] for trip in later])
    matrix = layer("matrix", from_id=[1] * len(ids), to_id=ids, minutes=routed)
    places = {"DEMAND": layer("trips", id=ids), "DEMAND_ID_FIELD": "id", "SITES": layer("own", id=[1])}
    plan = Run(
        "evaluate",
        **places,
        MATRIX=matrix,
        MAX_MINUTES=4,
        CALIBRATION=str(tmp_path / "fit.csv"),
        OUTPUT_DEMAND=TEMPORARY,
    )
    chance, in_time = (
        np.array(column(plan["OUTPUT_DEMAND"], "p_on_time")),
        np.array([t["recorded"] <= 4 for t in later]),
    )
    thirds = [(chance[part].mean(), in_time[part].mean()) for part in np.array_split(routed.argsort(), 3)]
    brier, constant = (np.mean((guess - in_time) ** 2) for guess in (chance, fitted["RECORDED_SHARE"]))
    assert chance.mean() == pytest.approx(in_time.mean(), abs=0.03)
    assert max(abs(predicted - recorded) for predicted, recorded in thirds) <= 0.05
    assert brier < constant

    everything["OUTPUT_CALLS"].setSubsetString(f'left("Received DtTm", 10) NOT IN ({early})')
    today = {"DEMAND": everything["OUTPUT_CALLS"], **{key: log[key] for key in ("SITES", "NETWORK", "MAX_MINUTES")}}
    plan = Run("evaluate", **today, CALIBRATION=str(tmp_path / "fit.csv"))
    assert plan["EXPECTED_SHARE"] == pytest.approx(in_time.mean(), abs=0.03)
