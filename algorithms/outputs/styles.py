"""Map styles. Users' text is only ever named as a field, never put into an expression."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core import palette
from ...core.text import number, tr
from ..host import compat

Rule = tuple[str, str, Any]  # label, filter, symbol


def apply_rules(layer: Any, rules: Iterable[Rule]) -> None:
    """Later rules are drawn over earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (label, condition, symbol) in enumerate(rules):
        for symbol_layer in symbol.symbolLayers():
            symbol_layer.setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def symbol(layer: Any, colour: str, size: float, shape: str = "circle", outline: str | None = None) -> Any:
    """A marker, line or fill, as the layer's geometry needs."""
    if layer.geometryType() == compat.LINE_GEOMETRY:
        return QgsLineSymbol.createSimple({"color": colour, "width": str(size), "capstyle": "round"})
    if layer.geometryType() == compat.POLYGON_GEOMETRY:
        return QgsFillSymbol.createSimple(
            {"color": colour, "outline_color": outline or "#ffffff", "outline_width": "0.1"}
        )
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline or colour,
            "outline_style": "solid" if outline else "no",
            "outline_width": "0.4",
        }
    )


def label_with(layer: Any, field: str) -> None:
    text = QgsTextFormat()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setSize(9)
    text.setColor(QColor(palette.INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.9)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist, settings.priority = field, 2.5, 10
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def stations(layer: Any, label_field: str, any_required: bool) -> None:
    rules = [(tr("Station"), '"required" = 0', symbol(layer, palette.STATION, 6, "star", palette.INK))]
    if any_required:
        rules.append(
            (tr("Required station"), '"required" = 1', symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK))
        )
    apply_rules(layer, rules)
    label_with(layer, label_field)


def dot_size(layer: Any) -> float:
    return min(3.0, max(1.1, 90 / math.sqrt(max(1, layer.featureCount()))))


def response_times(layer: Any, standard: float, worst: float) -> None:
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


def bases(layer: Any) -> None:
    apply_rules(layer, [(tr("Base"), "", symbol(layer, palette.STATION, 6, "star", palette.INK))])
    label_with(layer, "base_id")


def isochrones(layer: Any, ranges: Sequence[float]) -> None:
    """See-through, so that overlaps show, and darker towards the station."""
    rules = []
    for place, minutes in enumerate(reversed(ranges)):
        colour = palette.TIME_COLOURS[2 if len(ranges) == 1 else round(4 * place / (len(ranges) - 1))]
        fill = symbol(layer, colour, 0, outline=palette.TIME_COLOURS[-1])
        fill.setOpacity(0.45)
        rules.append(
            (tr("{minutes} min").format(minutes=number(minutes)), f'abs("minutes" - {minutes!r}) < 1e-6', fill)
        )
    apply_rules(layer, rules)


def highway_arcs(layer: Any, station_ids: Sequence[str], side_by_side: bool) -> None:
    """A colour for each station. An arc is drawn to the right of the way it is driven, so both directions show."""
    rules = [
        (name, f'"covered" = 1 AND "station" = {k + 1}', symbol(layer, palette.SERIES[k % len(palette.SERIES)], 1.0))
        for k, name in enumerate(station_ids)
    ]
    rules.append((tr("Not covered"), '"covered" = 0', symbol(layer, palette.UNCOVERED, 1.4)))
    for _, _, line in rules if side_by_side else []:
        line.symbolLayer(0).setOffset(0.8)
    apply_rules(layer, rules)


def sweep_sites(layer: Any, rows: Sequence[str], label_field: str) -> None:
    """An entry in the legend for each row of the table. Only the last starts ticked."""
    star = symbol(layer, palette.STATION, 6, "star", palette.INK)
    apply_rules(layer, [(label, f'"row" = {k}', star.clone()) for k, label in enumerate(rows, 1)])
    for rule in layer.renderer().rootRule().children()[:-1]:
        rule.setActive(False)
    label_with(layer, label_field)


def _grouped(layer: Any, groups: Mapping[str, str], rules: Sequence[Rule]) -> None:
    """The same rules under each group's label and filter. Only the last group starts ticked."""
    root = QgsRuleBasedRenderer.Rule(None)
    for k, (name, test) in enumerate(groups.items(), 1):
        group = QgsRuleBasedRenderer.Rule(None, 0, 0, test, name)
        for label, condition, look in rules:
            group.appendChild(QgsRuleBasedRenderer.Rule(look.clone(), 0, 0, condition, label))
        group.setActive(k == len(groups))
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _by_policy(layer: Any, policies: Sequence[str], rules: Sequence[Rule], also: str = "") -> None:
    _grouped(layer, {policy: f"\"policy\" = '{policy}'{also}" for policy in policies}, rules)


