"""Where should a fleet stand, so that most people have a backup?"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition

from ...core.progress import Progress
from ...core.text import tr
from ..host import define
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..outputs.outputs import Outputs
from . import fleet
from .base import LocationAlgorithm

if TYPE_CHECKING:
    from ..inputs.study import Case


class DoubleStandard(LocationAlgorithm):
    ID = "doublestandard"
    MANUAL = "fleets"
    TAGS = "dsm,backup,vehicles,two standards"

    def displayName(self) -> str:
        return tr("Vehicles for double cover (double standard)")

    def short_name(self) -> str:
        return tr("double standard")

    def own_help(self) -> list[str]:
        return [
            tr("Places a fleet so that as much demand as possible has two vehicles within the standard."),
            tr(
                "Two promises are kept first: everyone has a vehicle within a longer standard, and a share of the "
                "demand has one within the short standard. Several vehicles may share a station."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.vehicles(),
            parameters.standard(),
            define.number(
                "LONG_MINUTES", tr("Standard for everyone (minutes)"), tr("The delay included."), suggested=15
            ),
            define.share("MIN_SHARE", tr("Share within the short standard (0 to 1)"), tr("By weight."), 0.9),
            parameters.skip_unreachable(),
            *parameters.most_at_site(),
        ]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.location.doublestandard import double_standard

        plan = double_standard(
            case.study,
            inputs.number("MAX_MINUTES"),
            inputs.number("LONG_MINUTES"),
            inputs.integer("VEHICLES"),
            min_share=inputs.number("MIN_SHARE"),
            skip_unreachable=inputs.flag("SKIP_UNREACHABLE"),
            most_at_site=inputs.amounts("MAX_VEHICLES_FIELD", case.sites),
            limits=inputs.limits(),
            progress=progress.part(0, 0.8),
        )
        fleet.write_fleet(case, plan, outputs, progress.part(0.8, 1))
