"""Travel in a straight line."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints
from .earth import SAME_PLACE_METRES, over_surface, to_space
from .times import driving_minutes


class StraightLines:
    """Geodesics between longitude-latitude points, at one speed."""

    def __init__(self, origins: Floats, destinations: Floats, speed: float) -> None:
        self._origins = to_space(origins)
        self._destinations = to_space(destinations)
        self._speed = speed
        self.shape = (len(origins), len(destinations))
        self.cells_per_origin = len(destinations)

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        chords = cdist(self._origins[origins], self._destinations)
        chords[chords <= SAME_PLACE_METRES] = 0.0
        return driving_minutes(over_surface(chords), self._speed)
