import importlib.util
import threading

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingException
from qgis.gui import QgsProcessingToolboxModel
from qgis.PyQt.QtCore import QCoreApplication, QTimer

from response_planner.core import solver
from response_planner.tools import reference
from support.layers import TEMPORARY, Feedback, Run, layer


def algorithms():
    return QgsApplication.processingRegistry().providerById("responseplanner").algorithms()


def test_every_algorithm_and_input_is_explained():
    for algorithm in algorithms():
        assert len(algorithm.shortHelpString()) > 100, algorithm.id()
        assert algorithm.canExecute()[0]
        for parameter in algorithm.parameterDefinitions():
            assert parameter.isDestination() or parameter.help(), (algorithm.id(), parameter.name())


def test_a_parameter_with_a_default_can_be_left_out():
    for algorithm in algorithms():
        for parameter in algorithm.parameterDefinitions():
            assert parameter.defaultValue() is None or parameter.checkValueIsAcceptable(None), (
                algorithm.id(),
                parameter.name(),
            )


def test_the_reference_page_is_current():
    """Its diff also shows any change to a public name, default or enum order."""
    assert reference.PAGE.read_text("utf-8") == reference.reference(algorithms()), "Run `make generated`"


def test_reloading_brings_the_algorithms_back(plugin):
    before = sorted(algorithm.id() for algorithm in algorithms())
    plugin.unload()
    assert QgsApplication.processingRegistry().providerById("responseplanner") is None
    plugin.initProcessing()
    assert sorted(algorithm.id() for algorithm in algorithms()) == before


def test_an_open_toolbox_lists_the_ready_models(plugin):
    plugin.unload()
    toolbox = QgsProcessingToolboxModel()
    plugin.initProcessing()
    branch = toolbox.indexForProvider("responseplanner")
    assert "Ready models" in [toolbox.index(row, 0, branch).data() for row in range(toolbox.rowCount(branch))]


def test_a_missing_solver_is_named_and_stops_only_what_needs_it(village, monkeypatch):
    find_spec = importlib.util.find_spec
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda name, *rest: None if name == "highspy" else find_spec(name, *rest)
    )
    can, advice = QgsApplication.processingRegistry().algorithmById("responseplanner:pmedian").canExecute()
    assert not can
    assert "highspy" in advice
    assert "pyomo" not in advice
    with pytest.raises(QgsProcessingException, match=r"pip install .*--no-deps .*highspy>="):
        Run("pmedian", **village, FACILITIES=1)
    assert Run("evaluate", **village, MAX_MINUTES=2)["COVERED_SHARE"] == 1


def test_two_background_tasks_solve_at_once(monkeypatch):
    places = np.random.default_rng(5).random((300, 2)) / 5
    homes = layer("homes", "Point", [f"POINT({x} {y})" for x, y in places])
    jobs = {"expectedcover": {"MAX_MINUTES": 4, "VEHICLES": 3}, "setcover": {"MAX_MINUTES": 4}}
    alone = {name: Run(name, DEMAND=homes, **options)["OBJECTIVE"] for name, options in jobs.items()}

    # Neither may enter HiGHS until the other is about to.
    both_ready, work = threading.Barrier(2, timeout=60), solver._Run._work
    monkeypatch.setattr(solver._Run, "_work", lambda run: (both_ready.wait(), work(run)))
    QgsApplication.setMaxThreads(4)
    finished, alive = {}, []
    for name, options in jobs.items():
        context, feedback = QgsProcessingContext(), Feedback()
        algorithm = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
        task = QgsProcessingAlgRunnerTask(
            algorithm, {"DEMAND": homes, "OUTPUT_SITES": TEMPORARY, **options}, context, feedback
        )
        task.executed.connect(lambda _, results, name=name: finished.update({name: results.get("OBJECTIVE")}))
        alive.append((context, feedback, task))
        QgsApplication.taskManager().addTask(task)
    while len(finished) < 2:
        QCoreApplication.processEvents()
        threading.Event().wait(0.01)
    assert finished == alone


def test_ctrl_c_is_heard_between_the_ticks_of_the_progress_bar(village, tmp_path, monkeypatch):
    """qgis_process turns the signal into an event."""
    monkeypatch.setattr(QgsApplication, "platform", staticmethod(lambda: "qgis_process"))
    feedback = Feedback()
    QTimer.singleShot(0, feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        Run("evaluate", feedback, **village, MAX_MINUTES=5, OUTPUT_SITES=str(tmp_path / "s.gpkg"))
    assert not list(tmp_path.iterdir())
