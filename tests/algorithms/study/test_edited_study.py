"""A study that has been edited by hand, interrupted, shared between windows or written over."""

import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from response_planner.algorithms.inputs import study_items
from response_planner.algorithms.inputs.study_file import StudyFile
from response_planner.algorithms.inputs.travel import travel_parameters
from response_planner.algorithms.study.fingerprint import StudyFingerprint
from response_planner.algorithms.study.option_store import add_option, read_options, remove_option
from response_planner.algorithms.study.options import Option, Station
from response_planner.core.errors import InputError
from support.layers import TEMPORARY, Feedback, Run, boxes, column, lines, points
from support.roads import lonlat


def sql(path, statement):
    """Through GDAL, whose functions the triggers of a GeoPackage need."""
    database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    if (result := database.ExecuteSQL(statement)) is None:
        return None
    rows = [tuple(row.items().values()) for row in result]
    database.ReleaseResultSet(result)
    return rows


def option(*metres):
    return Option(tuple(Station(f"s{x}", f"At {x}", tuple(lonlat([(x, 0)])[0].tolist())) for x in metres))


def as_version_0_2_wrote_it(study):
    sql(study, "DELETE FROM study_settings WHERE item = 'contents' OR item LIKE '%.fields'")


def option_names(study):
    return list(read_options(StudyFile.open(str(study))))


def test_a_study_has_an_item_for_every_travel_setting():
    assert {definition.name() for definition in travel_parameters.travel()} <= set(study_items.PARAMETERS)


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ("UPDATE study_settings SET item = 'delay' WHERE item = 'DELAY'", "unknown item 'delay'. If you mean DELAY"),
        ("UPDATE study_settings SET item = 'WEIGHT_FEILD' WHERE item = 'WEIGHT_FIELD'", "If you mean WEIGHT_FIELD"),
        ("INSERT INTO study_settings (item, value) VALUES ('delay ', '2')", "both DELAY and an unknown item 'delay '"),
        ("INSERT INTO study_settings (item, value) VALUES ('DELAY', '2')", "2 rows for the item DELAY"),
        ("DELETE FROM study_settings WHERE item IN ('SPEED', 'NETWORK')", "lost these items: SPEED.*NETWORK"),
        ("UPDATE study_settings SET value = NULL WHERE item = 'DELAY'", "the item DELAY is empty"),
        ("UPDATE study_settings SET value = '2,5' WHERE item = 'DELAY'", "'study_settings', DELAY must be a number"),
        ("ALTER TABLE study_settings RENAME COLUMN value TO amount", "lost its field 'value'"),
    ],
)
@pytest.mark.parametrize("older", [False, True])
def test_an_edit_to_the_settings_is_named(study, edit, message, older):
    if older:
        as_version_0_2_wrote_it(study)
    sql(study, edit)
    with pytest.raises(QgsProcessingException, match=message):
        Run("evaluate", STUDY=study)


def test_a_lost_optional_item_is_named_but_a_blank_one_is_a_choice(study):
    sql(study, "UPDATE study_settings SET value = '' WHERE item = 'WEIGHT_FIELD'")
    assert Run("evaluate", STUDY=study)["COVERED_SHARE"] == 0.5
    sql(study, "DELETE FROM study_settings WHERE item = 'WEIGHT_FIELD'")
    with pytest.raises(QgsProcessingException, match="lost these items: WEIGHT_FIELD"):
        Run("evaluate", STUDY=study)


def test_a_renamed_field_that_a_setting_chooses_is_named_until_the_setting_follows(study):
    sql(study, "ALTER TABLE study_demand RENAME COLUMN people TO residents")
    with pytest.raises(QgsProcessingException, match="'study_demand' has lost these fields: people"):
        Run("evaluate", STUDY=study)
    sql(study, "UPDATE study_settings SET value = 'residents' WHERE item = 'WEIGHT_FIELD'")
    assert Run("evaluate", STUDY=study)["COVERED_SHARE"] == pytest.approx(0.15)


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE study_settings SET value = '2' WHERE item = 'DELAY'",
        "UPDATE study_demand SET people = 11 WHERE people = 10",
        "UPDATE study_stations SET geom = (SELECT geom FROM study_hospitals) WHERE name = 'Mill'",
        "DELETE FROM study_roads",
        "DELETE FROM study_settings",
    ],
)
def test_an_edit_is_noticed_but_a_new_option_is_no_edit(study, edit):
    fingerprint = StudyFingerprint(StudyFile.open(study))
    assert add_option(StudyFile.open(study), "Today", option(0)).name == "Today (2)"
    assert fingerprint.is_current()
    sql(study, edit)
    assert not fingerprint.is_current()


