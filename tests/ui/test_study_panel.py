import gc
import shutil
import threading
import time
import weakref
from pathlib import Path

import numpy as np
import processing
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt

from response_planner.algorithms.outputs.geometry import line_geometry, point_geometry
from response_planner.algorithms.study.changes.algorithm import Changes
from response_planner.ui.study import desk as desk_module
from response_planner.ui.study.form import SetupForm
from response_planner.ui.window import Window
from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, layer, lines, points, raster
from support.panels import Desktop, add, cells, settle
from support.roads import lonlat


@pytest.fixture
def desktop(qgis_iface):
    return Desktop(qgis_iface)


@pytest.fixture
def window(desktop):
    opened = Window(desktop)
    yield opened
    opened.close()


@pytest.fixture
def pages(monkeypatch):
    opened = []
    monkeypatch.setattr(desk_module, "open_page", opened.append)
    return opened


@pytest.fixture
def panel(window, tmp_path):
    """One road at 50 km/h. Today's stations reach 15 of the 100 people in time."""
    add(points("", [(0, 0), (10_000, 0)], name=["Quay", "<b>Mill"]), "Fire stations")
    add(
        points("", [(0, 0), (10_000, 0), (20_000, 0), (30_000, 0)], code=[1, 2, 3, 4], Pop2020=[10, 5, 60, 25]),
        "Census",
    )
    add(lines("", [[(0, 0), (30_000, 0)]], name=["High Street"], highway=["primary"]), "Roads")
    shown = window.show_study()
    shown.form.title.setText("Strip [% 1 + 1 %]")
    shown.form.standard.setValue(3)
    shown.form.delay.setValue(1)
    shown.form.file.setFilePath(str(tmp_path / "strip.gpkg"))
    return shown


def set_up(panel):
    panel.form.make_button.click()
    desk = settle(panel)
    assert desk is not None, panel.problem.text()
    return desk


def ask(panel, question):
    panel.desk.questions.buttons[question].click()
    return settle(panel).answer.text()


def mouse(panel, start, end, button=Qt.MouseButton.LeftButton):
    """From and to metres along the road."""
    tool = panel.desk.trial.tool
    canvas = tool.canvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    canvas.setExtent(QgsRectangle(-0.02, -0.05, 0.3, 0.05))
    steps = (
        (tool.canvasPressEvent, QEvent.Type.MouseButtonPress, start),
        (tool.canvasMoveEvent, QEvent.Type.MouseMove, end),
        (tool.canvasReleaseEvent, QEvent.Type.MouseButtonRelease, end),
    )
    for handle, kind, place in steps:
        handle(QgsMapMouseEvent(canvas, kind, tool.toCanvasCoordinates(QgsPointXY(*lonlat([place])[0])), button))
    return settle(panel).answer.text()


def on_the_map(desk):
    stations = desk.map.stations.layer
    return sorted(column(stations, "change"))


def test_one_form_three_questions_and_a_comparison(panel, pages):
    desk = set_up(panel)
    assert desk.answer.text() == "Today. The share within 3 minutes is 15.0%: 15 people of 100."
    assert "100.0%, up from 15.0%: 85 more people. It opens High Street" in ask(panel, "ADD")
    assert on_the_map(desk) == ["kept", "kept", "new", "new"]
    assert "10.0%, down from 15.0%: 5 fewer people. It closes <b>Mill." in ask(panel, "CLOSE")
    assert "70.0%" in ask(panel, "MOVE")
    assert desk.small_print.text().startswith("Proved the best")
    assert [row[:4] for row in cells(desk.kept.table)] == [
        ["Today", "2", "15.0%", ""],
        ["Add 2", "4", "100.0%", "+85"],
        ["Close 1", "1", "10.0%", "−5"],
        ["Move 1", "2", "70.0%", "+55"],
    ]
    desk.report_button.click()
    desk.kept.compare_button.click()
    settle(panel)
    move, comparison = (Path(page).read_text("utf-8") for page in pages)
    assert "Move &lt;b&gt;Mill to High Street" in move
    assert all(name in comparison for name in ("Add 2", "Close 1", "Move 1", "85 more people"))
    assert "other assumptions" not in comparison


