"""How the sites that are nearly as good look."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, symbol


def alternatives(layer: QgsVectorLayer) -> None:
    apply_rules(layer, [(tr("Nearly as good"), "", symbol(layer, palette.STATION, 2.6, "circle", palette.INK))])
