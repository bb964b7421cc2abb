"""Isochrones on the embedded router."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...core.progress import Progress
from ...core.text import number, tr
from ..base import Algorithm
from ..host import define, dependencies
from ..inputs import from_study
from ..inputs.inputs import Inputs
from ..inputs.travel import travel_parameters
from ..outputs.outputs import Outputs
from . import isochrone_layer


class Isochrones(Algorithm):
    ID = "isochrones"
    MANUAL = "substitution"
    GROUP = "travel"
    NEEDS = dependencies.OVERLAY
    TAGS = "service area,catchment,drive time,polygon"
    FROM_STUDY: ClassVar[from_study.Roles] = {**from_study.TODAYS_SITES, "MINUTES": "DRIVING_MINUTES"}

    def displayName(self) -> str:
        return tr("Isochrones")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Draws the land that each station reaches within so many minutes, on your own roads and offline."),
            tr(
                "A place is inside when the drive to its nearest road, and the leg from there, fit in the time. "
                "Land far from any road, such as water, is left out. If your layer has only main roads, raise "
                "the distance from a road so that the blocks between them are filled."
            ),
            tr("Give the result to 'Which bases stand in for each other' to see how they overlap."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *isochrone_layer.definitions(),
            *travel_parameters.network(optional=False),
            travel_parameters.calibration(),
            define.number(
                "ROAD_DISTANCE",
                tr("Include land up to this far from a road (m)"),
                tr("Water narrower than twice this can be spanned when both shores are reached."),
                300,
                between=(10, 10_000),
            ),
            *define.advanced(
                define.number(
                    "CELL_SIZE",
                    tr("Detail (m)"),
                    tr("Edges are true to about this. By default, a 400th of the widest isochrone."),
                    between=(1, 5000),
                )
            ),
            isochrone_layer.sink(),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        import shapely

        from ...core.travel.isochrones import Drawing, isochrones
        from ..inputs.travel.pace import read_pace, routed_ranges
        from ..inputs.travel.roads import read_network
        from ..inputs.travel.source import TravelSource, place_on_roads, read_access

        ranges = inputs.numbers("MINUTES")
        drawing = Drawing(inputs.number("ROAD_DISTANCE"), inputs.number_or("CELL_SIZE", 0) or None)
        sites = isochrone_layer.read_sites(inputs, progress.part(0, 0.02))
        network = read_network(inputs, inputs.layer("NETWORK"), progress.part(0.02, 0.2))
        pace = read_pace(inputs, TravelSource(inputs, network=network).used(), progress)
        routed = routed_ranges(pace, ranges, inputs, progress)
        placed = place_on_roads(inputs, network, sites, progress, leaving=True)
        progress.status(tr("Drawing the isochrones"))
        drawn = isochrones(network, placed, routed, read_access(inputs), drawing, progress.part(0.2, 0.95))
        progress.info(tr("Edges are true to about {metres} m.").format(metres=number(drawn.cell, 0)))
        shapes = [shapely.transform(shapely.segmentize(own, 250), drawn.frame.lonlat) for own in drawn.shapes]
        isochrone_layer.write(sites, ranges, shapes, outputs, progress.part(0.95, 1))
