"""Routable roads from an OpenStreetMap file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterMatrix,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.values import as_id, as_number
from ....core.text import listing, number, tr
from ....core.travel import osm_tags
from ....core.travel.osm_ways import Way, possible_overpasses, separate_levels
from ...base import Algorithm
from ...host import compat, define
from ...host.crs import wgs84
from ...inputs.inputs import Inputs
from ...outputs.outputs import Look, Outputs, Row
from . import styles
from .file import OsmFile

FIELDS = {"osm_id": str, "name": str, "highway": str, "speed_kmh": float, "speed_from": str, "direction": str}


class ImportOsm(Algorithm):
    ID = "importosm"
    GROUP = "travel"
    TAGS = "osm,pbf,network,streets,routing"

    def displayName(self) -> str:
        return tr("Import roads from OpenStreetMap")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Turns an OpenStreetMap file into a road layer that the other algorithms can route on as it is."),
            tr(
                "One-way streets, roundabouts and motorways get their direction. Footways, cycleways and roads closed "
                "to vehicles are left out, unless they are marked open to emergency vehicles. A bridge does not join "
                "the road below it."
            ),
            tr(
                "A road's speed is its posted limit, or else that of its class in the table. These are ordinary "
                "driving speeds: if you know how fast your vehicles really go, put that in the table and turn off "
                "the posted limits, or edit the field speed_kmh afterwards."
            ),
            tr("The data is © OpenStreetMap contributors, under the ODbL. Credit them on your maps."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        file_filter = tr("OpenStreetMap files (*.osm *.gz *.pbf)") + ";;" + tr("All files (*.*)")
        speeds = QgsProcessingParameterMatrix(
            "SPEEDS",
            tr("Speed by road class"),
            headers=[tr("Class (highway tag)"), tr("km/h")],
            defaultValue=[cell for row in osm_tags.CLASS_SPEEDS.items() for cell in row],
            optional=True,
        )
        return [
            define.explained(
                QgsProcessingParameterFile("INPUT", tr("OpenStreetMap file"), fileFilter=file_filter),
                tr("An .osm, .osm.gz or .pbf file that reaches a little beyond your area."),
            ),
            define.explained(speeds, tr("Only the classes in this table are imported.")),
            define.flag(
                "USE_MAXSPEED", tr("Use posted speed limits"), tr("When off, every road takes its class's speed."), True
            ),
            *define.advanced(
                define.flag("INCLUDE_PRIVATE", tr("Include private roads"), tr("Those tagged access=private."))
            ),
            define.main_sink(tr("Roads"), compat.LINES),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        file = OsmFile(Path(self.parameterAsFile(inputs.parameters, "INPUT", inputs.context)))
        speeds = _class_speeds(inputs)
        progress.status(tr("Reading the file"))
        ways = _drivable_ways(file, speeds, inputs.flag("INCLUDE_PRIVATE"), progress.part(0, 0.6))
        if doubtful := possible_overpasses(ways):
            ways = separate_levels(ways, file.nodes_at(doubtful, progress.part(0.6, 0.8)))
        rows = _rows(ways, speeds, inputs.flag("USE_MAXSPEED"), progress.part(0.8, 1))
        outputs.layer("OUTPUT", FIELDS, (compat.WkbType.LineString, wgs84()), rows, Look(tr("Roads"), styles.roads))


def _class_speeds(inputs: Inputs) -> dict[str, float]:
    cells = inputs.algorithm.parameterAsMatrix(inputs.parameters, "SPEEDS", inputs.context)
    cells = [as_id(compat.plain(cell)) for cell in cells]
    speeds = {}
    for road_class, text in zip(cells[::2], [*cells[1::2], ""], strict=False):
        if not road_class and not text:
            continue
        try:
            speeds[road_class] = as_number(text)
        except ValueError:
            speeds[road_class] = 0
        if not road_class or not 0 < speeds[road_class] < 1000:
            raise InputError(
                tr(
                    "{parameter} has the row '{name}', '{speed}'. Give each class a speed above 0, or remove it."
                ).format(parameter=inputs.label("SPEEDS"), name=road_class, speed=text)
            )
    return speeds


def _drivable_ways(file: OsmFile, speeds: dict[str, float], private: bool, progress: Progress) -> list[Way]:
    ways, closed = [], 0
    other_classes: Counter[str] = Counter()
    for way in file.highways(progress):
        if way.tags["highway"] not in speeds:
            other_classes[way.tags["highway"]] += 1
        elif osm_tags.is_open(way.tags, private):
            ways.append(way)
        else:
            closed += 1
    if other_classes:
        progress.info(
            tr("Ways left out because their class is not in the speed table: {classes}.").format(
                classes=listing([f"{name} ({number(count)})" for name, count in other_classes.most_common()], 20)
            )
        )
    if closed:
        progress.info(
            tr("Ways left out because they are private or closed to vehicles: {count}.").format(count=number(closed))
        )
    if not ways:
        raise InputError(
            tr(
                "'{path}' holds no open road of a class in the speed table. Check the table, and that the file "
                "has both the ways and their nodes."
            ).format(path=file.path.name)
        )
    return ways


def _rows(ways: list[Way], speeds: dict[str, float], use_limits: bool, progress: Progress) -> Iterator[Row]:
    posted = unreadable = 0
    for count, way in enumerate(ways):
        progress.step(count / len(ways))
        limits = osm_tags.speed_limits(way.tags) if use_limits else {osm_tags.direction(way.tags): None}
        posted += any(limits.values())
        unreadable += use_limits and "maxspeed" in way.tags and not any(limits.values())
        road_class = way.tags["highway"]
        for direction, limit in limits.items():
            speed, origin = (limit, "maxspeed") if limit else (speeds[road_class], "class")
            line = QgsGeometry(QgsLineString([x for x, _ in way.places], [y for _, y in way.places]))
            yield line, (way.osm_id, way.tags.get("name"), road_class, speed, origin, direction.name.lower())
    progress.info(
        tr(
            "Roads imported: {count}. With a posted limit: {posted}. At their class's speed: {rest}, "
            "of which {unreadable} have a maxspeed that is not a number."
        ).format(
            count=number(len(ways)),
            posted=number(posted),
            rest=number(len(ways) - posted),
            unreadable=number(unreadable),
        )
    )
