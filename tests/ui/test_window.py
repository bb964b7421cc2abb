import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QMainWindow, QMenu

from response_planner.ui.window import Window


class Desktop:
    """pytest-qgis's interface, with the menu and docks that it lacks."""

    def __init__(self, iface):
        main, menu = QMainWindow(), QMenu()
        self.mainWindow, self.pluginMenu = lambda: main, lambda: menu
        self.addDockWidget, self.removeDockWidget = main.addDockWidget, main.removeDockWidget
        self.mapCanvas, self.messageBar = iface.mapCanvas, iface.messageBar


@pytest.fixture
def desktop(qgis_iface):
    return Desktop(qgis_iface)


def test_the_example_feeds_both_panels_and_closing_leaves_nothing(desktop):
    window = Window(desktop)
    window.menu.actions()[0].trigger()
    example = set(QgsProject.instance().mapLayers())
    plans, board = window.show_plans(), window.show_board()
    assert "gains with this plan" in plans.compare.message.text()
    plans.browse.table.selectRow(3)
    assert plans.browse.shown.layer.featureCount() == 4
    board.load()
    board.staffed.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert board.advice.text().startswith("Go to Market.")

    window.close()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert set(QgsProject.instance().mapLayers()) == example
    assert not desktop.pluginMenu().actions()
    assert not desktop.mainWindow().findChildren(QDockWidget)
