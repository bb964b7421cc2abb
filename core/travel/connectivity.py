"""Which roads belong to a network that can really be driven."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra

from ..arrays import Bools, Ints, expand
from ..progress import SILENT
from .nearest import RoadIndex
from .roads import Segments

# A layer of roads shows no water. A small piece is taken for an island's if it is this long, and lies this far from
# the rest: a slip in drawing, or a private road that was left out, leaves a narrower gap.
_ISLAND_ROAD_METRES = 400.0
ISLAND_GAP_METRES = 200.0


@dataclass(frozen=True)
class Connectivity:
    pieces: int  # separate, with direction ignored
    largest_share: float  # of all road length, in the largest piece
    round_trip_share: float  # of all road length, where a vehicle can get to the piece's heart and back
    piece: Ints  # by segment
    fragment: Bools  # by segment: of a small stray piece
    island: Bools  # by segment: of a piece as small that lies well apart, and serves its own points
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

    small = piece_metres[piece] < _fragment_metres(piece_metres.max())
    island = _apart(segments, piece, small & (piece_metres[piece] >= _ISLAND_ROAD_METRES), ~small)
    drivable = np.isfinite(segments.minutes)
    return Connectivity(
        pieces=np.count_nonzero(piece_metres),
        largest_share=float(piece_metres.max() / metres.sum()),
        round_trip_share=float(metres[in_heart].sum() / metres.sum()),
        piece=piece,
        fragment=small & ~island,
        island=island,
        can_leave=heartless | (drivable & _reached(graph.T.tocsr(), hearts)[segments.ends[:, ::-1]]).any(axis=1),
        can_arrive=heartless | (drivable & _reached(graph, hearts)[segments.ends]).any(axis=1),
    )


def _fragment_metres(largest: float) -> float:
    """A separate piece shorter than this is a stray. A longer one, such as an island's, is a network of its own."""
    return min(largest / 4, max(5000.0, min(largest / 100, 20_000.0)))


def _apart(segments: Segments, piece: Ints, chosen: Bools, main: Bools) -> Bools:
    """The chosen segments whose piece comes nowhere near a main road."""
    rows = np.flatnonzero(chosen & segments.open)
    if not len(rows):
        return np.zeros(len(piece), dtype=bool)
    counts = np.ceil(segments.metres[rows] / (ISLAND_GAP_METRES / 4)).clip(1).astype(np.int64)
    row, place = expand(counts + 1)
    samples = segments.space_at(rows[row], place / counts[row])
    near = RoadIndex(segments, main & segments.open).nearest(samples, ISLAND_GAP_METRES, SILENT).found
    return chosen & ~np.isin(piece, piece[rows[row[near]]])


def _reached(graph: sparse.csr_matrix, sources: Ints) -> Bools:
    if not len(sources):
        return np.zeros(graph.shape[0], dtype=bool)
    return np.isfinite(dijkstra(graph, indices=sources, min_only=True))
