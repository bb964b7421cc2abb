"""Filling the project for a panel, and reading what the panel shows."""

import time

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QMainWindow, QMenu


def add(layer, name):
    layer.setName(name)
    return QgsProject.instance().addMapLayer(layer)


def cells(table):
    return [[table.item(row, k).text() for k in range(table.columnCount())] for row in range(table.rowCount())]


def settle(panel):
    """Until a study panel has finished its work."""
    deadline = time.monotonic() + 60
    QCoreApplication.processEvents()
    while panel.work.busy or (panel.desk is not None and panel.desk.measuring.busy):
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
        time.sleep(0.002)
    return panel.desk


class Desktop:
    """pytest-qgis's interface, with the menu and docks that it lacks."""

    def __init__(self, iface):
        main, menu = QMainWindow(), QMenu()
        self.mainWindow, self.pluginMenu = lambda: main, lambda: menu
        self.addDockWidget, self.removeDockWidget = main.addDockWidget, main.removeDockWidget
        self.icons, self.layouts = [], []
        self.addToolBarIcon, self.removeToolBarIcon = self.icons.append, self.icons.remove
        self.openLayoutDesigner = self.layouts.append
        self.mapCanvas, self.messageBar = iface.mapCanvas, iface.messageBar
