"""Array types, and the index arithmetic that several modules share."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

# 16 MB of float64: small enough to keep memory flat and to notice a cancel quickly.
BLOCK_CELLS = 2_000_000


def row_blocks(rows: int, width: int) -> Iterator[slice]:
    """Slices over `rows` rows, each holding about BLOCK_CELLS cells of a table `width` wide."""
    step = max(1, BLOCK_CELLS // max(1, width))
    for start in range(0, rows, step):
        yield slice(start, min(rows, start + step))


def run_starts(*sorted_keys: NDArray[np.generic]) -> Bools:
    """True where a new run of equal keys begins."""
    starts = np.zeros(len(sorted_keys[0]), dtype=bool)
    starts[:1] = True
    for key in sorted_keys:
        starts[1:] |= key[1:] != key[:-1]
    return starts


def least_per_group(values: Floats, *keys: Ints) -> Ints:
    """The index of the smallest value for each combination of keys, in key order."""
    order = np.lexsort((values, *reversed(keys)))
    return order[run_starts(*(key[order] for key in keys))]


def expand(counts: Ints) -> tuple[Ints, Ints]:
    """For counts (2, 3): the owners (0, 0, 1, 1, 1) and the places within them (0, 1, 0, 1, 2)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def spread(chosen: Bools, among: Bools) -> Bools:
    """A choice among some of the rows, as a choice among them all."""
    everywhere = np.zeros(len(among), dtype=bool)
    everywhere[among] = chosen
    return everywhere
