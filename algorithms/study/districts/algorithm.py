"""Which station is first due where, and which come after it?"""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ....core.progress import Progress
from ....core.text import tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Outputs


class Districts(Algorithm):
    ID = "districts"
    MANUAL = "districts"
    GROUP = "study"
    NEEDS = dependencies.OVERLAY
    TAGS = "first due,run cards,box alarm,catchment,iso,road miles,dispatch"
    FROM_STUDY: ClassVar[from_study.Roles] = {
        **from_study.TODAYS_SITES,
        "BOXES": "AREAS",
        "BOX_ID_FIELD": "AREA_ID_FIELD",
    }

    def displayName(self) -> str:
        return tr("First-due districts and run cards")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Divides the land, without gaps or overlaps, by the station that reaches it first."),
            tr(
                "A run card lists the stations of each box in their order of arrival. Without boxes, each district has "
                "a card. With roads, you also get how much of them lies within each distance of a station."
            ),
            travel_parameters.travel_help(),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        boxes = tr("Polygons or points that dispatch uses. A polygon is timed to an inner point.")
        area = tr("What is divided. By default the boxes, or else all within the outermost roads.")
        return [
            define.layer("SITES", tr("Stations"), tr("Where the vehicles start.")),
            parameters.id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
            *travel_parameters.travel(),
            define.layer("BOXES", tr("Boxes"), boxes, optional=True),
            parameters.id_field("BOX_ID_FIELD", tr("Box id field"), "BOXES"),
            define.number(
                "DEPTH", tr("Stations on each card"), tr("The quickest so many."), 5, between=(1, 1000), whole=True
            ),
            define.layer("STUDY_AREA", tr("Study area"), area, [compat.POLYGONS], optional=True),
            *define.advanced(
                define.text(
                    "DISTANCES",
                    tr("Distances by road (km)"),
                    tr("By default 1.5, 2.5 and 5 miles."),
                    "2.414, 4.023, 8.047",
                )
            ),
            define.sink("OUTPUT", tr("First-due districts"), compat.POLYGONS),
            define.sink("OUTPUT_CARDS", tr("Run cards"), compat.ANY_TABLE),
            define.sink("OUTPUT_COVERAGE", tr("Road within each distance"), compat.ANY_TABLE),
            define.sink("OUTPUT_ROADS", tr("Roads by distance"), compat.LINES, by_default=False),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .cards import write_cards
        from .land import write_districts
        from .reading import read_ground
        from .roads import write_road_coverage

        ground = read_ground(inputs, progress.part(0, 0.3))
        if outputs.wanted("OUTPUT"):
            write_districts(ground, outputs, progress.part(0.3, 0.65))
        if outputs.wanted("OUTPUT_CARDS"):
            write_cards(ground, inputs.integer("DEPTH"), outputs, progress.part(0.65, 0.75))
        write_road_coverage(ground, inputs.numbers("DISTANCES"), outputs, progress.part(0.75, 1))
