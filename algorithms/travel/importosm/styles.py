"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsMarkerLineSymbolLayer, QgsMarkerSymbol, QgsSymbol, QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, symbol


def roads(layer: QgsVectorLayer) -> None:
    ferry = QgsLineSymbol.createSimple({"color": palette.TIME_COLOURS[2], "width": "0.4", "line_style": "dash"})
    apply_rules(
        layer,
        [
            (tr("Under 45 km/h"), '"speed_kmh" < 45', symbol(layer, "#c4c9cf", 0.15)),
            (tr("45 to 75 km/h"), '"speed_kmh" >= 45 AND "speed_kmh" <= 75', symbol(layer, palette.ROAD, 0.25)),
            (tr("Over 75 km/h"), '"speed_kmh" > 75', symbol(layer, "#5f6770", 0.45)),
            (tr("Ferry"), "\"structure\" = 'ferry'", ferry),
            (tr("Closed"), "\"direction\" = 'closed'", _closed(layer)),
        ],
    )


def _closed(layer: QgsVectorLayer) -> QgsSymbol:
    """With a dot, as a barrier's line is too short to see."""
    line = symbol(layer, palette.UNCOVERED, 0.45)
    dot = QgsMarkerSymbol.createSimple({"color": palette.UNCOVERED, "size": "1.4", "outline_style": "no"})
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "placements": "CentralPoint"})
    middle.setSubSymbol(dot)
    line.appendSymbolLayer(middle)
    return line