def test_drag_click_and_untick_agree_with_evaluate(panel):
    desk = set_up(panel)
    assert "70.0%, up from 15.0%" in mouse(panel, (10_000, 0), (20_000, 0))
    assert on_the_map(desk) == ["closed", "kept", "new"]
    assert "95.0%" in mouse(panel, (30_000, 0), (30_000, 0))
    assert "35.0%" in mouse(panel, (20_000, 0), (15_000, 0))
    desk.trial.ticks.item(0).setCheckState(Qt.CheckState.Unchecked)
    assert "25.0%" in settle(panel).answer.text()
    assert column(desk.map.demand.layer, "class") == [5, 5, 1, 0]
    desk.keep("Mine")
    settle(panel)
    run = Run("evaluate", STUDY=panel.path, SITES=f"{panel.path}|layername=study_options")
    assert cells(desk.kept.table)[1] == ["Mine", "2", "25.0%", "+10", f"{run['MEAN_MINUTES']:.2f}"]
    assert "35.0%" in mouse(panel, (0, 0), (0, 0), Qt.MouseButton.RightButton)
    desk.trial.today_button.click()
    assert settle(panel).answer.text().startswith("Today.")


def test_a_station_far_from_a_road_and_none_at_all_give_no_figure(panel):
    desk = set_up(panel)
    assert "has no road within 2,000 m" in mouse(panel, (20_000, 4000), (20_000, 4000))
    for row in range(3):
        desk.trial.toggle(row)
    assert settle(panel).answer.text() == "No station is open. Tick one."
    desk.keep("Nothing")
    assert not desk.kept.options


def test_an_option_is_never_written_over_and_can_be_removed(panel):
    desk = set_up(panel)
    for row in (0, 1):
        desk.trial.today_button.click()
        desk.trial.toggle(row)
        desk.keep("Mine")
    desk.keep("Mine (2)")
    settle(panel)
    assert list(desk.kept.options) == ["Mine", "Mine (2)"]
    desk.kept.remove_button.click()
    panel.open_study(panel.path)
    assert list(settle(panel).kept.options) == ["Mine"]


def test_the_study_options_and_stations_come_back_with_a_moved_project(window, panel, tmp_path):
    set_up(panel)
    ask(panel, "ADD")
    panel.desk.trial.toggle(0)
    answer, project = settle(panel).answer.text(), QgsProject.instance()
    window.show_board().load()
    project.write(str(tmp_path / "p.qgz"))
    layers = len(project.mapLayers())
    project.clear()
    moved = shutil.move(tmp_path, tmp_path.with_name(f"{tmp_path.name}_moved"))
    assert project.read(str(Path(moved) / "p.qgz"))
    desk = settle(window.show_study())
    assert (desk.answer.text(), list(desk.kept.options)) == (answer, ["Add 2"])
    assert on_the_map(desk) == ["closed", "kept", "new", "new"]
    assert window.show_board().uncovered.text() == "Uncovered now: 85 (85.0%)."
    assert (len(project.mapLayers()), len(project.layerTreeRoot().findGroups())) == (layers, 1)


def test_a_missing_study_is_named_and_still_remembered(window, panel, tmp_path):
    set_up(panel)
    project = QgsProject.instance()
    project.write(str(tmp_path / "p.qgz"))
    project.clear()
    (tmp_path / "strip.gpkg").rename(tmp_path / "away.gpkg")
    project.read(str(tmp_path / "p.qgz"))
    assert settle(window.show_study()) is None
    assert "There is no study at" in window.show_study().problem.text()
    assert window.show_study().state()["study"].endswith("strip.gpkg")
    (tmp_path / "away.gpkg").rename(tmp_path / "strip.gpkg")
    assert not window.show_study().retry_button.isHidden()
    window.show_study().retry_button.click()
    assert settle(window.show_study()).answer.text().startswith("Today.")
    assert window.show_study().retry_button.isHidden()


def test_options_from_other_assumptions_are_marked(panel, tmp_path):
    set_up(panel)
    ask(panel, "ADD")
    Run("createstudy", STUDY=panel.path, DELAY=2, OUTPUT=str(tmp_path / "later.gpkg"))
    panel.open_study(str(tmp_path / "later.gpkg"))
    assert "'Add 2' was chosen on other assumptions" in settle(panel).kept.note.text()


def test_a_raster_and_a_calibration(panel, tmp_path):
    panel.form.people.setLayer(add(QgsRasterLayer(raster(tmp_path / "r.tif", [50] * 15)), "Density"))
    panel.form.calibration.setLayer(add(calibration(), "Calibration"))
    desk = set_up(panel)
    assert "expected within 3 minutes" in desk.answer.text()
    assert desk.what_if.now.total == pytest.approx(1500, rel=0.01)
    assert desk.questions.goal.currentText() == "Chance of being in time"