def simulated_calls(layer: Any, policies: Sequence[str]) -> None:
    rules = [
        (tr("In time"), '"late" = 0', symbol(layer, palette.TIME_COLOURS[2], 1.6)),
        (tr("Late"), '"late" = 1 AND "response" IS NOT NULL', symbol(layer, palette.UNCOVERED, 2.2, "diamond")),
        (tr("Unserved"), '"response" IS NULL', symbol(layer, palette.UNSERVED, 2.2, "cross2", palette.UNSERVED)),
    ]
    _by_policy(layer, policies, rules)


def vehicle_moves(layer: Any, policies: Sequence[str]) -> None:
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


def destinations(layer: Any) -> None:
    rules = [
        (tr("Other bases with room"), '"rank" > 1', symbol(layer, palette.REQUIRED, 3.8, "square", palette.INK)),
        (tr("Go here"), '"rank" = 1', symbol(layer, palette.STATION, 7, "star", palette.INK)),
    ]
    apply_rules(layer, rules)
    label_with(layer, "base_id")


def uncovered(layer: Any) -> None:
    rules = [
        (tr("Stays uncovered"), '"regained" = 0', symbol(layer, palette.UNCOVERED, 2, "diamond")),
        (tr("Regained by the move"), '"regained" = 1', symbol(layer, palette.TIME_COLOURS[2], 2)),
    ]
    apply_rules(layer, rules)


def by_weight(layer: Any, limits: Sequence[float]) -> None:
    rules = []
    for k, (low, high) in enumerate(zip([0.0, *limits], [*limits, math.inf], strict=True)):
        label = (
            tr("Up to {weight}").format(weight=number(high))
            if k < len(limits)
            else tr("Over {weight}").format(weight=number(low))
        )
        test = f'"weight" > {low!r}' + f' AND "weight" <= {high!r}' * (k < len(limits))
        rules.append((label, test, symbol(layer, palette.TIME_COLOURS[k], 1.2 + 0.5 * k)))
    apply_rules(layer, rules)


def hot_spots(layer: Any, periods: Sequence[str]) -> None:
    rules = [
        (tr("Calls"), '"hot" = 0', symbol(layer, palette.TIME_COLOURS[0], 0)),
        (tr("Hot spot"), '"hot" = 1', symbol(layer, palette.UNCOVERED, 0)),
    ]
    _grouped(layer, {name: f'"period_no" = {k}' for k, name in enumerate(periods, 1)}, rules)


def seasonal_zones(layer: Any) -> None:
    rules = [
        (tr("Little change"), 'abs(coalesce("change_pct", 0)) < 5', symbol(layer, "#e8ebee", 3, outline=palette.ROAD)),
        (tr("Quieter in the season"), '"change_pct" >= 5', symbol(layer, palette.TIME_COLOURS[2], 3)),
        (tr("Busier in the season"), '"change_pct" <= -5', symbol(layer, palette.UNCOVERED, 3)),
    ]
    apply_rules(layer, rules)


def late_calls(layer: Any) -> None:
    rules = [
        (tr("Not classed"), '"cause" IS NULL', symbol(layer, palette.ROAD, 1.8)),
        (tr("Operational miss"), "\"cause\" = 'operational'", symbol(layer, palette.TIME_COLOURS[3], 1.8)),
        (tr("Strategic gap"), "\"cause\" = 'strategic'", symbol(layer, palette.UNCOVERED, 2.4, "diamond")),
    ]
    apply_rules(layer, rules)


def zones(layer: Any) -> None:
    tests = ('"n_cover" = 1', '"n_cover" = 2', '"n_cover" >= 3')
    classes = zip(palette.cover_classes(), tests, strict=True)
    apply_rules(layer, [(label, test, symbol(layer, colour, 0, outline=colour)) for (label, colour), test in classes])
    layer.setOpacity(0.8)


def roads(layer: Any) -> None:
    apply_rules(
        layer,
        [
            (tr("Under 45 km/h"), '"speed_kmh" < 45', symbol(layer, "#c4c9cf", 0.15)),
            (tr("45 to 75 km/h"), '"speed_kmh" >= 45 AND "speed_kmh" <= 75', symbol(layer, palette.ROAD, 0.25)),
            (tr("Over 75 km/h"), '"speed_kmh" > 75', symbol(layer, "#5f6770", 0.45)),
        ],
    )
