"""How the layers look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, symbol


def highway_arcs(layer: QgsVectorLayer, station_ids: Sequence[str], side_by_side: bool) -> None:
    """A colour for each station. An arc is drawn to the right of the way it is driven, so both directions show."""
    rules = [
        (name, f'"covered" = 1 AND "station" = {k + 1}', symbol(layer, palette.SERIES[k % len(palette.SERIES)], 1.0))
        for k, name in enumerate(station_ids)
    ]
    rules.append((tr("Not covered"), '"covered" = 0', symbol(layer, palette.UNCOVERED, 1.4)))
    for _, _, line in rules if side_by_side else []:
        line.symbolLayer(0).setOffset(0.8)
    apply_rules(layer, rules)
