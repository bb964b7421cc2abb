"""Where do so many stations reach the most people in time?"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..inputs import parameters
from ..inputs.inputs import Inputs
from .base import PlainModel


class MaxCover(PlainModel):
    ID = "maxcover"
    TAGS = "location-allocation,mclp,maximize coverage"

    def displayName(self) -> str:
        return tr("Most demand within a standard (maximal cover)")

    def short_name(self) -> str:
        return tr("maximal cover")

    def own_help(self) -> list[str]:
        return [
            tr("Places a number of stations so that as much demand as possible is reached within a response standard."),
            tr(
                "Use it when the budget is fixed and the target reads like '90% within 8 minutes'. It gives no credit "
                "for a near miss, so look at the worst response too. A station that would add nothing is not opened."
            ),
            tr("To add stations to today's, mark today's as required and count them in the number of stations."),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [parameters.facilities(tr("Most stations to open")), parameters.standard(), *parameters.capacities()]

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        from ...core.location.maxcover import maximal_cover

        standard, facilities = inputs.number("MAX_MINUTES"), inputs.integer("FACILITIES")
        return maximal_cover(study, standard, facilities, limits=inputs.limits(), progress=progress)
