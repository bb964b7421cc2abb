"""Everything that a study rests on, in one file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs
from ...outputs.staging.places import output_place
from .earlier import ReplacedStudy


class CreateStudy(Algorithm):
    ID = "createstudy"
    MANUAL = "study"
    GROUP = "study"
    NEEDS = dependencies.OVERLAY
    TAGS = "project,set up,geopackage,share,baseline"

    def displayName(self) -> str:
        return tr("Set up a study")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Stores the demand, today's stations, the roads and the standard in one file that every algorithm "
                "takes."
            ),
            tr(
                "It holds copies, so it can be mailed to a colleague, and later changes to your layers do not reach "
                "it. A raster becomes a grid of points, an OpenStreetMap file becomes roads, and without candidate "
                "sites it makes some along the roads."
            ),
            tr("To change a study, give it as the study here, set what differs, and choose a new file."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        osm = QgsProcessingParameterFile("OSM", tr("Or an OpenStreetMap file"), optional=True)
        roads, *travel = travel_parameters.travel()
        return [
            define.text("TITLE", tr("Title"), tr("It heads every report.")),
            *parameters.existing(),
            *parameters.demand(optional=True),
            *parameters.population_raster(),
            roads,
            define.explained(osm, tr("Instead of a layer of roads.")),
            parameters.standard(),
            *travel,
            define.layer(
                "SITES", tr("Candidate sites"), tr("Without them, sites are made along the roads."), optional=True
            ),
            parameters.id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
            *parameters.hospitals(optional=True),
            *parameters.areas(),
            *define.advanced(
                define.text("CREDIT", tr("Credit for the data"), tr("Printed under every map.")),
                define.number(
                    "CELL_SIZE",
                    tr("Cell size for a raster (m)"),
                    tr("By default 250, or more where that gives over 25,000 cells."),
                    between=(1, 1e6),
                ),
                define.layer(
                    "STUDY_AREA",
                    tr("Study area"),
                    tr("Only the raster's people inside it count."),
                    [compat.POLYGONS],
                    True,
                ),
                define.number(
                    "SPACING",
                    tr("Distance between the sites made (m)"),
                    tr("By default 500, or more where the models could not hold so many."),
                    between=(20, 1e6),
                ),
            ),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Study file"), tr("GeoPackage (*.gpkg)")),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        values = {
            "TODAY_SHARE": tr("Share of demand covered today (0 to 1)"),
            "TOTAL_WEIGHT": tr("Weight of all the demand"),
            "SITE_COUNT": tr("Number of candidate sites"),
        }
        return [QgsProcessingOutputNumber(*value) for value in values.items()]

    def prepare_inputs(self, inputs: Inputs) -> None:
        place = output_place(inputs, "OUTPUT") if inputs.given("OUTPUT") else None
        self._path = place.typed if place else self.parameterAsFileOutput(inputs.parameters, "OUTPUT", inputs.context)
        if not self._path.lower().endswith(".gpkg"):
            raise InputError(
                tr("A study is a GeoPackage. Set {parameter} to a .gpkg file.").format(parameter=inputs.label("OUTPUT"))
            )
        self._replaced = ReplacedStudy.at(Path(self._path), inputs)

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .checking import check_study
        from .layers import write_study
        from .making import make_missing

        inputs.keeps_times = True
        make_missing(inputs, progress.part(0, 0.35))
        checked = check_study(inputs, progress.part(0.35, 0.85))
        write_study(inputs, checked, self._path, self._replaced, progress.part(0.85, 1))
        outputs.results.update(
            OUTPUT=self._path,
            TODAY_SHARE=checked.today.outcome.covered_share,
            TOTAL_WEIGHT=checked.today.total,
            SITE_COUNT=checked.candidates,
        )
        progress.info(checked.today.alone())
