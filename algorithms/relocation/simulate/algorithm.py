"""What happens once the vehicles are busy?"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from .. import policy_parameters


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
            policy_parameters.policies_help(),
            tr(
                "Every policy meets the same calls. One day proves little: make twenty or more replications with "
                "'Generate calls', and the report will say which differences are more than chance."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        known = tr("Not needed for generated calls.")
        policies = QgsProcessingParameterEnum(
            "POLICIES", tr("Policies"), policy_parameters.policy_names(), True, [0, 1]
        )
        return [
            *policy_parameters.bases(),
            *parameters.hospitals(optional=True),
            define.layer("CALLS", tr("Calls"), tr("A real log, or the output of 'Generate calls'.")),
            define.field("CALL_ID_FIELD", tr("Call id field"), known, "CALLS"),
            define.field("CALL_TIME_FIELD", tr("Call time field (minutes, or date and time)"), known, "CALLS"),
            define.field(
                "SCENE_FIELD",
                tr("Minutes on scene field"),
                tr("Without it, they are drawn between 15 and 30."),
                "CALLS",
            ),
            *log_parameters.records("CALLS"),
            parameters.standard(),
            define.explained(policies, tr("Keep the static one, which the others are compared with.")),
            *parameters.demand(optional=True),
            *travel_parameters.travel(delay_minutes=3),
            define.flag("QUEUE", tr("Calls wait for a vehicle"), tr("By priority, then by age.")),
            *policy_parameters.settings(),
            *define.advanced(
                define.number(
                    "HANDOVER", tr("Handover at the hospital (minutes)"), tr("Before the vehicle is free."), 0
                ),
                define.flag("VARY_HANDOVER", tr("Vary the handover"), tr("Exponentially, with that mean.")),
                define.share(
                    "TRANSPORT_SHARE", tr("Share taken to hospital (0 to 1)"), tr("The others end on scene."), 1
                ),
                define.field(
                    "TRANSPORT_FIELD",
                    tr("Field marking calls taken to hospital"),
                    tr("Instead of the share. Yes or no, or the time of transport."),
                    "CALLS",
                ),
                define.field(
                    "PRIORITY_FIELD", tr("Priority field"), tr("Numbers, with 1 the most urgent, or words."), "CALLS"
                ),
                log_parameters.priority_order(),
                define.field(
                    "SCENE_END_FIELD",
                    tr("Field with the time of leaving the scene"),
                    tr("The minutes on scene field then holds the time of arrival."),
                    "CALLS",
                ),
                log_parameters.unit("SCENE_UNIT", tr("Unit of the minutes on scene field")),
                define.text(
                    "TARGETS",
                    tr("Target minutes for priority 1, 2, …"),
                    tr("Such as 8, 8, 20. By default the standard."),
                ),
                define.field("REPLICATION_FIELD", tr("Replication field"), known, "CALLS"),
                define.field(
                    "CALL_ZONE_FIELD",
                    tr("Field with a call's id in the matrix"),
                    tr("By default demand_id if there is one, else the call id."),
                    "CALLS",
                ),
                *log_parameters.dates("CALLS"),
                parameters.seed(tr("For what the calls do not say: time on scene, transport and handover.")),
            ),
            define.sink("OUTPUT_SUMMARY", tr("Summary by policy"), compat.ANY_TABLE),
            define.sink("OUTPUT_VEHICLES", tr("Use of each vehicle"), compat.ANY_TABLE, by_default=False),
            define.sink("OUTPUT_CALLS", tr("Simulated calls")),
            define.sink("OUTPUT_MOVES", tr("Vehicle moves"), compat.LINES, by_default=False),
            define.report(),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .experiment import run_experiment
        from .layers import write_simulation

        write_simulation(run_experiment(inputs, progress.part(0, 0.7)), outputs, progress.part(0.7, 1))
