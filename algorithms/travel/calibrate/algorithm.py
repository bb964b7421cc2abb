"""How long do journeys really take?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs


class Calibrate(Algorithm):
    ID = "calibrate"
    MANUAL = "calibration"
    GROUP = "travel"
    NEEDS = dependencies.ROUTING
    TAGS = "calibration,validation,fit,call log,speeds,turnout"
    FROM_STUDY: ClassVar[from_study.Roles] = from_study.TODAYS_SITES

    def displayName(self) -> str:
        return tr("Calibrate travel")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Fits travel times to your call log, so that plans predict the minutes that your service records."),
            tr(
                "Routed minutes are those of a journey on which nothing goes wrong, and promise too much. This finds "
                "a fixed part, a speed factor and how far real trips scatter, and checks them on days that it did "
                "not fit. Give its table as the calibration of any other algorithm, with the same roads and speeds."
            ),
            tr(
                "Time the interval that your standard is about, and filter for the calls that it is about, such as "
                "urgent trips by engines. A few hundred trips will do. Name the unit or its station if the log has it."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        measured = [tr("Detect"), tr("Driving alone"), tr("The whole response")]
        return [
            define.layer("CALLS", tr("Calls"), tr("Points or a table.")),
            *log_parameters.responses("CALLS"),
            define.choice(
                "MEASURED",
                tr("Those times measure"),
                tr("A delay is added later only to driving alone. By default it is told from the fields' names."),
                measured,
            ),
            define.number(
                "MAX_MINUTES",
                tr("Standard for those times (minutes)"),
                tr("The check compares the shares within it. The fit does not depend on it."),
                suggested=8,
            ),
            *log_parameters.records("CALLS"),
            define.field(
                "PRIORITY_FIELD", tr("Priority field"), tr("Each gets its own factor if that helps."), "CALLS"
            ),
            define.layer("SITES", tr("Stations"), tr("Those that were open during the log.")),
            define.field("SITE_ID_FIELD", tr("Site id field"), tr("The station's name or number."), "SITES"),
            define.field("UNIT_FIELD", tr("Unit field"), tr("By default a field named like unit, if any."), "CALLS"),
            *log_parameters.homes("CALLS"),
            *travel_parameters.network(),
            *travel_parameters.matrix(),
            *define.advanced(
                define.number("MIN_RESPONSE", tr("Set aside responses under (minutes)"), tr("Rarely needed.")),
                define.number("MAX_RESPONSE", tr("Set aside responses over (minutes)"), tr("Rarely needed.")),
                define.field(
                    "DATE_FIELD", tr("Date field"), tr("For the days and hours. By default the start time."), "CALLS"
                ),
                *log_parameters.dates("CALLS"),
                define.field(
                    "CALL_ZONE_FIELD", tr("Field with a call's id in the matrix"), tr("By default its number."), "CALLS"
                ),
            ),
            define.main_sink(tr("Calibration"), compat.ANY_TABLE),
            define.sink("OUTPUT_CALLS", tr("Predicted and recorded calls"), by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "CALL_COUNT": tr("Trips fitted"),
            "RECORDED_SHARE": tr("Recorded share in time, of trips kept out of the fit (0 to 1)"),
            "PREDICTED_SHARE": tr("Predicted share in time, of the same trips (0 to 1)"),
            "FIXED_MINUTES": tr("Fixed part (minutes)"),
            "FACTOR": tr("Minutes for each routed minute"),
            "LOG_SPREAD": tr("Scatter, as a standard deviation of logarithms"),
            "BRIER": tr("Brier score of the chances (lower is better)"),
            "CONSTANT_BRIER": tr("Brier score of one chance for all calls"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .fitting import fit_log
        from .layers import write_calibration
        from .trips import read_trips

        log = read_trips(inputs, progress.part(0, 0.6))
        write_calibration(
            fit_log(log, inputs.number("MAX_MINUTES"), progress.part(0.6, 0.8)), outputs, progress.part(0.8, 1)
        )
