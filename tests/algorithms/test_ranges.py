"""A value out of range is told its range, however the algorithm is started."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProject, QgsProperty
from qgis.PyQt.QtWidgets import QMessageBox

from response_planner.tools.headless import QgisProcess
from support.layers import Run


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")


def test_every_number_and_choice_is_told_its_range():
    checked = 0
    for own in QgsApplication.processingRegistry().providerById("responseplanner").algorithms():
        for definition in own.parameterDefinitions():
            if definition.type() == "number":
                wrong, told = (definition.minimum() - 1, str(definition.maximum() + 1), "many"), "number from"
            elif definition.type() == "enum":
                wrong, told = (-1, str(len(definition.options())), "first"), f"one of 0 ({definition.options()[0]})"
            else:
                continue
            for value in wrong:
                accepted, message = own.checkParameterValues({definition.name(): value}, QgsProcessingContext())
                assert not accepted
                assert f"({definition.name()}) must be" in message
                assert told in message
                checked += 1
    assert checked > 300


@pytest.mark.parametrize("value", [9, QgsProperty.fromExpression("4 + 5")], ids=["plain", "expression"])
def test_an_option_that_does_not_exist_is_not_taken_for_the_default(village, value):
    with pytest.raises(QgsProcessingException, match=r"NUMBER_FORMAT\) must be one of 0 .*, not '9'"):
        Run("evaluate", **village, MAX_MINUTES=5, NUMBER_FORMAT=value)


def test_a_wrong_number_is_refused_before_any_layer_is_read():
    with pytest.raises(QgsProcessingException, match=r"MAX_GAP\) must be a number from 0 to 1, not '5'"):
        Run("maxcover", DEMAND="nowhere.gpkg", MAX_MINUTES=5, FACILITIES=1, MAX_GAP=5)


def test_the_dialog_tells_the_range(village, monkeypatch, qgis_iface):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    QgsProject.instance().addMapLayer(village["DEMAND"])
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    said = []
    monkeypatch.setattr(QMessageBox, "warning", lambda _parent, _title, text: said.append(text))
    dialog = AlgorithmDialog(algorithm("traveltimes"))
    boxes = {name: wrapper.wrappedWidget() for name, wrapper in dialog.mainWidget().wrappers.items()}
    assert "from 0.01 to 10,000" in boxes["SPEED"].toolTip()
    # An optional box reaches below its range, to make room for "Not set".
    boxes["MAX_MINUTES"].setValue(-0.5)
    dialog.runAlgorithm()
    assert "(MAX_MINUTES) must be a number from 0 to" in said[0]


def test_qgis_process_tells_the_range(root, tmp_path):
    qgis = QgisProcess(tmp_path)
    (qgis.profile / "python" / "plugins").mkdir(parents=True)
    (qgis.profile / "python" / "plugins" / "response_planner").symlink_to(root)
    qgis.enable()
    with pytest.raises(RuntimeError, match=r"MIN_SHARE\) must be a number from 0 to 1, not '90'"):
        qgis.run("setcover", DEMAND=root / "resources" / "demo" / "population.geojson", MAX_MINUTES=4, MIN_SHARE=90)
