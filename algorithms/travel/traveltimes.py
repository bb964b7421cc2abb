"""A table of minutes between two sets of places."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...core.progress import Progress
from ...core.text import tr
from ..base import Algorithm
from ..host import dependencies
from ..inputs import from_study
from ..inputs.inputs import Inputs
from ..inputs.travel import travel_parameters
from ..outputs.outputs import Outputs
from . import time_table


class TravelTimes(Algorithm):
    ID = "traveltimes"
    MANUAL = "travel"
    GROUP = "travel"
    NEEDS = dependencies.ROUTING
    TAGS = "od matrix,origin destination,routing,network,drive time"
    FROM_STUDY: ClassVar[from_study.Roles] = {"MAX_MINUTES": None}  # here a cutoff

    def displayName(self) -> str:
        return tr("Travel time matrix")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Works out the minutes from every origin to every destination, over roads or in a straight line."),
            tr(
                "Each point joins the nearest place on a road. One-way streets, turn bans and closures are honoured; "
                "traffic is not. A pair with no route keeps its row, with NULL minutes."
            ),
            tr(
                "The location algorithms can route by themselves. Make this table when you want to see or edit the "
                "times, then give it to them as the travel matrix, with sites as origins and the same id fields."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *time_table.definitions(),
            *travel_parameters.network(),
            travel_parameters.calibration(),
            time_table.sink(),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..inputs.travel.source import read_travel

        origins, destinations = time_table.read_ends(inputs, progress.part(0, 0.05))
        time_table.refuse_too_many(origins, destinations, inputs)
        source = read_travel(inputs, progress.part(0.05, 0.2))
        travel = source.between(origins, destinations, progress.part(0.2, 0.2))
        time_table.write(travel, source.pace, origins, destinations, outputs, progress.part(0.2, 1))
