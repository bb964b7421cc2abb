"""A highway, and what a station on it reaches.

A place on the road is a number: 2.25 is a quarter of the way from the third node to the fourth.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...travel.times import cutoff

_SAME_PLACE = 1e-12


class RoadType(IntEnum):
    DIVIDED = 0  # vehicles turn only at nodes
    ONE_WAY = 1
    UNDIVIDED = 2  # vehicles turn anywhere


@dataclass(frozen=True)
class Arcs:
    """Pieces of road, each within one stretch. A backward one starts at its higher place."""

    start: Floats
    end: Floats

    @property
    def stretch(self) -> Ints:
        return np.floor((self.start + self.end) / 2).astype(np.int64)

    @property
    def backward(self) -> Bools:
        return self.end < self.start


@dataclass(frozen=True)
class Highway:
    ids: Sequence[str]  # by node
    required: Bools
    forward: Floats  # km, by stretch between neighbouring nodes
    backward: Floats
    priority: Floats | None = None  # by stretch
    kind: RoadType = RoadType.DIVIDED
    speed: float = 100.0
    delay: float = 0.0
    anywhere: bool = False  # stations need not stand on nodes; then `backward` equals `forward`
    backward_priority: Floats | None = None  # of a divided road; by default the same as forward

    @property
    def nodes(self) -> Floats:
        return np.arange(len(self.ids), dtype=float)

    @property
    def shared(self) -> bool:
        """Whether two stations can each take part of a stretch."""
        return self.anywhere or self.kind is RoadType.UNDIVIDED

    @cached_property
    def _along(self) -> tuple[Floats, Floats]:
        return np.append(0, np.cumsum(self.forward)), np.append(0, np.cumsum(self.backward))

    def km_to(self, places: Floats, backward: bool = False) -> Floats:
        """From the first node, along one carriageway."""
        return np.interp(places, self.nodes, self._along[backward])

    def place_at(self, km: Floats, backward: bool = False) -> Floats:
        return np.interp(km, self._along[backward], self.nodes)

    def range_km(self, minutes: float) -> float:
        return (minutes - self.delay) * self.speed / 60

    def whole_arcs(self) -> Arcs:
        low, high = self.nodes[:-1], self.nodes[1:]
        if self.kind is RoadType.DIVIDED:
            return Arcs(np.concatenate((low, high)), np.concatenate((high, low)))
        return Arcs(low, high)

    def cut_at(self, places: Floats) -> Arcs:
        marks = np.unique(np.concatenate((self.nodes, places[np.abs(places - places.round()) > _SAME_PLACE])))
        marks = marks[np.append(True, np.diff(marks) > _SAME_PLACE)]
        return Arcs(marks[:-1], marks[1:])

    def limits(self, stations: Floats, minutes: float) -> Floats:
        """Where each station's reach ends, up the road and down it."""
        reach = max(0.0, self.range_km(minutes))
        down = stations if self.kind is RoadType.ONE_WAY else self.place_at(self.km_to(stations, True) - reach, True)
        return np.concatenate((self.place_at(self.km_to(stations) + reach), down))

    def arcs_for(self, stations: Floats, minutes: float) -> Arcs:
        """Arcs that each of these stations covers wholly or not at all."""
        return self.cut_at(self.limits(stations, minutes)) if self.shared else self.whole_arcs()

    def length(self, arcs: Arcs) -> Floats:
        return np.abs(arcs.end - arcs.start) * np.where(
            arcs.backward, self.backward[arcs.stretch], self.forward[arcs.stretch]
        )

    def priority_of(self, arcs: Arcs) -> Floats | None:
        """That of each arc's whole stretch, in its direction."""
        if self.priority is None:
            return None
        backward = self.priority if self.backward_priority is None else self.backward_priority
        return np.where(arcs.backward, backward[arcs.stretch], self.priority[arcs.stretch])

    def weight(self, arcs: Arcs) -> Floats:
        priority = self.priority_of(arcs)
        return self.length(arcs) if priority is None else np.abs(arcs.end - arcs.start) * priority

    def minutes_to(self, places: Floats, stations: Floats) -> Floats:
        """A row for each place, and a column for each station."""
        ahead = self.km_to(places)[:, None] - self.km_to(stations)
        behind = self.km_to(stations, True) - self.km_to(places, True)[:, None]
        if self.kind is RoadType.ONE_WAY:
            behind = np.where(behind < 1e-11, 0, np.inf)
        return self.delay + np.where(ahead >= 0, ahead, behind) * 60 / self.speed

    def responses(self, arcs: Arcs, stations: Floats) -> Floats:
        """The minutes to the far end of each arc (row) from each station."""
        if self.kind is RoadType.UNDIVIDED:
            return np.maximum(self.minutes_to(arcs.start, stations), self.minutes_to(arcs.end, stations))
        return self.minutes_to(arcs.start, stations) + self.length(arcs)[:, None] * 60 / self.speed

    def covers(self, arcs: Arcs, stations: Floats, minutes: float) -> Bools:
        return self.responses(arcs, stations) <= cutoff(minutes)

    def candidates(self, minutes: float, anchors: Floats, most: int) -> tuple[Floats, Bools]:
        """Where stations may stand, in order, and which of those are required.

        Anywhere, some best plan is made of rows of stations whose reaches just touch, each row beginning or
        ending at an end of the road, at the edge of a required station's reach, or at one of `anchors`.
        """
        if not self.anywhere:
            return self.nodes, self.required
        reach, total = max(self.range_km(minutes), 1e-9), self._along[0][-1]
        width, offset = (reach, 0.0) if self.kind is RoadType.ONE_WAY else (2 * reach, reach)
        fixed = self.nodes[self.required]
        edges = self.km_to(np.concatenate((self.nodes[[0, -1]], self.limits(fixed, minutes), anchors)))
        rows = min(most, int(total / width) + 1)
        km = (edges[:, None] + offset + width * np.arange(-rows, rows + 1)).ravel()
        places = np.unique(np.concatenate((self.place_at(km.clip(0, total)), fixed)))
        return places, np.isin(places, fixed)