def test_a_matrix_study_answers_questions_without_places(panel, tmp_path):
    matrix = layer("m", from_id=list("aabbcc"), to_id=list("121212"), minutes=[1.0, 9, 9, 9, 9, 2])
    given = {"EXISTING": layer("s", code=["a"]), "EXISTING_ID_FIELD": "code", "SITES": layer("c", code=["b", "c"])}
    Run(
        "createstudy",
        **given,
        SITE_ID_FIELD="code",
        DEMAND=layer("d", n=[1, 2]),
        MATRIX=matrix,
        MAX_MINUTES=3,
        OUTPUT=str(tmp_path / "m.gpkg"),
    )
    panel.open_study(str(tmp_path / "m.gpkg"))
    settle(panel).questions.to_add.setValue(1)
    assert "100.0%, up from 50.0%" in ask(panel, "ADD")
    assert not panel.desk.trial.tool_button.isEnabled()


def test_a_failure_and_a_cancel_leave_the_form(panel):
    panel.form.delay.setValue(5)
    panel.form.make_button.click()
    assert settle(panel) is None
    assert "takes the whole standard" in panel.problem.text()
    panel.form.delay.setValue(1)
    panel.form.make_button.click()
    panel.work.cancel_button.click()
    assert settle(panel) is None
    assert (panel.form.isEnabled(), panel.problem.text()) == (True, "")


