"""Did the service meet its standard, and where, when and why did it not?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
)

from ....core.collector import collector_paused
from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...outputs.outputs import Outputs
from .presets import presets


class Performance(Algorithm):
    ID = "performance"
    MANUAL = "performance"
    GROUP = "demand"
    NEEDS = dependencies.ROUTING
    TAGS = (
        "NFPA 1710,standard,accreditation,turnout,percentile,unit hour utilization,reliability,annual report,call log"
    )
    # It has standards of its own.
    FROM_STUDY: ClassVar[from_study.Roles] = {**from_study.TODAYS_SITES, "MAX_MINUTES": None}

    def displayName(self) -> str:
        return tr("Performance report")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes the report that a service owes its council, straight from the dispatch system's export."),
            tr(
                "It measures handling, turnout, travel and total time for the first unit, the second and the whole "
                "force against a standard, by call type, station, area, hour and month. It also tells how busy the "
                "units were, and what made each late call late."
            ),
            tr(
                "Fields with usual names are found by themselves, and the log says which. The report holds whatever "
                "they allow. The presets come from secondary sources and certify nothing."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.layer("CALLS", tr("Calls"), tr("Points or a table, with a row for each call or for each unit.")),
            define.choice(
                "STANDARD",
                tr("Standard"),
                tr("By default NFPA 1710, unless you give a table or a time of your own."),
                list(presets().values()),
                None,
            ),
            define.layer(
                "STANDARD_TABLE",
                tr("Or a table of targets"),
                tr("Such as an edited copy of OUTPUT_STANDARD. A script may give it as STANDARD."),
                optional=True,
            ),
            define.number(
                "MAX_MINUTES",
                tr("Own limit on the total time (minutes)"),
                tr("For the first unit, at 90% of calls. It replaces any in the standard."),
                between=(0.01, 1440),
            ),
            define.text("TITLE", tr("Title of the report"), tr("Such as the service's name and the year.")),
            *_usual_fields(),
            *log_parameters.homes("CALLS"),
            *log_parameters.records("CALLS"),
            *log_parameters.map_layers(),
            *define.advanced(
                *log_parameters.responses("CALLS"),
                define.field("DATE_FIELD", tr("Date field"), tr("Where the times have no dates."), "CALLS"),
                *log_parameters.dates("CALLS"),
                log_parameters.priority_order(),
                *_force_and_duty(),
                define.flag(
                    "FIND_FIELDS", tr("Find fields by their names"), tr("Untick to use only those you chose."), True
                ),
            ),
            define.main_sink(tr("Response times by group"), compat.ANY_TABLE),
            define.sink("OUTPUT_TARGETS", tr("Targets met and missed"), compat.ANY_TABLE),
            define.sink("OUTPUT_UNITS", tr("Work by unit"), compat.ANY_TABLE),
            define.sink("OUTPUT_AREAS", tr("Reliability by area"), compat.ANY_TABLE, by_default=False),
            define.sink("OUTPUT_CALLS", tr("Calls and their times")),
            define.sink("OUTPUT_STANDARD", tr("The standard, to edit"), compat.ANY_TABLE, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "CALL_COUNT": tr("Calls counted"),
            "REACHED_COUNT": tr("Calls with an arrival"),
            "TIMED_COUNT": tr("Calls with a total time"),
            "P50_MINUTES": tr("Median response (minutes)"),
            "P90_MINUTES": tr("Response that 90% of calls get (minutes)"),
            "LATE_SHARE": tr("Share of late calls (0 to 1)"),
            "TARGET_COUNT": tr("Targets that could be measured"),
            "MET_COUNT": tr("Targets met"),
            "CONCURRENT_SHARE": tr("Share of calls that began while another was open (0 to 1)"),
            "RELIABILITY": tr("Share of calls first reached by their area's own station (0 to 1)"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def checkParameterValues(self, parameters: dict[str, object], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(_table_apart(parameters), context)

    def prepareAlgorithm(
        self, parameters: dict[str, object], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        return super().prepareAlgorithm(_table_apart(parameters), context, feedback)

    def processAlgorithm(
        self, parameters: dict[str, object], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, object]:
        return super().processAlgorithm(_table_apart(parameters), context, feedback)

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .layers import write_review
        from .reviewing import review_log

        with collector_paused():
            write_review(review_log(inputs, progress.part(0, 0.65)), outputs, progress.part(0.65, 1))


def _table_apart(parameters: dict[str, object]) -> dict[str, object]:
    """One widget cannot offer both presets and layers, but a script may give either as STANDARD."""
    value = parameters.get("STANDARD")
    is_table = isinstance(value, QgsMapLayer) or (isinstance(value, str) and not value.isdecimal() and "." in value)
    if is_table and not parameters.get("STANDARD_TABLE"):
        return {**parameters, "STANDARD": None, "STANDARD_TABLE": value}
    return parameters


def _usual_fields() -> list[QgsProcessingParameterDefinition]:
    fields = {
        "RECEIVED_FIELD": (tr("Time the call was received"), tr("Handling and the total time start here.")),
        "DISPATCH_FIELD": (tr("Time the unit was dispatched"), tr("Handling ends, and turnout starts.")),
        "ENROUTE_FIELD": (tr("Time it began to move"), tr("Turnout ends, and travel starts.")),
        "ARRIVAL_FIELD": (tr("Time it reached the scene"), tr("Travel and the total time end here.")),
        "AVAILABLE_FIELD": (tr("Time it was available again"), tr("For utilisation and concurrent calls.")),
        "UNIT_FIELD": (tr("Unit field"), tr("The vehicle's name, such as E39.")),
        "UNIT_TYPE_FIELD": (tr("Field with the kind of unit"), tr("For targets on engines alone.")),
        "TYPE_FIELD": (tr("Call type field"), tr("Such as medical or structure fire.")),
        "PRIORITY_FIELD": (tr("Priority field"), tr("A call takes the most urgent of its rows.")),
        "AREA_FIELD": (tr("Area field"), tr("Best the station's district. Without it, the nearest of SITES.")),
    }
    return [define.field(name, label, hint, "CALLS") for name, (label, hint) in fields.items()]


def _force_and_duty() -> list[QgsProcessingParameterDefinition]:
    return [
        define.field("STAFF_FIELD", tr("Field with each unit's crew"), tr("Without it, each unit counts 1."), "CALLS"),
        define.number(
            "STAFF",
            tr("Staff that make the whole force"),
            tr("Such as 15, 27 or 42. Without it, the whole force is the first alarm."),
            between=(1, 1e9),
        ),
        define.field("NEED_FIELD", tr("Or a field with the staff that each call needs"), tr("NULL is none."), "CALLS"),
        define.number(
            "DUTY_HOURS",
            tr("Hours a day that a unit is on duty"),
            tr("A field named hours in UNITS sets it unit by unit."),
            24,
            between=(0.1, 24),
        ),
    ]
