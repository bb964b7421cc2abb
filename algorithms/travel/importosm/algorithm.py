"""Routable roads from an OpenStreetMap file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterMatrix,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.values import as_id, as_number
from ....core.text import tr
from ....core.travel import imported, osm_tags
from ....core.travel.osm.file import read_elements
from ....core.travel.osm.lines import Line, Rules, drivable_lines
from ....core.travel.structure import Structure
from ...base import Algorithm
from ...host import compat, define
from ...host.crs import wgs84
from ...inputs.inputs import Inputs
from ...outputs.geometry import line_geometry
from ...outputs.outputs import Look, Outputs, Row
from . import log, styles


class ImportOsm(Algorithm):
    ID = "importosm"
    MANUAL = "travel"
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
                "Turn restrictions, barriers, narrow lanes and car ferries are read too, with any exemption for "
                "emergency vehicles. A barrier becomes a short line whose direction is 'closed': change that to "
                "'both' if your crews can open it."
            ),
            tr(
                "A road's speed is its posted limit, or else that of its class in the table. These are ordinary "
                "driving speeds: if you know how fast your vehicles really go, put that in the table and turn off "
                "the posted limits, or edit the field speed_kmh afterwards."
            ),
            tr("The data is © OpenStreetMap contributors, under the ODbL. Credit them on your maps."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        file_filter = (
            tr("OpenStreetMap files (*.osm *.pbf *.gz *.bz2 *.xz *.zip *.xml *.json)") + ";;" + tr("All files (*.*)")
        )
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
                tr("An .osm, .pbf or Overpass file, compressed or not, that reaches a little beyond your area."),
            ),
            define.explained(speeds, tr("Only these classes are imported, with ferries and emergency paths.")),
            define.flag(
                "USE_MAXSPEED", tr("Use posted speed limits"), tr("When off, every road takes its class's speed."), True
            ),
            *define.advanced(
                define.flag("INCLUDE_PRIVATE", tr("Include private roads"), tr("Those tagged access=private.")),
                define.optional(
                    define.flag(
                        "USE_FERRIES", tr("Include car ferries"), tr("At their crossing time, with no wait."), True
                    )
                ),
                define.optional(
                    define.number(
                        "VEHICLE_WIDTH",
                        tr("Vehicle width (m)"),
                        tr("Narrower ways and gaps are closed. 0 ignores widths."),
                        osm_tags.Vehicle.width,
                        between=(0, 10),
                    )
                ),
                define.number(
                    "VEHICLE_HEIGHT",
                    tr("Vehicle height (m)"),
                    tr("Ways with less headroom are closed. Left empty, heights are ignored."),
                    between=(0, 10),
                ),
            ),
            define.main_sink(tr("Roads"), compat.LINES),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        path = Path(self.parameterAsFile(inputs.parameters, "INPUT", inputs.context))
        size = inputs.number("VEHICLE_WIDTH"), inputs.number_or("VEHICLE_HEIGHT", 0)
        vehicle = osm_tags.Vehicle(*size, inputs.flag("INCLUDE_PRIVATE"))
        ferries = not inputs.given("USE_FERRIES") or inputs.flag("USE_FERRIES")
        rules = Rules(_class_speeds(inputs), vehicle, inputs.flag("USE_MAXSPEED"), ferries)
        progress.status(tr("Reading the file"))
        elements = read_elements(path, progress.part(0, 0.6))
        lines, account = drivable_lines(elements, rules, progress.part(0.6, 0.8))
        if remark := log.remark_of(elements, path.name):
            progress.warn(remark)
        log.log_left_out(elements, account, progress)
        if not lines:
            text = tr(
                "'{path}' holds no open road of a class in the speed table. Check the table, and that the file "
                "has both the ways and their nodes."
            )
            raise InputError(remark or text.format(path=path.name))
        log.log_imported(lines, account, progress)
        rows, look = _rows(lines, progress.part(0.8, 1)), Look(tr("Roads"), styles.roads, is_input=True)
        outputs.layer("OUTPUT", imported.FIELDS, (compat.WkbType.LineString, wgs84()), rows, look)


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


def _rows(lines: list[Line], progress: Progress) -> Iterator[Row]:
    for count, line in enumerate(lines):
        progress.step(count / len(lines))
        structure = None if line.structure is Structure.GROUND else line.structure.name.lower()
        road = (str(line.way), line.name, line.road_class, line.speed, line.speed_from, line.direction.name.lower())
        yield line_geometry(line.lonlat), (*road, structure, line.barrier, line.bans, imported.FORMAT)
