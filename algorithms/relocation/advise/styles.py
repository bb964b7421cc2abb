"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, label_with, symbol


def destinations(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Other bases with room"), '"rank" > 1', symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK)),
        (tr("Go here"), '"rank" = 1', symbol(layer, palette.STATION, 7, "star", palette.INK)),
    ]
    apply_rules(layer, rules)
    label_with(layer, "base_id")


def uncovered(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Stays uncovered"), '"regained" = 0', symbol(layer, palette.UNCOVERED, 2, "diamond")),
        (tr("Regained by the move"), '"regained" = 1', symbol(layer, palette.TIME_COLOURS[2], 2)),
    ]
    apply_rules(layer, rules)
