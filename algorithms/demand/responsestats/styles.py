"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, symbol


def late_calls(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Not classed"), '"cause" IS NULL', symbol(layer, palette.ROAD, 1.8)),
        (tr("Operational miss"), "\"cause\" = 'operational'", symbol(layer, palette.TIME_COLOURS[3], 1.8)),
        (tr("Strategic gap"), "\"cause\" = 'strategic'", symbol(layer, palette.UNCOVERED, 2.4, "diamond")),
    ]
    apply_rules(layer, rules)
