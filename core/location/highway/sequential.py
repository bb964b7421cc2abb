"""The published sequential method. It is quick to follow by hand, and proves nothing."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ..plan import Goal
from .causes import check_required, check_standard
from .exact import places_for
from .road import Highway
from .service import HighwayPlan


def cover_in_sequence(road: Highway, standard: float, facilities: int | None = None) -> HighwayPlan:
    most = facilities or math.inf
    check_required(road, most)
    check_standard(road, standard, whole_road=facilities is None)
    longest = float(road.forward.argmax())
    anchors = np.array([longest, longest + 1]) if facilities is None else road.nodes
    work = _Work(road, standard, anchors)
    work.outwards()
    if facilities is None:
        return HighwayPlan(
            Goal.LEAST_COST, standard, most, work.stations, len(work.chosen), None, tuple(work.rounds), True
        )
    if len(work.chosen) > facilities:
        work = _Work(road, standard, anchors)
        work.by_priority(facilities)
    covered = float(road.weight(work.arcs)[work.covered].sum())
    return HighwayPlan(Goal.MOST_COVER, standard, most, work.stations, covered, None, tuple(work.rounds), True)


class _Work:
    def __init__(self, road: Highway, standard: float, anchors: Floats) -> None:
        self._road = road
        self._places, required = places_for(road, standard, anchors, 10_000)
        self.arcs = road.arcs_for(self._places, standard)
        self._covers = road.covers(self.arcs, self._places, standard)
        self._whole_length = np.where(
            self.arcs.backward, road.backward[self.arcs.stretch], road.forward[self.arcs.stretch]
        )
        self.chosen = np.flatnonzero(required).tolist()
        self.rounds = [0] * len(self.chosen)

    @property
    def stations(self) -> Floats:
        return self._places[self.chosen]

    @property
    def covered(self) -> np.ndarray:
        return self._covers[:, self.chosen].any(axis=1)

    def outwards(self) -> None:
        """Cover the longest arc, then in each round the nearest uncovered arc on the high side and on the low."""
        if not self._waiting().any():
            return
        first = self._cover_from_upstream(self._whole_length, 1)
        middle, backward = (self.arcs.start + self.arcs.end) / 2, self.arcs.backward
        # The first arc's twin belongs to the side on which it starts.
        high = (middle > middle[first]) | ((middle == middle[first]) & backward)
        round_number = 1
        while self._waiting().any():
            round_number += 1
            for side, outward in ((high, 1), (~high, -1)):
                if len(arcs := np.flatnonzero(self._waiting() & side)):
                    arc = arcs[np.lexsort((outward * backward[arcs], outward * middle[arcs]))[0]]
                    able = np.flatnonzero(self._covers[arc])
                    self._open(able[-1] if outward > 0 else able[0], round_number)

    def by_priority(self, facilities: int) -> None:
        """With too few stations to go round, repeat the first step on the arc that matters most."""
        priority = self._whole_length if (own := self._road.priority_of(self.arcs)) is None else own
        while len(self.chosen) < facilities and self._waiting().any():
            self._cover_from_upstream(priority, max(self.rounds, default=0) + 1)

    def _waiting(self) -> np.ndarray:
        return ~self.covered & self._covers.any(axis=1)

    def _cover_from_upstream(self, importance: Floats, round_number: int) -> int:
        arcs, backward = np.flatnonzero(self._waiting()), self.arcs.backward
        first = arcs[np.lexsort((backward[arcs], -self._whole_length[arcs], -importance[arcs]))[0]]
        # On a shared stretch, take as much of it as one station can.
        pieces = arcs[(self.arcs.stretch[arcs] == self.arcs.stretch[first]) & (backward[arcs] == backward[first])]
        taken = self._covers[pieces].sum(axis=0) * self._covers[first]
        able = np.flatnonzero(taken == taken.max())
        self._open(able[-1] if backward[first] else able[0], round_number)
        return int(first)

    def _open(self, place: int, round_number: int) -> None:
        self.chosen.append(int(place))
        self.rounds.append(round_number)
