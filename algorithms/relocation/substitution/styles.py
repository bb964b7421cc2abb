"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, label_with, symbol


def bases(layer: QgsVectorLayer) -> None:
    apply_rules(layer, [(tr("Base"), "", symbol(layer, palette.STATION, 6, "star", palette.INK))])
    label_with(layer, "base_id")


def zones(layer: QgsVectorLayer) -> None:
    tests = ('"n_cover" = 1', '"n_cover" = 2', '"n_cover" >= 3')
    classes = zip(palette.cover_classes(), tests, strict=True)
    apply_rules(layer, [(label, test, symbol(layer, colour, 0, outline=colour)) for (label, colour), test in classes])
    layer.setOpacity(0.8)