def test_an_edit_is_noticed_in_a_very_wide_table(strip, tmp_path):
    study, columns = str(tmp_path / "wide.gpkg"), {f"c{k}": [k] for k in range(600)}
    Run("createstudy", **{**strip, "HOSPITALS": points("hospitals", [(5000, 0)], **columns)}, OUTPUT=study)
    fingerprint = StudyFingerprint(StudyFile.open(study))
    sql(study, "UPDATE study_hospitals SET c599 = 0")
    assert not fingerprint.is_current()


def test_an_unknown_item_and_a_lost_field_give_warnings(study):
    assert not StudyFile.open(study).warnings
    sql(study, "INSERT INTO study_settings (item, value) VALUES ('checked by', 'the planning office')")
    sql(study, "ALTER TABLE study_stations RENAME COLUMN crew TO staff")
    run = Run("evaluate", STUDY=study)
    assert run["COVERED_SHARE"] == pytest.approx(0.15)
    assert "unknown item 'checked by'" in run.feedback.warnings[0]
    assert "'study_stations' has lost these fields since the study was made: crew" in run.feedback.warnings[1]


@pytest.mark.parametrize("older", [False, True])
@pytest.mark.parametrize("field", ["direction", "speed_kmh"])
def test_imported_roads_without_a_routing_field_are_refused(strip, tmp_path, field, older):
    imported = {"osm_id": ["1"], "name": ["High Street"], "highway": ["primary"], "speed_from": ["class"]}
    roads = lines("roads", [[(0, 0), (30_000, 0)]], **imported, speed_kmh=[60.0], direction=["both"])
    study = str(tmp_path / "imported.gpkg")
    Run("createstudy", **{**strip, "NETWORK": roads, "SPEED_FIELD": None}, OUTPUT=study)
    if older:
        as_version_0_2_wrote_it(study)
    sql(study, f"ALTER TABLE study_roads RENAME COLUMN {field} TO other")
    with pytest.raises(QgsProcessingException, match=f"'study_roads' has lost these fields: {field}"):
        Run("evaluate", STUDY=study)
    alone = {key: strip[key] for key in ("DEMAND", "SITES", "MAX_MINUTES")}
    assert f"lost its field '{field}'" in Run("evaluate", **alone, NETWORK=f"{study}|layername=study_roads").log


def test_two_windows_lose_no_option(study):
    def keep_twenty(window):
        opened = StudyFile.open(study)
        return [add_option(opened, "Plan", option(1000 * window + k)).name for k in range(20)]

    with ThreadPoolExecutor(2) as windows:
        confirmed = [name for names in windows.map(keep_twenty, (1, 2)) for name in names]
    assert len(set(confirmed)) == 40
    assert sorted(option_names(study)) == sorted(confirmed)
    assert QgsVectorLayer(f"{study}|layername=study_options").featureCount() == 40


def test_keeping_and_removing_leave_the_users_columns(study):
    opened = StudyFile.open(study)
    add_option(opened, "First", option(0, 20_000))
    sql(study, "ALTER TABLE study_options ADD COLUMN cost REAL")
    sql(study, "UPDATE study_options SET cost = 2.5")
    add_option(opened, "First", option(0, 20_000))
    add_option(opened, "Second", option(0))
    add_option(opened, "Third", option(5))
    assert list(remove_option(opened, "Second").options) == ["First", "Third"]
    assert sql(study, "SELECT option, cost FROM study_options") == [("First", 2.5), ("First", 2.5), ("Third", None)]


def test_an_option_is_in_the_file_itself_while_that_has_a_write_ahead_log(study, tmp_path):
    # QGIS puts a file in this mode when it edits a layer of it.
    with closing(sqlite3.connect(study)) as editor:
        assert editor.execute("PRAGMA journal_mode = WAL").fetchall() == [("wal",)]
        editor.execute("SELECT * FROM study_settings").fetchall()
        assert not add_option(StudyFile.open(study), "Mailed", option(0)).warning
        # Another process copies it, as closing the file in this one would drop SQLite's locks.
        copy = "import shutil, sys; shutil.copy(*sys.argv[1:])"
        subprocess.run([sys.executable, "-c", copy, study, tmp_path / "mailed.gpkg"], check=True)
    assert option_names(tmp_path / "mailed.gpkg") == ["Mailed"]


