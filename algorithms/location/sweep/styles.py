"""How the layers look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....core import palette
from ...outputs.styles import apply_rules, label_with, symbol


def sweep_sites(layer: QgsVectorLayer, rows: Sequence[str], label_field: str) -> None:
    """An entry in the legend for each row of the table. Only the last starts ticked."""
    star = symbol(layer, palette.STATION, 6, "star", palette.INK)
    apply_rules(layer, [(label, f'"row" = {k}', star.clone()) for k, label in enumerate(rows, 1)])
    for rule in layer.renderer().rootRule().children()[:-1]:
        rule.setActive(False)
    label_with(layer, label_field)
