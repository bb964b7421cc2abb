"""How much of its force each point gets in time."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.text import tr
from ...outputs.styles import apply_rules, dot_size, symbol


def classes() -> list[tuple[str, str]]:
    return [
        (tr("Whole force today"), palette.TIME_COLOURS[1]),
        (tr("Completed by the plan"), palette.TIME_COLOURS[4]),
        (tr("Half or more"), palette.PALE_ORANGE),
        (tr("Under half"), palette.UNCOVERED),
        (tr("Nobody in time"), palette.UNSERVED),
    ]


def by_staff(layer: QgsVectorLayer) -> None:
    tests = (
        '"staff_now" >= "need"',
        '"staff_now" < "need" AND "staff" >= "need"',
        '"staff" < "need" AND 2 * "staff" >= "need"',
        '2 * "staff" < "need" AND "staff" > 0',
        '"staff" = 0 AND "need" > 0',
    )
    size = dot_size(layer)
    apply_rules(
        layer,
        [(label, test, symbol(layer, colour, size)) for (label, colour), test in zip(classes(), tests, strict=True)],
    )
