"""How the layers look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsVectorLayer,
)

from ....core import palette
from ....core.text import tr
from ...outputs.styles import Rule, apply_grouped_rules, symbol


def _by_policy(layer: QgsVectorLayer, policies: Sequence[str], rules: Sequence[Rule], also: str = "") -> None:
    apply_grouped_rules(layer, {policy: f"\"policy\" = '{policy}'{also}" for policy in policies}, lambda _: rules)


def simulated_calls(layer: QgsVectorLayer, policies: Sequence[str]) -> None:
    rules = [
        (tr("In time"), '"late" = 0', symbol(layer, palette.TIME_COLOURS[2], 1.6)),
        (tr("Late"), '"late" = 1 AND "response" IS NOT NULL', symbol(layer, palette.UNCOVERED, 2.2, "diamond")),
        (tr("Unserved"), '"response" IS NULL', symbol(layer, palette.UNSERVED, 2.2, "cross2", palette.UNSERVED)),
    ]
    _by_policy(layer, policies, rules)


def vehicle_moves(layer: QgsVectorLayer, policies: Sequence[str]) -> None:
    """Shows the first replication, and is ready for the temporal controller."""
    rules = [
        (tr("To a call"), "\"leg\" = 'call'", symbol(layer, palette.UNCOVERED, 0.6)),
        (tr("To hospital"), "\"leg\" = 'hospital'", symbol(layer, palette.SERIES[0], 0.6)),
        (tr("Back to base"), "\"leg\" = 'return'", symbol(layer, palette.ROAD, 0.5)),
        (tr("Relocation"), "\"leg\" = 'relocation'", symbol(layer, palette.SERIES[1], 1.0)),
    ]
    _by_policy(layer, policies, rules, ' AND "run" = 1')
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField("start")
    timing.setEndField("end")
    timing.setIsActive(True)
