"""How the layers look on the map."""

from __future__ import annotations

import math

from qgis.core import QgsVectorLayer

from ...core import palette
from ...core.text import tr
from ..host import compat
from ..inputs.places.points import CLOSED, KEPT, NEW
from ..outputs.styles import apply_rules, dot_size, label_with, symbol


def stations(layer: QgsVectorLayer, label_field: str, any_required: bool) -> None:
    rules = [(tr("Station"), '"required" = 0', symbol(layer, palette.STATION, 6, "star", palette.INK))]
    if any_required:
        rules.append(
            (tr("Required station"), '"required" = 1', symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK))
        )
    apply_rules(layer, rules)
    label_with(layer, label_field)


def response_times(layer: QgsVectorLayer, standard: float, worst: float) -> None:
    """Blue by minutes, with the uncovered larger and in orange. Serves demand and assignment lines."""
    lines = layer.geometryType() == compat.LINE_GEOMETRY
    size = 0.2 if lines else dot_size(layer)
    rules = []
    for times in palette.time_classes(standard if math.isfinite(standard) else worst):
        tests = ['"covered" = 1']
        tests += [f'"minutes" > {times.above:.10g}'] * math.isfinite(times.above)
        tests += [f'"minutes" <= {times.up_to:.10g}'] * math.isfinite(times.up_to)
        rules.append((times.label, " AND ".join(tests), symbol(layer, times.colour, size)))
    if math.isfinite(standard):
        beyond = symbol(layer, palette.UNCOVERED, size * 1.35, "diamond")
        rules.append((palette.beyond_label(standard), '"covered" = 0 AND "minutes" IS NOT NULL', beyond))
    if not lines:
        cross = symbol(layer, palette.UNSERVED, size * 1.2, "cross2", palette.UNSERVED)
        rules.append((tr("No station"), '"minutes" IS NULL', cross))
    apply_rules(layer, rules)


def changed_stations(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Kept"), KEPT, symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK)),
        (tr("Closed"), CLOSED, symbol(layer, palette.CLOSED, 6, "cross_fill", palette.INK)),
        (tr("New"), NEW, symbol(layer, palette.STATION, 7.5, "star", palette.INK)),
    ]
    # Upright, it would be a hospital's.
    rules[1][2].setAngle(45)
    apply_rules(layer, [(label, f"\"change\" = '{change}'", look) for label, change, look in rules])
    label_with(layer, "name")
