"""How well do these stations do?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..host import compat, dependencies
from ..inputs import from_study, parameters
from ..inputs.inputs import Inputs
from .base import PlainModel


class Evaluate(PlainModel):
    ID = "evaluate"
    TAGS = "coverage,existing,baseline,response time"
    FROM_STUDY: ClassVar[from_study.Roles] = from_study.TODAYS_SITES
    NEEDS = dependencies.ROUTING
    CHOOSES_SITES = False

    def displayName(self) -> str:
        return tr("Evaluate existing stations")

    def short_name(self) -> str:
        return tr("as they are")

    def sites_label(self) -> str:
        return tr("Stations to evaluate")

    def own_help(self) -> list[str]:
        return [
            tr("Measures how much of the demand a set of stations reaches in time, and who is left out."),
            tr(
                "Every station in the layer is open, and each demand point goes to the quickest. Run this on today's "
                "stations first, so that you have something to compare a new plan with."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [parameters.standard()]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        definitions = {definition.name(): definition for definition in super().definitions()}
        definitions["SITES"].setHelp(tr("Today's, or those of any plan."))
        # Every station is open, but older scripts may still pass this.
        required = definitions["REQUIRED_FIELD"]
        required.setFlags(required.flags() | compat.HIDDEN)
        return list(definitions.values())

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        from ...core.location.evaluate import evaluate

        if not inputs.given("SITES"):
            text = tr(
                "NO STATIONS WERE GIVEN. Every demand point was taken for a station, so these figures say nothing "
                "about "
                "any service. Set SITES to your stations."
            )
            inputs.small_print.insert(0, text)
            progress.warn(text)
        return evaluate(study, inputs.number("MAX_MINUTES"), progress)
