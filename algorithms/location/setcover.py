"""How few stations can meet the standard?"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..host import define
from ..inputs import parameters
from ..inputs.inputs import Inputs
from .base import PlainModel


class SetCover(PlainModel):
    ID = "setcover"
    TAGS = "location-allocation,lscp,minimize facilities,coverage"

    def displayName(self) -> str:
        return tr("Fewest stations to meet a standard (set cover)")

    def short_name(self) -> str:
        return tr("set cover")

    def own_help(self) -> list[str]:
        return [
            tr("Finds the fewest stations, or the cheapest, that reach the demand within a response standard."),
            tr(
                "Use it to ask what a standard would take. The last few remote points often need stations of their "
                "own, so also try a share such as 0.95. Ask for two stations in reach where one may be out on a call."
            ),
            tr("If the standard cannot be met, the message names the points and the shortest standard that can."),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.standard(),
            define.share(
                "MIN_SHARE",
                tr("Share of the demand to cover (0 to 1)"),
                tr("By weight, so a point that weighs 0 never needs cover."),
                1,
            ),
            parameters.skip_unreachable(),
            *define.advanced(
                define.field("COST_FIELD", tr("Site cost field"), tr("Without it, every site costs 1."), "SITES"),
                define.number(
                    "COVER_COUNT",
                    tr("Stations needed in reach of each point"),
                    tr("2 gives every point a backup."),
                    1,
                    between=(1, 1000),
                    whole=True,
                ),
            ),
            *parameters.capacities(),
        ]

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        from ...core.location.setcover import set_cover

        return set_cover(
            study,
            inputs.number("MAX_MINUTES"),
            cover_count=inputs.integer("COVER_COUNT"),
            min_share=inputs.number("MIN_SHARE"),
            skip_unreachable=inputs.flag("SKIP_UNREACHABLE"),
            limits=inputs.limits(),
            progress=progress,
        )
