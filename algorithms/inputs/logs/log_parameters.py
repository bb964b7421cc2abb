"""The parameters of an algorithm that starts from a log."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterDefinition, QgsProcessingParameterExpression

from ....core.text import tr
from ...host import define


def records(parent: str) -> list[QgsProcessingParameterDefinition]:
    coordinates = tr("For a table without geometry. Usual names are found by themselves. X_FIELD alone may hold both.")
    picks = QgsProcessingParameterExpression("FILTER", tr("Count only records where"), None, parent, True)
    return [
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


def dates(parent: str) -> list[QgsProcessingParameterDefinition]:
    orders = [tr("Detect"), tr("Day first"), tr("Month first")]
    return [
        define.field("TIME_FIELD", tr("Time of day field"), tr("Where it is kept apart from the date."), parent),
        define.choice(
            "DATE_ORDER", tr("Order of dates"), tr("Needed only when every date is like 03/04/2026."), orders
        ),
    ]
