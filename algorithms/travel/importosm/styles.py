"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, symbol


def roads(layer: QgsVectorLayer) -> None:
    apply_rules(
        layer,
        [
            (tr("Under 45 km/h"), '"speed_kmh" < 45', symbol(layer, "#c4c9cf", 0.15)),
            (tr("45 to 75 km/h"), '"speed_kmh" >= 45 AND "speed_kmh" <= 75', symbol(layer, palette.ROAD, 0.25)),
            (tr("Over 75 km/h"), '"speed_kmh" > 75', symbol(layer, "#5f6770", 0.45)),
        ],
    )
