"""How the layers look on the map."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, dot_size, symbol
from .names import CAUSE_COLOURS, CAUSE_WORDS, cause_names


def calls(layer: QgsVectorLayer) -> None:
    size, present = dot_size(layer), layer.uniqueValues(layer.fields().lookupField("cause"))
    rules = [
        (tr("Not judged"), '"late" IS NULL', symbol(layer, palette.FAINT, 0.7 * size)),
        (tr("In time"), '"late" = 0', symbol(layer, palette.ROAD, 0.7 * size)),
    ]
    rules += [
        (tr("Late: {cause}").format(cause=name), f"\"cause\" = '{word}'", symbol(layer, colour, size))
        for word, name, colour in zip(CAUSE_WORDS, cause_names(), CAUSE_COLOURS, strict=True)
        if word in present
    ]
    apply_rules(layer, rules)
