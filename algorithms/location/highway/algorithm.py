"""Stations along a highway."""

from __future__ import annotations

import math
from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from ...outputs.values import plan_values


class HighwayCover(Algorithm):
    ID = "highway"
    MANUAL = "highway"
    GROUP = "location"
    NEEDS = dependencies.SOLVING
    TAGS = "motorway,chainage,turnaround,corridor,linear"
    FROM_STUDY: ClassVar[from_study.Roles] = {"MAX_MINUTES": "DRIVING_MINUTES", "SPEED": None}

    def displayName(self) -> str:
        return tr("Stations along a highway")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Places stations along one road so that an accident anywhere on it, in either direction, is reached "
                "in time."
            ),
            tr(
                "Give the places where a vehicle can turn round: a table with their km, such as 43+500, or points and "
                "the road's line. On a divided road a vehicle may have to drive past the accident to the next turn."
            ),
            tr(
                "With a standard you get the fewest stations. With a number of stations as well, the most road that "
                "they can cover. With only a number, the shortest worst response."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        stretch = tr("Between the previous node and this one.")
        kinds = [tr("Divided: turning only at nodes"), tr("One-way"), tr("Undivided: turning anywhere")]
        return [
            define.layer("NODES", tr("Places to turn round"), tr("A table or points, with both ends of the road.")),
            parameters.id_field("NODE_ID_FIELD", tr("Node id field"), "NODES"),
            define.field(
                "KM_FIELD",
                tr("Chainage field (km)"),
                tr("By default a field named km, else measured on the map."),
                "NODES",
            ),
            define.layer(
                "ROAD",
                tr("Road line"),
                tr("To measure along, and to draw the results on."),
                [compat.LINES],
                optional=True,
            ),
            define.choice("ROAD_TYPE", tr("Road type"), tr("Forward is towards higher km."), kinds),
            define.number("SPEED", tr("Speed (km/h)"), tr("Of the emergency vehicle."), 100, between=(0.01, 10_000)),
            define.number("MAX_MINUTES", tr("Response standard (minutes)"), tr("To the far end of every stretch.")),
            define.number(
                "FACILITIES", tr("Most stations"), tr("By default, as many as it takes."), between=(1, 1e9), whole=True
            ),
            *define.advanced(
                define.choice(
                    "METHOD",
                    tr("Method"),
                    tr("The sequential one is the published rule of thumb."),
                    [tr("Exact"), tr("Sequential")],
                ),
                define.field("FORWARD_FIELD", tr("Forward length field (km)"), stretch, "NODES"),
                define.field("BACKWARD_FIELD", tr("Backward length field (km)"), stretch, "NODES"),
                define.field("PRIORITY_FIELD", tr("Priority field, such as accidents"), stretch, "NODES"),
                define.field(
                    "BACKWARD_PRIORITY_FIELD",
                    tr("Backward priority field"),
                    tr("Where the two directions differ."),
                    "NODES",
                ),
                *_crash_definitions(),
                parameters.required_field("NODES"),
                define.flag("ANYWHERE", tr("Stations may stand anywhere"), tr("On a one-way or undivided road.")),
                travel_parameters.delay(),
                travel_parameters.calibration(),
            ),
            *parameters.solver(),
            define.sink("OUTPUT_SITES", tr("Stations")),
            define.sink("OUTPUT_ARCS", tr("Road by station")),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return plan_values()

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.highway.exact import cover_exactly
        from ....core.location.highway.sequential import cover_in_sequence
        from ....core.location.highway.service import recheck_highway
        from .layers import write_highway
        from .reading import read_highway
        from .result import HighwayResult

        standard, sequential = inputs.number_or("MAX_MINUTES", math.inf), inputs.choice("METHOD") == 1
        facilities = inputs.integer("FACILITIES") if inputs.given("FACILITIES") else None
        if math.isinf(standard) and (sequential or facilities is None):
            raise InputError(
                tr("Set the response standard (MAX_MINUTES). Only the exact method can do with FACILITIES alone.")
            )
        case = read_highway(inputs, progress.part(0, 0.1))
        if sequential:
            plan = cover_in_sequence(case.road, standard, facilities)
        else:
            plan = cover_exactly(
                case.road, standard, facilities, limits=inputs.limits(), progress=progress.part(0.1, 0.9)
            )
        write_highway(HighwayResult(case, plan, recheck_highway(plan, case.road)), outputs, progress.part(0.9, 1))


def _crash_definitions() -> list[QgsProcessingParameterDefinition]:
    rates = [tr("Crashes"), tr("Crashes per km"), tr("Crashes per million vehicle-km")]
    words = tr("Of the direction field. Join several with commas.")
    definitions = [
        define.layer(
            "CRASHES",
            tr("Crash records"),
            tr("Points, or a table with km, in place of a priority field."),
            optional=True,
        ),
        define.field(
            "CRASH_KM_FIELD", tr("Crash chainage field (km)"), tr("Without it, points are put on the road."), "CRASHES"
        ),
        define.field(
            "CRASH_WEIGHT_FIELD", tr("Crash weight field"), tr("Such as the injured. By default 1."), "CRASHES"
        ),
        define.field(
            "CRASH_DIRECTION_FIELD",
            tr("Crash direction field"),
            tr("Without it, each counts half each way."),
            "CRASHES",
        ),
        define.text("VALUE_FORWARD", tr("Value for towards higher km"), words),
        define.text("VALUE_BACKWARD", tr("Value for towards lower km"), words),
        define.choice("CRASH_RATE", tr("Priority from crashes"), tr("A rate favours short or quiet stretches."), rates),
        define.field(
            "TRAFFIC_FIELD",
            tr("Traffic field"),
            tr("A stretch's vehicles, both ways, over the records' period."),
            "NODES",
        ),
    ]
    return list(map(define.optional, definitions))
