"""Demand points from incidents, census polygons or a raster."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.logs import log_parameters
from ...outputs.outputs import Outputs


class DemandGrid(Algorithm):
    ID = "demandgrid"
    MANUAL = "demand"
    GROUP = "demand"
    NEEDS = dependencies.OVERLAY
    TAGS = "aggregate,hexagon,bin,census,incidents,crashes"

    def displayName(self) -> str:
        return tr("Demand grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Turns incidents, census polygons or a population raster into weighted points on a grid."),
            tr(
                "Use the result as the demand of any location algorithm, with the weight field 'weight'. Nothing is "
                "lost: the cells add up to the input, less what the log says was set aside."
            ),
            tr("Cells of 250 to 500 m suit a city. Smaller ones are more exact, and make the models slower."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            define.layer(
                "DEMAND",
                tr("Incidents or polygons"),
                tr("Points, a table with coordinates, or polygons."),
                optional=True,
            ),
            parameters.weight_field(),
            *log_parameters.records("DEMAND"),
            *parameters.population_raster(),
            parameters.cell_size(tr("Between the centres of neighbouring cells.")),
            define.choice(
                "SHAPE",
                tr("Cell shape"),
                tr("Hexagons are a little truer to distance."),
                [tr("Squares"), tr("Hexagons")],
            ),
            define.layer(
                "STUDY_AREA",
                tr("Study area"),
                tr("What lies outside is counted and set aside."),
                [compat.POLYGONS],
                optional=True,
            ),
            define.main_sink(tr("Demand points"), compat.POINTS),
            define.sink("OUTPUT_CELLS", tr("Cells"), compat.POLYGONS, by_default=False),
            define.sink("OUTPUT_ASIDE", tr("Incidents set aside"), by_default=False),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "CELL_COUNT": tr("Number of cells"),
            "TOTAL_WEIGHT": tr("Weight in the cells"),
            "ASIDE_WEIGHT": tr("Weight set aside"),
            "ASIDE_COUNT": tr("Records wholly set aside"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .gridding import grid_demand
        from .layers import write_grid

        write_grid(grid_demand(inputs, progress.part(0, 0.8)), outputs, progress.part(0.8, 1))
