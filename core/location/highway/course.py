"""Where a highway runs on the map."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...travel.earth import metres_between, to_space, wrapped


@dataclass(frozen=True)
class Course:
    lonlat: Floats  # of its vertices

    @cached_property
    def km(self) -> Floats:
        """From the start to each vertex."""
        space = to_space(self.lonlat)
        return np.append(0, np.cumsum(metres_between(space[:-1], space[1:]))) / 1000

    def locate(self, lonlat: Floats) -> tuple[Floats, Floats]:
        """For each point, the km of the nearest place on the course, and the metres to it."""
        space = to_space(self.lonlat)
        step, found = np.diff(space, axis=0), []
        for point in to_space(lonlat):
            along = (((point - space[:-1]) * step).sum(axis=1) / (step * step).sum(axis=1).clip(1e-18)).clip(0, 1)
            away = np.linalg.norm(space[:-1] + along[:, None] * step - point, axis=1)
            k = away.argmin()
            found.append((self.km[k] + along[k] * (self.km[k + 1] - self.km[k]), away[k]))
        km, metres = np.array(found).T
        return km, metres

    def at(self, km: Floats) -> Floats:
        lon = self.lonlat[0, 0] + np.append(0, np.cumsum(wrapped(np.diff(self.lonlat[:, 0]))))
        return np.column_stack((np.interp(km, self.km, lon), np.interp(km, self.km, self.lonlat[:, 1])))

    def between(self, start: float, end: float) -> Floats:
        inner = self.km[(self.km > min(start, end)) & (self.km < max(start, end))]
        return self.at(np.array([start, *(inner if start < end else inner[::-1]), end]))
