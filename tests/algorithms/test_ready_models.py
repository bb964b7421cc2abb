"""Each ready model gives what its steps give when they are run by hand."""

from concurrent.futures import ThreadPoolExecutor, wait

import processing
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from response_planner.algorithms.location.sweep.algorithm import Sweep
from response_planner.tools import make_models
from response_planner.tools.headless import QgisProcess
from response_planner.tools.install import copy_plugin
from support.files import in_background
from support.layers import TEMPORARY, Feedback, Run, column, points
from support.windows import windows_file_locks


@pytest.fixture(autouse=True)
def file_locks():
    """Runs in this process follow Windows' rule for open files. Those in qgis_process follow this system's."""
    with windows_file_locks():
        yield


@pytest.fixture(scope="module")
def town(root):
    return {file.stem: str(file) for file in (root / "resources" / "demo").iterdir()}


@pytest.fixture(scope="module")
def roads(town, tmp_path_factory):
    path = str(tmp_path_factory.mktemp("roads") / "roads.gpkg")
    Run("importosm", INPUT=town["town"], OUTPUT=path)
    return path


@pytest.fixture(scope="module")
def qgis(tmp_path_factory):
    process = QgisProcess(tmp_path_factory.mktemp("configuration"))
    copy_plugin(process.profile)
    process.enable()
    return process


@pytest.fixture(params=["in QGIS", "qgis_process"])
def run(request, tmp_path):
    """Runs a model, and returns the one output that is asked for."""

    def run(name, output, **parameters):
        model = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
        for k, sink in enumerate(model.destinationParameterDefinitions()):
            parameters[sink.name()] = str(tmp_path / f"{k}.{'html' if 'REPORT' in sink.name() else 'gpkg'}")
        (Run if request.param == "in QGIS" else request.getfixturevalue("qgis").run)(name, **parameters)
        return QgsVectorLayer(parameters[output])

    return run


def siting(town):
    demand = {"DEMAND": town["population"], "WEIGHT_FIELD": "population"}
    return {**demand, "SITES": town["candidates"], "SITE_ID_FIELD": "name", "FACILITIES": 3, "MAX_MINUTES": 4}


def test_osm_to_isochrones(run, town, roads):
    by_hand = Run("maxcover", **siting(town), NETWORK=roads, OUTPUT_SITES=TEMPORARY)["OUTPUT_SITES"]
    reaches = run("osmtostations", "isochrones:OUTPUT", **siting(town), INPUT=town["town"], MINUTES="4")
    assert sorted(column(reaches, "site_id")) == sorted(column(by_hand, "site_id"))


def test_stations_to_simulation(run, town, roads):
    people = {"DEMAND": town["population"], "WEIGHT_FIELD": "population"}
    calls = {**people, "RATE": 2, "DURATION": 1440, "REPLICATIONS": 2, "SEED": 4}
    service = {"HOSPITALS": town["hospitals"], "HOSPITAL_ID_FIELD": "name", "NETWORK": roads, "MAX_MINUTES": 7}
    bases = {"SITES": town["stations"], "SITE_ID_FIELD": "name", "MINUTES": "5", "THRESHOLD": 20}
    summary = run("relocationstudy", "simulate:OUTPUT_SUMMARY", **calls, **service, **bases, POLICIES="0,1")
    log = Run("generatecalls", **calls, OUTPUT=TEMPORARY)["OUTPUT"]
    static = Run("simulate", **service, BASES=town["stations"], CALLS=log, POLICIES=[0], OUTPUT_SUMMARY=TEMPORARY)
    assert summary.featureCount() == 2
    assert column(summary, "mean_min")[0] == pytest.approx(column(static["OUTPUT_SUMMARY"], "mean_min")[0])


