"""Sets of stations that a planner tries, and the named ones that a study keeps."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer

from ...core.progress import SILENT
from ...core.tables.values import as_id
from ..host import basis, compat
from ..host.crs import reproject, wgs84
from ..host.settings import Settings
from ..host.study_tables import OPTIONS
from ..inputs.places.points import CLOSED, KEPT, NEW
from ..inputs.study_file import StudyFile
from ..outputs.geometry import point_geometry
from ..outputs.outputs import Look
from .tables import study_tables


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


def change(station: Station, today: Iterable[Station]) -> str:
    return CLOSED if not station.open else KEPT if station in today else NEW


def options_in(layer: QgsVectorLayer, context: QgsProcessingContext) -> dict[str, Option]:
    """From a study's table, or, under the empty name, from the stations of `changes`."""
    stations: dict[str, list[Station]] = {}
    made_on = {}
    for feature in layer.getFeatures():
        cells = {name: as_id(compat.plain(feature[name])) for name in layer.fields().names()}
        name, place = cells.get("option", ""), None
        if feature.hasGeometry():
            point = feature.geometry().asPoint()
            place = tuple(
                reproject(np.array([[point.x(), point.y()]]), layer.crs(), wgs84(), context.transformContext())[
                    0
                ].tolist()
            )
        if cells.get("change") != CLOSED:
            stations.setdefault(name, []).append(Station(cells["site_id"], cells["name"], place))
        made_on[name] = cells.get(basis.FIELD, "")
    return {name: Option(tuple(own), made_on[name]) for name, own in stations.items()}


def read_options(study: StudyFile, context: QgsProcessingContext) -> dict[str, Option]:
    return options_in(QgsVectorLayer(study.source(OPTIONS), OPTIONS, "ogr"), context) if study.has_options else {}


def write_options(study: StudyFile, options: Mapping[str, Option], context: QgsProcessingContext) -> None:
    rows = [
        (station.place and point_geometry(np.array(station.place)), [name, station.id, station.name, option.made_on])
        for name, option in options.items()
        for station in option.opened
    ]
    settings = Settings(QgsApplication.processingRegistry().algorithmById("responseplanner:compareplans"), {}, context)
    with study_tables(settings, str(study.path), [OPTIONS], study.path.name, SILENT) as outputs:
        fields = dict.fromkeys(("option", "site_id", "name", basis.FIELD), str)
        outputs.layer(OPTIONS, fields, (compat.WkbType.Point, wgs84()), rows, Look(OPTIONS))