def test_the_print_layout_keeps_the_map_as_it_was(window, desktop, panel):
    set_up(panel)
    answer = ask(panel, "ADD")
    window.print_map()
    ask(panel, "CLOSE")
    (layout,) = desktop.layouts
    texts = [
        item.currentText().replace("\u200b", "") for item in layout.items() if isinstance(item, QgsLayoutItemLabel)
    ]
    assert "Strip [% 1 + 1 %]" in texts
    assert any(text.startswith(answer) for text in texts)
    (view,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    assert sorted(column(view.layers()[0], "change")) == ["kept", "kept", "new", "new"]
    assert "memory" not in [own.providerType() for own in view.layers()]
    names = [shown.name() for shown in view.layers()]
    panel.close_study()
    assert "Roads" in names
    assert [shown.name() for shown in view.layers()] == names


@pytest.mark.usefixtures("quick_tuning")
def test_the_fleet_is_simulated_under_the_real_rules(panel, pages, monkeypatch):
    monkeypatch.setattr("response_planner.ui.study.fleet._CALLS", 1)
    fleet = set_up(panel).fleet
    fleet.rate.setValue(0.5)
    fleet.target.setValue(5)
    for button in (fleet.simulate_button, fleet.size_button):
        button.click()
        settle(panel)
        assert not panel.problem.text()
    simulated, sized = (Path(page).read_text("utf-8") for page in pages)
    assert "on their way back" in simulated
    assert "What recommended chose" in simulated
    assert "The fewest vehicles found that meet the target of 5.0% are 1" in sized


def test_the_buttons_stay_disabled_until_a_cancelled_worker_has_stopped(panel, monkeypatch):
    desk, may_stop = set_up(panel), threading.Event()
    monkeypatch.setattr(Changes, "execute", lambda *_: may_stop.wait(60))
    desk.questions.buttons["ADD"].click()
    panel.work.cancel_button.click()
    QCoreApplication.processEvents()
    enabled = desk.kept.keep_button.isEnabled()
    may_stop.set()
    assert not enabled
    assert settle(panel).kept.keep_button.isEnabled()
    assert (desk.kept.options, panel.problem.text()) == ({}, "")


def test_unloading_waits_for_the_worker(desktop, panel, monkeypatch):
    def until_cancelled(self, inputs, outputs, progress):
        started.set()
        try:
            while True:
                progress.check()
        finally:
            time.sleep(0.1)
            stopped.set()

    started, stopped, second_window = threading.Event(), threading.Event(), Window(desktop)
    set_up(panel)
    monkeypatch.setattr(Changes, "execute", until_cancelled)
    second_window.show_study().open_study(panel.path)
    settle(second_window.show_study()).questions.buttons["ADD"].click()
    assert started.wait(60)
    second_window.close()
    assert stopped.is_set()


def test_no_layer_is_removed_while_a_project_is_being_read(panel, tmp_path):
    set_up(panel)
    project, removed = QgsProject.instance(), []
    project.write(str(tmp_path / "p.qgz"))
    project.clear()
    project.layerRemoved.connect(removed.append)
    project.read(str(tmp_path / "p.qgz"))
    project.layerRemoved.disconnect(removed.append)
    assert not removed


def test_the_stations_being_tried_survive_a_reload_of_the_plugin(desktop, panel):
    set_up(panel)
    earlier = Window(desktop)
    earlier.show_study().open_study(panel.path)
    settle(earlier.show_study()).trial.toggle(0)
    answer = settle(earlier.show_study()).answer.text()
    earlier.close()
    later = Window(desktop)
    assert settle(later.show_study()).answer.text() == answer
    later.close()


def test_a_misspelt_parameter_stops_a_panels_run(panel):
    set_up(panel)
    panel.desk.ask("Misspelt", {"ADD": 1, "GAOL": 1})
    assert not settle(panel).kept.options
    assert "has no parameter GAOL" in panel.problem.text()


def test_an_option_without_a_shape_leaves_the_others_their_figures(panel):
    set_up(panel)
    ask(panel, "ADD")
    ask(panel, "MOVE")
    table = QgsVectorLayer(f"{panel.path}|layername=study_options")
    lost = max(feature.id() for feature in table.getFeatures() if feature["option"] == "Add 2")
    assert table.dataProvider().changeGeometryValues({lost: QgsGeometry()})
    panel.open_study(panel.path)
    desk = settle(panel)
    assert [row[2] for row in cells(desk.kept.table)] == ["15.0%", "–", "70.0%"]
    assert "'Add 2' has no figures" in desk.kept.note.text()
    assert "has no place on the map" in desk.kept.note.text()


def test_a_new_study_never_preselects_a_result(window, panel, tmp_path):
    project = QgsProject.instance()
    set_up(panel)
    ask(panel, "ADD")
    window.print_map()
    Run("changes", STUDY=panel.path, ADD=1, OUTPUT_SITES=str(tmp_path / "plan.gpkg"))
    add(QgsVectorLayer(str(tmp_path / "plan.gpkg")), "Stations of the plan")
    project.removeMapLayer(project.mapLayersByName("Fire stations")[0])
    given = {"STUDY": panel.path, "OUTPUT": TEMPORARY}
    reach = processing.runAndLoadResults("responseplanner:isochrones", given)["OUTPUT"]
    project.mapLayer(reach).setName("Station reach")
    add(points("", [(0, 0)]), "Schools")
    panel.close_study()
    settle(panel)
    assert panel.form.stations.currentLayer() is None
    assert panel.form.people.currentLayer().name() == "Census"
    assert SetupForm().stations.currentLayer() is None


def test_the_maps_shapes_can_be_drawn_without_calling_python():
    shapes = point_geometry(np.zeros(2)), line_geometry(np.eye(2))
    assert [sip.ispycreated(shape.constGet()) for shape in shapes] == [False, False]


def test_a_cancelled_question_does_not_keep_its_study_in_memory(panel):
    study = weakref.ref(set_up(panel).what_if)
    panel.desk.questions.buttons["ADD"].click()
    panel.work.cancel_button.click()
    settle(panel)
    panel.close_study()
    for _ in range(2):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        QCoreApplication.processEvents()
    gc.collect()
    assert study() is None


def test_the_panel_says_where_another_towns_options_went(panel):
    set_up(panel).keep("Earlier")
    path = panel.path
    panel.close_study()
    panel.form.stations.setLayer(add(points("", [(20_000, 0)]), "Elsewhere"))
    panel.form.file.setFilePath(path)
    panel.form.make_button.click()
    assert settle(panel) is None
    assert "already holds a study" in panel.problem.text()
    assert not set_up(panel).kept.options
    assert "They are now in 'study_options_earlier_1'" in panel.problem.text()


def edit(panel, table, field, value):
    edited = QgsVectorLayer(f"{panel.path}|layername={table}")
    change = {edited.fields().indexOf(field): value}
    assert edited.dataProvider().changeAttributeValues(dict.fromkeys(edited.allFeatureIds(), change))


def test_an_edited_study_gives_no_figures_until_it_is_read_again(panel):
    desk = set_up(panel)
    desk.trial.toggle(0)
    settle(panel)
    edit(panel, "study_demand", "Pop2020", 1)
    assert "Read the study again" in ask(panel, "ADD")
    desk.keep("Stale")
    assert (desk.kept.options, cells(desk.kept.table)[0][2]) == ({}, "–")
    assert not panel.retry_button.isHidden()
    panel.retry_button.click()
    assert "25.0%, down from 50.0%" in settle(panel).answer.text()


def test_two_options_under_one_name_give_no_figures(panel):
    set_up(panel)
    ask(panel, "ADD")
    ask(panel, "MOVE")
    edit(panel, "study_options", "option", "Both")
    panel.open_study(panel.path)
    settle(panel).show_option("Both")
    assert "lists these stations more than once: Quay" in settle(panel).answer.text()
    assert cells(panel.desk.kept.table)[1][2] == "–"
    assert "lists a station more than once" in Run("compareplans", STUDY=panel.path, OUTPUT=TEMPORARY).log
