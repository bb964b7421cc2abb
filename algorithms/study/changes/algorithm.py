"""From today's stations, what should we add, close or move?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.location.changes.request import ChangeGoal
from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from ...outputs.values import plan_values


class Changes(Algorithm):
    ID = "changes"
    MANUAL = "changes"
    GROUP = "study"
    NEEDS = dependencies.SOLVING
    TAGS = "location-allocation,new station,closure,relocate,what if,today"

    def displayName(self) -> str:
        return tr("Add, close or move stations")

    def short_name(self) -> str:
        return tr("changes")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Finds the best stations to add, close or move, and sets the result against today."),
            tr(
                "You get the order in which to make the changes, what each one brings, and for each new station the "
                "sites that are nearly as good. A station is moved only if that helps."
            ),
            travel_parameters.travel_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        goals = [tr("Most cover"), tr("Least mean response"), tr("Least worst response"), tr("Chance of being in time")]
        counts = {
            "ADD": (tr("Stations to add"), tr("Exactly so many, at candidate sites.")),
            "CLOSE": (tr("Stations to close"), tr("Exactly so many of today's.")),
            "MOVE": (tr("Most stations to move"), tr("Besides those added and closed.")),
        }
        candidates = tr("Without this layer, every demand point is a site.")
        return [
            *(define.number(name, *texts, 0, between=(0, 1000), whole=True) for name, texts in counts.items()),
            parameters.standard(),
            define.choice("GOAL", tr("Goal"), tr("The chance of being in time needs a calibration."), goals),
            *parameters.demand(),
            *parameters.existing(),
            define.layer("SITES", tr("Candidate sites"), candidates, optional=True),
            parameters.id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
            define.field(
                "REQUIRED_FIELD",
                tr("Field marking stations that must stay"),
                tr("A station with 1, true or yes here is neither closed nor moved."),
                "EXISTING",
            ),
            *travel_parameters.travel(),
            *parameters.solver(),
            define.sink("OUTPUT_SITES", tr("Stations")),
            define.sink("OUTPUT_DEMAND", tr("Demand by response time")),
            define.sink("OUTPUT_STEPS", tr("Order of the changes"), compat.ANY_TABLE),
            define.sink("OUTPUT_ALTERNATIVES", tr("Sites that are nearly as good")),
            define.sink("OUTPUT_LINES", tr("Assignments"), compat.LINES, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        today = {
            "TODAY_SHARE": tr("Share of demand covered today (0 to 1)"),
            "TODAY_EXPECTED_SHARE": tr("Share expected in time today, with a calibration (0 to 1)"),
            "TODAY_MEAN_MINUTES": tr("Mean response today (minutes)"),
            "TODAY_WORST_MINUTES": tr("Worst response today (minutes)"),
        }
        return [*plan_values(), *(QgsProcessingOutputNumber(*item) for item in today.items())]

    def prepare_inputs(self, inputs: Inputs) -> None:
        if inputs.choice("GOAL") == ChangeGoal.CHANCE and not inputs.given("CALIBRATION"):
            text = tr(
                "The chance of being in time needs the table from 'Calibrate travel'. Set {parameter}, or another goal."
            )
            raise InputError(text.format(parameter=inputs.label("CALIBRATION")))

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.changes.plan import best_changes
        from .layers import write_changes
        from .reading import read_question
        from .result import Result

        question = read_question(inputs, progress.part(0, 0.2))
        progress.status(tr("Working out travel times and the plan"))
        changes = best_changes(
            question.study,
            question.request,
            question.goal,
            question.standard,
            forecast=question.pace.forecast,
            limits=inputs.limits(),
            progress=progress.part(0.2, 0.8),
        )
        write_changes(Result.of(question, changes, progress.part(0.8, 0.88)), outputs, progress.part(0.88, 1))
