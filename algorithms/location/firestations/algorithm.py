"""Fire stations under a choice of criteria and constraints."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, cast

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.location.fire.problem import Criterion
from ....core.location.recheck import recheck
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat, define
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs
from ...reports.sections import Section
from ..base import LocationAlgorithm

if TYPE_CHECKING:
    from ...inputs.study import Case


class FireStations(LocationAlgorithm):
    ID = "firestations"
    MANUAL = "firestations"
    TAGS = "hazard,budget,nuisance,categories,multi-criteria"

    def displayName(self) -> str:
        return tr("Fire stations")

    def short_name(self) -> str:
        return tr("fire stations")

    def own_help(self) -> list[str]:
        return [
            tr(
                "Places fire stations for the criterion you choose, under any mix of budget, capacity and response "
                "rules."
            ),
            tr(
                "The demand is cells, weighted by their hazard, and each goes to one station. For a first run give a "
                "standard or a number of stations; costs, nuisance, categories and the rest are under Advanced."
            ),
            tr("If the constraints cannot all be met, the message says which of them conflict."),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        criteria = [criterion.label for criterion in Criterion]
        return [
            define.choice("CRITERION", tr("Minimise"), tr("With no costs given, every station costs 1."), criteria),
            define.number(
                "FACILITIES", tr("Exact number of stations"), tr("By default, any."), between=(1, 1e9), whole=True
            ),
            define.number(
                "MAX_MINUTES",
                tr("Response standard (minutes)"),
                tr("Every cell's station must be this near, unless a criterion is the hazard not served within it."),
            ),
            define.number("BUDGET", tr("Budget"), tr("A limit on the total cost."), between=(0, 1e15)),
            define.field("COST_FIELD", tr("Site cost field"), tr("The investment to open it."), "SITES"),
            parameters.skip_unreachable(),
            *define.advanced(
                define.choice(
                    "SECOND_CRITERION",
                    tr("Then minimise"),
                    tr("Among the plans that are best on the first."),
                    criteria,
                    None,
                ),
                define.optional(
                    define.number(
                        "STEPS",
                        tr("Steps of the trade-off"),
                        tr(
                            "Plans that give up some of the first criterion for the second. Each is a search of its "
                            "own."
                        ),
                        5,
                        between=(1, 100),
                        whole=True,
                    )
                ),
                *_hazard_and_cost_definitions(),
                *parameters.capacities(),
                *_rule_definitions(),
            ),
        ]

    def own_sinks(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.sink("OUTPUT_FRONT", tr("Trade-off between the two criteria"), compat.ANY_TABLE, by_default=False)
        ]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.fire.audit import FireAudit
        from ....core.location.fire.stations import fire_tradeoff
        from ...plans.layers import Extras, write_plan
        from .front import write_front
        from .reading import read_fire
        from .wording import fire_wording, note_reliability

        study, fire = read_fire(inputs, case, progress.part(0, 0.05))
        if (steps := inputs.integer("STEPS") * outputs.wanted("OUTPUT_FRONT")) and len(fire.criteria) < 2:
            raise InputError(
                tr("A trade-off needs two different criteria. Set SECOND_CRITERION, or skip OUTPUT_FRONT.")
            )
        plans = fire_tradeoff(
            study, fire, steps, inputs.flag("SKIP_UNREACHABLE"), inputs.limits(), progress.part(0.05, 0.85)
        )
        plan, case = plans[0], replace(case, study=study)
        outcome, audit = recheck(plan, study, progress.part(0.85, 0.9)), cast(FireAudit, plan.audit)
        values = audit.criteria(study, plan.open, outcome.site, outcome.minutes)
        outputs.results["TOTAL_COST"] = values[Criterion.TOTAL_COST]
        outputs.results["SECOND_OBJECTIVE"] = None if fire.second_criterion is None else values[fire.second_criterion]
        rows = [(criterion.label, number(value)) for criterion, value in values.items()]
        progress.info("; ".join(": ".join(row) for row in rows) + ".")
        note_reliability(fire, inputs)
        left_out = tr("The cells that were left out count only in the nuisance: {count}.") * bool(plan.skipped.any())
        extras = Extras(
            site_columns={"category": (str, [fire.categories[k].name if k >= 0 else None for k in audit.category])},
            demand_columns={
                "cell_cost": (float, audit.cell_cost(study, outcome.site, outcome.minutes)),
                "nuisance": (float, audit.cell_nuisance(study, plan.open)),
            },
            sections=[
                Section(
                    tr("This plan on every criterion"), left_out.format(count=number(plan.skipped.sum())), rows=rows
                ),
                *write_front(case, fire, plans * bool(steps), outputs, progress.part(0.9, 0.9)),
            ],
            unserved=tr("Cells that were left out, kept with NULL minutes: {points}."),
            wording=fire_wording(fire, plan, outcome),
        )
        write_plan(case, plan, outcome, outputs, progress.part(0.9, 1), extras)

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = {"TOTAL_COST": tr("Total cost"), "SECOND_OBJECTIVE": tr("Value of the second criterion")}
        return [*super().value_outputs(), *(QgsProcessingOutputNumber(*output) for output in own.items())]


def _hazard_and_cost_definitions() -> list[QgsProcessingParameterDefinition]:
    return [
        define.field(
            "HAZARD_FIELDS",
            tr("Hazard fields"),
            tr("Such as industrial, forest and residential. Their sum is the weight."),
            "DEMAND",
            several=True,
        ),
        define.text(
            "HAZARD_FACTORS",
            tr("Factor for each hazard field"),
            tr("In the same order, such as 3, 2, 1. By default 1."),
        ),
        define.field(
            "OPERATING_COST_FIELD", tr("Fixed operating cost field"), tr("Added to the site's cost."), "SITES"
        ),
        define.field(
            "LOAD_COST_FIELD", tr("Variable cost field"), tr("For each unit of load that a site serves."), "SITES"
        ),
        define.number("TRAVEL_COST", tr("Travel cost"), tr("For each unit of hazard and minute of response."), 0),
        define.layer(
            "PAIR_COSTS",
            tr("Cost of each pair"),
            tr("With site_id, demand_id and cost, paid when that site serves that cell. A missing pair costs nothing."),
            optional=True,
        ),
        define.layer(
            "INTERACTIONS",
            tr("Interaction costs"),
            tr("A table of site_id, other_id and cost, paid when both are open. A saving is negative."),
            optional=True,
        ),
        define.layer(
            "NUISANCE",
            tr("Nuisance table"),
            tr("With site_id, demand_id and nuisance. A missing pair has none."),
            optional=True,
        ),
        define.field(
            "NUISANCE_FIELD",
            tr("Nuisance level field"),
            tr("Instead of the table: the nuisance at the site itself."),
            "SITES",
        ),
        define.number(
            "NUISANCE_DISTANCE", tr("Nuisance halves every (m)"), tr("In a straight line."), 500, between=(1, 1e7)
        ),
    ]


def _rule_definitions() -> list[QgsProcessingParameterDefinition]:
    return [
        define.field(
            "STANDARD_FIELD", tr("Each cell's standard field (minutes)"), tr("NULL takes the usual one."), "DEMAND"
        ),
        define.field(
            "DISTANCE_FIELD",
            tr("Each cell's longest distance field (km)"),
            tr("To its station. NULL sets no limit."),
            "DEMAND",
        ),
        define.field(
            "RELIABILITY_FIELD",
            tr("Each cell's chance of arriving in time field"),
            tr("NULL takes the usual one."),
            "DEMAND",
        ),
        define.field(
            "MIN_LOAD_FIELD", tr("Minimum load field"), tr("The least that a site must serve if it opens."), "SITES"
        ),
        define.field(
            "COVER_COUNT_FIELD",
            tr("Stations needed in reach field"),
            tr("For cells that need several within the standard. NULL asks nothing."),
            "DEMAND",
        ),
        define.layer(
            "CATEGORIES",
            tr("Station categories"),
            tr("A table of category, and any of cost, capacity, standard, number and sites (ids joined by ;)."),
            optional=True,
        ),
        define.flag(
            "SERVICE_LEVELS",
            tr("Categories are service levels"),
            tr("Every cell needs a station of each, within that one's standard."),
        ),
        define.number(
            "RELIABILITY",
            tr("Chance of arriving in time (0 to 1)"),
            tr("With this, a station counts as within a standard only if it would arrive in time this often."),
            between=(0.0001, 0.9999),
        ),
        define.number(
            "TRAVEL_CV",
            tr("Variation of response times"),
            tr("Their standard deviation over their mean."),
            0.25,
            between=(0, 10),
        ),
    ]
