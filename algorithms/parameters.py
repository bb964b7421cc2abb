"""The sets of parameters that algorithms share. Their names and enum orders are public."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterRasterLayer

from ..core.text import tr
from .host import compat, define


def id_field(name: str, label: str, parent: str) -> Any:
    return define.field(name, label, tr("Names each feature in the results. Without it, the feature id does."), parent)


def weight_field() -> Any:
    return define.field(
        "WEIGHT_FIELD", tr("Weight field"), tr("People, calls or risk. Without it, each counts 1."), "DEMAND"
    )


def population_raster() -> list[Any]:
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


def hospitals(optional: bool) -> list[Any]:
    return [
        define.layer("HOSPITALS", tr("Hospitals"), tr("Where vehicles hand over their patients."), optional=optional),
        id_field("HOSPITAL_ID_FIELD", tr("Hospital id field"), "HOSPITALS"),
    ]


def demand(optional: bool = False) -> list[Any]:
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


def required_field(parent: str) -> Any:
    return define.field(
        "REQUIRED_FIELD",
        tr("Field marking sites that must stay open"),
        tr("A site with 1, true or yes here is always open, and counts in the number of stations."),
        parent,
    )


def sites(label: str) -> list[Any]:
    return [
        define.layer("SITES", label, tr("Without this layer, every demand point is a site."), optional=True),
        id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
        required_field("SITES"),
    ]


def capacities() -> list[Any]:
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


def facilities(label: str) -> Any:
    return define.number(
        "FACILITIES", label, tr("Required sites count in this number."), suggested=5, between=(1, 1e9), whole=True
    )


def standard() -> Any:
    return define.number(
        "MAX_MINUTES",
        tr("Response standard (minutes)"),
        tr("A point is covered when a station reaches it in this time, the delay included."),
        suggested=8,
    )


def isochrones(optional: bool) -> list[Any]:
    known = tr("Not needed for the layers of this plugin or ORS Tools.")
    return [
        define.layer("ISOCHRONES", tr("Isochrones"), tr("A polygon for each base."), [compat.POLYGONS], optional),
        define.field("ID_FIELD", tr("Base id field"), known, "ISOCHRONES"),
        define.number(
            "MINUTES", tr("Range to use (minutes)"), tr("Where the layer has several. By default the largest.")
        ),
        *define.advanced(define.field("RANGE_FIELD", tr("Range field"), known, "ISOCHRONES")),
    ]


def dates(parent: str) -> list[Any]:
    orders = [tr("Detect"), tr("Day first"), tr("Month first")]
    return [
        define.field("TIME_FIELD", tr("Time of day field"), tr("Where it is kept apart from the date."), parent),
        define.choice(
            "DATE_ORDER", tr("Order of dates"), tr("Needed only when every date is like 03/04/2026."), orders
        ),
    ]


def number_format() -> Any:
    marks = [tr("Detect"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")]
    return define.choice(
        "NUMBER_FORMAT", tr("Decimal mark in text"), tr("Needed only when a table has values like 1,234."), marks
    )


def threshold() -> Any:
    return define.number(
        "THRESHOLD", tr("Least overlap of a substitute (%)"), tr("From 0 to 100."), 50, between=(0, 100)
    )


def seed(hint: str) -> Any:
    return define.number("SEED", tr("Seed"), hint, 1, between=(0, 1e9), whole=True)


def weighted_time() -> Any:
    return define.flag(
        "WEIGHTED_TIME",
        tr("Weight the time by demand"),
        tr("The published model adds up plain minutes, one for each point that is served."),
    )


def skip_unreachable() -> Any:
    return define.flag(
        "SKIP_UNREACHABLE",
        tr("Leave out demand that no site can reach"),
        tr("Such points otherwise stop the run. They are listed in the log and stay in the output."),
    )


def network(optional: bool = True) -> list[Any]:
    return [
        define.layer(
            "NETWORK",
            tr("Roads"),
            tr("Any line layer. One made by 'Import roads from OpenStreetMap' needs no further settings."),
            [compat.LINES],
            optional,
        ),
        define.number(
            "SPEED",
            tr("Default speed (km/h)"),
            tr("For straight lines, for roads without a speed, and for a matrix of distances."),
            50,
            between=(0.01, 10_000),
        ),
        *define.advanced(
            define.field(
                "MINUTES_FIELD",
                tr("Road minutes field"),
                tr("The time to drive each line. Overrides speed."),
                "NETWORK",
            ),
            define.field(
                "SPEED_FIELD", tr("Road speed field (km/h)"), tr("NULL, 0 or less takes the default speed."), "NETWORK"
            ),
            *_direction(),
            define.number(
                "SNAP_LIMIT",
                tr("Farthest a point may be from a road (m)"),
                tr("Points farther away are reported as unreachable."),
                2000,
            ),
            define.flag(
                "SNAP_TO_MOTORWAYS",
                tr("Let points join a motorway from beside it"),
                tr("On imported roads, a point otherwise joins a motorway only when it lies within 25 m of it."),
            ),
            define.number(
                "ACCESS_SPEED", tr("Speed between a point and its road (km/h)"), tr("0 makes that leg free."), 20
            ),
            define.number(
                "TOLERANCE",
                tr("Close gaps in the roads up to (m)"),
                tr("Joins a line that stops this close to another. At 0, lines join only at a shared vertex."),
                0,
                between=(0, 1000),
            ),
        ),
    ]


def _direction() -> list[Any]:
    own_values = tr("Only where the direction field has its own code for this.")
    return [
        define.field(
            "DIRECTION_FIELD",
            tr("Road direction field"),
            tr("Understands forward, backward and both; yes, -1 and no; F, T and B; FT and TF."),
            "NETWORK",
        ),
        define.text("VALUE_FORWARD", tr("Direction value for forward"), own_values),
        define.text("VALUE_BACKWARD", tr("Direction value for backward"), own_values),
        define.text("VALUE_BOTH", tr("Direction value for both ways"), own_values),
        define.choice(
            "DEFAULT_DIRECTION",
            tr("Default direction"),
            tr("For roads with no direction value. Forward is the way a line was drawn."),
            [tr("Both ways"), tr("Forward"), tr("Backward")],
        ),
    ]


def matrix() -> list[Any]:
    known = tr("Not needed for the tables of this plugin, ORS Tools, QNEAT3 or QGIS's Distance matrix.")
    return [
        define.layer(
            "MATRIX",
            tr("Travel matrix (used instead of roads)"),
            tr("A table with a row for each origin and destination. A missing or NULL pair is unreachable."),
            optional=True,
        ),
        *define.advanced(
            define.field("MATRIX_FROM_FIELD", tr("Matrix field with the origin id (the site)"), known, "MATRIX"),
            define.field("MATRIX_TO_FIELD", tr("Matrix field with the destination id"), known, "MATRIX"),
            define.field("MATRIX_COST_FIELD", tr("Matrix field with the time or distance"), known, "MATRIX"),
            define.choice(
                "MATRIX_UNIT",
                tr("Matrix unit"),
                tr("Distances become times at the default speed."),
                [tr("Detect"), tr("Minutes"), tr("Seconds"), tr("Hours"), tr("Metres"), tr("Kilometres")],
            ),
            define.flag(
                "MATRIX_PARTIAL",
                tr("Take ids that the matrix lacks as unreachable"),
                tr("An id that is nowhere in the matrix is usually a mistake, so it otherwise stops the run."),
            ),
        ),
    ]


def delay(minutes: float = 0) -> Any:
    return define.number("DELAY", tr("Delay before leaving (minutes)"), tr("Added to every response."), minutes)


def travel(delay_minutes: float = 0) -> list[Any]:
    return [
        *network(),
        *matrix(),
        delay(delay_minutes),
    ]


def travel_help() -> str:
    return tr(
        "Travel runs from the station to the demand. It comes from the matrix if you give one, else from the "
        "roads, else from a straight line at the default speed. The log says which."
    )


def solver() -> list[Any]:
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
