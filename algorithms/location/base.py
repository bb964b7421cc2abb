"""What the location algorithms share: read, plan, recheck, write."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.recheck import recheck
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..base import Algorithm
from ..host import compat, define, dependencies
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..inputs.travel import travel_parameters
from ..outputs.outputs import Outputs
from ..outputs.values import plan_values

if TYPE_CHECKING:
    from ..inputs.study import Case


class LocationAlgorithm(Algorithm):
    """Subclasses give `displayName`, `short_name`, `own_help`, `own_definitions` and `solve`."""

    GROUP = "location"
    MANUAL = "location"
    NEEDS: ClassVar[tuple[str, ...]] = dependencies.SOLVING
    CHOOSES_SITES: ClassVar[bool] = True

    def short_name(self) -> str:
        """Tells this model's layers from those of the others."""
        raise NotImplementedError

    def own_help(self) -> list[str]:
        raise NotImplementedError

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        raise NotImplementedError

    def own_sinks(self) -> list[QgsProcessingParameterDefinition]:
        return []

    def sites_label(self) -> str:
        return tr("Candidate sites")

    def help_paragraphs(self) -> list[str]:
        results = tr(
            "You get the stations with their load, and every demand point with its station, its response in minutes "
            "and whether it is covered. The log and the report say whether the plan is proved to be the best."
        )
        return [*self.own_help(), travel_parameters.travel_help(), results]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        own = self.own_definitions()
        # With a study these are all that is left to choose, so they come first.
        question = [definition for definition in own if definition.type() in ("number", "string", "enum")]
        return [
            *question,
            *parameters.demand(),
            *parameters.sites(self.sites_label()),
            *(definition for definition in own if definition not in question),
            *travel_parameters.travel(),
            *(parameters.solver() if "highspy" in self.NEEDS else []),
            *self.sinks(),
            define.report(),
        ]

    def sinks(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.sink("OUTPUT_SITES", tr("Stations")),
            define.sink("OUTPUT_DEMAND", tr("Demand by response time")),
            define.sink("OUTPUT_LINES", tr("Assignments"), compat.LINES, by_default=False),
            *self.own_sinks(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return plan_values()

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..inputs.study import read_case

        case = read_case(inputs, progress.part(0, 0.2), self.CHOOSES_SITES)
        progress.status(tr("Working out travel times and the plan"))
        self.solve(case, inputs, outputs, progress.part(0.2, 1))


class PlainModel(LocationAlgorithm):
    """A model whose outputs are those of any plan. Subclasses give `plan` in place of `solve`."""

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        raise NotImplementedError

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..plans.layers import write_plan

        plan = self.plan(case.study, inputs, progress.part(0, 0.8))
        write_plan(case, plan, recheck(plan, case.study, progress.part(0.8, 0.85)), outputs, progress.part(0.85, 1))
