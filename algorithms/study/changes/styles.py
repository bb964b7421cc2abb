"""How kept, new and closed stations look."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...inputs.places.points import CLOSED, KEPT, NEW
from ...outputs.styles import apply_rules, label_with, symbol


def stations(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Kept"), KEPT, symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK)),
        (tr("Closed"), CLOSED, symbol(layer, palette.CLOSED, 6, "cross_fill", palette.INK)),
        (tr("New"), NEW, symbol(layer, palette.STATION, 7.5, "star", palette.INK)),
    ]
    # Upright, it would be a hospital's.
    rules[1][2].setAngle(45)
    apply_rules(layer, [(label, f"\"change\" = '{change}'", look) for label, change, look in rules])
    label_with(layer, "name")


def alternatives(layer: QgsVectorLayer) -> None:
    apply_rules(layer, [(tr("Nearly as good"), "", symbol(layer, palette.STATION, 2.6, "circle", palette.INK))])
