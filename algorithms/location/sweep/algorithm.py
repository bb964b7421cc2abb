"""The best plan for each standard and each number of stations."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...host import compat, define
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from ..base import LocationAlgorithm

if TYPE_CHECKING:
    from ...inputs.study import Case


class Sweep(LocationAlgorithm):
    ID = "sweep"
    MANUAL = "biobjective"
    TAGS = "table,sensitivity,how many stations,coverage"
    FROM_STUDY: ClassVar[from_study.Roles] = {"STANDARDS": "MAX_MINUTES"}

    def displayName(self) -> str:
        return tr("Coverage by standard and number of stations (sweep)")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a table of the most that can be covered, for each response standard and each number of stations."
            ),
            tr(
                "Use it to see where one more station stops paying. Each row is the plan that covers most and, among "
                "those, takes the least time. The stations of every row come as one layer: tick a row in its legend."
            ),
            travel_parameters.travel_help(),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.text(
                "STANDARDS", tr("Response standards (minutes)"), tr("One or several, such as 4, 8, 12."), "4, 8, 12"
            ),
            parameters.facilities(tr("Most stations to try")),
            *define.advanced(
                parameters.weighted_time(),
                define.field(
                    "SUBSET_FIELD",
                    tr("Field marking demand to count separately"),
                    tr("Such as the accidents that needed an ambulance. It does not change the plans."),
                    "DEMAND",
                ),
            ),
        ]

    def sinks(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.sink("OUTPUT_TABLE", tr("Coverage table"), compat.ANY_TABLE),
            define.sink("OUTPUT_SITES", tr("Stations of each row")),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("STATUS", tr("Status: optimal if every row is, else feasible"))]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.biobjective import sweep
        from .layers import write_sweep

        subset_field = inputs.field("SUBSET_FIELD", case.demand.layer)
        subset = case.demand.table.flags(subset_field) if subset_field else None
        rows = sweep(
            case.study,
            inputs.numbers("STANDARDS"),
            inputs.integer("FACILITIES"),
            weighted_time=inputs.flag("WEIGHTED_TIME"),
            limits=inputs.limits(),
            progress=progress.part(0, 0.9),
        )
        write_sweep(case, rows, subset, outputs, progress.part(0.9, 1))
