"""Failing, cancelling and killing a run at each step of its writing, and filling the disk."""

import itertools
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.files import (
    FINISHED,
    KILLED,
    REFUSED,
    appending,
    contents,
    run,
    saved,
    stopped_at,
    table_in,
    values,
    with_room_for,
)
from support.layers import points

FORMATS = ["gpkg", "sqlite", "shp", "csv", "geojson", "fgb", "xlsx", "ods"]
CASES = [*((suffix, False) for suffix in FORMATS), ("gpkg", True), ("shp", True), ("csv", True)]
EARLIER, NEW = ["earlier"], ["west", "mid", "east"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    return tmp_path / "work"


def earlier_file(path):
    return saved(points("earlier", [(0, 0)], site_id=EARLIER, load=[1.5]), path)


def each_step(folder, how, name, **parameters):
    """Yields after each run that was stopped, and ends with one that was not."""
    backup = shutil.copytree(folder, folder.with_name("backup"))
    for step in itertools.count():
        if (status := stopped_at(step, how, name, **parameters)) == FINISHED:
            assert step > 2
            return
        assert status == (KILLED if how == "kill" else REFUSED)
        yield
        shutil.rmtree(folder)
        shutil.copytree(backup, folder)


def plan(village, folder, suffix, append):
    path = earlier_file(folder / f"stations.{suffix}")
    sites = appending(path, site_id="site_id") if append else path
    return path, {**village, "MAX_MINUTES": 5, "OUTPUT_SITES": sites, "OUTPUT_DEMAND": earlier_file(folder / "d.csv")}


@pytest.mark.parametrize("how", ["fail", "cancel"])
@pytest.mark.parametrize(("suffix", "append"), CASES)
def test_a_stopped_run_leaves_every_file_as_it_was(village, folder, suffix, append, how):
    path, parameters = plan(village, folder, suffix, append)
    before = contents(folder)
    for _ in each_step(folder, how, "evaluate", **parameters):
        assert contents(folder) == before
    assert sorted(values(path, "site_id")) == sorted(EARLIER * append + NEW)
    assert not list(folder.glob(".*"))


@pytest.mark.parametrize(("suffix", "append"), CASES)
def test_a_killed_run_leaves_each_output_old_or_whole(village, folder, suffix, append):
    path, parameters = plan(village, folder, suffix, append)
    for _ in each_step(folder, "kill", "evaluate", **parameters):
        if suffix == "shp" and not QgsVectorLayer(path).isValid():
            # Caught between its files. The next run, even one that fails, puts the earlier ones back.
            with pytest.raises(QgsProcessingException, match="no field 'nobody'"):
                run("evaluate", **{**parameters, "WEIGHT_FIELD": "nobody"})
            assert values(path, "site_id") == EARLIER
            assert not list(folder.glob(".*"))
        assert sorted(values(path, "site_id")) in (EARLIER, sorted(EARLIER * append + NEW))
        assert len(values(folder / "d.csv", "site_id")) in (1, 4)


@pytest.mark.parametrize("how", ["fail", "cancel", "kill"])
def test_a_stopped_run_makes_no_new_file_or_folder(village, folder, how):
    ends = {"ORIGINS": village["SITES"], "DESTINATIONS": village["DEMAND"]}
    for _ in each_step(folder, how, "traveltimes", **ends, OUTPUT=str(folder / "new" / "times.csv")):
        assert contents(folder, hidden=how != "kill") in ({}, *[{"new": None}] * (how == "kill"))


def test_the_next_run_clears_what_a_killed_one_left(village, folder):
    _, parameters = plan(village, folder, "gpkg", False)
    assert stopped_at(3, "kill", "evaluate", **parameters) == KILLED
    assert list(folder.glob(".*"))
    run("evaluate", **parameters)
    assert not list(folder.glob(".*"))


@pytest.mark.parametrize("how", ["fail", "cancel", "kill"])
def test_a_ready_model_is_all_or_nothing(village, folder, how):
    package = earlier_file(folder / "city.gpkg")
    outputs = {"demandgrid:OUTPUT": table_in(package, "city"), "sweep:OUTPUT_SITES": table_in(package, "stations")}
    parameters = {"DEMAND": points("calls", [(0, 0)]), "STANDARDS": "5", "FACILITIES": 1, **outputs}
    run("incidentstosweep", **{**parameters, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT")})
    before = contents(folder)
    for _ in each_step(folder, how, "incidentstosweep", **parameters):
        assert contents(folder, hidden=how != "kill") == before
    assert values(f"{package}|layername=city", "weight") == [1]
    assert len(values(f"{package}|layername=stations", "site_id")) == 1


@pytest.mark.parametrize("suffix", [*FORMATS, "kml", "gml"])
def test_a_full_disk_is_an_error_wherever_it_strikes(folder, suffix):
    homes = points("homes", np.random.default_rng(1).uniform(0, 9000, (400, 2)).tolist())
    parameters = {"DEMAND": homes, "SITES": points("lots", [(0, 0)]), "MAX_MINUTES": 5}
    whole = folder.with_name("whole") / f"d.{suffix}"
    run("evaluate", **parameters, OUTPUT_DEMAND=str(whole))
    size = max(file.stat().st_size for file in whole.parent.iterdir())
    path = earlier_file(folder / whole.name)
    before = contents(folder)
    for room in (0, 200, size // 2, size - 40):
        assert with_room_for(room, "evaluate", **parameters, OUTPUT_DEMAND=path) == REFUSED
        assert contents(folder) == before


def test_a_full_disk_spares_the_earlier_report(village, folder):
    parameters = {**village, "MAX_MINUTES": 5, "REPORT": str(folder / "report.html")}
    run("evaluate", **parameters)
    before = contents(folder)
    assert with_room_for(9000, "evaluate", **parameters) == REFUSED
    assert contents(folder) == before


def test_a_package_that_cannot_grow_keeps_its_tables(folder):
    homes = points("homes", np.random.default_rng(1).uniform(0, 9000, (3000, 2)).tolist(), note=["x" * 250] * 3000)
    package = saved(homes, folder / "city.gpkg")
    before, size = contents(folder), (folder / "city.gpkg").stat().st_size
    # Enough for the staged table, but not for the package with both.
    parameters = {"DEMAND": homes, "SITES": points("lots", [(0, 0)]), "MAX_MINUTES": 5}
    assert with_room_for(size * 3 // 2, "evaluate", **parameters, OUTPUT_DEMAND=table_in(package, "plan")) == REFUSED
    assert contents(folder) == before
