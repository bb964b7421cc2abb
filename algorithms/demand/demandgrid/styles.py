"""How the layers look on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import number, tr
from ...outputs.styles import apply_rules, symbol


def by_weight(layer: QgsVectorLayer, limits: Sequence[float]) -> None:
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
