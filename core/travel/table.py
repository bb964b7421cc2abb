"""Travel times that are already known, pair by pair."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints


class TimeTable:
    """Listed pairs of origin and destination. Any other pair is unreachable."""

    def __init__(self, shape: tuple[int, int], origin: Ints, destination: Ints, minutes: Floats) -> None:
        order = np.argsort(origin, kind="stable")
        self._starts = np.searchsorted(origin[order], np.arange(shape[0] + 1))
        self._destination = destination[order]
        self._minutes = minutes[order]
        self.shape = shape
        self.cells_per_origin = shape[1]

    @staticmethod
    def of(minutes: Floats) -> TimeTable:
        """From a full array with a row for each origin."""
        origin, destination = np.nonzero(np.isfinite(minutes))
        return TimeTable((minutes.shape[0], minutes.shape[1]), origin, destination, minutes[origin, destination])

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        rows = np.full((len(origins), self.shape[1]), np.inf)
        for row, origin in zip(rows, origins, strict=True):
            listed = slice(self._starts[origin], self._starts[origin + 1])
            row[self._destination[listed]] = self._minutes[listed]
        return rows
