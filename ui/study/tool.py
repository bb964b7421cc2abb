"""The map tool that drags a station, adds one, or closes one."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...algorithms.host import compat
from ...algorithms.host.crs import wgs84
from ...algorithms.study.options import Station
from ...core import palette

_GRIP_PIXELS, _DRAG_PIXELS = 12, 4


class StationTool(QgsMapTool):
    moved = pyqtSignal(int, object)
    added = pyqtSignal(object)
    toggled = pyqtSignal(int)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.stations: Sequence[Station] = ()
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._pressed: QPoint | None = None
        self._held: int | None = None
        self._band: QgsRubberBand | None = None

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed, self._held = event.pixelPoint(), self._station_at(event.pixelPoint())

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed is None:
            over = self._station_at(event.pixelPoint()) is not None
            self.setCursor(Qt.CursorShape.OpenHandCursor if over else Qt.CursorShape.CrossCursor)
        elif self._held is not None:
            if self._band is None:
                self._band = QgsRubberBand(self.canvas(), compat.LINE_GEOMETRY)
                self._band.setColor(QColor(palette.INK))
                self._band.setWidth(2)
                self._band.addPoint(self.toMapCoordinates(self._pressed))
                self._band.addPoint(event.mapPoint())
            self._band.movePoint(event.mapPoint())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        pressed, held = self._pressed, self._held
        self._let_go()
        if pressed is None:
            return
        dragged = (event.pixelPoint() - pressed).manhattanLength() > _DRAG_PIXELS
        if event.button() == Qt.MouseButton.RightButton:
            if held is not None:
                self.toggled.emit(held)
        elif (place := self._lonlat(event.mapPoint())) is not None and dragged == (held is not None):
            if held is None:
                self.added.emit(place)
            else:
                self.moved.emit(held, place)

    def deactivate(self) -> None:
        self._let_go()
        super().deactivate()

    def _let_go(self) -> None:
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
        self._pressed = self._held = self._band = None

    def _transform(self) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(wgs84(), self.canvas().mapSettings().destinationCrs(), QgsProject.instance())

    def _lonlat(self, point: QgsPointXY) -> tuple[float, float] | None:
        back = QgsCoordinateTransform(self.canvas().mapSettings().destinationCrs(), wgs84(), QgsProject.instance())
        try:
            place = back.transform(point)
        except QgsCsException:
            return None
        return (place.x(), place.y()) if abs(place.y()) <= 90 else None

    def _station_at(self, pixel: QPoint) -> int | None:
        """An open one comes before a closed one."""
        transform, near = self._transform(), []
        for k, station in enumerate(self.stations):
            if station.place is not None:
                own = self.toCanvasCoordinates(transform.transform(QgsPointXY(*station.place)))
                if (pixels := math.dist((own.x(), own.y()), (pixel.x(), pixel.y()))) <= _GRIP_PIXELS:
                    near.append((not station.open, pixels, k))
        return min(near)[2] if near else None