def test_incidents_to_sweep(run, town, roads):
    plans = {"SITES": town["candidates"], "NETWORK": roads, "STANDARDS": "3", "FACILITIES": 2}
    table = run("incidentstosweep", "sweep:OUTPUT_TABLE", DEMAND=town["population"], CELL_SIZE=900, **plans)
    grid = Run("demandgrid", DEMAND=town["population"], CELL_SIZE=900, OUTPUT=TEMPORARY)["OUTPUT"]
    by_hand = Run("sweep", DEMAND=grid, WEIGHT_FIELD="weight", **plans, OUTPUT_TABLE=TEMPORARY)["OUTPUT_TABLE"]
    assert column(table, "covered") == column(by_hand, "covered")


def test_styles_survive_in_a_model(town):
    model = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:osmtostations")
    context, feedback = QgsProcessingContext(), Feedback()
    sink = QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())
    sinks = {"maxcover:OUTPUT_SITES": sink, "isochrones:OUTPUT": TEMPORARY, "importosm:OUTPUT": TEMPORARY}
    results, _ = model.run({**siting(town), "INPUT": town["town"], **sinks}, context, feedback, {}, False)
    name = results["maxcover:OUTPUT_SITES"]
    stations = context.getMapLayer(name)
    details = context.layerToLoadOnCompletionDetails(name)
    assert details.name == "Stations (maximal cover)"
    details.postProcessor().postProcessLayer(stations, context, feedback)
    assert stations.labelsEnabled()


