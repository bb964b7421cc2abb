"""The inputs of a simulation, which `fleetsize` takes too."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum

from ....core.text import tr
from ...host import define
from ...inputs import parameters
from ...inputs.logs import log_parameters
from ...inputs.travel import travel_parameters
from .. import policy_parameters


def simulation(usual_policies: list[int]) -> list[QgsProcessingParameterDefinition]:
    known = tr("Not needed for generated calls.")
    policies = QgsProcessingParameterEnum(
        "POLICIES", tr("Policies"), policy_parameters.policy_names(), True, usual_policies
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
        policy_parameters.dispatch(0, tr("Real services use the second or third. The first is the Valencia study's.")),
        define.flag("QUEUE", tr("Calls wait for a vehicle"), tr("By priority, then by age.")),
        *policy_parameters.settings(),
        *define.advanced(
            define.number("HANDOVER", tr("Handover at the hospital (minutes)"), tr("Before the vehicle is free."), 0),
            define.flag("VARY_HANDOVER", tr("Vary the handover"), tr("Exponentially, with that mean.")),
            define.share("TRANSPORT_SHARE", tr("Share taken to hospital (0 to 1)"), tr("The others end on scene."), 1),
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
        *_real_service(),
    ]


def _real_service() -> list[QgsProcessingParameterDefinition]:
    shifts = tr("With base_id, from_hour, to_hour, vehicles, and perhaps weekday and type. Other bases work always.")
    routine = tr("Times the minutes to a hospital or a base, such as 1.25. A share of the speed, 0.8, means the same.")
    definitions = [
        define.number("WARM_UP", tr("Warm-up (minutes)"), tr("Calls this early are simulated, but not counted."), 0),
        define.flag(
            "MOVE_IDLE", tr("Move idle vehicles"), tr("After each call, a policy may move one to fill the gap.")
        ),
        define.number(
            "CREW_MOVES", tr("Most such moves for a crew"), tr("In any 12 hours."), 4, between=(0, 1e6), whole=True
        ),
        define.number("CREW_MINUTES", tr("Most minutes of such moves"), tr("In any 12 hours."), 60),
        define.layer("SHIFTS", tr("Shifts"), shifts, optional=True),
        define.layer(
            "SPEED_PROFILE", tr("Speeds by hour"), tr("With hour and factor. 0.8 is a fifth slower."), optional=True
        ),
        define.number("ROUTINE_FACTOR", tr("Slowing without sirens"), routine, 1, between=(0.1, 10)),
        define.number(
            "ROUTINE_PRIORITY",
            tr("First priority answered without sirens"),
            tr("By default, every call is answered with them."),
            between=(1, 1e6),
            whole=True,
        ),
        define.number(
            "START_HOUR",
            tr("Hour of the week at minute 0"),
            tr("From Monday's midnight. For shifts and speeds, where calls have no dates."),
            0,
            between=(0, 167),
            whole=True,
        ),
        define.field(
            "NEED_FIELD",
            tr("Field with the units that a call needs"),
            tr("Such as 3, or 2 engine + 1 ladder."),
            "CALLS",
        ),
        define.text("NEEDS", tr("Units needed by priority 1; 2; …"), tr("Such as 2 engine + 1 ladder; 1 engine.")),
    ]
    return define.advanced(*map(define.optional, definitions))


def units() -> QgsProcessingParameterDefinition:
    hint = tr("With unit, station and perhaps type. It takes the place of the bases' numbers of vehicles.")
    return define.layer("UNITS", tr("Table of units"), hint, optional=True)


def replay() -> list[QgsProcessingParameterDefinition]:
    sent = tr("To replay a real log: each row is then a unit that its call needs, and is set beside the record.")
    return define.advanced(
        units(),
        define.field("UNIT_FIELD", tr("Field with the unit that was sent"), sent, "CALLS"),
        *log_parameters.responses("CALLS"),
    )
