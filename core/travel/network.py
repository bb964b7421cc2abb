"""A road network that points can be placed on."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, expand
from ..errors import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .chains import contract
from .closures import Closure, find_shut
from .connectivity import connectivity_of
from .cuts import cut
from .earth import SAME_PLACE_METRES, to_space
from .gaps import close_gaps, join_crossings
from .nearest import RoadIndex, Spots
from .roads import Roads, Segments, split_into_segments
from .structure import Structure
from .times import driving_minutes
from .turns import Path, forbidden_paths, moves_of, turning_nodes

# A point this close was drawn on its road on purpose, one-way dead end or not,
_ON_ROAD_METRES = 0.5
# unless a road of use is this near, as a station's way out is to the tip of its way in.
_FORECOURT_METRES = 50.0
# A point is on a bridge, as a crash would be, if it is this close to it and no road on the ground is near.
_ON_BRIDGE_METRES = 5.0
_UNDER_BRIDGE_METRES = 15.0
# A line that climbs to another level is off the ground for this long before it gets there.
_RAMP_METRES = 30.0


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

    def only(self, rows: Bools) -> Placed:
        return Placed(self.space[rows], self.spots.only(rows), self.access_minutes[rows], self.passed_over[rows])


class Network:
    def __init__(
        self,
        roads: Roads,
        tolerance: float = 0.0,
        gap_speed: float = 50.0,
        progress: Progress = SILENT,
        *,
        join_all_crossings: bool = False,
        closures: Sequence[Closure] = (),
    ) -> None:
        segments = _with_ramps(split_into_segments(roads))
        progress.step(0.3)
        if tolerance > 0 or join_all_crossings:
            segments = join_crossings(segments, only_overshoots=not join_all_crossings)
            segments = close_gaps(segments, tolerance or SAME_PLACE_METRES, gap_speed)
        self.shut, self.closure_met = np.zeros(len(segments.ends), dtype=bool), np.zeros(0, dtype=bool)
        if closures:
            segments, self.shut, self.closure_met = find_shut(segments, closures, progress)
            self.shut &= segments.open

        # Points join the roads as if nothing were shut, so that nobody steps over a closure to the road beyond it.
        self.unshut = segments
        self.connectivity = connectivity_of(segments)
        progress.step(0.6)
        self._structure, self._drawn = segments.structure, segments.drawn & segments.open
        self._ground = self._drawn & (self._structure == Structure.GROUND)
        self._motorway = roads.motorway[segments.line] & self._drawn
        self._indices: dict[bytes, RoadIndex] = {}

        self.segments = replace(segments, minutes=np.where(self.shut[:, None], np.inf, segments.minutes))
        if not self.segments.open.any():
            raise InputError(tr("CLOSURES shuts every road. Choose a layer with only what is closed."))
        self._contract(forbidden_paths(self.segments))
        progress.step(0.8)

    def _contract(self, forbidden: list[Path]) -> None:
        self._forbidden = forbidden
        self.chains = contract(self.segments, turning_nodes(forbidden))
        self.moves = moves_of(self.segments, self.chains, forbidden)

    @cached_property
    def backwards(self) -> Network:
        """Every road driven the other way. Places on this network hold on that one."""
        other = copy(self)
        other.segments = replace(self.segments, minutes=self.segments.minutes[:, ::-1])
        other._contract([path[::-1] for path in self._forbidden])
        return other

    @cached_property
    def by_length(self) -> Network:
        """The same roads and rules, whose minutes are kilometres. Places on this network hold on that one."""
        other, km = copy(self), self.segments.metres[:, None] / 1000
        other.segments = replace(self.segments, minutes=np.where(np.isfinite(self.segments.minutes), km, np.inf))
        other._contract(self._forbidden)
        return other

    @property
    def approaches(self) -> Bools:
        """By segment: whether the land beside it is reached from it."""
        return self._ground & ~self._motorway & self._useful(leaving=False)

    @property
    def ground_index(self) -> RoadIndex:
        return self._index_of(self._ground)

    @property
    def frontage(self) -> Bools:
        """By segment: whether a vehicle could turn out onto it from the land beside it, and come back."""
        return self._ground & ~self._motorway & ~self.shut & self._useful(leaving=True) & self._useful(leaving=False)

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
        return self.ground_index.nearest(to_space(lonlat), metres, progress).found

    def place(self, lonlat: Floats, access: Access, *, leaving: bool, progress: Progress = SILENT) -> Placed:
        """Snap origins (`leaving`) or destinations to the nearest road on the ground that is of use to them.

        A stranded road, or a motorway that the point is not on, is taken only when no other is within the limit.
        """
        space = to_space(lonlat)
        spots = self.ground_index.nearest(space, access.limit, progress)
        if (bridges := self._drawn & (self._structure == Structure.BRIDGE)).any():
            rows = np.flatnonzero(spots.metres > _UNDER_BRIDGE_METRES)
            above = self._index_of(bridges).nearest(space[rows], min(access.limit, _ON_BRIDGE_METRES), progress)
            spots.move(rows[above.found], above.only(above.found))

        fragment, useful = self.connectivity.fragment, self._useful(leaving)
        beside_motorway = self._motorway[spots.segment] & (spots.metres > access.on_motorway)
        rows = np.flatnonzero(spots.found & (~useful[spots.segment] | beside_motorway))
        passed_over = np.zeros(len(space), dtype=bool)
        if len(rows):
            # An island's roads are of no use to the land across the water.
            others = useful & self._ground & ~self._motorway
            better = self._index_of(others & ~self.connectivity.island).nearest(space[rows], access.limit, progress)
            if (ashore := np.flatnonzero(self.connectivity.apart[spots.segment[rows]])).size:
                better.move(ashore, self._index_of(others).nearest(space[rows[ashore]], access.limit, progress))
            meant = ~fragment[spots.segment[rows]] & (spots.metres[rows] <= _ON_ROAD_METRES) & ~beside_motorway[rows]
            moved = better.found & (~meant | (better.metres <= _FORECOURT_METRES))
            passed_over[rows] = moved & (better.metres > spots.metres[rows] + SAME_PLACE_METRES)
            spots.move(rows[moved], better.only(moved))
        minutes = driving_minutes(spots.metres, access.speed) if access.speed else np.where(spots.found, 0.0, np.inf)
        return Placed(space, spots, minutes, passed_over)

    def shut_in(self, spots: Spots) -> Bools:
        """Which places lie inside a closure."""
        if not self.shut.any():
            return np.zeros(len(spots.segment), dtype=bool)
        open_node = np.zeros(len(self.segments.xy), dtype=bool)
        open_node[self.segments.ends[self.segments.open]] = True
        at_its_edge = (spots.share % 1 == 0) & open_node[self.segments.ends[spots.segment, spots.share.astype(int)]]
        return spots.found & self.shut[spots.segment] & ~at_its_edge

    def beyond(self, space: Floats, metres: float) -> Bools:
        """Which places lie that far outside the outline of all the roads."""
        up = self.segments.space[0] / np.linalg.norm(self.segments.space[0])
        across = np.linalg.svd(up[None])[2][1:]
        roads, places = self.segments.space @ across.T, space @ across.T
        outside = np.zeros(len(space), dtype=bool)
        for angle in np.linspace(0, 2 * np.pi, 16, endpoint=False):
            heading = np.array([np.cos(angle), np.sin(angle)])
            outside |= places @ heading > (roads @ heading).max() + metres
        return outside

    def _useful(self, leaving: bool) -> Bools:
        roads = self.connectivity
        return ~roads.fragment & (roads.can_leave if leaving else roads.can_arrive)

    def _index_of(self, chosen: Bools) -> RoadIndex:
        key = np.packbits(chosen).tobytes()
        if key not in self._indices:
            self._indices[key] = RoadIndex(self.segments, chosen)
        return self._indices[key]


def _with_ramps(segments: Segments) -> Segments:
    """A node where each line leaves the ground, so that the rest of it can still be joined."""
    off_ground = segments.level[segments.ends] != 0
    ramp = np.flatnonzero(off_ground[:, 0] != off_ground[:, 1])
    if not len(ramp):
        return segments
    share = (_RAMP_METRES / segments.metres[ramp].clip(1e-9)).clip(0, 1)
    return cut(segments, ramp, np.where(off_ground[ramp, 0], share, 1 - share))[0]
