"""When and where do calls come?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...outputs.outputs import Outputs


class DemandProfile(Algorithm):
    ID = "demandprofile"
    MANUAL = "demand"
    GROUP = "demand"
    NEEDS = dependencies.OVERLAY
    TAGS = "hourly,seasonal,hot spots,pca,call log"

    def displayName(self) -> str:
        return tr("Demand profile")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows when and where calls come: by hour, weekday, month and type, with hot spots and seasonal zones."),
            tr(
                "Give a call log with dates, or a table of counts by zone and month. Add zones with their population "
                "to find those that call unusually much, or in an unusual season. You get what the data allows."
            ),
            tr(
                "The hourly profile goes into 'Generate calls'. The zones go into any location algorithm, weighted "
                "by in_season or off_season, to see whether the summer needs other stations."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.layer("CALLS", tr("Calls, or counts of them"), tr("Points or a table.")),
            define.field("DATE_FIELD", tr("Date field"), tr("A date and time, a date, or a month."), "CALLS"),
            define.field("TYPE_FIELD", tr("Type field"), tr("Any category to count by."), "CALLS"),
            define.field("COUNT_FIELD", tr("Count field"), tr("Where a row stands for several calls."), "CALLS"),
            define.field(
                "ZONE_FIELD", tr("Zone field"), tr("Without it, calls go to the zone that they lie in."), "CALLS"
            ),
            define.layer(
                "ZONES", tr("Zones"), tr("Polygons, or a table that the zone field refers to."), optional=True
            ),
            parameters.id_field("ZONE_ID_FIELD", tr("Zone id field"), "ZONES"),
            define.field("POPULATION_FIELD", tr("Population field"), tr("For rates per inhabitant."), "ZONES"),
            define.text("SEASON", tr("Months of the season"), tr("From 1 to 12."), "7, 8"),
            *log_parameters.records("CALLS"),
            *define.advanced(
                *log_parameters.dates("CALLS"),
                define.text("PERIODS", tr("Hours at which the periods end"), tr("For the hot spots."), "6, 12, 18, 24"),
                parameters.cell_size(tr("For the hot spots.")),
                define.number(
                    "COMPONENTS",
                    tr("Principal components"),
                    tr("For finding unusual zones."),
                    2,
                    between=(1, 9),
                    whole=True,
                ),
            ),
            define.sink("OUTPUT_COUNTS", tr("Calls by hour, weekday, month and type"), compat.ANY_TABLE),
            define.sink("OUTPUT_HOURLY", tr("Hourly profile"), compat.ANY_TABLE),
            define.sink("OUTPUT_ZONES", tr("Calls by zone")),
            define.sink("OUTPUT_HOTSPOTS", tr("Hot spots"), compat.POLYGONS),
            define.sink("OUTPUT_COMPONENTS", tr("Principal components"), compat.ANY_TABLE, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "CALL_COUNT": tr("Calls counted"),
            "RATE": tr("Calls an hour"),
            "CORRELATION": tr("Correlation of calls with population"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .layers import write_profile
        from .profiling import profile_demand

        with_map = outputs.wanted("OUTPUT_HOTSPOTS") or outputs.wanted("REPORT")
        write_profile(profile_demand(inputs, with_map, progress.part(0, 0.7)), outputs, progress.part(0.7, 1))
