"""Lines that meet without a shared vertex: finding them, and joining them."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra

from ..arrays import Bools, Floats, Ints, least_per_group
from ..sparse import compressed
from .cuts import cut, link
from .earth import SAME_PLACE_METRES
from .nearest import RoadIndex, Spots
from .plane import crossings
from .roads import Segments
from .structure import Structure
from .times import driving_minutes

# A dead end this near to a line touches it.
TOUCH_METRES = 1.0
# Any other end has to lie on the line, since a bridge's vertex can fall near the road below by chance.
_ON_LINE_METRES = 0.1
# A line that stops this soon after crossing another has overshot it: no bridge leads nowhere.
_OVERSHOOT_METRES = 100.0
# Lines that are joined by a way this short lack no junction.
_JOINED_METRES = 50.0


@dataclass(frozen=True)
class Ends:
    """Line ends, each with a place on another line that it is not joined to."""

    node: Ints
    line: Ints  # the end's own
    near: Spots


@dataclass(frozen=True)
class Crossings:
    """Each row holds the two segments."""

    segment: Ints
    share: Floats
    overshoot: Bools


def close_gaps(segments: Segments, tolerance: float, speed: float) -> Segments:
    """Link line ends to the lines within `tolerance` metres, both ways at `speed`."""
    ends = loose_ends(segments, RoadIndex(segments, segments.drawn & segments.open), tolerance)
    segments, target, _, _ = cut(segments, ends.near.segment, ends.near.share)
    return link(segments, np.column_stack((ends.node, target)), driving_minutes(ends.near.metres, speed))


def join_crossings(segments: Segments, only_overshoots: bool) -> Segments:
    found = loose_crossings(segments)
    chosen = found.overshoot | (not only_overshoots)
    segments, nodes, _, _ = cut(segments, found.segment[chosen].ravel(), found.share[chosen].ravel())
    return link(segments, nodes.reshape(-1, 2), np.zeros(chosen.sum()))


def loose_ends(segments: Segments, index: RoadIndex, metres: float, unless_joined: bool = False) -> Ends:
    """Dead ends and the ends of a separate piece within `metres` of a line, and any end that touches one.

    A bridge therefore stays clear of the road below it, and a carriageway of the one beside it.
    """
    count, usable, structure = len(segments.xy), segments.drawn & segments.open, segments.structure
    own = np.full(count, -1)
    own[segments.ends[usable]] = np.flatnonzero(usable)[:, None]
    on_ground = np.zeros(count, dtype=bool)
    on_ground[segments.ends[usable & (structure == Structure.GROUND)]] = True
    line_ends = np.flatnonzero(segments.line_end & (own >= 0))
    which, near = index.within(segments.space[line_ends], metres)
    node = line_ends[which]
    other = (segments.ends[near.segment] != node[:, None]).all(axis=1)
    node, near = node[other], near.only(other)

    own_line, line = segments.line[own[node]], segments.line[near.segment]
    at_node = segments.ends[near.segment, near.share.round().astype(int)]
    at_line_end = (near.share % 1 == 0) & segments.line_end[at_node]
    own_structure = np.where(on_ground[node], Structure.GROUND, structure[own[node]])
    dead_end = _degree(segments)[node] == 1
    level = segments.level[node] == segments.level_at(near.segment, near.share)
    level &= (own_structure == structure[near.segment]) | at_line_end | (dead_end & ~on_ground[node])

    # Closed roads count here, so that no link goes round a barrier.
    graph = _undirected(segments)
    piece = connected_components(graph, directed=False)[1]
    stops_short = (piece[node] != piece[at_node]) | (dead_end & (line != own_line))
    touches = (near.metres <= _ON_LINE_METRES) & ~(segments.noded[own_line] & segments.noded[line])
    rows = np.flatnonzero(level & (stops_short | touches))
    rows = rows[least_per_group(near.metres[rows], node[rows], line[rows])]
    doubtful = np.flatnonzero(~stops_short[rows] | unless_joined)
    places = np.column_stack((own[node], near.segment))[rows[doubtful]]
    shares = np.column_stack((segments.ends[own[node], 1] == node, near.share))[rows[doubtful]]
    rows = np.delete(rows, doubtful[_joined_nearby(segments, graph, places, shares)])
    return Ends(node[rows], own_line[rows], near.only(rows))


def loose_crossings(segments: Segments) -> Crossings:
    """Where two lines on the ground cross with no junction."""
    ground = np.flatnonzero(segments.drawn & segments.open & (segments.structure == Structure.GROUND))
    unsure = ~segments.noded[segments.line[ground]]
    if not unsure.any():
        return Crossings(np.zeros((0, 2), dtype=np.int64), np.zeros((0, 2)), np.zeros(0, dtype=bool))
    pairs, share = crossings(*segments.drawn_ends(ground), unsure)
    segment, metres = ground[pairs], segments.metres
    on_node = np.minimum(share, 1 - share) * metres[segment] <= SAME_PLACE_METRES
    share = np.where(on_node, share.round(), share)
    at_line_end = (on_node & segments.line_end[segments.ends[segment, share.round().astype(int)]]).any(axis=1)
    segment, share = segment[~at_line_end], share[~at_line_end]
    graph = _undirected(segments)
    loose = np.flatnonzero(~_joined_nearby(segments, graph, segment, share))
    # A crossing at a vertex is found on the segments to both sides of it.
    place = np.round(segments.space_at(segment[loose, 0], share[loose, 0]), 1)
    lines = np.sort(segments.line[segment[loose]], axis=1)
    loose = loose[np.unique(np.hstack((place, lines)), axis=0, return_index=True)[1]] if len(loose) else loose
    segment, share = segment[loose], share[loose]

    to_ends = np.stack((share, 1 - share), axis=-1) * metres[segment][..., None]
    beyond = (to_ends + _metres_to_a_dead_end(segments, graph)[segments.ends[segment]]).min(axis=(1, 2), initial=np.inf)
    overshoot, lines = beyond <= _OVERSHOOT_METRES, segments.line[segment]
    # A street may well end beneath a line that passes over others too.
    return Crossings(segment, share, overshoot & ~np.isin(lines, lines[~overshoot]).any(axis=1))


def _degree(segments: Segments) -> Ints:
    return np.bincount(segments.ends.ravel(), minlength=len(segments.xy))


def _undirected(segments: Segments) -> sparse.csr_array:
    """Metres between neighbouring nodes, whatever the direction and whether open or not."""
    arcs = segments.ends.ravel(), segments.ends[:, ::-1].ravel()
    return compressed((np.repeat(segments.metres + 1e-9, 2), arcs), shape=(len(segments.xy),) * 2)


def _metres_to_a_dead_end(segments: Segments, graph: sparse.csr_array) -> Floats:
    """By node; infinite where a junction comes first."""
    degree = _degree(segments)
    if not (degree == 1).any():
        return np.full(len(degree), np.inf)
    plain = graph.copy()
    plain.data[degree[plain.indices] > 2] = np.inf
    return dijkstra(plain, indices=np.flatnonzero(degree == 1), min_only=True, limit=_OVERSHOOT_METRES)


def _joined_nearby(segments: Segments, graph: sparse.csr_array, segment: Ints, share: Floats) -> Bools:
    """Whether a short way leads between each pair of places. SciPy would hold every node's distance for each."""
    to_ends = np.stack((share, 1 - share), axis=-1) * segments.metres[segment][..., None]
    joined = np.zeros(len(segment), dtype=bool)
    for row in np.flatnonzero(to_ends.min(axis=2).sum(axis=1) <= _JOINED_METRES):
        (starts, goals), (from_start, to_goal) = segments.ends[segment[row]].tolist(), to_ends[row].tolist()
        queue, seen, left = sorted(zip(from_start, starts, strict=True)), set(), dict(zip(goals, to_goal, strict=True))
        while queue and not joined[row]:
            metres, node = heapq.heappop(queue)
            if metres > _JOINED_METRES:
                break
            if node not in seen:
                seen.add(node)
                joined[row] = metres + left.get(node, np.inf) <= _JOINED_METRES
                arcs = slice(graph.indptr[node], graph.indptr[node + 1])
                for step, neighbour in zip(graph.data[arcs].tolist(), graph.indices[arcs].tolist(), strict=True):
                    heapq.heappush(queue, (metres + step, neighbour))
    return joined
