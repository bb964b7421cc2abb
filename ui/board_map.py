"""The relocation board's layers. They are made once; a change on the board only restyles them."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ..algorithms.outputs import styles
from ..algorithms.relocation.advise.board import Board
from ..core import palette
from ..core.arrays import Bools
from ..core.text import tr
from . import layers
from .widgets import Shown


def _among(field: str, chosen: Bools) -> str:
    return f'"{field}" IN ({", ".join(map(str, [-1, *np.flatnonzero(chosen)]))})'


class BoardMap:
    def __init__(self) -> None:
        self.zone, self.bases = Shown(), Shown()

    def load(self, board: Board, bases: QgsVectorLayer, demand: QgsVectorLayer) -> None:
        self._coverage, points = board.covered.coverage, board.service.points
        cells = [
            (demand.getGeometry(fid), [group])
            for fid, group in zip(board.demand.table.fids, board.covered.group.tolist(), strict=True)
        ]
        self.zone.show(layers.temporary(tr("Uncovered demand"), demand, {"group": int}, cells))
        rows = [(bases.getGeometry(fid), [k, points.ids[k]]) for k, fid in enumerate(points.table.fids)]
        self.bases.show(layers.temporary(tr("Bases now"), bases, {"base": int, "base_id": str}, rows))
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
