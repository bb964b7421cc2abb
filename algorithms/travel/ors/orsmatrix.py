"""A table of minutes from openrouteservice."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ....core.travel.table import TimeTable
from ...host import dependencies
from ...inputs.inputs import Inputs
from ...inputs.layer import MOST_FEATURES
from ...outputs.outputs import Outputs
from .. import time_table
from . import connection
from .base import OrsAlgorithm


class OrsMatrix(OrsAlgorithm):
    ID = "orsmatrix"
    NEEDS = dependencies.SERVICE
    TAGS = "ors,openrouteservice,od matrix,origin destination"

    def displayName(self) -> str:
        return tr("Travel time matrix from openrouteservice")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Asks an openrouteservice server for the minutes from every origin to every destination."),
            tr(
                "Use it when you have no road layer, or want turn bans taken into account. Give the table to a "
                "location algorithm as its travel matrix. A pair with no route keeps its row, with NULL minutes."
            ),
            connection.help_paragraph(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        size = connection.request_size("PAIRS_PER_REQUEST", tr("Most pairs in a request"))
        return [*time_table.definitions(), *connection.definitions(size), time_table.sink()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.travel.ors.matrix import fetch_matrix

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
        session = connection.open_session(inputs, self.credentials, progress.part(0.05, 0.9))
        served = fetch_matrix(session, origins.lonlat(), destinations.lonlat())
        progress.info(tr("Requests sent: {count}.").format(count=number(session.sent)))

        count = len(origins.ids)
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
                (served.unsnapped, tr("Points too far from the server's roads, kept as unreachable: {points}.")),
            ):
                if marked[side].any():
                    progress.warn(text.format(points=points.describe(marked[side])))
        if served.failed_pairs:
            progress.warn(
                tr("Pairs that the server failed on, kept as unreachable: {count}.").format(count=served.failed_pairs)
            )
        time_table.write(TimeTable.of(served.minutes), origins, destinations, outputs, progress.part(0.9, 1))
