"""Where should this vehicle go now?"""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from .. import policy_parameters


class Advise(Algorithm):
    ID = "advise"
    MANUAL = "simulation"
    GROUP = "relocation"
    NEEDS = dependencies.SOLVING
    TAGS = "dispatch,move-up,redeployment,real time"

    def displayName(self) -> str:
        return tr("Where should a freed vehicle go?")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Ranks the bases for one vehicle that has just become free, given which bases are staffed right now."),
            tr(
                "You get each base's drive, the people it would bring back within the standard, and the reason for "
                "its place, with a layer of the demand that is now uncovered. The rules are those of the simulation."
            ),
            policy_parameters.policies_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        position = QgsProcessingParameterPoint("POSITION", tr("Or its place on the map"), optional=True)
        return [
            *policy_parameters.bases(),
            define.field(
                "PRESENT_FIELD",
                tr("Field with the vehicles there now"),
                tr("Those idle at the base or on their way to it, without the freed one. 0 or 'vacant' is vacant."),
                "BASES",
                optional=False,
            ),
            define.explained(QgsProcessingParameterString("HOME", tr("The freed vehicle's home base")), tr("Its id.")),
            *parameters.hospitals(optional=True),
            define.text("AT_HOSPITAL", tr("The hospital that it is at"), tr("Its id.")),
            define.explained(position, tr("For a vehicle freed on scene.")),
            define.choice(
                "POLICY",
                tr("Policy"),
                tr("The simulation shows which suits your service."),
                policy_parameters.policy_names(),
                2,
            ),
            parameters.standard(),
            *parameters.demand(),
            *travel_parameters.travel(delay_minutes=3),
            *policy_parameters.settings(),
            *define.advanced(
                define.number(
                    "RATE",
                    tr("Calls an hour"),
                    tr("For the recommended policy to tune itself to."),
                    between=(0.001, 10_000),
                ),
                policy_parameters.dispatch(1, tr("For the recommended policy to tune itself to.")),
                define.text(
                    "TAKEN_BY", tr("Home of the vehicle that took its base"), tr("Where another stands there now.")
                ),
            ),
            define.main_sink(tr("Destinations"), compat.ANY_GEOMETRY),
            define.sink("OUTPUT_UNCOVERED", tr("Uncovered demand")),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("BASE_ID", tr("The base to go to")),
            QgsProcessingOutputString("REASON", tr("Why")),
            QgsProcessingOutputNumber("UNCOVERED_POPULATION", tr("Demand now uncovered")),
            QgsProcessingOutputNumber("REGAINED_POPULATION", tr("Demand that the move regains")),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.relocation.policies import PolicyKind
        from .board import Board
        from .layers import write_advice
        from .situation import read_situation

        board = Board(inputs, progress.part(0, 0.6))
        state, freed = read_situation(board.service, board.bases, progress.part(0.6, 0.7))
        ranked = board.rank(PolicyKind(inputs.choice("POLICY")), state, freed, progress.part(0.7, 0.8))
        if not ranked:
            raise InputError(
                tr("No base that the vehicle can reach has room. Check PRESENT_FIELD, which must not count it.")
            )
        write_advice(board.service, state, ranked, board.demand, board.covered, outputs, progress.part(0.8, 1))
