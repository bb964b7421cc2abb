"""Where can a whole force arrive in time, and where would more stations complete the most?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...host.settings import Settings
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from ...outputs.values import plan_values


class ResponseForce(Algorithm):
    ID = "responseforce"
    MANUAL = "districts"
    GROUP = "location"
    NEEDS = dependencies.SOLVING
    TAGS = "effective response force,erf,nfpa 1710,staffing,first alarm"

    def displayName(self) -> str:
        return tr("Whole force within a standard")

    def short_name(self) -> str:
        return tr("whole force")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps the staff that can arrive within the standard, and finds where more stations complete the most "
                "forces."
            ),
            tr(
                "A house fire is often reckoned to need 15 people, and larger hazards 27 or 42. The force's time is "
                "the arrival that completes it. Every crew is taken to be at its station."
            ),
            tr(
                "Give today's stations, with candidate sites to add any. One layer of sites will also do: those marked "
                "as staying open are then today's, or all of them if nothing is added."
            ),
            travel_parameters.travel_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        crew = tr(
            "Of every unit there. Candidates may have a field of the same name. Without it, each station counts 1."
        )
        sites, site_id, required = parameters.sites(tr("Candidate sites"))
        return [
            define.number(
                "STAFF",
                tr("Staff that make the whole force"),
                tr("Such as 15, 27 or 42."),
                between=(1, 10_000),
                whole=True,
            ),
            parameters.standard(),
            define.number("ADD", tr("Stations to add"), tr("0 only measures."), 0, between=(0, 1000), whole=True),
            *parameters.demand(),
            *parameters.existing(optional=True),
            define.field("STAFF_FIELD", tr("Field with a station's staff"), crew, "EXISTING"),
            sites,
            *travel_parameters.travel(),
            *define.advanced(
                site_id,
                required,
                define.field(
                    "NEED_FIELD",
                    tr("Field with the staff that a point needs"),
                    tr("Where it is empty, STAFF."),
                    "DEMAND",
                ),
                define.number(
                    "NEW_STAFF",
                    tr("Staff of a new station"),
                    tr("Where the candidates do not say. By default, the commonest today."),
                    between=(1, 10_000),
                    whole=True,
                ),
            ),
            *parameters.solver(),
            define.sink("OUTPUT_SITES", tr("Stations")),
            define.sink("OUTPUT_DEMAND", tr("Demand by staff in time")),
            define.sink("OUTPUT_LINES", tr("Assignments"), compat.LINES, by_default=False),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [*plan_values(), QgsProcessingOutputNumber("TODAY_SHARE", tr("Share of demand covered today (0 to 1)"))]

    def study_roles(self, settings: Settings | None = None) -> dict[str, str]:
        roles = super().study_roles(settings)
        if settings is not None and settings.given("SITES") and not settings.given("EXISTING"):
            adding_to_today = settings.integer("ADD") and not settings.given("REQUIRED_FIELD")
            return {name: role for name, role in roles.items() if adding_to_today or not role.startswith("EXISTING")}
        return roles

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.location.force import response_force
        from .layers import write_force
        from .reading import read_force

        force, standard, add = (
            read_force(inputs, progress.part(0, 0.2)),
            inputs.number("MAX_MINUTES"),
            inputs.integer("ADD"),
        )
        progress.status(tr("Working out travel times and the plan"))
        question = force.study, force.existing, force.staff, force.need, standard, add
        plan = response_force(*question, limits=inputs.limits(), progress=progress.part(0.2, 0.85))
        write_force(force, plan, outputs, progress.part(0.85, 1))
