"""Time against coverage: a plan, and the front around it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.location.recheck import recheck
from ....core.progress import Progress
from ....core.text import percent, tr
from ...host import compat, define
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs
from ..base import LocationAlgorithm

if TYPE_CHECKING:
    from ...inputs.study import Case


class Biobjective(LocationAlgorithm):
    ID = "biobjective"
    MANUAL = "biobjective"
    TAGS = "pareto,trade-off,multi-objective,front"

    def displayName(self) -> str:
        return tr("Time against coverage")

    def short_name(self) -> str:
        return tr("time against coverage")

    def own_help(self) -> list[str]:
        return [
            tr(
                "Finds the stations that cover a share of the demand in the least total time, and what more would cost."
            ),
            tr(
                "Covering more means driving to remoter places. The front lists the plans that no other beats on both "
                "counts, from a small share up to the most that can be covered, and the report draws it."
            ),
            tr("A plan serves only as much as the share asks for, the quickest first. Other points get no station."),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.facilities(tr("Most stations to open")),
            parameters.standard(),
            define.share("MIN_SHARE", tr("Share of the demand to cover (0 to 1)"), tr("By default as much as can be.")),
            *define.advanced(
                parameters.weighted_time(),
                define.number(
                    "STEPS",
                    tr("Steps along the front"),
                    tr("Each is a search of its own."),
                    10,
                    between=(0, 1000),
                    whole=True,
                ),
                define.optional(
                    define.flag(
                        "COMPLETE_FRONT",
                        tr("Every plan of the front"),
                        tr("For a few dozen demand points. If there are over 300 plans, the steps stand."),
                    )
                ),
            ),
        ]

    def own_sinks(self) -> list[QgsProcessingParameterDefinition]:
        return [define.sink("OUTPUT_FRONT", tr("Front"), compat.ANY_TABLE)]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = {
            "REACH_SHARE": tr("Share of the demand within reach, assigned or not (0 to 1)"),
            "REACH_MEAN_MINUTES": tr("Mean minutes of all demand from its nearest station, by weight"),
        }
        return [*super().value_outputs(), *(QgsProcessingOutputNumber(*output) for output in own.items())]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.biobjective import time_against_coverage
        from ...plans.layers import Extras, write_plan
        from ...plans.listed import reach_of
        from .front import write_front

        with_front = outputs.wanted("OUTPUT_FRONT") or outputs.wanted("REPORT")
        choice = time_against_coverage(
            case.study,
            inputs.number("MAX_MINUTES"),
            inputs.integer("FACILITIES"),
            min_share=inputs.number("MIN_SHARE") if inputs.given("MIN_SHARE") else None,
            weighted_time=inputs.flag("WEIGHTED_TIME"),
            steps=inputs.integer("STEPS") if with_front else 0,
            complete=with_front and inputs.flag("COMPLETE_FRONT"),
            limits=inputs.limits(),
            progress=progress.part(0, 0.85),
        )
        outcome = recheck(choice.plan, case.study, progress.part(0.85, 0.86))
        reach = reach_of(case, choice.plan, progress)
        outputs.results.update(REACH_SHARE=reach.covered_share, REACH_MEAN_MINUTES=reach.mean_minutes)
        if reach.covered_share > outcome.covered_share:
            text = tr(
                "The model needs and assigns only {share} of the demand, which COVERED_SHARE and the layers show."
            )
            inputs.small_print.append(text.format(share=percent(outcome.covered_share)))
            progress.info(inputs.small_print[-1])
        extras = Extras(
            reach=reach,
            sections=write_front(case, choice, outcome, outputs, progress.part(0.86, 0.9)),
            unserved=tr("Demand points out of reach, or not needed for the share, kept with NULL minutes: {points}."),
        )
        write_plan(case, choice.plan, outcome, outputs, progress.part(0.9, 1), extras)
