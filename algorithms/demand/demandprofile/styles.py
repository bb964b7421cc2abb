"""How the layers look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_grouped_rules, apply_rules, symbol


def hot_spots(layer: QgsVectorLayer, periods: Sequence[str]) -> None:
    rules = [
        (tr("Calls"), '"hot" = 0', symbol(layer, palette.TIME_COLOURS[0], 0)),
        (tr("Hot spot"), '"hot" = 1', symbol(layer, palette.UNCOVERED, 0)),
    ]
    apply_grouped_rules(layer, {name: f'"period_no" = {k}' for k, name in enumerate(periods, 1)}, lambda _: rules)


def seasonal_zones(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Little change"), 'abs(coalesce("change_pct", 0)) < 5', symbol(layer, "#e8ebee", 3, outline=palette.ROAD)),
        (tr("Quieter in the season"), '"change_pct" >= 5', symbol(layer, palette.TIME_COLOURS[2], 3)),
        (tr("Busier in the season"), '"change_pct" <= -5', symbol(layer, palette.UNCOVERED, 3)),
    ]
    apply_rules(layer, rules)
