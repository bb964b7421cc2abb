"""The sets of parameters that algorithms share. Their names and enum orders are public."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterDefinition, QgsProcessingParameterRasterLayer

from ...core.text import tr
from ..host import compat, define


def id_field(name: str, label: str, parent: str) -> QgsProcessingParameterDefinition:
    hint = tr("Names each feature in the results. Without it, the feature id does.")
    return define.advanced(define.field(name, label, hint, parent))[0]


def weight_field() -> QgsProcessingParameterDefinition:
    return define.field(
        "WEIGHT_FIELD", tr("Weight field"), tr("People, calls or risk. Without it, each counts 1."), "DEMAND"
    )


def population_raster() -> list[QgsProcessingParameterDefinition]:
    units = [tr("People in each cell"), tr("People per km²"), tr("People per hectare")]
    return [
        define.explained(
            QgsProcessingParameterRasterLayer("POPULATION_RASTER", tr("Population raster"), optional=True),
            tr("Instead of a layer."),
        ),
        define.choice(
            "RASTER_UNIT", tr("Raster values are"), tr("Densities are multiplied by each cell's true area."), units
        ),
        *define.advanced(
            define.number("RASTER_BAND", tr("Raster band"), tr("From 1."), 1, between=(1, 1e4), whole=True)
        ),
    ]


def hospitals(optional: bool) -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("HOSPITALS", tr("Hospitals"), tr("Where vehicles hand over their patients."), optional=optional),
        id_field("HOSPITAL_ID_FIELD", tr("Hospital id field"), "HOSPITALS"),
    ]


def demand(optional: bool = False) -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer(
            "DEMAND",
            tr("Demand"),
            tr("Where help is needed: points, or polygons taken at an inner point."),
            optional=optional,
        ),
        id_field("DEMAND_ID_FIELD", tr("Demand id field"), "DEMAND"),
        weight_field(),
    ]


def existing(optional: bool = False) -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("EXISTING", tr("Today's stations"), tr("Those that are open now."), optional=optional),
        id_field("EXISTING_ID_FIELD", tr("Station id field"), "EXISTING"),
    ]


def areas() -> list[QgsProcessingParameterDefinition]:
    hint = tr("Such as wards, for figures by area.")
    return [
        define.layer("AREAS", tr("Areas"), hint, [compat.POLYGONS], optional=True),
        id_field("AREA_ID_FIELD", tr("Area id field"), "AREAS"),
    ]


def required_field(parent: str) -> QgsProcessingParameterDefinition:
    return define.field(
        "REQUIRED_FIELD",
        tr("Field marking sites that must stay open"),
        tr("A site with 1, true or yes here is always open, and counts in the number of stations."),
        parent,
    )


def sites(label: str) -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("SITES", label, tr("Without this layer, every demand point is a site."), optional=True),
        id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
        required_field("SITES"),
    ]


def capacities() -> list[QgsProcessingParameterDefinition]:
    return define.advanced(
        define.field(
            "CAPACITY_FIELD",
            tr("Site capacity field"),
            tr("The most load that a site can take. Each demand point then goes whole to one site."),
            "SITES",
        ),
        define.field(
            "LOAD_FIELD",
            tr("Demand load field"),
            tr("What a demand point takes of a site's capacity. Without it, its weight."),
            "DEMAND",
        ),
    )


def facilities(label: str) -> QgsProcessingParameterDefinition:
    return define.number(
        "FACILITIES", label, tr("Required sites count in this number."), suggested=5, between=(1, 1e9), whole=True
    )


def standard() -> QgsProcessingParameterDefinition:
    return define.number(
        "MAX_MINUTES",
        tr("Response standard (minutes)"),
        tr("A point is covered when a station reaches it in this time, the delay included."),
        suggested=8,
    )


def isochrones(optional: bool) -> list[QgsProcessingParameterDefinition]:
    known = tr("Not needed for the layers of this plugin or ORS Tools.")
    return [
        define.layer("ISOCHRONES", tr("Isochrones"), tr("A polygon for each base."), [compat.POLYGONS], optional),
        define.field("ID_FIELD", tr("Base id field"), known, "ISOCHRONES"),
        define.number(
            "MINUTES", tr("Range to use (minutes)"), tr("Where the layer has several. By default the largest.")
        ),
        *define.advanced(define.field("RANGE_FIELD", tr("Range field"), known, "ISOCHRONES")),
    ]


def number_format() -> QgsProcessingParameterDefinition:
    marks = [tr("Detect"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")]
    return define.choice(
        "NUMBER_FORMAT", tr("Decimal mark in text"), tr("Needed only when a table has values like 1,234."), marks
    )


def table_crs() -> QgsProcessingParameterDefinition:
    return define.explained(
        QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of coordinates in tables"), optional=True),
        tr("Needed only when a table's x and y are not degrees, and no .prj file lies beside it."),
    )


def threshold() -> QgsProcessingParameterDefinition:
    return define.number(
        "THRESHOLD", tr("Least overlap of a substitute (%)"), tr("From 0 to 100."), 50, between=(0, 100)
    )


def seed(hint: str) -> QgsProcessingParameterDefinition:
    return define.number("SEED", tr("Seed"), hint, 1, between=(0, 1e9), whole=True)


def weighted_time() -> QgsProcessingParameterDefinition:
    return define.flag(
        "WEIGHTED_TIME",
        tr("Weight the time by demand"),
        tr("The published model adds up plain minutes, one for each point that is served."),
    )


def skip_unreachable() -> QgsProcessingParameterDefinition:
    return define.flag(
        "SKIP_UNREACHABLE",
        tr("Leave out demand that no site can reach"),
        tr("Such points otherwise stop the run. They are listed in the log and stay in the output."),
    )


def solver() -> list[QgsProcessingParameterDefinition]:
    return define.advanced(
        define.number(
            "TIME_LIMIT",
            tr("Time limit for the search (seconds)"),
            tr("When it passes, you get the best plan so far and how far from the best it could be."),
            600,
        ),
        define.share(
            "MAX_GAP",
            tr("Accept a plan within this share of the best (0 to 1)"),
            tr("0 asks for proof that no plan is better. 0.01 stops within 1% of it, often much sooner."),
            0,
        ),
    )


def cell_size(hint: str) -> QgsProcessingParameterDefinition:
    return define.number("CELL_SIZE", tr("Cell size (m)"), hint, 500, between=(1, 1e6))


def vehicles() -> QgsProcessingParameterDefinition:
    return define.number(
        "VEHICLES", tr("Number of vehicles"), tr("All are placed."), suggested=10, between=(1, 1000), whole=True
    )


def most_at_site() -> list[QgsProcessingParameterDefinition]:
    return define.advanced(
        define.field(
            "MAX_VEHICLES_FIELD", tr("Field with the most vehicles at a site"), tr("By default, any number."), "SITES"
        )
    )


def busy_share(default: float | None = 0.3, hint: str = "") -> QgsProcessingParameterDefinition:
    return define.number(
        "BUSY_SHARE",
        tr("Share of the time that a vehicle is busy (0 to 1)"),
        hint or tr("Calls an hour × hours a call ÷ vehicles. The simulation also measures it."),
        default,
        between=(0, 0.999),
    )
