"""How quickly did the units respond, and why were the late calls late?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...outputs.outputs import Outputs


class ResponseStats(Algorithm):
    ID = "responsestats"
    MANUAL = "demand"
    GROUP = "demand"
    NEEDS = dependencies.OVERLAY
    TAGS = "performance,percentile,box plot,late calls,call log"
    FROM_STUDY: ClassVar[from_study.Roles] = from_study.TODAYS_SITES

    def displayName(self) -> str:
        return tr("Response statistics")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Measures each unit's response times from a call log, and tells whether the units really differ."),
            tr(
                "With isochrones, each late call is classed. One that a base could have reached is an operational "
                "miss: a matter of dispatch, or of the vehicle being out. One that no base could is a strategic gap, "
                "which only another station will mend."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.layer("CALLS", tr("Calls"), tr("Points or a table.")),
            define.field(
                "UNIT_FIELD",
                tr("Unit field"),
                tr("Without it, all calls are taken together. A call goes to its first unit."),
                "CALLS",
            ),
            *log_parameters.responses("CALLS"),
            parameters.standard(),
            define.number("MIN_RESPONSE", tr("Set aside responses under (minutes)"), tr("The Valencia study used 3.")),
            define.number("MAX_RESPONSE", tr("Set aside responses over (minutes)"), tr("The Valencia study used 40.")),
            *parameters.isochrones(optional=True),
            *log_parameters.records("CALLS"),
            *log_parameters.map_layers(),
            *define.advanced(
                define.field(
                    "BASE_FIELD",
                    tr("Field with the unit's base"),
                    tr("An id of the isochrones. By default the unit."),
                    "CALLS",
                ),
                log_parameters.units(),
                define.field("DATE_FIELD", tr("Date field"), tr("For the calls an hour."), "CALLS"),
                *log_parameters.dates("CALLS"),
            ),
            define.main_sink(tr("Response by unit"), compat.ANY_TABLE),
            define.sink("OUTPUT_LATE", tr("Late calls")),
            define.sink("OUTPUT_PAIRS", tr("Differences between units"), compat.ANY_TABLE, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "CALL_COUNT": tr("Calls counted"),
            "LATE_SHARE": tr("Share of late calls (0 to 1)"),
            "MEAN_MINUTES": tr("Mean response (minutes)"),
            "P50_MINUTES": tr("Median response (minutes)"),
            "P90_MINUTES": tr("Response that 90% of calls get (minutes)"),
            "P_VALUE": tr("Chance of such differences between units that are alike"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .layers import write_responses
        from .measuring import measure_responses
        from .trips import read_trips

        result = measure_responses(inputs, progress.part(0, 0.6))
        trips = read_trips(inputs, result, progress.part(0.6, 0.7)) if outputs.wanted("REPORT") else None
        write_responses(result, trips, outputs, progress.part(0.7, 1))
