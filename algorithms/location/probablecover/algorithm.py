"""Where do so many stations do most good, when a near miss counts for something?"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.location.recheck import recheck
from ....core.progress import Progress
from ....core.text import tr
from ...host import define
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs
from ..base import LocationAlgorithm

if TYPE_CHECKING:
    from ....core.calibration.forecast import Forecast
    from ....core.location.credit import Credit
    from ...inputs.study import Case


class ProbableCover(LocationAlgorithm):
    ID = "probablecover"
    MANUAL = "calibration"
    TAGS = "location-allocation,probabilistic,gradual cover,survival,cardiac arrest,calibration"

    def displayName(self) -> str:
        return tr("Best chance of being in time (probable cover)")

    def short_name(self) -> str:
        return tr("probable cover")

    def own_help(self) -> list[str]:
        return [
            tr("Places a number of stations for the best chance of being in time, gradual cover or survival."),
            tr(
                "Maximal cover counts a point just inside the standard as safe and one just outside as lost. Here "
                "each point earns a credit from 0 to 1 that falls with its minutes, and the report says what maximal "
                "cover would have scored."
            ),
            tr(
                "The chance of being in time needs the table from 'Calibrate travel', and is plain maximal cover "
                "without it. Gradual cover gives full credit up to the standard, falling evenly to none at a longer "
                "time. Survival follows a published curve for cardiac arrest, and is not a prediction for your area."
            ),
            tr("To add stations to today's, mark today's as required and count them in the number of stations."),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.facilities(tr("Most stations to open")),
            parameters.standard(),
            define.choice(
                "GOAL",
                tr("Goal"),
                tr("With a calibration, each is averaged over the scatter of real journeys."),
                [tr("Chance of being in time"), tr("Gradual cover"), tr("Survival of cardiac arrest")],
            ),
            define.number(
                "LONG_MINUTES",
                tr("For gradual cover: response that earns nothing (minutes)"),
                tr("At least the standard, the delay included."),
            ),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        numbers = {
            "MEAN_CREDIT": tr("Mean credit (0 to 1)"),
            "MAXCOVER_CREDIT": tr("Mean credit of maximal cover's plan (0 to 1)"),
            "MAXCOVER_SHARE": tr("Share covered by maximal cover's plan (0 to 1)"),
        }
        return [*super().value_outputs(), *(QgsProcessingOutputNumber(*item) for item in numbers.items())]

    def prepare_inputs(self, inputs: Inputs) -> None:
        # Limits that do not fit are refused before any layer is read.
        _read_credit(inputs, None)

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.credit_rival import plan_and_rival
        from ...plans.layers import Extras, write_plan
        from .comparison import Comparison, Scored
        from .goal import goal_section, warn_of_goal

        study, credit = case.study, _read_credit(inputs, case.forecast)
        warn_of_goal(credit, case.pace, progress)
        plan, rival = plan_and_rival(
            study, credit, inputs.integer("FACILITIES"), inputs.limits(), progress.part(0, 0.8)
        )
        own = other = Scored.of(plan, recheck(plan, study, progress.part(0.8, 0.83)), plan, study)
        sections = []
        if rival is not None:
            other = Scored.of(rival, recheck(rival, study, progress.part(0.83, 0.85)), plan, study)
            comparison = Comparison(own, other, credit.goal)
            comparison.log(progress)
            sections = [comparison.section(), goal_section(credit, progress)]
        outputs.results.update(
            MEAN_CREDIT=own.score, MAXCOVER_CREDIT=other.score, MAXCOVER_SHARE=other.outcome.covered_share
        )
        extras = Extras(demand_columns={"credit": (float, own.credits)}, sections=sections)
        write_plan(case, plan, own.outcome, outputs, progress.part(0.85, 1), extras)


def _read_credit(inputs: Inputs, forecast: Forecast | None) -> Credit:
    from ....core.calibration.forecast import Forecast
    from ....core.location.credit import Credit, CreditGoal

    long_standard = inputs.number("LONG_MINUTES") if inputs.given("LONG_MINUTES") else None
    return Credit(
        CreditGoal(inputs.choice("GOAL")), inputs.number("MAX_MINUTES"), long_standard, forecast or Forecast()
    )
