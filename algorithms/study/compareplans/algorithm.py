"""Several plans side by side, overall and by area."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterMultipleLayers,
)

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs


class ComparePlans(Algorithm):
    ID = "compareplans"
    MANUAL = "study"
    GROUP = "study"
    NEEDS = dependencies.OVERLAY
    TAGS = "options,scenarios,side by side,winners,losers,wards,equity"
    FROM_STUDY: ClassVar[from_study.Roles] = {"SITE_ID_FIELD": None}

    def displayName(self) -> str:
        return tr("Compare plans")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Sets several plans side by side, overall and by area, with who gains and who loses."),
            tr(
                "Each is measured afresh on the same demand, travel and standard, and against today's stations or else "
                "the first plan. You are told if one was chosen on other assumptions."
            ),
            travel_parameters.travel_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        plans = QgsProcessingParameterMultipleLayers("PLANS", tr("Plans"), compat.ANY_TABLE, optional=True)
        plan_id = tr("Needed only with a matrix. By default site_id, or else the feature id.")
        return [
            define.explained(plans, tr("A layer of stations for each. Without any, the options kept in the study.")),
            *parameters.existing(optional=True),
            *parameters.demand(),
            parameters.standard(),
            *parameters.areas(),
            *travel_parameters.travel(),
            *define.advanced(define.text("SITE_ID_FIELD", tr("Name of the plans' id field"), plan_id)),
            define.sink("OUTPUT", tr("Plans compared"), compat.ANY_TABLE),
            define.sink("OUTPUT_AREAS", tr("Plans by area")),
            define.sink("OUTPUT_DEMAND", tr("Who gains and who loses")),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("BEST_PLAN", tr("The plan with the largest share in time"))]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .comparing import compare
        from .layers import write_comparison

        write_comparison(compare(inputs, progress.part(0, 0.7)), outputs, progress.part(0.7, 1))
