"""Where should a fleet stand, given that vehicles are often busy?"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition

from ...core.progress import Progress
from ...core.text import tr
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..outputs.outputs import Outputs
from . import fleet
from .base import LocationAlgorithm

if TYPE_CHECKING:
    from ..inputs.study import Case


class ExpectedCover(LocationAlgorithm):
    ID = "expectedcover"
    MANUAL = "fleets"
    TAGS = "mexclp,daskin,vehicles,busy,availability"

    def displayName(self) -> str:
        return tr("Vehicles for the best expected cover")

    def short_name(self) -> str:
        return tr("expected cover")

    def own_help(self) -> list[str]:
        return [
            tr("Places a fleet so that as much demand as possible finds a free vehicle within the standard."),
            tr(
                "A vehicle that is out on a call covers nobody. The busier they are, the more it pays to put a second "
                "one where many people live, rather than a first where few do. Several may share a station."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [parameters.vehicles(), parameters.standard(), parameters.busy_share(), *parameters.most_at_site()]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.location.expectedcover import expected_cover

        plan = expected_cover(
            case.study,
            inputs.number("MAX_MINUTES"),
            inputs.integer("VEHICLES"),
            inputs.number("BUSY_SHARE"),
            most_at_site=inputs.amounts("MAX_VEHICLES_FIELD", case.sites),
            limits=inputs.limits(),
            progress=progress.part(0, 0.8),
        )
        fleet.write_fleet(case, plan, outputs, progress.part(0.8, 1))
