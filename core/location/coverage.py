"""Which sites cover which demand, with identical demand rows merged."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..arrays import Bools, Floats, Ints, row_blocks
from ..progress import SILENT, Progress
from ..sparse import compressed
from ..travel.times import cutoff
from .packed import Packed, Transposed
from .study import MOST_CAPACITY_PAIRS, Study

# One bit a pair, held four times while rows are merged: 2 GB.
MOST_COVER_PAIRS = 4_000_000_000
# A sparse matrix takes 24 bytes for each pair in reach. Beyond this they stay bits; no solver could take them anyway.
MOST_LISTED_PAIRS = MOST_CAPACITY_PAIRS


@dataclass(frozen=True)
class Coverage:
    """Groups of demand points that exactly the same sites cover."""

    matrix: sparse.csr_array  # 1 where a site (column) covers a group (row)
    weight: Floats  # by group

    @staticmethod
    def of(covers: Bools, weight: Floats | None = None) -> Coverage:
        """From a row for each point, by default of weight 1."""
        return Coverage.grouped(covers, np.ones(len(covers)) if weight is None else weight, may_pack=True)[0]

    @staticmethod
    def grouped(covers: Bools, weight: Floats, may_pack: bool = False) -> tuple[Coverage, Ints]:
        """The same, with the group of each point."""
        if not len(covers):
            return Coverage(compressed(covers.shape), np.zeros(0)), np.zeros(0, dtype=np.int64)
        return _merge(np.packbits(covers, axis=1, bitorder="little"), covers.shape[1], weight, SILENT, may_pack)

    @cached_property
    def by_site(self) -> sparse.csr_array:
        return self.matrix.T.tocsr()

    @property
    def options(self) -> Ints:
        """How many sites cover each group."""
        return np.diff(self.matrix.indptr)

    def only(self, groups: Bools) -> Coverage:
        return Coverage(self.matrix[groups], self.weight[groups])

    def rows(self) -> Iterator[Ints]:
        """The sites that cover each group in turn."""
        for start, end in zip(self.matrix.indptr, self.matrix.indptr[1:], strict=False):
            yield self.matrix.indices[start:end]

    def dense(self) -> Bools:
        return np.asarray(self.matrix.astype(bool).toarray())

    def groups_of(self, site: int | np.integer) -> Ints:
        return self.by_site.indices[self.by_site.indptr[site] : self.by_site.indptr[site + 1]]

    def reached_of(self, groups: Ints) -> Floats:
        """The weight of these groups that each site covers."""
        return self.weight[groups] @ self.matrix[groups]

    def among(self, sites: Bools) -> Coverage:
        """As if there were no other sites. Groups merge, and those that none of them covers go."""
        columns = self.by_site[np.flatnonzero(sites)].T.tocsr()
        blocks = row_blocks(*columns.shape)
        bits = np.vstack(
            [np.packbits(columns[own].astype(bool).toarray(), axis=1, bitorder="little") for own in blocks]
        )
        merged = _merge(bits, columns.shape[1], self.weight, SILENT, may_pack=False)[0]
        return merged.only(merged.options > 0)

    def counts(self, open_sites: Bools) -> Floats:
        """How many open sites cover each group."""
        sites = np.flatnonzero(open_sites)
        return np.ones(len(sites)) @ self.by_site[sites]

    def covered_weight(self, open_sites: Bools, times: int = 1) -> float:
        return float(self.weight[self.counts(open_sites) >= times].sum())


@dataclass(frozen=True)
class PackedCoverage(Coverage):
    """The same at one bit a pair, for the quick methods."""

    matrix: Packed

    @cached_property
    def by_site(self) -> Transposed:
        return Transposed(self.matrix)

    @property
    def options(self) -> Ints:
        return self.matrix.row_sizes

    def only(self, groups: Bools) -> Coverage:
        return _held(self.matrix[groups], self.weight[groups], may_pack=True)

    def rows(self) -> Iterator[Ints]:
        for block in row_blocks(*self.matrix.shape):
            yield from map(np.flatnonzero, self.matrix.unpacked(block))

    def dense(self) -> Bools:
        return self.matrix.unpacked(slice(None)).astype(bool)

    def groups_of(self, site: int | np.integer) -> Ints:
        return self.matrix.rows_with(int(site))

    def reached_of(self, groups: Ints) -> Floats:
        return self.matrix.weighed(groups, self.weight[groups])

    def counts(self, open_sites: Bools) -> Floats:
        return self.matrix @ open_sites.astype(float)


def coverage_of(study: Study, standard: float, progress: Progress) -> tuple[Coverage, Ints]:
    """The groups within `standard`, and the group of each demand point."""
    study.refuse_beyond(MOST_COVER_PAIRS)
    bits = np.zeros(((study.site_count + 7) // 8, study.demand_count), dtype=np.uint8)
    for block, minutes in study.responses(progress, standard=standard):
        for site, covers in zip(block.tolist(), minutes <= cutoff(standard), strict=True):
            bits[site // 8] |= covers.view(np.uint8) << (site % 8)
    bits = np.ascontiguousarray(bits.T)
    return _merge(bits, study.site_count, study.demand.weight, progress, may_pack=True)


def _merge(
    bits: NDArray[np.uint8], site_count: int, weight: Floats, progress: Progress, may_pack: bool
) -> tuple[Coverage, Ints]:
    rows = np.ascontiguousarray(bits).view(np.dtype((np.void, bits.shape[1]))).ravel()
    first, group = np.unique(rows, return_index=True, return_inverse=True)[1:]
    return _held(Packed(bits[first], site_count, progress), np.bincount(group, weight).astype(float), may_pack), group


def _held(table: Packed, weight: Floats, may_pack: bool) -> Coverage:
    if may_pack and table.nnz > MOST_LISTED_PAIRS:
        return PackedCoverage(table, weight)
    parts = [compressed(table.unpacked(block)) for block in row_blocks(*table.shape)]
    return Coverage(compressed(sparse.vstack(parts or [compressed(table.shape)], format="csr", dtype=float)), weight)
