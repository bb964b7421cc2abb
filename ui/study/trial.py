"""The stations on the map: tick, drag and add them, and the figures follow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QPushButton, QWidget

from ...algorithms.study.options import Station
from ...algorithms.study.what_if import WhatIf
from ...core.text import tr
from ..widgets import plain_label
from .tool import StationTool


class Trial(QWidget):
    """Today's stations come first in `stations`, and never leave their places."""

    edited = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.stations: tuple[Station, ...] = ()
        self._what_if: WhatIf | None = None
        self._canvas, self.tool, self.ticks = canvas, StationTool(canvas), QListWidget()
        self.tool_button, self.today_button = (
            QPushButton(tr("Move or add on the map")),
            QPushButton(tr("Back to today")),
        )
        self.tool_button.setCheckable(True)
        self.tool.setButton(self.tool_button)
        self._hint = plain_label()
        grid = QGridLayout(self)
        grid.addWidget(self.tool_button, 0, 0)
        grid.addWidget(self.today_button, 0, 1)
        grid.addWidget(self._hint, 1, 0, 1, 2)
        grid.addWidget(self.ticks, 2, 0, 1, 2)
        self.tool_button.clicked.connect(self._use_tool)
        self.today_button.clicked.connect(self._back_to_today)
        self.ticks.itemChanged.connect(self._on_tick)
        self.tool.moved.connect(self.move_station)
        self.tool.added.connect(self.add_station)
        self.tool.toggled.connect(self.toggle)

    def load(self, what_if: WhatIf) -> None:
        self._what_if = what_if
        self.tool_button.setEnabled(what_if.places_freely)
        if what_if.places_freely:
            self._hint.setText(tr("Drag a station to move it, click to add one, and untick one to close it."))
        else:
            self._hint.setText(tr("Untick a station to close it. A matrix has no times from new places."))

    def show_stations(self, stations: Sequence[Station]) -> None:
        self.stations = self.tool.stations = tuple(stations)
        count = len(self._what_if.today) if self._what_if else 0
        self.ticks.blockSignals(True)
        while self.ticks.count() > len(stations):
            self.ticks.takeItem(len(stations))
        for row, station in enumerate(stations):
            item = self.ticks.item(row) or QListWidgetItem(self.ticks)
            item.setText(station.name if row < count else tr("{name} (new)").format(name=station.name))
            item.setCheckState(Qt.CheckState.Checked if station.open else Qt.CheckState.Unchecked)
        self.ticks.blockSignals(False)

    def toggle(self, row: int) -> None:
        self._edit([replace(own, open=not own.open) if k == row else own for k, own in enumerate(self.stations)])

    def add_station(self, place: tuple[float, float]) -> None:
        if self._what_if is not None:
            self._edit([*self.stations, self._what_if.station_at(place, self.stations)])

    def move_station(self, row: int, place: tuple[float, float]) -> None:
        if self._what_if is None:
            return
        stations = list(self.stations)
        if row < len(self._what_if.today):
            stations[row] = replace(stations[row], open=False)
        else:
            del stations[row]
        self._edit([*stations, self._what_if.station_at(place, stations)])

    def shut(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        # The tool belongs to the canvas, and would otherwise last as long as QGIS does.
        self.tool.deleteLater()

    def _use_tool(self, on: bool) -> None:
        if on:
            self._canvas.setMapTool(self.tool)
        else:
            self._canvas.unsetMapTool(self.tool)

    def _back_to_today(self) -> None:
        if self._what_if is not None:
            self._edit(self._what_if.today)

    def _on_tick(self, item: QListWidgetItem) -> None:
        self.toggle(self.ticks.row(item))

    def _edit(self, stations: Sequence[Station]) -> None:
        self.show_stations(stations)
        QgsProject.instance().setDirty(True)
        self.edited.emit()
