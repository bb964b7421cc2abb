import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from response_planner.algorithms.host.folders import own_folder
from response_planner.core.travel import kept, router
from support.calibrations import calibration
from support.layers import TEMPORARY, Feedback, Run, column, layer, lines, points, raster, rows


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("responseplanner")
    return [algorithm for algorithm in provider.algorithms() if algorithm.groupId() != "models"]


def sql(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


def only(parameters, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
    return {key: value for key, value in parameters.items() if algorithm.parameterDefinition(key)}


def test_every_algorithm_with_an_input_to_fill_takes_a_study():
    assert [algorithm.name() for algorithm in algorithms() if not algorithm.parameterDefinition("STUDY")] == [
        "importosm"
    ]


@pytest.mark.parametrize(
    ("name", "own"),
    [
        ("maxcover", {"FACILITIES": 2}),
        ("probablecover", {"FACILITIES": 1, "GOAL": 2}),
        ("changes", {"ADD": 1, "MOVE": 1}),
        ("expectedcover", {"VEHICLES": 3}),
        ("setcover", {"MIN_SHARE": 0.9}),
        ("pcenter", {"FACILITIES": 2}),
    ],
)
def test_a_mailed_study_answers_as_its_layers_do(strip, study, tmp_path, name, own):
    (tmp_path / "colleague").mkdir()
    mailed = shutil.move(study, tmp_path / "colleague" / "año.gpkg")
    before = Path(mailed).read_bytes()
    plain = Run(name, **only(strip, name), **own, OUTPUT_DEMAND=TEMPORARY)
    run = Run(name, STUDY=str(mailed), **own, OUTPUT_DEMAND=TEMPORARY)
    for field in ("demand_id", "site_id", "minutes", "basis"):
        assert column(run["OUTPUT_DEMAND"], field) == column(plain["OUTPUT_DEMAND"], field)
    assert run["OBJECTIVE"] == plain["OBJECTIVE"]
    assert Path(mailed).read_bytes() == before


def test_the_sites_are_todays_stations_where_none_are_chosen(study):
    assert Run("evaluate", STUDY=study)["COVERED_SHARE"] == 0.15
    drawn = rows(Run("isochrones", STUDY=study, OUTPUT=TEMPORARY)["OUTPUT"])
    assert [(row["site_id"], row["minutes"]) for row in drawn] == [("Quay", 2), ("Mill", 2)]
    calls = Run("generatecalls", STUDY=study, COUNT=20, OUTPUT=TEMPORARY)["OUTPUT"]
    run = Run("simulate", STUDY=study, CALLS=calls, POLICIES=[0], OUTPUT_VEHICLES=TEMPORARY)
    assert sorted(column(run["OUTPUT_VEHICLES"], "vehicle")) == ["Mill", "Quay"]
    assert "with a 1-minute delay" in run.log


def test_the_standard_is_no_cutoff_and_no_limit(study):
    assert None not in column(Run("traveltimes", STUDY=study, OUTPUT=TEMPORARY)["OUTPUT"], "minutes")
    assert Run("pmedian", STUDY=study, FACILITIES=1)["WORST_MINUTES"] == pytest.approx(21.5, abs=0.01)


def test_a_plan_is_set_against_today(study, tmp_path):
    run = Run("maxcover", STUDY=study, FACILITIES=3, REPORT=str(tmp_path / "r.html"))
    answer = "is 95.0%, up from 15.0%: 80 more people. It opens Park, Hill. It closes Mill."
    assert answer in run.log
    page = (tmp_path / "r.html").read_text("utf-8")
    assert answer in page
    assert ">Strip &lt;b&gt;town&lt;/b&gt;</h1>" in page


def test_what_is_given_wins_and_is_said(study):
    assert Run("evaluate", STUDY=study)["MEAN_MINUTES"] == pytest.approx(12, abs=0.01)
    run = Run("evaluate", STUDY=study, DELAY=0)
    assert run["MEAN_MINUTES"] == pytest.approx(11, abs=0.01)
    assert "in place of the study's: Delay before leaving (minutes)." in run.log


def test_another_layer_is_not_read_by_the_studys_fields(study):
    run = Run(
        "evaluate", STUDY=study, NETWORK=lines("lanes", [[(0, 0), (30_000, 0)]]), DEMAND=points("p", [(15_000, 0)])
    )
    assert run["MEAN_MINUTES"] == pytest.approx(1 + 5 * 60 / 50, abs=0.01)


def test_the_defaults_that_the_modelers_form_hands_over_do_not_override(study):
    algorithm = QgsApplication.processingRegistry().algorithmById("responseplanner:evaluate")
    form = {own.name(): own.defaultValueForGui() for own in algorithm.parameterDefinitions() if not own.isDestination()}
    run = Run("evaluate", **{**form, "STUDY": study})
    assert (run["COVERED_SHARE"], run["MEAN_MINUTES"]) == pytest.approx((0.15, 12), abs=0.01)
    assert Run("evaluate", **{**form, "STUDY": study, "MAX_MINUTES": 12})["COVERED_SHARE"] == 0.75


def test_without_a_study_what_was_required_still_is(strip):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:evaluate")
    ok, message = algorithm.checkParameterValues({"DEMAND": strip["DEMAND"]}, QgsProcessingContext())
    assert not ok
    assert "'Response standard (minutes)' (MAX_MINUTES), or choose a study" in message


def test_tables_keep_their_ids_decimal_marks_and_places(strip, tmp_path):
    homes = tmp_path / "homes.csv"
    homes.write_text("fid;geom;lon;lat;people\n007;a;0;0;1.200\n008;b;0,25;0;2.000\n")
    shapefile = str(tmp_path / "stations.shp")
    Run("native:savefeatures", INPUT=strip["EXISTING"], OUTPUT=shapefile)
    given = {"DEMAND": str(homes), "DEMAND_ID_FIELD": "fid", "EXISTING": shapefile, "EXISTING_ID_FIELD": None}
    Run("createstudy", **strip | given | {"AREAS": None}, NUMBER_FORMAT=2, OUTPUT=str(tmp_path / "s.gpkg"))
    run = Run("evaluate", STUDY=str(tmp_path / "s.gpkg"), OUTPUT_DEMAND=TEMPORARY)
    assert run["OBJECTIVE"] == 1200
    assert [(row["demand_id"], row["site_id"]) for row in rows(run["OUTPUT_DEMAND"])] == [("007", "0"), ("008", "1")]


def test_a_matrix_and_a_calibration_travel_with_it(strip, tmp_path):
    pairs = [(site, point) for site in ("Quay", "Mill", "Park", "Yard", "Hill") for point in "1234"]
    matrix = layer(
        "m", from_id=[a for a, _ in pairs], to_id=[b for _, b in pairs], minutes=[k % 7 + 0.5 for k in range(20)]
    )
    given = strip | {
        "NETWORK": None,
        "SPEED_FIELD": None,
        "MATRIX": matrix,
        "CALIBRATION": calibration(measured="response"),
    }
    Run("createstudy", **given, OUTPUT=str(tmp_path / "s.gpkg"))
    run, plain = Run("changes", STUDY=str(tmp_path / "s.gpkg"), ADD=1), Run("changes", **only(given, "changes"), ADD=1)
    assert 0 < run["EXPECTED_SHARE"] == plain["EXPECTED_SHARE"]
    assert not any("DELAY is not added" in warning for warning in run.feedback.warnings)


def test_a_raster_becomes_people_and_candidates_are_made(strip, tmp_path):
    given = {key: strip[key] for key in ("EXISTING", "NETWORK", "SPEED_FIELD", "MAX_MINUTES")}
    people = raster(tmp_path / "people.tif", [100] * 5 + [0] * 5 + [300] * 5)
    made = Run("createstudy", **given, POPULATION_RASTER=people, OUTPUT=str(tmp_path / "s.gpkg"))
    assert made["TOTAL_WEIGHT"] == pytest.approx(2000)
    run = Run("changes", STUDY=str(tmp_path / "s.gpkg"), ADD=1)
    assert "Open High Street" in run.log
    assert "more people" in run.log
    kept_too = Run("maxcover", STUDY=str(tmp_path / "s.gpkg"), FACILITIES=3, REQUIRED_FIELD="existing")
    assert kept_too["COVERED_SHARE"] == pytest.approx(run["COVERED_SHARE"])


def test_it_shares_a_geopackage_with_the_users_tables_and_with_results(strip, tmp_path):
    city = str(tmp_path / "city.gpkg")
    Run("native:savefeatures", INPUT=strip["DEMAND"], OUTPUT=city, LAYER_NAME="demand")
    Run("createstudy", **strip | {"DEMAND": f"{city}|layername=demand"}, OUTPUT=city)
    Run("changes", STUDY=city, ADD=1, OUTPUT_SITES=f"{city}|layername=plan")
    assert [sql(city, f"SELECT count(*) FROM {table}") for table in ("demand", "plan")] == [[(4,)], [(3,)]]
    with pytest.raises(QgsProcessingException, match="would overwrite 'Study'"):
        Run("changes", STUDY=city, ADD=1, OUTPUT_SITES=f"{city}|layername=study_stations")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        Run("createstudy", STUDY=city, DELAY=2, OUTPUT=city)


def test_one_study_is_made_from_another(study, tmp_path):
    assert Run("createstudy", STUDY=study, MAX_MINUTES=12, OUTPUT=str(tmp_path / "b.gpkg"))["TODAY_SHARE"] == 0.75
    assert Run("evaluate", STUDY=str(tmp_path / "b.gpkg"))["MEAN_MINUTES"] == pytest.approx(12, abs=0.01)


@pytest.mark.parametrize("percent", [30, 88, 97])
def test_a_cancelled_run_leaves_the_earlier_study(strip, study, percent):
    before = Path(study).read_bytes()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        Run("createstudy", Feedback(cancel_at=percent), **strip | {"DELAY": 2}, OUTPUT=study)
    assert Path(study).read_bytes() == before
    assert [file.name for file in Path(study).parent.iterdir()] == ["strip.gpkg"]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("UPDATE study_settings SET value = '2' WHERE item = 'format'", "A later version"),
        ("DELETE FROM study_settings WHERE item = 'format'", "is damaged"),
        ("UPDATE study_settings SET value = 'gone' WHERE item = 'NETWORK'", "has lost its table 'gone'"),
        ("UPDATE study_settings SET value = 'soon' WHERE item = 'DELAY'", "must be a number.*not 'soon'"),
        ("DROP TABLE study_settings", "is not a study"),
    ],
)
def test_a_spoiled_study_is_refused(study, damage, message):
    sql(study, damage)
    with pytest.raises(QgsProcessingException, match=message):
        Run("evaluate", STUDY=study)


