"""A table of minutes from openrouteservice."""

from __future__ import annotations

import math
from typing import ClassVar

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ....core.calibration.record import MATRIX, TravelUsed
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ....core.travel.table import TimeTable
from ...host import define, dependencies
from ...inputs import from_study
from ...inputs.inputs import Inputs
from ...inputs.layer import MOST_FEATURES
from ...inputs.travel import travel_parameters
from ...inputs.travel.pace import read_pace
from ...outputs.outputs import Outputs
from .. import time_table
from . import connection, snapping
from .base import OrsAlgorithm


class OrsMatrix(OrsAlgorithm):
    ID = "orsmatrix"
    MANUAL = "openrouteservice"
    NEEDS = dependencies.SERVICE
    TAGS = "ors,openrouteservice,od matrix,origin destination"
    FROM_STUDY: ClassVar[from_study.Roles] = {"MAX_MINUTES": None}  # here a cutoff

    def displayName(self) -> str:
        return tr("Travel time matrix from openrouteservice")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Asks an openrouteservice server for the minutes from every origin to every destination."),
            tr(
                "Use it when you have no road layer. Give the table to a location algorithm as its travel matrix. "
                "A pair with no route keeps its row, with NULL minutes."
            ),
            tr(
                "The server times each journey from road to road, and the log says how far the points lie from those "
                "roads. To count that leg too, set the speed between a point and its road."
            ),
            connection.help_paragraph(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        size = connection.request_size("PAIRS_PER_REQUEST", tr("Most pairs in a request"))
        access = define.advanced(
            define.number(
                "ACCESS_SPEED",
                tr("Speed between a point and its road (km/h)"),
                tr("Without it that leg is free. 20 matches 'Travel time matrix'."),
            ),
            define.number(
                "SNAP_LIMIT",
                tr("Farthest a point may be from a road (m)"),
                tr("Points farther away are reported as unreachable."),
            ),
        )
        return [
            *time_table.definitions(),
            *connection.definitions(size),
            *access,
            travel_parameters.calibration(),
            time_table.sink(),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.travel.ors.matrix import fetch_matrix

        speed, limit = inputs.number_or("ACCESS_SPEED", 0), inputs.number_or("SNAP_LIMIT", math.inf)
        origins, destinations = time_table.read_ends(inputs, progress.part(0, 0.05))
        if len(origins.ids) * len(destinations.ids) > MOST_FEATURES:
            problem = tr(
                "'{origins}' and '{destinations}' make over {most} pairs. Use fewer points, or route on a road layer."
            )
            raise InputError(
                problem.format(
                    origins=origins.layer.name, destinations=destinations.layer.name, most=number(MOST_FEATURES)
                )
            )
        pace = read_pace(inputs, TravelUsed(MATRIX), progress)
        session = connection.open_session(inputs, self.credentials, progress.part(0.05, 0.9))
        served = fetch_matrix(session, origins.lonlat(), destinations.lonlat())
        progress.info(tr("Requests sent: {count}.").format(count=number(session.sent)))

        count, beyond = len(origins.ids), served.snapped_metres > limit
        remedy = None if inputs.given("ACCESS_SPEED") else tr("Set ACCESS_SPEED to count it.")
        for points, side in ((origins, slice(count)), (destinations, slice(count, None))):
            if served.failed[side].all():
                problem = tr(
                    "The server can use no point of '{layer}'. Check that it covers this area, and the layer's CRS."
                )
                raise InputError(problem.format(layer=points.layer.name))
            for marked, text in (
                (
                    served.failed,
                    tr("Points outside the server's map, or that it fails on, kept as unreachable: {points}."),
                ),
                (
                    served.unsnapped | beyond,
                    tr("Points too far from the server's roads, kept as unreachable: {points}."),
                ),
            ):
                if marked[side].any():
                    progress.warn(text.format(points=points.describe(marked[side])))
            snapping.report(points, np.where(beyond, np.nan, served.snapped_metres)[side], remedy, progress)
        if served.failed_pairs:
            progress.warn(
                tr("Pairs that the server failed on, kept as unreachable: {count}.").format(count=served.failed_pairs)
            )
        minutes = served.door_to_door(origins.lonlat(), destinations.lonlat(), speed, limit)
        time_table.write(TimeTable.of(minutes), pace, origins, destinations, outputs, progress.part(0.9, 1))
