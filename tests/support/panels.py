"""Filling the project for a panel, and reading what the panel shows."""

from qgis.core import QgsProject


def add(layer, name):
    layer.setName(name)
    return QgsProject.instance().addMapLayer(layer)


def cells(table):
    return [[table.item(row, k).text() for k in range(table.columnCount())] for row in range(table.rowCount())]
