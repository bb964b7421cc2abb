import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtWidgets import QDockWidget

from response_planner.ui.window import Window
from support.panels import Desktop, settle


@pytest.fixture
def desktop(qgis_iface):
    return Desktop(qgis_iface)


def counts():
    return {layer.name(): layer.featureCount() for layer in QgsProject.instance().mapLayers().values()}


def test_the_example_feeds_the_panels_and_closing_leaves_nothing(desktop, tmp_path):
    window = Window(desktop)
    window.menu.actions()[1].trigger()
    example = set(QgsProject.instance().mapLayers())
    sizes = counts()
    assert "is 78.2%" in settle(window.show_study()).answer.text()
    plans, board = window.show_plans(), window.show_board()
    assert "gains with this plan" in plans.compare.message.text()
    plans.browse.table.selectRow(3)
    assert plans.browse.shown.layer.featureCount() == 4
    board.load()
    board.staffed.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert board.advice.text().startswith("Go to Market.")
    assert len(counts()) > len(sizes)
    QgsProject.instance().write(str(tmp_path / "saved.qgz"))

    window.close()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert set(QgsProject.instance().mapLayers()) == example
    assert not desktop.pluginMenu().actions()
    assert not desktop.icons
    assert not desktop.mainWindow().findChildren(QDockWidget)

    window = Window(desktop)
    QgsProject.instance().clear()
    assert QgsProject.instance().read(str(tmp_path / "saved.qgz"))
    assert window.show_board().advice.text().startswith("Go to Market.")
    assert "gains with this plan" in window.show_plans().compare.message.text()
    settle(window.show_study())
    window.close()
    assert counts() == sizes
    assert len(sizes) == 9
    assert all(sizes.values())
    assert QgsProject.instance().mapLayersByName("Stations (maximal cover)")[0].labelsEnabled()


def test_an_example_that_was_saved_empty_is_explained(desktop, tmp_path, monkeypatch):
    project, warnings = QgsProject.instance(), []
    monkeypatch.setattr(desktop.messageBar(), "pushWarning", lambda _, text: warnings.append(text), raising=False)
    layer = project.addMapLayer(QgsVectorLayer("Point", "Population", "memory"), False)
    project.layerTreeRoot().insertGroup(0, "Example study (generated)").addLayer(layer)
    project.write(str(tmp_path / "saved.qgz"))
    window = Window(desktop)
    project.read(str(tmp_path / "saved.qgz"))
    QCoreApplication.processEvents()
    window.close()
    assert "Open the example study" in warnings[0]
