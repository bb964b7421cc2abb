"""How the layers look on the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsFontMarkerSymbolLayer,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ....core import palette
from ....core.text import tr
from ...outputs.styles import Rule, apply_grouped_rules, apply_rules, label_with, symbol


def _by_policy(layer: QgsVectorLayer, policies: Sequence[str], rules: Sequence[Rule], also: str = "") -> None:
    apply_grouped_rules(layer, {policy: f"\"policy\" = '{policy}'{also}" for policy in policies}, lambda _: rules)


def simulated_calls(layer: QgsVectorLayer, policies: Sequence[str]) -> None:
    rules = [
        (tr("In time"), '"late" = 0', symbol(layer, palette.TIME_COLOURS[2], 1.6)),
        (tr("Late"), '"late" = 1 AND "response" IS NOT NULL', symbol(layer, palette.UNCOVERED, 2.2, "diamond")),
        (tr("Unserved"), '"response" IS NULL', symbol(layer, palette.UNSERVED, 2.2, "cross2", palette.UNSERVED)),
    ]
    # The temporal controller plays the first replication.
    _by_policy(layer, policies, rules, ' AND ("run" = 1 OR @map_start_time IS NULL)')
    _follow_the_clock(layer)


def vehicle_moves(layer: QgsVectorLayer, policies: Sequence[str]) -> None:
    """Shows the first replication, and is ready for the temporal controller."""
    rules = [
        (tr("To a call"), "\"leg\" = 'call'", symbol(layer, palette.UNCOVERED, 0.6)),
        (tr("To hospital"), "\"leg\" = 'hospital'", symbol(layer, palette.SERIES[0], 0.6)),
        (tr("Back to base"), "\"leg\" = 'return'", symbol(layer, palette.ROAD, 0.5)),
        (tr("Relocation"), "\"leg\" = 'relocation'", symbol(layer, palette.SERIES[1], 1.0)),
        (tr("Idle vehicle moved"), "\"leg\" = 'move'", symbol(layer, palette.SERIES[2], 1.0)),
    ]
    for _, _, look in rules:
        look.appendSymbolLayer(_vehicle(look.color().name()))
    _by_policy(layer, policies, rules, ' AND "run" = 1')
    _follow_the_clock(layer)


def _follow_the_clock(layer: QgsVectorLayer) -> None:
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField("start")
    timing.setEndField("end")
    timing.setIsActive(True)


def _vehicle(colour: str) -> QgsGeometryGeneratorSymbolLayer:
    """A dot at the share of its line that the temporal controller's time has reached."""
    driven = '(epoch(@map_start_time) - epoch("start")) / max(1, epoch("end") - epoch("start"))'
    dot = QgsGeometryGeneratorSymbolLayer.create(
        {
            "geometryModifier": f"line_interpolate_point($geometry, length($geometry) * clamp(0, {driven}, 1))",
            "SymbolType": "Marker",
        }
    )
    marker = QgsMarkerSymbol.createSimple({"color": colour, "size": "3", "outline_color": palette.INK})
    name = QgsFontMarkerSymbolLayer.create({"font": "Sans Serif", "size": "3", "color": palette.INK, "offset": "0,-4"})
    shown = QgsProperty.fromExpression("""if(@map_start_time IS NULL, '', "vehicle")""")
    name.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, shown)
    marker.appendSymbolLayer(name)
    dot.setSubSymbol(marker)
    return dot


def bases(layer: QgsVectorLayer, label_field: str) -> None:
    rules = [
        (tr("Spare post"), '"vehicles" = 0', symbol(layer, palette.REQUIRED, 2.4, "square", palette.INK)),
        (tr("Base"), '"vehicles" > 0', symbol(layer, palette.STATION, 6, "star", palette.INK)),
    ]
    apply_rules(layer, rules)
    label_with(layer, label_field)
