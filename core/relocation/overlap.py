"""How far isochrones overlap, by area and by population (Karpova Krylova 2020).

B stands in for A by the share of A's isochrone that B's overlaps, which is not the share of B's
that A's does. The isochrones' edges cut the land into faces, each wholly inside or outside every
isochrone, so all overlaps are sums over faces and the work grows only with the real crossings.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse

from ..arrays import Floats, Ints, row_blocks
from ..progress import SILENT, Progress
from ..shapes import Shape, Shapes, points_inside, polygons_of
from ..sparse import compressed

CLASS_LIMITS = (25.0, 50.0, 75.0)
# Reprojection turns a drawn half into 49.998%, and a shared edge into a sliver.
_SAME_PERCENT = 0.005


@dataclass(frozen=True)
class Tally:
    """One quantity, area or people, summed over the isochrones."""

    shared: sparse.csr_array  # by pair of bases; a base's own total is on the diagonal
    exclusive: Floats  # by base: in no other isochrone
    by_count: Floats  # by the number of isochrones that cover it, from 0

    @staticmethod
    def of(inside: sparse.csr_array, amount: Floats) -> Tally:
        """From pieces (rows) with an amount each, and the isochrones (columns) that hold them."""
        count = np.diff(inside.indptr)
        shared = (inside.T @ inside.multiply(amount[:, None])).tocsr()
        return Tally(
            shared, inside.T @ (amount * (count == 1)), np.bincount(count, amount, inside.shape[1] + 1).astype(float)
        )

    def __add__(self, other: Tally) -> Tally:
        return Tally(self.shared + other.shared, self.exclusive + other.exclusive, self.by_count + other.by_count)

    @property
    def total(self) -> Floats:
        return self.shared.diagonal()

    @property
    def union(self) -> float:
        return float(self.by_count[1:].sum())

    def percent(self, base: Ints, other: Ints) -> Floats:
        """Of each base's total, what the other shares. NaN where that total is 0."""
        shared = np.asarray(self.shared[base, other]).ravel() if len(base) else np.zeros(0)
        values = np.divide(100 * shared, self.total[base], out=np.full(len(base), np.nan), where=self.total[base] > 0)
        for round_value in (*CLASS_LIMITS, 100.0):
            values[np.abs(values - round_value) < _SAME_PERCENT] = round_value
        return values


def overlap_class(percent: Floats) -> Ints:
    """1 to 4, for [0, 25), [25, 50), [50, 75) and [75, 100]."""
    return np.searchsorted(CLASS_LIMITS, percent, "right") + 1


class Overlay:
    """Valid isochrones on an equal-area map."""

    def __init__(self, isochrones: Shapes, progress: Progress = SILENT) -> None:
        self.isochrones = isochrones
        edges = shapely.union_all(shapely.boundary(isochrones))
        progress.step(0.6)
        faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
        progress.step(0.8)
        inside = self._holding(shapely.get_coordinates(shapely.point_on_surface(faces)))
        covered = np.diff(inside.indptr) > 0
        self._faces, self._inside = faces[covered], inside[covered]
        self.area = Tally.of(self._inside, shapely.area(self._faces))

    def pairs(self, people: Tally | None = None) -> tuple[Ints, Ints]:
        """The ordered pairs that overlap, by base and then by the other."""
        total = self.area.total
        shared = self.area.shared.tocoo()
        real = 100 * shared.data > _SAME_PERCENT / 10 * np.minimum(total[shared.row], total[shared.col])
        found = compressed((real, (shared.row, shared.col)), shape=shared.shape)
        if people is not None:
            found += people.shared > 1e-6 * people.total.max()
        found.sort_indices()
        base, other = found.nonzero()
        return base[base != other], other[base != other]

    def zones(self) -> dict[int, Shape]:
        """The land that exactly one isochrone covers, that two do, and so on."""
        count = np.diff(self._inside.indptr)
        return {k: polygons_of(shapely.union_all(self._faces[count == k])) for k in np.unique(count).tolist()}

    def count_points(self, xy: Floats, people: Floats, progress: Progress = SILENT) -> Tally:
        tally = Tally.of(self._inside[:0], people[:0])
        for block in row_blocks(len(xy), 10):
            progress.step(block.start / len(xy))
            tally += Tally.of(self._holding(xy[block]), people[block])
        return tally

    def count_polygons(self, polygons: Shapes, people: Floats, progress: Progress = SILENT) -> Tally:
        """Each polygon's people are spread evenly over it."""
        area, in_face = shapely.area(polygons), np.zeros(len(self._faces))
        tree = shapely.STRtree(polygons)
        for k, face in enumerate(self._faces):
            progress.step(k / len(self._faces))
            shapely.prepare(face)
            near = tree.query(face, predicate="intersects")
            share = np.ones(len(near))
            cut = ~shapely.contains_properly(face, polygons[near])
            share[cut] = shapely.area(shapely.intersection(polygons[near[cut]], face)) / area[near[cut]]
            in_face[k] = share @ people[near]
        tally = Tally.of(self._inside, in_face)
        tally.by_count[0] = max(0.0, people.sum() - tally.union)
        return tally

    def _holding(self, xy: Floats) -> sparse.csr_array:
        point, isochrone = points_inside(self.isochrones, xy)
        return compressed((np.ones(len(point)), (point, isochrone)), shape=(len(xy), len(self.isochrones)))
