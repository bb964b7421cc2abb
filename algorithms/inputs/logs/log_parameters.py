"""The parameters of an algorithm that starts from a log."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterDefinition, QgsProcessingParameterExpression

from ....core.text import tr
from ...host import compat, define


def records(parent: str) -> list[QgsProcessingParameterDefinition]:
    coordinates = tr("For a table without geometry. Usual names are found by themselves. X_FIELD alone may hold both.")
    picks = QgsProcessingParameterExpression("FILTER", tr("Count only records where"), None, parent, True)
    return [
        define.field(
            "INCIDENT_FIELD",
            tr("Call number field"),
            tr("For an export with a row for each unit. Rows that share it are one call."),
            parent,
        ),
        define.explained(picks, tr('An expression, such as "injured" > 0.')),
        *define.advanced(
            define.field("X_FIELD", tr("Longitude or x field"), coordinates, parent),
            define.field("Y_FIELD", tr("Latitude or y field"), coordinates, parent),
            define.explained(
                QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of those fields"), "EPSG:4326", True),
                tr("By default, degrees."),
            ),
        ),
    ]


def responses(parent: str) -> list[QgsProcessingParameterDefinition]:
    return [
        define.field("RESPONSE_FIELD", tr("Response field"), tr("Minutes, seconds, mm:ss or h:mm:ss."), parent),
        define.field(
            "START_FIELD", tr("Or the time that the clock starts"), tr("Such as when the call was received."), parent
        ),
        define.field(
            "END_FIELD", tr("And the time that it stops"), tr("Such as the arrival. A call's earliest counts."), parent
        ),
        *define.advanced(unit("RESPONSE_UNIT", tr("Unit of the response field"))),
    ]


def homes(parent: str) -> list[QgsProcessingParameterDefinition]:
    return [
        define.field(
            "BASE_FIELD",
            tr("Field with the station that responded"),
            tr("Not the area that the call lies in. Without it, unit E39 belongs to station 39."),
            parent,
        ),
        *define.advanced(units()),
    ]


def units() -> QgsProcessingParameterDefinition:
    return define.layer("UNITS", tr("Or a table of units"), tr("With the fields unit and station."), optional=True)


def map_layers() -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("SITES", tr("Stations"), tr("For the map, and to tie each unit to its own."), optional=True),
        define.field("SITE_ID_FIELD", tr("Site id field"), tr("The station's name or number."), "SITES"),
        define.layer("NETWORK", tr("Roads"), tr("Only drawn, under the report's map."), [compat.LINES], True),
    ]


def unit(name: str, label: str) -> QgsProcessingParameterDefinition:
    hint = tr("For plain numbers. By default it is told from the field's name and size.")
    return define.optional(define.choice(name, label, hint, [tr("Detect"), tr("Minutes"), tr("Seconds")]))


def priority_order() -> QgsProcessingParameterDefinition:
    hint = tr("Such as 3, 2 or Echo, Delta, Charlie|Bravo. Not needed where 1 is the most urgent, or for usual words.")
    return define.text("PRIORITY_ORDER", tr("Priorities, the most urgent first"), hint)


def dates(parent: str) -> list[QgsProcessingParameterDefinition]:
    orders = [tr("Detect"), tr("Day first"), tr("Month first"), tr("Year first")]
    return [
        define.field("TIME_FIELD", tr("Time of day field"), tr("Where it is kept apart from the date."), parent),
        define.choice(
            "DATE_ORDER",
            tr("Order of dates"),
            tr("Needed only when every date is like 03/04/2026 or 26/03/04."),
            orders,
        ),
    ]