def test_a_reader_that_keeps_an_option_in_the_log_gives_a_warning(study, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    with closing(sqlite3.connect(study, isolation_level=None)) as reader:
        reader.executescript("PRAGMA journal_mode = WAL; BEGIN; SELECT * FROM study_settings")
        assert "strip.gpkg-wal" in add_option(StudyFile.open(study), "Logged", option(0)).warning


def test_a_study_opens_after_a_kill_in_the_middle_of_a_change(study):
    add_option(StudyFile.open(study), "Before", option(0))
    killed = f"""import os, sqlite3
database = sqlite3.connect({study!r}, isolation_level=None)
database.executescript('''PRAGMA cache_size = 1; BEGIN; DELETE FROM study_settings;
    CREATE TABLE filler AS SELECT zeroblob(2000000);''')
os._exit(0)"""
    subprocess.run([sys.executable, "-c", killed], check=True)
    assert option_names(study) == ["Before"]
    assert Run("evaluate", STUDY=study)["COVERED_SHARE"] == pytest.approx(0.15)


def test_a_locked_study_is_named_and_left_as_it_was(study, monkeypatch):
    monkeypatch.setattr("response_planner.algorithms.study.option_store._LOCK_WAIT_SECONDS", 0)
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    with closing(sqlite3.connect(study, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match=r"were not changed: .*locked"):
            add_option(StudyFile.open(study), "Late", option(0))
    assert option_names(study) == []


def test_an_option_without_a_shape_is_left_out_of_a_comparison(study):
    for name, metres in (("Lost", 5), ("East", 20_000)):
        add_option(StudyFile.open(study), name, option(0, metres))
    sql(study, "UPDATE study_options SET geom = NULL WHERE site_id = 's5'")
    run = Run("compareplans", STUDY=study, OUTPUT=TEMPORARY)
    assert column(run["OUTPUT"], "plan") == ["Today", "East"]
    assert "The option 'Lost' is left out" in run.log


class TestWrittenOver:
    @pytest.fixture(autouse=True)
    def earlier_option(self, study):
        add_option(StudyFile.open(study), "Earlier", option(0))

    @pytest.fixture
    def other_town(self):
        return {"DEMAND": points("homes", [(0, 900_000)]), "EXISTING": points("s", [(0, 900_000)]), "MAX_MINUTES": 8}

    def test_another_town_does_not_inherit_the_options_and_they_are_not_lost(self, study, other_town):
        run = Run("createstudy", **other_town, OUTPUT=study)
        assert option_names(study) == []
        assert sql(study, "SELECT option FROM study_options_earlier_1") == [("Earlier",)]
        assert "They are now in 'study_options_earlier_1'" in run.log
        assert "no longer used, and you may delete them: study_candidates" in run.log
        with pytest.raises(QgsProcessingException, match="nothing to compare"):
            Run("compareplans", STUDY=study, OUTPUT=TEMPORARY)

    def test_another_town_that_is_made_from_the_study_does_not_inherit_them(self, study, other_town, tmp_path):
        roads = lines("roads", [[(0, 900_000), (2000, 900_000)]], name=["Low Street"], highway=["primary"])
        given = {**other_town, "NETWORK": roads, "SITES": points("lots", [(1000, 900_000)])}
        given["AREAS"] = boxes("wards", [(-500, 899_500, 500, 900_500)])
        run = Run("createstudy", STUDY=study, **given, OUTPUT=str(tmp_path / "other.gpkg"))
        assert (option_names(tmp_path / "other.gpkg"), option_names(study)) == ([], ["Earlier"])
        assert "are not carried over" in run.log

    def test_the_same_town_keeps_them(self, strip, study):
        Run("createstudy", **{**strip, "DELAY": 2}, OUTPUT=study)
        assert option_names(study) == ["Earlier"]

    def test_the_options_of_a_study_that_is_carried_over_do_not_erase_them(self, study, tmp_path):
        source = shutil.copy(study, tmp_path / "source.gpkg")
        add_option(StudyFile.open(study), "Only here", option(7))
        Run("createstudy", STUDY=str(source), OUTPUT=study)
        assert option_names(study) == ["Earlier"]
        assert ("Only here",) in sql(study, "SELECT option FROM study_options_earlier_1")

    def test_a_cancelled_run_leaves_them(self, study, other_town):
        with pytest.raises(QgsProcessingException):
            Run("createstudy", Feedback(cancel_at=90), **other_town, OUTPUT=study)
        assert option_names(study) == ["Earlier"]
