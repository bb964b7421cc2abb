"""How few vehicles meet the target, and how many does relocation save?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs
from ..simulate import parameters


class FleetSize(Algorithm):
    ID = "fleetsize"
    MANUAL = "service"
    GROUP = "relocation"
    NEEDS = dependencies.SOLVING
    TAGS = "fleet,how many ambulances,staffing,simulation,target"

    def displayName(self) -> str:
        return tr("How many vehicles?")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Finds the fewest vehicles, and their bases, that meet a target in the simulation."),
            tr(
                "You get the curve of late calls against the fleet for each policy, and so how many vehicles "
                "relocation saves. Bases are chosen on calls of its own, by a search that does not prove them best."
            ),
            tr(
                "It counts the vehicles of one type that work round the clock. Those of other types or on part-time "
                "shifts are kept as they are."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        share = define.number(
            "MIN_SHARE", tr("Share of calls to reach in time (0 to 1)"), tr("The target."), 0.9, between=(0.01, 1)
        )
        # A table for one size of fleet fits no other.
        shared = [definition for definition in parameters.simulation([0, 5]) if definition.name() != "TABLE"]
        return [
            share,
            *shared,
            *define.advanced(
                parameters.units(),
                define.text("UNIT_TYPE", tr("Type of unit to count"), tr("By default the commonest in the table.")),
            ),
            define.sink("OUTPUT_TABLE", tr("Late calls by size of fleet"), compat.ANY_TABLE),
            define.sink("OUTPUT_SITES", tr("Bases and their vehicles")),
            define.sink("OUTPUT_SHIFTS", tr("The whole fleet as shifts"), compat.ANY_TABLE, by_default=False),
            define.sink("OUTPUT_UNITS", tr("The whole fleet as units"), compat.ANY_TABLE, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "VEHICLES": tr("Fewest vehicles found"),
            "STATIC_VEHICLES": tr("Fewest under the static policy"),
            "VEHICLES_SAVED": tr("Vehicles that relocation saves"),
            "SHARE_IN_TIME": tr("Share of calls in time with the fewest (0 to 1)"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .layers import write_sizes
        from .search import size_fleet

        write_sizes(size_fleet(inputs, progress.part(0, 0.93)), outputs, progress.part(0.93, 1))
