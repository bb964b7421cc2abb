"""The parameters that say how vehicles travel. Their names and enum orders are public."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ....core.text import tr
from ...host import compat, define


def network(optional: bool = True) -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer(
            "NETWORK",
            tr("Roads"),
            tr("Any line layer. One made by 'Import roads from OpenStreetMap' needs no further settings."),
            [compat.LINES],
            optional,
        ),
        *define.advanced(
            define.number(
                "SPEED",
                tr("Default speed (km/h)"),
                tr("For straight lines, for roads without a speed, and for a matrix of distances."),
                50,
                between=(0.01, 10_000),
            ),
            define.layer(
                "CLOSURES",
                tr("Closures"),
                tr(
                    "A polygon shuts the roads in it, a line those that it follows or crosses, and a point the nearest."
                ),
                [compat.ANY_GEOMETRY],
                optional=True,
            ),
            define.field(
                "MINUTES_FIELD",
                tr("Road minutes field"),
                tr("The time to drive each line. Overrides speed."),
                "NETWORK",
            ),
            define.field(
                "BACK_MINUTES_FIELD",
                tr("Road minutes field, backward"),
                tr("The time against the way a line was drawn. With it, a negative time closes that direction."),
                "NETWORK",
            ),
            define.field(
                "SPEED_FIELD", tr("Road speed field"), tr("NULL, 0 or less takes the default speed."), "NETWORK"
            ),
            define.optional(
                define.choice(
                    "SPEED_UNIT",
                    tr("Unit of the speed field"),
                    tr("Detect takes km/h, unless the field's name or a value says mph."),
                    [tr("Detect"), tr("km/h"), tr("mph")],
                )
            ),
            *_direction(),
            *_levels(),
            define.optional(
                define.flag(
                    "IGNORE_TURN_BANS",
                    tr("Ignore turn bans"),
                    tr("For crews who make banned turns under lights and sirens. Only imported roads have bans."),
                )
            ),
            define.number(
                "SNAP_LIMIT",
                tr("Farthest a point may be from a road (m)"),
                tr("Points farther away are reported as unreachable."),
                2000,
            ),
            define.flag(
                "SNAP_TO_MOTORWAYS",
                tr("Let points join a motorway from beside it"),
                tr("On OpenStreetMap's roads, a point otherwise joins a motorway only when it lies within 25 m of it."),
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
            define.optional(
                define.flag(
                    "JOIN_CROSSINGS",
                    tr("Join lines wherever they cross"),
                    tr(
                        "For streets drawn without junctions. Only bridges and tunnels that the layer marks stay apart."
                    ),
                )
            ),
        ),
    ]


def _direction() -> list[QgsProcessingParameterDefinition]:
    own_values = tr("Only where the direction field has its own codes for this. Separate several with commas.")
    return [
        define.field(
            "DIRECTION_FIELD",
            tr("Road direction field"),
            tr("Understands forward, backward, both and closed; yes, -1 and no; F, T and B; FT, TF and N."),
            "NETWORK",
        ),
        define.text("VALUE_FORWARD", tr("Direction value for forward"), own_values),
        define.text("VALUE_BACKWARD", tr("Direction value for backward"), own_values),
        define.text("VALUE_BOTH", tr("Direction value for both ways"), own_values),
        define.text("VALUE_CLOSED", tr("Direction value for closed"), own_values),
        define.choice(
            "DEFAULT_DIRECTION",
            tr("Default direction"),
            tr("For roads with no direction value. Forward is the way a line was drawn."),
            [tr("Both ways"), tr("Forward"), tr("Backward")],
        ),
    ]


def _levels() -> list[QgsProcessingParameterDefinition]:
    hint = tr("Lines join only on the same level. Usual names, such as F_ELEV and T_ELEV, are found.")
    return [
        define.field("FROM_LEVEL_FIELD", tr("Road level field, at a line's start"), hint, "NETWORK"),
        define.field("TO_LEVEL_FIELD", tr("Road level field, at a line's end"), hint, "NETWORK"),
    ]


def matrix() -> list[QgsProcessingParameterDefinition]:
    known = tr("Not needed for the tables of this plugin, ORS Tools, QNEAT3 or QGIS's Distance matrix.")
    return define.advanced(
        define.layer(
            "MATRIX",
            tr("Travel matrix (used instead of roads)"),
            tr("A table with a row for each origin and destination. A missing or NULL pair is unreachable."),
            optional=True,
        ),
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
    )


def delay(minutes: float = 0) -> QgsProcessingParameterDefinition:
    return define.number("DELAY", tr("Delay before leaving (minutes)"), tr("Added to every response."), minutes)


def calibration() -> QgsProcessingParameterDefinition:
    hint = tr("The table from 'Calibrate travel'. Times are then those that your log records, with their scatter.")
    return define.layer("CALIBRATION", tr("Calibration"), hint, optional=True)


def travel(delay_minutes: float = 0) -> list[QgsProcessingParameterDefinition]:
    return [
        *network(),
        *matrix(),
        delay(delay_minutes),
        calibration(),
    ]


def travel_help() -> str:
    return tr(
        "Travel runs from the station to the demand. It comes from the matrix if you give one, else from the "
        "roads, else from a straight line at the default speed. The log says which."
    )
