"""Isochrones from openrouteservice."""

from __future__ import annotations

from typing import ClassVar

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ....core.calibration.record import MATRIX, TravelUsed
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import define, dependencies
from ...inputs import from_study
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...inputs.travel.pace import read_pace, routed_ranges
from ...outputs.outputs import Outputs
from .. import isochrone_layer
from . import connection, snapping
from .base import OrsAlgorithm


class OrsIsochrones(OrsAlgorithm):
    ID = "orsisochrones"
    MANUAL = "openrouteservice"
    NEEDS = (*dependencies.SERVICE, "shapely")
    TAGS = "ors,openrouteservice,service area,catchment,drive time"
    FROM_STUDY: ClassVar[from_study.Roles] = {**from_study.TODAYS_SITES, "MINUTES": "DRIVING_MINUTES"}

    def displayName(self) -> str:
        return tr("Isochrones from openrouteservice")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Asks an openrouteservice server for the land that each station reaches within so many minutes."),
            tr("A station that the server cannot place keeps its rows, without a shape, and is named in the log."),
            connection.help_paragraph(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *isochrone_layer.definitions(),
            define.flag(
                "POPULATION",
                tr("Ask for each isochrone's population"),
                tr("Adds the field total_pop. A server of your own usually has none."),
            ),
            *connection.definitions(
                connection.request_size("SITES_PER_REQUEST", tr("Most sites in a request")),
                connection.request_size("RANGES_PER_REQUEST", tr("Most ranges in a request")),
            ),
            travel_parameters.calibration(),
            isochrone_layer.sink(),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.travel.ors.isochrones import fetch_isochrones

        ranges, with_population = inputs.numbers("MINUTES"), inputs.flag("POPULATION")
        sites = isochrone_layer.read_sites(inputs, progress.part(0, 0.02))
        routed = routed_ranges(read_pace(inputs, TravelUsed(MATRIX), progress), ranges, inputs, progress)
        session = connection.open_session(inputs, self.credentials, progress.part(0.02, 0.95))
        served = fetch_isochrones(session, sites.lonlat(), routed, with_population)
        progress.info(tr("Requests sent: {count}.").format(count=number(session.sent)))
        if all(shape.is_empty for own in served.shapes for shape in own):
            problem = tr(
                "The server can use no point of '{layer}'. Check that it covers this area, and the layer's CRS."
            )
            raise InputError(problem.format(layer=sites.layer.name))
        snapping.report(sites, served.snapped_metres, tr("Move them to their way out, or lower MINUTES."), progress)
        if with_population and np.isnan(served.population).all():
            progress.warn(tr("The server gave no population, so total_pop is NULL."))
        population = served.population if with_population else None
        isochrone_layer.write(sites, ranges, served.shapes, outputs, progress.part(0.95, 1), population)
