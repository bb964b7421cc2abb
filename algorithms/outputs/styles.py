"""What map styles are made of. Users' text is only ever named as a field, never put into an expression."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core import palette
from ..host import compat

Rule = tuple[str, str, QgsSymbol]  # label, filter, symbol


def apply_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    """Later rules are drawn over earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (label, condition, symbol) in enumerate(rules):
        for symbol_layer in symbol.symbolLayers():
            symbol_layer.setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def symbol(
    layer: QgsVectorLayer, colour: str, size: float, shape: str = "circle", outline: str | None = None
) -> QgsSymbol:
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


def label_with(layer: QgsVectorLayer, field: str) -> None:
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


def dot_size(layer: QgsVectorLayer) -> float:
    return min(3.0, max(1.1, 90 / math.sqrt(max(1, layer.featureCount()))))


def apply_grouped_rules(
    layer: QgsVectorLayer, groups: Mapping[str, str], rules: Callable[[int], Sequence[Rule]]
) -> None:
    """Under each group's label and filter, the rules for its number, from 1. Only the last group starts ticked."""
    root = QgsRuleBasedRenderer.Rule(None)
    for k, (name, test) in enumerate(groups.items(), 1):
        group = QgsRuleBasedRenderer.Rule(None, 0, 0, test, name)
        for label, condition, look in rules(k):
            group.appendChild(QgsRuleBasedRenderer.Rule(look.clone(), 0, 0, condition, label))
        group.setActive(k == len(groups))
        root.appendChild(group)
    layer.setRenderer(QgsRuleBasedRenderer(root))
