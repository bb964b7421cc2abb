"""Sets of stations that a planner tries."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...core.tables.values import as_id
from ..host import basis, compat
from ..host.crs import reproject, wgs84
from ..inputs.places.points import CLOSED, KEPT, NEW


@dataclass(frozen=True)
class Station:
    id: str
    name: str
    place: tuple[float, float] | None  # longitude and latitude
    open: bool = True


@dataclass(frozen=True)
class Option:
    stations: tuple[Station, ...]
    made_on: str = ""  # as in basis.FIELD

    @property
    def opened(self) -> tuple[Station, ...]:
        return tuple(station for station in self.stations if station.open)

    @property
    def repeated(self) -> list[str]:
        """The names of the stations that are listed more than once, as when two options were given one name."""
        counts = Counter((station.id, station.name, station.place) for station in self.opened)
        return [name or site for (site, name, _), count in counts.items() if count > 1]


def change(station: Station, today: Iterable[Station]) -> str:
    return CLOSED if not station.open else KEPT if station in today else NEW


def option_of(layer: QgsVectorLayer, context: QgsProcessingContext) -> Option:
    """The stations that an output of `changes` leaves open."""
    stations, made_on = [], ""
    for feature in layer.getFeatures():
        cells = {name: as_id(compat.plain(feature[name])) for name in layer.fields().names()}
        place = None
        if feature.hasGeometry():
            point = feature.geometry().asPoint()
            xy = np.array([[point.x(), point.y()]])
            place = tuple(reproject(xy, layer.crs(), wgs84(), context.transformContext())[0].tolist())
        if cells.get("change") != CLOSED:
            stations.append(Station(cells["site_id"], cells["name"], place))
        made_on = cells.get(basis.FIELD, "")
    return Option(tuple(stations), made_on)
