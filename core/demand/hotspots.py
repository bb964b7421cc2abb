"""Hot spots by the Gi* statistic of Getis and Ord, over each square cell and its eight neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..arrays import Bools, Floats, Ints
from ..sparse import compressed

SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class HotSpots:
    cells: Ints  # those with a call, and their neighbours
    calls: Floats  # a row for each period
    z: Floats
    hot: Bools


def hot_spots(cell: Ints, period: Ints, weight: Floats, periods: int) -> HotSpots:
    """Empty land far from any call is left out, or the whole town would count as hot beside it."""
    around = np.indices((3, 3)).reshape(2, -1).T - 1
    cells = np.unique((np.unique(cell, axis=0)[:, None] + around).reshape(-1, 2), axis=0)
    tree, count = cKDTree(cells), len(cells)
    calls = np.zeros((periods, count))
    np.add.at(calls, (period, tree.query(cell)[1]), weight)
    pairs = tree.sparse_distance_matrix(tree, 1.5, output_type="ndarray")
    near = compressed((np.ones(len(pairs)), (pairs["i"], pairs["j"])), shape=(count, count))
    size = np.diff(near.indptr)
    spread = calls.std(axis=1, keepdims=True) * np.sqrt(size * (count - size) / (count - 1))
    z = np.divide(
        (near @ calls.T).T - calls.mean(axis=1, keepdims=True) * size,
        spread,
        out=np.zeros(calls.shape),
        where=spread > 0,
    )
    return HotSpots(cells, calls, z, np.array([_discoveries(ndtr(-row)) for row in z]))


def _discoveries(chance: Floats) -> Bools:
    """Benjamini and Hochberg's rule: among thousands of cells, some would pass a plain test by luck."""
    ordered = np.sort(chance)
    passing = ordered[ordered <= SIGNIFICANCE * np.arange(1, len(chance) + 1) / len(chance)]
    return chance <= passing.max(initial=-1)
