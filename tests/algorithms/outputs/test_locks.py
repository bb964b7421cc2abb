"""Runs under Windows' rule that an open file can be neither renamed, replaced nor deleted."""

import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from response_planner.algorithms.host import main_thread
from response_planner.algorithms.host.feedback import FeedbackListener
from response_planner.algorithms.outputs.staging.database import Transaction
from response_planner.algorithms.outputs.staging.workspace import Workspace
from response_planner.core import file_locks as locks
from response_planner.core.errors import CancelledError
from response_planner.core.progress import SILENT, Progress
from support.files import contents, in_background, run, saved, values
from support.layers import Feedback, column, points
from support.windows import needs_emulation, open_files, windows_file_locks

pytestmark = needs_emulation
NEW = ["west", "mid", "east"]


@pytest.fixture(autouse=True)
def file_locks(monkeypatch):
    monkeypatch.setattr(locks, "RETRY_SECONDS", (0.001, 0.001))
    with windows_file_locks():
        yield


def earlier_file(path):
    return saved(points("earlier", [(0, 0)], site_id=["earlier"], load=[1.5]), path)


def shown(source, provider="ogr"):
    """A layer of the project that has been read, as the map would do."""
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(source, "My plan", provider))
    layer.setOpacity(0.25)
    layer.setFieldAlias(layer.fields().indexOf("site_id"), "Station")
    assert column(layer, "site_id") == ["earlier"]
    return layer


def identity(layer):
    alias = layer.attributeAlias(layer.fields().indexOf("site_id"))
    renderer = layer.renderer() and layer.renderer().dump()
    return layer.id(), layer.name(), layer.source(), layer.providerType(), layer.opacity(), alias, renderer


def test_the_emulation_refuses_only_open_files(tmp_path):
    held, free = tmp_path / "held", tmp_path / "free"
    free.touch()
    with held.open("w"):
        for refused in (
            lambda: os.replace(free, held),
            lambda: os.rename(held, free),
            lambda: os.unlink(held),
            lambda: shutil.rmtree(tmp_path),
        ):
            with pytest.raises(PermissionError):
                refused()
    os.replace(held, free)


@pytest.mark.parametrize("background", [False, True])
@pytest.mark.parametrize("suffix", ["shp", "geojson", "csv", "gpkg"])
def test_a_rerun_replaces_a_loaded_file(village, tmp_path, suffix, background):
    path = earlier_file(tmp_path / f"plan.{suffix}")
    layers, threads = [shown(path), shown(path)], set()
    before = list(map(identity, layers))
    layers[0].dataSourceChanged.connect(lambda: threads.add(threading.get_ident()), Qt.ConnectionType.DirectConnection)
    assert open_files(tmp_path)
    for _ in range(2):
        (in_background if background else run)("evaluate", **village, MAX_MINUTES=5, OUTPUT_SITES=path)
        assert [column(layer, "site_id") for layer in layers] == [NEW, NEW]
    assert list(map(identity, layers)) == before
    assert threads == {threading.get_ident()}
    assert not list(tmp_path.glob(".*"))


def test_a_rerun_replaces_a_csv_loaded_as_delimited_text(evaluate, tmp_path):
    path = earlier_file(tmp_path / "plan.csv")
    layer = shown(f"file://{path}?type=csv&geomType=none", "delimitedtext")
    before = identity(layer)
    evaluate(OUTPUT_SITES=path)
    assert (column(layer, "site_id"), identity(layer)) == (NEW, before)


def test_a_script_can_replace_a_file_that_an_earlier_run_read(evaluate, tmp_path):
    path = earlier_file(tmp_path / "plan.shp")
    evaluate(SITES=path, SITE_ID_FIELD="site_id")
    evaluate(OUTPUT_SITES=path)
    assert values(path, "site_id") == NEW


@pytest.mark.parametrize("suffix", ["shp", "geojson", "gpkg"])
def test_a_ready_model_replaces_a_loaded_file_that_its_next_step_reads(tmp_path, suffix):
    path = earlier_file(tmp_path / f"grid.{suffix}")
    layer = shown(path)
    run("incidentstosweep", DEMAND=points("calls", [(0, 0), (1, 1)]), FACILITIES=1, **{"demandgrid:OUTPUT": path})
    assert sum(column(layer, "weight")) == 2
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(("output", "held"), [("homes.csv", "homes.csv"), ("homes.shp", "homes.dbf")])
def test_a_file_that_another_program_holds_is_named_and_nothing_changes(evaluate, tmp_path, output, held):
    sites, homes = earlier_file(tmp_path / "plan.shp"), earlier_file(tmp_path / output)
    layer = shown(sites)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4258"))
    layer.setProviderEncoding("latin1")
    files, look, encoding = contents(tmp_path), identity(layer), layer.dataProvider().encoding()
    with (tmp_path / held).open(), pytest.raises(QgsProcessingException, match=f"{held}' is open in another") as error:
        evaluate(OUTPUT_SITES=sites, OUTPUT_DEMAND=homes)
    assert "disk" not in str(error.value)
    assert (contents(tmp_path), identity(layer), column(layer, "site_id")) == (files, look, ["earlier"])
    assert (layer.crs().authid(), layer.dataProvider().encoding()) == ("EPSG:4258", encoding)


def test_a_loaded_file_is_put_back_when_a_later_output_fails(evaluate, tmp_path, monkeypatch):
    sites, package = earlier_file(tmp_path / "plan.shp"), earlier_file(tmp_path / "city.gpkg")
    layer, before = shown(sites), contents(tmp_path)

    def fail(_):
        raise OSError("database is locked")

    monkeypatch.setattr(Transaction, "commit", fail)
    with pytest.raises(QgsProcessingException, match="open in another program"):
        evaluate(OUTPUT_SITES=sites, OUTPUT_DEMAND=package)
    assert (contents(tmp_path), column(layer, "site_id")) == (before, ["earlier"])


def test_a_brief_lock_is_waited_for(evaluate, tmp_path, monkeypatch):
    path = earlier_file(tmp_path / "plan.csv")
    with open(path) as scanner:
        monkeypatch.setattr(locks.time, "sleep", lambda _: scanner.close())
        evaluate(OUTPUT_SITES=path)
    assert values(path, "site_id") == NEW


def test_a_worker_does_not_wait_for_ever_for_a_main_thread_that_waits_for_it(monkeypatch, qgis_app):
    done, cancelled = [], Feedback()
    cancelled.cancel()
    with ThreadPoolExecutor() as pool:
        with pytest.raises(CancelledError):
            pool.submit(
                main_thread.run_on_main_thread, lambda: done.append(1), Progress(FeedbackListener(cancelled))
            ).result()
        monkeypatch.setattr(main_thread, "PATIENCE_SECONDS", 0)
        assert not pool.submit(main_thread.run_on_main_thread, lambda: done.append(2), SILENT).result()
    qgis_app.processEvents()
    assert not done


def test_the_staging_folder_has_the_permissions_of_an_ordinary_folder(tmp_path):
    """On Windows, a file keeps the permissions of the folder in which it was made."""
    (tmp_path / "ordinary").mkdir()
    space = Workspace(tmp_path / "plan.csv")
    mode = space.root.stat().st_mode
    space.remove()
    assert mode == (tmp_path / "ordinary").stat().st_mode
