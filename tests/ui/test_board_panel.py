import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox

from response_planner.algorithms.relocation.advise.board import Board
from response_planner.core.errors import CancelledError
from response_planner.ui.board_panel import BoardPanel
from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, points
from support.panels import add, cells


@pytest.fixture
def panel():
    """Three bases, each the only one in reach of its own homes."""
    places = [(0, 0), (10_000, 0), (20_000, 0)]
    add(points("", places, name=["west", "mid", "east"], present=[0, 1, 0]), "Bases")
    add(points("", places, weight=[10, 20, 70]), "Population")
    add(points("", [(3000, 0)], name=["general"]), "Hospitals")
    return BoardPanel()


def vacate(panel, *rows):
    for row in rows:
        panel.staffed.item(row).setCheckState(Qt.CheckState.Unchecked)


def drawn(layer, label):
    (rule,) = (rule for rule in layer.renderer().rootRule().children() if rule.label() == label)
    return list(layer.getFeatures(rule.filterExpression()))


def test_a_tick_changes_the_zone_and_the_advice(panel):
    panel.setup.load_button.click()
    assert panel.uncovered.text() == "Uncovered now: 0 (0.0%)."
    vacate(panel, 0, 2)
    assert panel.uncovered.text() == "Uncovered now: 80 (80.0%)."
    assert panel.advice.text().startswith("Go to east.")
    assert [base["base_id"] for base in drawn(panel.map.bases.layer, "Go here")] == ["east"]
    assert [round(home.geometry().asPoint().x(), 3) for home in drawn(panel.map.zone.layer, "Stays uncovered")] == [0]
    panel.shut()
    assert len(QgsProject.instance().mapLayers()) == 3


@pytest.mark.usefixtures("quick_tuning")
@pytest.mark.parametrize("policy", range(6))
def test_it_agrees_with_advise(panel, policy):
    panel.load()
    vacate(panel, 0, 2)
    panel.policy.setCurrentIndex(policy)
    state = {"PRESENT_FIELD": "present", "HOME": "west", "AT_HOSPITAL": "general", "POLICY": policy}
    advised = Run("advise", **panel.setup.parameters(), **state, OUTPUT=TEMPORARY)
    assert [row[0] for row in cells(panel.ranking)] == column(advised["OUTPUT"], "base_id")
    assert advised["REASON"] in panel.advice.text()


def test_a_calibration_decides_who_is_covered(panel):
    panel.setup.calibration.setLayer(add(calibration(fixed=6, speed=50), "Calibration"))
    panel.load()
    assert panel.uncovered.text() == "Uncovered now: 100 (100.0%)."


def test_a_cancelled_ranking_claims_nothing(panel, monkeypatch):
    def cancelled(*_):
        raise CancelledError

    panel.load()
    monkeypatch.setattr(Board, "rank", cancelled)
    vacate(panel, 0)
    assert (panel.advice.text(), cells(panel.ranking)) == ("", [])


def test_it_carries_on_when_its_layers_are_removed(panel):
    panel.load()
    QgsProject.instance().clear()
    vacate(panel, 1)
    assert panel.advice.text().startswith("Go to mid.")


def test_a_missing_layer_is_asked_for(panel):
    panel.setup.bases.setLayer(None)
    panel.load()
    assert "Choose a study, or the bases" in panel.findChild(QMessageBox).text()
    assert panel.staffed.count() == 0


def test_it_works_without_hospitals(panel):
    panel.setup.hospitals.setLayer(None)
    panel.load()
    vacate(panel, 0, 2)
    panel.hospital.setCurrentText("A scene near mid")
    assert panel.advice.text().startswith("Go to east.")
    assert cells(panel.ranking)[0] == ["east", "12.0", "70"]
