"""Where do so many stations give the quickest response on average?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...core.location.plan import Plan
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..host import define
from ..inputs import from_study, parameters
from ..inputs.inputs import Inputs
from .base import PlainModel


class PMedian(PlainModel):
    ID = "pmedian"
    TAGS = "location-allocation,minimize impedance,average"
    FROM_STUDY: ClassVar[from_study.Roles] = {"MAX_MINUTES": None}  # here a limit on every response

    def displayName(self) -> str:
        return tr("Quickest mean response (p-median)")

    def short_name(self) -> str:
        return tr("p-median")

    def own_help(self) -> list[str]:
        return [
            tr("Places a number of stations so that the mean response, weighted by demand, is as short as possible."),
            tr(
                "It draws stations towards where most people are, and can leave remote places waiting long. "
                "To prevent that, set the longest response allowed: every point must then be reached within it."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.facilities(tr("Number of stations")),
            define.number(
                "MAX_MINUTES",
                tr("Longest response allowed (minutes)"),
                tr("Every point must be reached in this time, the delay included."),
            ),
            parameters.skip_unreachable(),
            *parameters.capacities(),
        ]

    def plan(self, study: Study, inputs: Inputs, progress: Progress) -> Plan:
        from ...core.location.pmedian import p_median

        return p_median(
            study,
            inputs.integer("FACILITIES"),
            standard=inputs.number_or("MAX_MINUTES", float("inf")),
            skip_unreachable=inputs.flag("SKIP_UNREACHABLE"),
            limits=inputs.limits(),
            progress=progress,
        )
