"""Where could a station go?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs

# Of the roads' parameters, these say only how other points join them.
_UNUSED = ("SNAP_LIMIT", "ACCESS_SPEED")


class Candidates(Algorithm):
    ID = "candidates"
    MANUAL = "changes"
    GROUP = "study"
    NEEDS = dependencies.OVERLAY
    TAGS = "sites,plots,points along roads,streets"

    def displayName(self) -> str:
        return tr("Candidate sites along roads")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes evenly spaced sites along the roads, named by their streets, for any model to choose from."),
            tr(
                "Quick roads and long streets are preferred. Motorways, ramps, bridges, tunnels, service roads and "
                "roads that are cut off get none. A site marks a place to look for land, and is not a plot."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        roads, *road_settings = (own for own in travel_parameters.network(optional=False) if own.name() not in _UNUSED)
        demand, _, weight = parameters.demand(optional=True)
        spacing, allowed = (
            tr("No two sites are nearer than this."),
            tr("Sites are on roads in or beside these polygons."),
        )
        return [
            roads,
            define.number("SPACING", tr("Distance between sites (m)"), spacing, 500, between=(20, 1e6)),
            define.explained(demand, tr("With it, roads far from all demand get no sites.")),
            define.explained(weight, tr("Points that weigh nothing are not demand.")),
            define.layer("ALLOWED", tr("Allowed land"), allowed, [compat.POLYGONS], optional=True),
            *define.advanced(
                define.field(
                    "NAME_FIELD", tr("Street name field"), tr("By default a field named like name."), "NETWORK"
                ),
                define.number(
                    "DEMAND_DISTANCE",
                    tr("Farthest a site may be from demand (m)"),
                    tr("Raise it where the demand is a few large zones."),
                    1000,
                    between=(1, 1e7),
                ),
                *road_settings,
            ),
            define.main_sink(tr("Candidate sites"), compat.POINTS),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("SITE_COUNT", tr("Number of sites"))]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .layers import write_sites
        from .sites import find_sites

        write_sites(find_sites(inputs, progress.part(0, 0.95)), inputs.layer("NETWORK"), outputs, progress)
