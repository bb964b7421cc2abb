"""A road network that points can be placed on."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, expand
from ..progress import SILENT, Progress
from .chains import contract
from .connectivity import connectivity_of
from .earth import to_space
from .gaps import close_gaps
from .nearest import RoadIndex, Spots
from .roads import NO_LINE, Roads, split_into_segments
from .times import driving_minutes

# A point this close was drawn on its road on purpose, one-way dead end or not.
_ON_ROAD_METRES = 0.5


@dataclass(frozen=True)
class Access:
    """The leg between a point and its road."""

    limit: float = 2000.0  # metres
    speed: float = 20.0  # km/h; 0 makes it free
    on_motorway: float = 25.0  # metres within which a point is on a motorway, as a crash would be


@dataclass(frozen=True)
class Placed:
    """Points and where they join the roads."""

    space: Floats
    spots: Spots
    access_minutes: Floats
    passed_over: Bools  # a nearer road was stranded or a motorway


class Network:
    def __init__(
        self, roads: Roads, tolerance: float = 0.0, gap_speed: float = 50.0, progress: Progress = SILENT
    ) -> None:
        self.segments = split_into_segments(roads)
        progress.step(0.3)
        if tolerance > 0:
            self.segments = close_gaps(self.segments, tolerance, gap_speed)
        self.connectivity = connectivity_of(self.segments)
        progress.step(0.6)
        self.chains = contract(self.segments)
        progress.step(0.8)
        self._drawn = self.segments.line != NO_LINE
        self._motorway = roads.motorway[self.segments.line] & self._drawn
        self._index = RoadIndex(self.segments, self._drawn)

    @cached_property
    def backwards(self) -> Network:
        """Every road driven the other way. Places on this network hold on that one."""
        other = copy(self)
        other.segments = replace(self.segments, minutes=self.segments.minutes[:, ::-1])
        other.chains = contract(other.segments)
        return other

    def lonlat_at(self, segment: Ints, share: Floats) -> Floats:
        return self.segments.frame.to_lonlat(self.segments.xy_at(segment, share))

    def samples(self, spacing: float) -> tuple[Placed, Floats]:
        """Points along every road, at most `spacing` metres apart, and their longitudes and latitudes."""
        counts = np.ceil(self.segments.metres / spacing).astype(np.int64)
        segment, place = expand(counts)
        share = (place + 0.5) / counts[segment]
        lonlat, zero = self.lonlat_at(segment, share), np.zeros(len(segment))
        return Placed(to_space(lonlat), Spots(segment, share, zero), zero, zero > 0), lonlat

    def near_a_road(self, lonlat: Floats, metres: float, progress: Progress = SILENT) -> Bools:
        return self._index.nearest(to_space(lonlat), metres, progress).found

    def place(self, lonlat: Floats, access: Access, *, leaving: bool, progress: Progress = SILENT) -> Placed:
        """Snap origins (`leaving`) or destinations to the nearest road that is of use to them.

        A stranded road, or a motorway that the point is not on, is taken only when no other is within the limit.
        """
        space = to_space(lonlat)
        spots = self._index.nearest(space, access.limit, progress)
        fragment = self.connectivity.fragment
        useful = ~fragment & (self.connectivity.can_leave if leaving else self.connectivity.can_arrive)
        meant = ~fragment[spots.segment] & (spots.metres <= _ON_ROAD_METRES)
        beside_motorway = self._motorway[spots.segment] & (spots.metres > access.on_motorway)
        others = useful & self._drawn & ~self._motorway
        passed_over = spots.found & ((~useful[spots.segment] & ~meant) | beside_motorway) & others.any()
        if passed_over.any():
            better = RoadIndex(self.segments, others).nearest(space[passed_over], access.limit, progress)
            passed_over[passed_over] = better.found
            spots.segment[passed_over] = better.segment[better.found]
            spots.share[passed_over] = better.share[better.found]
            spots.metres[passed_over] = better.metres[better.found]
        minutes = driving_minutes(spots.metres, access.speed) if access.speed else np.where(spots.found, 0.0, np.inf)
        return Placed(space, spots, minutes, passed_over)
