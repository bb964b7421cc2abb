"""The relocation board's layers. They are made once; a change on the board only restyles them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsVectorLayer

from ..algorithms.inputs.places.points import Points
from ..algorithms.outputs import styles
from ..algorithms.relocation.advise.board import Board
from ..core import palette
from ..core.arrays import Bools
from ..core.progress import SILENT
from ..core.text import tr
from . import layers
from .widgets import Shown


def _among(field: str, chosen: Bools) -> str:
    return f'"{field}" IN ({", ".join(map(str, [-1, *np.flatnonzero(chosen)]))})'


def _copied(name: str, points: Points, fields: dict[str, type], rows: Sequence[Sequence[object]]) -> QgsVectorLayer:
    layer = points.layer
    shapes = {feature.id(): feature.geometry() for feature in layer.features(SILENT)}
    return layers.temporary(
        name, (layer.wkb_type, layer.crs), fields, zip(map(shapes.get, points.table.fids), rows, strict=True)
    )


class BoardMap:
    def __init__(self) -> None:
        self.zone, self.bases = Shown(), Shown()

    def load(self, board: Board) -> None:
        self._coverage = board.covered.coverage
        self.zone.show(
            _copied(
                tr("Uncovered demand"),
                board.demand,
                {"group": int},
                [[group] for group in board.covered.group.tolist()],
            )
        )
        names = list(enumerate(board.names))
        self.bases.show(_copied(tr("Bases now"), board.service.points, {"base": int, "base_id": str}, names))
        styles.label_with(self.bases.layer, "base_id")

    def show(self, staffed: Bools, uncovered: Bools, target: int | None) -> None:
        advised = np.arange(len(staffed)) == target
        if (layer := self.zone.layer) is not None:
            regained, size = self._coverage.counts(advised) > 0, styles.dot_size(layer) * 1.4
            rules = [
                (tr("Covered"), _among("group", ~uncovered), styles.symbol(layer, palette.FAINT, size)),
                (
                    tr("Stays uncovered"),
                    _among("group", uncovered & ~regained),
                    styles.symbol(layer, palette.UNCOVERED, size),
                ),
                (
                    tr("Regained by the move"),
                    _among("group", uncovered & regained),
                    styles.symbol(layer, palette.PALE_ORANGE, size),
                ),
            ]
            self.zone.restyle(rules)
        if (layer := self.bases.layer) is not None:
            rules = [
                (
                    tr("Staffed"),
                    _among("base", staffed),
                    styles.symbol(layer, palette.TIME_COLOURS[3], 4.5, "square", palette.INK),
                ),
                (
                    tr("Vacant"),
                    _among("base", ~staffed & ~advised),
                    styles.symbol(layer, palette.REQUIRED, 4.5, "square", palette.INK),
                ),
                (
                    tr("Go here"),
                    _among("base", advised),
                    styles.symbol(layer, palette.PICKED, 8, "triangle", palette.INK),
                ),
            ]
            self.bases.restyle(rules)

    def remove(self) -> None:
        self.zone.remove()
        self.bases.remove()
