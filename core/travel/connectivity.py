"""Which roads belong to a network that can really be driven."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, expand
from ..progress import SILENT
from .nearest import RoadIndex
from .roads import Segments

# A layer of roads shows no water. A small piece is taken for an island's if it lies far from the rest, for its length:
# a slip in drawing, or a private road that was left out, leaves a narrower gap.
ISLAND_GAP_METRES = 200.0
_ISLAND_ROAD_METRES = 400.0
_ISLET_GAP_METRES = 500.0
_ISLET_ROAD_METRES = 100.0


@dataclass(frozen=True)
class Connectivity:
    pieces: int  # separate, with direction ignored
    largest_share: float  # of all road length, in the largest piece
    round_trip_share: float  # of all road length, where a vehicle can get to the piece's heart and back
    piece: Ints  # by segment
    fragment: Bools  # by segment: of a small stray piece
    apart: Bools  # by segment: of a small piece far from every large one
    island: Bools  # by segment: apart, and long enough to serve its own points
    can_leave: Bools  # by segment: leads to the heart of its piece
    can_arrive: Bools  # by segment: can be reached from there


def connectivity_of(segments: Segments) -> Connectivity:
    graph, metres = segments.adjacency(), segments.metres * segments.open
    piece_of_node = connected_components(graph, directed=False)[1]
    piece = piece_of_node[segments.ends[:, 0]]
    piece_metres = np.bincount(piece, metres)

    # A piece's heart is the part, if there is one, that holds most of it and has a way between any two places.
    zone_of_node = connected_components(graph, connection="strong")[1]
    zone, other_zone = zone_of_node[segments.ends].T
    inside = zone == other_zone
    zone_metres = np.bincount(zone, metres * inside)
    in_heart = inside & (zone_metres[zone] > piece_metres[piece] / 2)
    heartless = ~np.isin(piece, piece[in_heart])
    hearts = segments.ends[in_heart, 0][np.unique(zone[in_heart], return_index=True)[1]]

    length = piece_metres[piece]
    small = length < _fragment_metres(piece_metres.max())
    gap = _gaps(segments, piece, small)
    apart = gap > ISLAND_GAP_METRES
    island = (apart & (length >= _ISLAND_ROAD_METRES)) | ((gap > _ISLET_GAP_METRES) & (length >= _ISLET_ROAD_METRES))
    drivable = np.isfinite(segments.minutes)
    return Connectivity(
        pieces=int(np.count_nonzero(piece_metres)),
        largest_share=float(piece_metres.max() / metres.sum()),
        round_trip_share=float(metres[in_heart].sum() / metres.sum()),
        piece=piece,
        fragment=small & ~island,
        apart=apart,
        island=island,
        can_leave=heartless | (drivable & _reached(graph.T.tocsr(), hearts)[segments.ends[:, ::-1]]).any(axis=1),
        can_arrive=heartless | (drivable & _reached(graph, hearts)[segments.ends]).any(axis=1),
    )


def _fragment_metres(largest: float) -> float:
    """A separate piece shorter than this is a stray. A longer one, such as an island's, is a network of its own."""
    return min(largest / 4, max(5000.0, min(largest / 100, 20_000.0)))


def _gaps(segments: Segments, piece: Ints, small: Bools) -> Floats:
    """By segment: the metres between its piece and the nearest large one. Infinite beyond any that matters."""
    rows = np.flatnonzero(small & segments.open)
    if not len(rows):
        return np.zeros(len(piece))
    counts = np.ceil(segments.metres[rows] / (ISLAND_GAP_METRES / 4)).clip(1).astype(np.int64)
    row, place = expand(counts + 1)
    samples = segments.space_at(rows[row], place / counts[row])
    # An index of the whole network would cost more than all else here.
    to_start = cKDTree(samples).query(segments.space[segments.ends[:, 0]], distance_upper_bound=2 * _ISLET_GAP_METRES)[
        0
    ]
    near = ~small & segments.open & (np.minimum(to_start, 2 * _ISLET_GAP_METRES) <= _ISLET_GAP_METRES + segments.metres)
    gap = np.full(piece.max() + 1, np.inf)
    np.minimum.at(gap, piece[rows[row]], RoadIndex(segments, near).nearest(samples, _ISLET_GAP_METRES, SILENT).metres)
    return np.where(small, gap[piece], 0.0)


def _reached(graph: sparse.csr_array, sources: Ints) -> Bools:
    if not len(sources):
        return np.zeros(graph.shape[0], dtype=bool)
    return np.isfinite(dijkstra(graph, indices=sources, min_only=True))