def essentials(file):
    """What every version of QGIS stores alike."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(file))
    inputs = [
        (
            d.name(),
            d.type(),
            d.description(),
            str(d.defaultValue()),
            d.checkValueIsAcceptable(None),
            getattr(d, "options", list)(),
            getattr(d, "dataTypes", list)(),
        )
        for d in model.parameterDefinitions()
        if not d.isDestination()
    ]
    steps = {
        key: (
            child.description(),
            {name: (output.description(), output.isMandatory()) for name, output in child.modelOutputs().items()},
            {
                name: (s.parameterName(), s.outputChildId(), s.outputName(), str(s.staticValue()))
                for name, (s,) in child.parameterSources().items()
            },
        )
        for key, child in model.childAlgorithms().items()
    }
    return sorted(inputs), steps


def test_the_model_files_are_current(tmp_path):
    make_models.write_models(tmp_path)
    fresh = {file.name: essentials(file) for file in tmp_path.iterdir()}
    assert {file.name: essentials(file) for file in make_models.FOLDER.iterdir()} == fresh, "Run `make generated`"


def test_a_copy_keeps_its_id_and_its_history_entry_runs(town, tmp_path):
    listed = QgsApplication.processingRegistry().algorithmById("responseplanner:incidentstosweep")
    copy = listed.create().create()
    assert (copy.id(), copy.groupId()) == (listed.id(), "models")
    parameters = {"DEMAND": town["stations"], "FACILITIES": 1, "demandgrid:OUTPUT": str(tmp_path / "grid.gpkg")}
    entry = copy.asPythonCommand(parameters, QgsProcessingContext())
    assert entry.startswith('processing.run("responseplanner:incidentstosweep"')
    exec(entry, {"processing": processing})
    assert sum(column(QgsVectorLayer(str(tmp_path / "grid.gpkg")), "weight")) == 4


def test_a_file_from_a_model_loads_styled(town, tmp_path):
    model = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:incidentstosweep")
    context, feedback, path = QgsProcessingContext(), Feedback(), str(tmp_path / "grid.csv")
    sink = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    parameters = {"DEMAND": town["stations"], "FACILITIES": 1, "demandgrid:OUTPUT": TEMPORARY}
    results, _ = model.run({**parameters, "sweep:OUTPUT_SITES": sink}, context, feedback, {}, False)
    assert results["sweep:OUTPUT_SITES"] == path
    assert list(context.layersToLoadOnCompletion()) == [path]
    shown = QgsVectorLayer("Point?field=site_id:string", "shown", "memory")
    context.layerToLoadOnCompletionDetails(path).postProcessor().postProcessLayer(shown, context, feedback)
    assert shown.labelsEnabled()


def test_a_model_runs_as_the_dialog_runs_it(town, tmp_path):
    """In the background, where QGIS allows that. Its steps then call back into the main thread."""
    project, table = QgsProject.instance(), str(tmp_path / "table.csv")
    calls = project.addMapLayer(QgsVectorLayer(town["stations"], "calls"))
    project.addMapLayer(points("Demand grid", [(0, 0)]))
    outputs = {"demandgrid:OUTPUT": QgsProcessingOutputLayerDefinition(TEMPORARY, project), "sweep:OUTPUT_TABLE": table}
    for _ in range(2):
        results, context = in_background("incidentstosweep", DEMAND=calls.id(), FACILITIES=1, **outputs)
        assert results["sweep:OUTPUT_TABLE"] == table
        assert project.addMapLayer(QgsVectorLayer(table)).featureCount() == 3
    details = context.layerToLoadOnCompletionDetails(results["demandgrid:OUTPUT"])
    assert details.project is project
    assert details.name.endswith(" 2")


def test_a_model_in_a_worker_thread_does_not_need_the_project(town, monkeypatch):
    project, context, feedback, seen = QgsProject.instance(), QgsProcessingContext(), Feedback(), []
    context.setProject(project)
    calls = project.addMapLayer(QgsVectorLayer(town["stations"], "calls"))
    calls.selectByIds([feature.id() for feature in calls.getFeatures()][:3])
    selected = QgsProcessingFeatureSourceDefinition(calls.id(), True)
    parameters = {"DEMAND": selected, "FACILITIES": 1, "demandgrid:OUTPUT": TEMPORARY}
    execute = Sweep.execute

    def watched(self, inputs, *more):
        seen.append(inputs.context.project())
        execute(self, inputs, *more)

    monkeypatch.setattr(Sweep, "execute", watched)
    model = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:incidentstosweep")
    assert model.prepare(parameters, context, feedback)
    project.clear()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(model.runPrepared, parameters, context, feedback)
        while wait([running], 0.01).not_done:
            QCoreApplication.processEvents()
    results = running.result()
    model.postProcess(context, feedback)
    assert sum(column(context.getMapLayer(results["demandgrid:OUTPUT"]), "weight")) == 3
    assert seen == [None]
    assert results["CHILD_INPUTS"]["demandgrid"]["DEMAND"].selectedFeaturesOnly


def test_a_step_that_feeds_another_must_keep_its_shapes(town, tmp_path):
    with pytest.raises(QgsProcessingException, match="A later step needs the shapes"):
        Run("incidentstosweep", DEMAND=town["stations"], FACILITIES=1, **{"demandgrid:OUTPUT": str(tmp_path / "g.csv")})


@pytest.mark.usefixtures("quick_tuning")
def test_from_a_study_to_the_best_way_to_relocate(town, tmp_path):
    study = str(tmp_path / "study.gpkg")
    layers = {"DEMAND": town["population"], "EXISTING": town["stations"], "CANDIDATES": town["candidates"]}
    Run("createstudy", **layers, HOSPITALS=town["hospitals"], WEIGHT_FIELD="population", MAX_MINUTES=5, OUTPUT=study)
    summary = str(tmp_path / "summary.gpkg")
    processing.run("responseplanner:fleetstudy", {"STUDY": study, "RATE": 1, "simulate:OUTPUT_SUMMARY": summary})
    calls = Run(
        "generatecalls", STUDY=study, RATE=1, SCENE_MEAN=20, DURATION=8 * 1440, REPLICATIONS=10, OUTPUT=TEMPORARY
    )
    real = {"DISPATCH": 1, "QUEUE": True, "WARM_UP": 1440, "POLICIES": [0, 5]}
    by_hand = Run("simulate", STUDY=study, CALLS=calls["OUTPUT"], **real, OUTPUT_SUMMARY=TEMPORARY)["OUTPUT_SUMMARY"]
    assert column(QgsVectorLayer(summary), "late_pct") == column(by_hand, "late_pct")
    assert column(by_hand, "policy") == ["static", "recommended"]
