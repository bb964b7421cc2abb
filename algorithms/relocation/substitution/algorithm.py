"""Which bases can stand in for each other?"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...outputs.outputs import Outputs


class Substitution(Algorithm):
    ID = "substitution"
    MANUAL = "substitution"
    GROUP = "relocation"
    NEEDS = dependencies.OVERLAY
    TAGS = "overlap,isochrone,backup,redundancy"

    def displayName(self) -> str:
        return tr("Which bases stand in for each other (substitution)")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Measures how much of each base's isochrone every other base also reaches, by area and by population."),
            tr(
                "If B overlaps 80% of A's isochrone, B can largely stand in while A's vehicle is out. It need not "
                "work the other way round. The people that only one base reaches are those at risk when it is empty."
            ),
            tr(
                "Population comes from points, from census polygons shared out by area, or from a raster. With only "
                "a total for each isochrone, as ORS Tools gives, the overlaps are by area alone."
            ),
            tr("Give the pairs and the bases to 'Relocation scenarios' to turn them into rules."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *parameters.isochrones(optional=False),
            define.layer(
                "DEMAND",
                tr("Population layer"),
                tr("Points or polygons."),
                [compat.POINTS, compat.POLYGONS],
                optional=True,
            ),
            parameters.weight_field(),
            *parameters.population_raster(),
            define.field(
                "POPULATION_FIELD",
                tr("Field with each isochrone's total population"),
                tr("Used when there is no population layer or raster. TOTAL_POP is found by itself."),
                "ISOCHRONES",
            ),
            define.sink("OUTPUT_PAIRS", tr("Overlapping pairs"), compat.ANY_TABLE),
            define.sink("OUTPUT_BASES", tr("Bases"), compat.POINTS),
            define.sink("OUTPUT_ZONES", tr("Zones by number of bases"), compat.POLYGONS),
            define.report(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("COVERED_POPULATION", tr("People inside any isochrone"))]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ....core.relocation.overlap import Overlay
        from ...inputs.places.isochrones import read_isochrones
        from .analysis import Analysis
        from .layers import write_substitution
        from .people import count_people

        layer = inputs.layer("ISOCHRONES")
        totals_field = inputs.field("POPULATION_FIELD", layer) or layer.find_field("total_pop")
        reaches = read_isochrones(inputs, layer, [totals_field], progress.part(0, 0.1))
        progress.status(tr("Overlaying the isochrones"))
        overlay = Overlay(reaches.shapes, progress.part(0.1, 0.4))
        people = count_people(inputs, reaches, overlay, progress.part(0.4, 0.8))
        totals = None
        if people is None and totals_field:
            totals = reaches.table.numbers(totals_field)
            reaches.table.refuse_negative(totals_field, totals)
            progress.info(
                tr(
                    "Population is the total in '{field}'. That does not say where people live, so overlap by "
                    "population, exclusive population and the union's population are NULL."
                ).format(field=totals_field)
            )
        write_substitution(Analysis.of(reaches, overlay, people, totals), outputs, progress.part(0.8, 1))
