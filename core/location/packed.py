"""A table of zeros and ones at one bit a cell, with as much of a sparse matrix as the quick methods ask for."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, row_blocks
from ..progress import Progress

_ONES = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1).sum(axis=1).astype(np.uint8)


class Packed:
    def __init__(self, bits: NDArray[np.uint8], width: int, progress: Progress) -> None:
        self._bits, self._progress = bits, progress
        self.shape = (len(bits), width)
        self.row_sizes = np.zeros(len(bits), dtype=np.int64)
        for block in row_blocks(*bits.shape):
            self.row_sizes[block] = _ONES[bits[block]].sum(axis=1)
        self.nnz = int(self.row_sizes.sum())

    def __getitem__(self, rows: Bools) -> Packed:
        return self if rows.all() else Packed(self._bits[rows], self.shape[1], self._progress)

    def __matmul__(self, by_column: Floats) -> Floats:
        """Quick when few columns count, as few sites are open."""
        product = np.zeros(self.shape[0])
        for column in np.flatnonzero(by_column).tolist():
            product[self.rows_with(column)] += by_column[column]
        return product

    def rows_with(self, column: int) -> Ints:
        return np.flatnonzero(self._bits[:, column // 8] & (1 << column % 8))

    def weighed(self, rows: Ints, by_row: Floats) -> Floats:
        """The sum of these rows, each times its weight."""
        product = np.zeros(self.shape[1])
        for block in row_blocks(len(rows), len(product)):
            product += np.einsum("i,ij->j", by_row[block], self.unpacked(rows[block]))
        return product

    def unpacked(self, rows: Ints | slice) -> NDArray[np.uint8]:
        self._progress.check()
        return np.unpackbits(self._bits[rows], axis=1, count=self.shape[1], bitorder="little")


class Transposed:
    """Each product starts from the last, since opening or closing a site changes few rows."""

    def __init__(self, table: Packed) -> None:
        self._table = table
        self._by_row, self._product, self._largest = np.zeros(table.shape[0]), np.zeros(table.shape[1]), 0.0

    def __matmul__(self, by_row: Floats) -> Floats:
        change, size = by_row - self._by_row, float(np.abs(by_row).sum())
        # Rounding left by much larger sums would drown this one.
        if np.count_nonzero(by_row) <= np.count_nonzero(change) or size < 1e-3 * self._largest:
            change, product, self._largest = by_row, np.zeros(len(self._product)), size
        else:
            product, self._largest = self._product.copy(), max(self._largest, size)
        rows = np.flatnonzero(change)
        product += self._table.weighed(rows, change[rows])
        self._by_row, self._product = by_row.copy(), product
        return product.copy()
