"""What the location algorithms share: read, plan, recheck, write."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.location.plan import Plan
from ...core.location.recheck import recheck
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from .. import compat, define, dependencies, parameters
from ..base import Algorithm
from ..reading.inputs import Inputs
from ..writing.outputs import Outputs


class LocationAlgorithm(Algorithm):
    """Subclasses give `displayName`, `short_name`, `own_help`, `own_definitions` and `plan`."""

    GROUP = "location"
    NEEDS: ClassVar[tuple[str, ...]] = dependencies.SOLVING

    def short_name(self) -> str:
        """Tells this model's layers from those of the others."""
        raise NotImplementedError

    def own_help(self) -> list[str]:
        raise NotImplementedError

    def own_definitions(self) -> list[Any]:
        raise NotImplementedError

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        raise NotImplementedError

    def sites_label(self) -> str:
        return tr("Candidate sites")

    def help_paragraphs(self) -> list[str]:
        results = tr(
            "You get the stations with their load, and every demand point with its station, its response in minutes "
            "and whether it is covered. The log and the report say whether the plan is proved to be the best."
        )
        return [*self.own_help(), parameters.travel_help(), results]

    def definitions(self) -> list[Any]:
        return [
            *parameters.demand(),
            *parameters.sites(self.sites_label()),
            *self.own_definitions(),
            *parameters.travel(),
            *(parameters.solver() if "highspy" in self.NEEDS else []),
            define.sink("OUTPUT_SITES", tr("Stations")),
            define.sink("OUTPUT_DEMAND", tr("Demand by response time")),
            define.sink("OUTPUT_LINES", tr("Assignments"), compat.LINES, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[Any]:
        numbers = {
            "OBJECTIVE": tr("Objective"),
            "BOUND": tr("Best objective possible"),
            "GAP": tr("Gap to the best possible (0 to 1)"),
            "SITE_COUNT": tr("Number of stations"),
            "COVERED_SHARE": tr("Share of demand covered (0 to 1)"),
            "MEAN_MINUTES": tr("Mean response (minutes)"),
            "WORST_MINUTES": tr("Worst response (minutes)"),
        }
        status = QgsProcessingOutputString("STATUS", tr("Status: optimal, feasible or heuristic"))
        return [status, *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items())]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..reading.study import read_case
        from ..writing.plan import write_plan

        case = read_case(inputs, progress.part(0, 0.2))
        progress.status(tr("Working out travel times and the plan"))
        plan = self.plan(case.study, inputs, progress.part(0.2, 0.85))
        outcome = recheck(plan, case.study, progress.part(0.85, 0.88))
        write_plan(case, plan, outcome, outputs, progress.part(0.88, 1))
