"""A run in a worker thread is independent of the project, and leaves nothing behind when it fails."""

import gc
import threading
import weakref

import processing
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from response_planner.algorithms.location.evaluate import Evaluate
from response_planner.core.errors import InputError
from response_planner.core.progress import SILENT
from support.layers import TEMPORARY, Feedback, Run, layer, points, raster
from support.panels import add


def in_thread(work):
    """The result, or None if the thread is stuck."""
    results = []
    thread = threading.Thread(target=lambda: results.append(work()), daemon=True)
    thread.start()
    thread.join(60)
    return next(iter(results), None)


def run_without_the_project(name, **parameters):
    """Prepare a run as QGIS does, empty the project, and only then let a worker do the work."""
    context, feedback = QgsProcessingContext(), Feedback()
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")
    assert algorithm.prepare(parameters, context, feedback)
    QgsProject.instance().clear()
    results = in_thread(lambda: algorithm.runPrepared(parameters, context, feedback))
    algorithm.postProcess(context, feedback)
    return results


@pytest.fixture
def town():
    homes = add(points("", [(0, 0), (1000, 0), (50_000, 0)], people=[1, 2, 7]), "homes")
    stations = add(points("", [(0, 0)]), "stations")
    return {"DEMAND": homes.id(), "WEIGHT_FIELD": "people", "SITES": stations.id(), "MAX_MINUTES": 8}


def test_a_worker_reads_layers_that_have_left_the_project(town):
    assert run_without_the_project("evaluate", **town)["COVERED_SHARE"] == pytest.approx(0.3)


def test_a_worker_sees_the_selection_and_the_unsaved_edits_of_the_start(town):
    homes = QgsProject.instance().mapLayer(town["DEMAND"])
    homes.startEditing()
    homes.changeAttributeValue(2, 0, 21)
    homes.selectByIds([2, 3])
    town["DEMAND"] = QgsProcessingFeatureSourceDefinition(homes.id(), True)
    assert run_without_the_project("evaluate", **town)["COVERED_SHARE"] == pytest.approx(0.75)


def test_a_worker_needs_no_project_for_a_raster_or_a_list_of_plans(town, tmp_path):
    plans = [town["SITES"], add(points("", [(50_000, 0)]), "east").id()]
    given = {"DEMAND": town["DEMAND"], "WEIGHT_FIELD": "people", "PLANS": plans, "MAX_MINUTES": 8}
    assert run_without_the_project("compareplans", **given, OUTPUT=TEMPORARY)["OUTPUT"]
    people = add(QgsRasterLayer(raster(tmp_path / "people.tif", [10, 30])), "people")
    grid = run_without_the_project("demandgrid", POPULATION_RASTER=people.id(), OUTPUT=TEMPORARY)
    assert grid["TOTAL_WEIGHT"] == pytest.approx(40)


def test_a_worker_needs_no_project_for_the_projects_crs():
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:25830"))
    homes = layer("homes", x=[440_000.0, 490_000.0], y=[4_470_000.0] * 2)
    given = {"DEMAND": homes, "SITES": layer("stations", x=[440_000.0], y=[4_470_000.0]), "TABLE_CRS": "ProjectCrs"}
    assert run_without_the_project("evaluate", **given, MAX_MINUTES=8)["COVERED_SHARE"] == 0.5


def test_the_workers_context_has_no_project(town, monkeypatch):
    seen = []
    monkeypatch.setattr(Evaluate, "execute", lambda self, inputs, *_: seen.append(inputs.context.project()))
    run_without_the_project("evaluate", **town)
    assert seen == [None]


def test_a_failed_run_frees_what_it_held(town, monkeypatch):
    held = []

    def fail(self, inputs, *_):
        demand = inputs.layer("DEMAND")
        held.append(weakref.ref(demand))
        raise InputError("Stopped")

    monkeypatch.setattr(Evaluate, "execute", fail)
    with pytest.raises(QgsProcessingException, match="Stopped"):
        Run("evaluate", **town)
    gc.collect()
    assert held[0]() is None


def test_runs_that_fail_while_reading_a_geopackage_do_not_use_up_its_connections(town, tmp_path, monkeypatch):
    path = str(tmp_path / "homes.gpkg")
    Run("native:savefeatures", INPUT=town["DEMAND"], OUTPUT=path)
    town["DEMAND"] = add(QgsVectorLayer(path), "stored").id()
    unfinished = []

    def fail(self, inputs, *_):
        demand = inputs.layer("DEMAND")
        unfinished.append(demand.features(SILENT))
        next(unfinished[-1])
        raise InputError("Stopped")

    def attempt(algorithm, context):
        with pytest.raises(QgsProcessingException) as raised:
            algorithm.runPrepared(town, context, Feedback())
        return str(raised.value)

    monkeypatch.setattr(Evaluate, "execute", fail)
    for _ in range(8):
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:evaluate")
        algorithm.prepare(town, context, Feedback())
        assert "Stopped" in (in_thread(lambda: attempt(algorithm, context)) or "stuck")  # noqa: B023


def test_a_scripts_cancelled_run_closes_the_files_that_it_opened(town, tmp_path):
    path = str(tmp_path / "homes.gpkg")
    Run("native:savefeatures", INPUT=town["DEMAND"], OUTPUT=path)
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    with pytest.raises(QgsProcessingException):
        processing.run(
            "responseplanner:evaluate", {**town, "DEMAND": path}, feedback=Feedback(cancel_at=1), context=context
        )
    assert [layer.source() for layer in context.temporaryLayerStore().mapLayers().values()] == []
    assert QgsProject.instance().count() == 2
