"""Where do so many stations make the longest wait shortest?"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..inputs import parameters
from ..inputs.inputs import Inputs
from .base import PlainModel


class PCenter(PlainModel):
    ID = "pcenter"
    TAGS = "location-allocation,minimax,equity,p-centre"

    def displayName(self) -> str:
        return tr("Shortest worst response (p-center)")

    def short_name(self) -> str:
        return tr("p-center")

    def own_help(self) -> list[str]:
        return [
            tr("Places a number of stations so that the longest response to any demand point is as short as possible."),
            tr(
                "Use it to learn what you could promise everyone. Every point counts alike, whatever its weight, "
                "so a single remote one can decide the answer."
            ),
            tr(
                "Many plans can share the same worst response. For the one among them with the very best mean, give "
                "that time to 'Quickest mean response' as the longest response allowed."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.facilities(tr("Number of stations")),
            parameters.skip_unreachable(),
            *parameters.capacities(),
        ]

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        from ...core.location.pcenter import p_center

        return p_center(
            study,
            inputs.integer("FACILITIES"),
            skip_unreachable=inputs.flag("SKIP_UNREACHABLE"),
            limits=inputs.limits(),
            progress=progress,
        )
