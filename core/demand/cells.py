"""Raster cells on a flat map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Cells:
    """Each a parallelogram."""

    centre: Floats
    across: Floats  # the vector of one side
    down: Floats  # and of the other
    people: Floats

    def split(self, chosen: Ints, side: int) -> tuple[Floats, Floats]:
        """Each chosen cell as `side` × `side` points, with their people."""
        u, v = (np.indices((side, side)).reshape(2, -1, 1) + 0.5) / side - 0.5
        xy = self.centre[chosen, None] + u * self.across[chosen, None] + v * self.down[chosen, None]
        return xy.reshape(-1, 2), np.repeat(self.people[chosen] / side**2, side**2)