class TestKeptTimes:
    @pytest.fixture
    def routed(self, monkeypatch):
        shutil.rmtree(own_folder("times"), ignore_errors=True)
        origins, minutes = [], router.RoadTimes.minutes
        monkeypatch.setattr(
            router.RoadTimes, "minutes", lambda own, k, *rest: origins.extend(k) or minutes(own, k, *rest)
        )
        return origins

    @pytest.fixture
    def many(self, strip, routed, tmp_path):
        sites = points("lots", [(x, 0) for x in np.linspace(300, 29_900, 120).tolist()])
        Run("createstudy", **strip | {"SITES": sites, "SITE_ID_FIELD": None}, OUTPUT=str(tmp_path / "many.gpkg"))
        assert len(routed) >= 120
        routed.clear()
        return str(tmp_path / "many.gpkg")

    def test_they_serve_later_runs_whatever_the_delay_and_standard(self, many, routed):
        assert Run("pcenter", STUDY=many, FACILITIES=1, DELAY=0)["WORST_MINUTES"] == pytest.approx(15, abs=0.13)
        assert Run("changes", STUDY=many, ADD=1, MAX_MINUTES=7)["COVERED_SHARE"] == 1
        assert len(routed) < 30

    @pytest.mark.parametrize("table", ["study_roads", "study_demand"])
    def test_they_are_worked_out_again_after_an_edit(self, many, routed, table):
        edited = QgsVectorLayer(f"{many}|layername={table}")
        if table == "study_roads":
            edited.dataProvider().changeAttributeValues({1: {edited.fields().indexOf("kmh"): 30}})
        else:
            edited.dataProvider().deleteFeatures([4])
        worst = Run("pcenter", STUDY=many, FACILITIES=1, DELAY=0)["WORST_MINUTES"]
        assert worst == pytest.approx(30 if table == "study_roads" else 10, abs=0.26)
        assert len(routed) >= 120

    @pytest.mark.parametrize("spoil", [lambda data: data[:-8], lambda data: data[:-16] + bytes(16), lambda data: b""])
    def test_a_spoiled_file_is_not_used(self, many, routed, spoil):
        (file,) = own_folder("times").iterdir()
        file.write_bytes(spoil(file.read_bytes()))
        assert Run("pcenter", STUDY=many, FACILITIES=1, DELAY=0)["WORST_MINUTES"] == pytest.approx(15, abs=0.13)
        assert len(routed) >= 120

    def test_the_oldest_make_room(self, many, monkeypatch):
        (first,) = own_folder("times").iterdir()
        monkeypatch.setattr(kept, "MOST_BYTES", first.stat().st_size * 1.5)
        Run("pcenter", STUDY=many, FACILITIES=1, DEMAND=points("others", [(1000 * k, 0) for k in range(4)]))
        assert [file == first for file in own_folder("times").iterdir()] == [False]
