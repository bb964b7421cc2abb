"""Which bases should be staffed, for each number of vehicles available?"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition

from ...core.progress import Progress
from ...core.text import percent, tr
from ..base import Algorithm
from ..host import compat, define, dependencies
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..inputs.travel import travel_parameters
from ..outputs.outputs import Look, Outputs
from ..outputs.values import plan_values
from . import policy_parameters

if TYPE_CHECKING:
    from ..inputs.study import Case


class ComplianceTable(Algorithm):
    ID = "compliancetable"
    MANUAL = "fleets"
    GROUP = "relocation"
    NEEDS = dependencies.SOLVING
    TAGS = "system status management,mecrp,move-up,levels"

    def displayName(self) -> str:
        return tr("Compliance table")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes the dispatcher's table: for each number of available vehicles, the bases where they should be."),
            tr(
                "The levels that occur most often count most. With no moves allowed, each level only adds a base to "
                "the one below, which is easiest to follow. Allowing a move or two can cover more."
            ),
            travel_parameters.travel_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *parameters.demand(),
            *parameters.sites(tr("Candidate sites")),
            parameters.vehicles(),
            parameters.standard(),
            parameters.busy_share(),
            policy_parameters.max_moves(1),
            *parameters.most_at_site(),
            *travel_parameters.travel(),
            *parameters.solver(),
            define.main_sink(tr("Compliance table"), compat.ANY_TABLE),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        shown = ("STATUS", "OBJECTIVE", "BOUND", "GAP", "COVERED_SHARE")
        return [output for output in plan_values() if output.name() in shown]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..inputs.study import read_case

        case = read_case(inputs, progress.part(0, 0.2), choosing=False)
        progress.status(tr("Working out travel times and the plan"))
        self._solve(case, inputs, outputs, progress.part(0.2, 1))

    def _solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.location.coverage import coverage_of
        from ...core.location.vehicles import room_for
        from ...core.relocation.compliance import TableRules, compliance_table, recheck_table
        from ...core.search import Search
        from ..inputs.places.names import site_names
        from ..reports import summary
        from ..reports.sections import Section

        study, standard, vehicles = case.study, inputs.number("MAX_MINUTES"), inputs.integer("VEHICLES")
        room = room_for(study, vehicles, inputs.amounts("MAX_VEHICLES_FIELD", case.sites))
        rules = TableRules(
            vehicles, inputs.number("BUSY_SHARE"), inputs.integer("MAX_MOVES"), room, study.sites.required
        )
        coverage, _ = coverage_of(study, standard, progress.part(0, 0.1))
        table = compliance_table(coverage, rules, Search.begin(inputs.limits(), progress.part(0.1, 0.9)))
        shares = recheck_table(table, rules, study, standard, progress.part(0.9, 0.95)) / study.demand.weight.sum()

        rows = [
            (k + 1, case.sites.ids[j], int(table.vehicles[k, j]), 100 * float(shares[k]))
            for k, j in np.argwhere(table.vehicles).tolist()
        ]
        fields = {"available": int, "site_id": str, "vehicles": int, "cover_pct": float}
        outputs.table("OUTPUT", fields, rows, Look(tr("Compliance table")))
        expected = float(rules.chances @ shares)
        outputs.results.update(
            STATUS=table.status, OBJECTIVE=table.objective, BOUND=table.bound, GAP=table.gap, COVERED_SHARE=expected
        )
        quantity = tr("demand expected to be covered")
        answer = tr("Kept to, this table covers {share} of the demand on average.").format(share=percent(expected))
        if outputs.wanted("REPORT"):
            from ..reports.page import write_report

            names = site_names(case.sites)
            bases = [
                ", ".join(names[j] + f" ×{row[j]}" * int(row[j] > 1) for j in np.flatnonzero(row))
                for row in table.vehicles
            ]
            levels = [(str(k + 1), bases[k], percent(shares[k]), percent(rules.chances[k])) for k in range(vehicles)]
            columns = [tr("Available"), tr("Bases"), tr("Covered"), tr("Share of the time")]
            sections = [Section(tr("How sure is this?"), summary.proof(table, quantity))]
            write_report(
                outputs, answer, [], [*sections, Section(tr("The table"), columns=columns, rows=levels, text_columns=2)]
            )
        progress.info(answer)
        summary.log_proof(table, quantity, progress)
