"""What happens once the vehicles are busy?"""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
)

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs
from .. import policy_parameters
from . import parameters


class Simulate(Algorithm):
    ID = "simulate"
    MANUAL = "simulation"
    GROUP = "relocation"
    NEEDS = dependencies.SOLVING
    TAGS = "simulation,discrete event,policy,redeployment,queue"

    def displayName(self) -> str:
        return tr("Simulate the fleet")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Plays a call log against your bases, and compares rules for where a freed vehicle should go."),
            tr(
                "A call takes the nearest idle vehicle. It drives there, stays, takes the patient to the nearest "
                "hospital, and is idle again on reaching a base. A call that finds none is unserved, or waits if you "
                "turn on the queue. An unserved call counts as late."
            ),
            tr(
                "Those are the rules of the Valencia study. For a real service, also send vehicles on their way back. "
                "Shifts, types of unit, speeds by hour and replaying your own log are under Advanced."
            ),
            policy_parameters.policies_help(),
            tr(
                "Every policy meets the same calls. One day proves little: make twenty or more replications with "
                "'Generate calls', and the report will say which differences are more than chance."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *parameters.simulation([0, 1]),
            *parameters.replay(),
            define.sink("OUTPUT_SUMMARY", tr("Summary by policy"), compat.ANY_TABLE),
            define.sink("OUTPUT_VEHICLES", tr("Use of each vehicle"), compat.ANY_TABLE, by_default=False),
            define.sink("OUTPUT_CALLS", tr("Simulated calls")),
            define.sink("OUTPUT_MOVES", tr("Vehicle moves"), compat.LINES, by_default=False),
            define.sink("OUTPUT_BASES", tr("Bases")),
            define.sink("OUTPUT_RUNS", tr("Results by replication"), compat.ANY_TABLE, by_default=False),
            define.sink("OUTPUT_WORKLOAD", tr("Recorded and simulated calls"), compat.ANY_TABLE, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        replayed = {
            "RECORDED_SHARE": tr("In a replay, the share in time by the log (0 to 1)"),
            "SIMULATED_SHARE": tr("The share of the same calls in time as simulated (0 to 1)"),
            "WORKLOAD_CORRELATION": tr("Correlation of recorded and simulated calls, by unit or base"),
            "SAME_FIRST_SHARE": tr("Share of calls at which the same unit or base came first (0 to 1)"),
        }
        chosen = QgsProcessingOutputString("RECOMMENDATION", tr("What recommended chose"))
        return [chosen, *(QgsProcessingOutputNumber(*value) for value in replayed.items())]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .experiment import run_experiment
        from .layers import write_simulation

        write_simulation(run_experiment(inputs, progress.part(0, 0.7)), outputs, progress.part(0.7, 1))
