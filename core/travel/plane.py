"""Where straight lines cross, and what rings enclose, in any flat coordinates."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, run_starts

_SLACK = 1e-9


def crossings(start: Floats, end: Floats, wanted: Bools) -> tuple[Ints, Floats]:
    """Each pair of lines that cross or touch, one at least of them `wanted`, and how far along each they do.

    Lines that begin or end at the very same place do not count.
    """
    step = end - start
    line, cell = _cells(start, step)
    # As complex numbers, places are compared and multiplied in one step.
    first, last = start @ (1, 1j), end @ (1, 1j)
    found_pairs, found_shares = [np.zeros((0, 2), dtype=np.int64)], [np.zeros((0, 2))]
    rows, apart = np.arange(len(line)), 0
    while len(rows):
        apart += 1
        rows = rows[rows + apart < len(line)]
        rows = rows[cell[rows] == cell[rows + apart]]
        one, other = line[rows], line[rows + apart]
        a, b, c, d = first[one], last[one], first[other], last[other]
        turn = ((b - a).conj() * (d - c)).imag
        tried = (wanted[one] | wanted[other]) & (a != c) & (a != d) & (b != c) & (b != d) & (turn != 0)
        a, b, c, d = a[tried], b[tried], c[tried], d[tried]
        shares = ((c - a).conj()[:, None] * np.column_stack((d - c, b - a))).imag / turn[tried, None]
        met = (np.abs(shares - 0.5) <= 0.5 + _SLACK).all(axis=1)
        found_pairs.append(np.column_stack((one[tried][met], other[tried][met])))
        found_shares.append(shares[met].clip(0, 1))
    pairs, shares = np.vstack(found_pairs), np.vstack(found_shares)
    once = np.unique(pairs @ (len(start), 1), return_index=True)[1]
    return pairs[once], shares[once]


def _cells(start: Floats, step: Floats) -> tuple[Ints, Ints]:
    """The cells of a grid that each line may pass through, sorted by cell and then by line."""
    length = np.abs(step).max(axis=1)
    if not length.any():
        return np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64)
    side = length.mean()
    counts = np.ceil(length / side).astype(np.int64)
    line, place = expand(counts)
    piece = step[line] / counts[line, None]
    corner = start[line] + piece * place[:, None] - start.min(axis=0)
    low, high = (np.floor(pick(corner, corner + piece) / side).astype(np.int64) for pick in (np.minimum, np.maximum))
    wide, tall = (high > low).T
    cell = low @ (1 << 32, 1)
    line = np.concatenate((line, line[wide], line[tall], line[wide & tall]))
    cell = np.concatenate((cell, cell[wide] + (1 << 32), cell[tall] + 1, cell[wide & tall] + (1 << 32) + 1))
    order = np.lexsort((line, cell))
    order = order[run_starts(cell[order], line[order])]
    return line[order], cell[order]


def enclosed(points: Floats, start: Floats, end: Floats) -> Bools:
    """Which points lie in a polygon, given as the edges of all its rings."""
    low, high = start.min(axis=0), start.max(axis=0)
    near = np.flatnonzero(((points >= low) & (points <= high)).all(axis=1))
    near = near[np.argsort(points[near, 1])]
    first, last = (np.searchsorted(points[near, 1], pick(start[:, 1], end[:, 1])) for pick in (np.minimum, np.maximum))
    edge, place = expand(last - first)
    point, step = near[first[edge] + place], (end - start)[edge]
    x = start[edge, 0] + (points[point, 1] - start[edge, 1]) * step[:, 0] / step[:, 1]
    return np.bincount(point[x > points[point, 0]], minlength=len(points)) % 2 == 1
