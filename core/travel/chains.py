"""The road graph with its chains contracted: only junctions are left for the shortest-path search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Bools, Floats, Ints
from .nearest import Spots
from .roads import Segments

NONE = -1


@dataclass(frozen=True)
class Hooks:
    """How points hang on the chains. Each has two columns, one for each way along its segment."""

    chain: Ints  # NONE against a one-way, on a junction and off the roads
    behind: Ints  # the junction that the point is reached from
    from_behind: Floats  # infinite where the column is unused
    ahead: Ints  # the junction that the point leads to
    to_ahead: Floats


@dataclass(frozen=True)
class Chains:
    """One-way runs of segments from junction to junction. A two-way street is two of them."""

    junction_count: int
    start: Ints  # by chain
    end: Ints
    minutes: Floats
    junction: Ints  # by node; NONE inside a chain
    chain: Ints  # by segment and direction; NONE against a one-way
    before: Floats  # by segment and direction: minutes from the chain's start to the segment

    def hook(self, segments: Segments, spots: Spots) -> Hooks:
        segment, share = spots.segment, spots.share
        on_node = spots.found & ((share == 0) | (share == 1))
        junction = np.where(on_node, self.junction[segments.ends[segment, (share == 1).astype(int)]], NONE)
        on_junction = (junction != NONE)[:, None]
        chain = np.where(spots.found[:, None] & ~on_junction, self.chain[segment], NONE)
        on_chain = chain != NONE
        driven = np.column_stack((share, 1 - share)) * np.where(on_chain, segments.minutes[segment], 0)
        offset = self.before[segment] + driven
        otherwise = np.where(on_junction, 0.0, np.inf)
        return Hooks(
            chain,
            np.where(on_junction, junction[:, None], self.start[chain]),
            np.where(on_chain, offset, otherwise),
            np.where(on_junction, junction[:, None], self.end[chain]),
            np.where(on_chain, (self.minutes[chain] - offset).clip(0), otherwise),
        )


def contract(segments: Segments, kept: Ints) -> Chains:
    """The nodes in `kept` become junctions, whatever meets there."""
    drivable = np.isfinite(segments.minutes)
    segment = np.nonzero(drivable)[0]
    tail, head, minutes = segments.ends[drivable], segments.ends[:, ::-1][drivable], segments.minutes[drivable]
    is_junction = _junctions(segments, kept)

    # Inside a chain, an arc follows the arc that arrives over the node's other segment.
    arcs = np.arange(len(tail))
    inner = np.flatnonzero(~is_junction[tail])
    arriving = np.argsort(head, kind="stable")
    first_arrival = np.searchsorted(head[arriving], tail[inner])
    previous = arcs.copy()
    previous[inner] = arriving[first_arrival + (segment[arriving[first_arrival]] == segment[inner])]

    # Each pass doubles how far back every arc looks, until all see their chain's first arc.
    before = np.where(previous == arcs, 0.0, minutes[previous])
    while (previous[previous] != previous).any():
        before, previous = before + before[previous], previous[previous]

    first, chain = np.unique(previous, return_inverse=True)
    last = np.flatnonzero(is_junction[head])
    last = last[np.argsort(chain[last])]
    junction = np.where(is_junction, np.cumsum(is_junction) - 1, NONE)
    chain_by_segment, before_by_segment = np.full(drivable.shape, NONE), np.zeros(drivable.shape)
    chain_by_segment[drivable], before_by_segment[drivable] = chain, before
    return Chains(
        junction_count=int(is_junction.sum()),
        start=junction[tail[first]],
        end=junction[head[last]],
        minutes=before[last] + minutes[last],
        junction=junction,
        chain=chain_by_segment,
        before=before_by_segment,
    )


def on_plain_road(segments: Segments) -> Bools:
    """The nodes where a vehicle can only drive on."""
    drivable = np.isfinite(segments.minutes)
    nodes = segments.ends[segments.open].ravel(), segments.ends[drivable], segments.ends[:, ::-1][drivable]
    meeting, leaving, arriving = (np.bincount(own, minlength=len(segments.xy)) for own in nodes)
    return (meeting == 2) & (leaving == arriving)


def _junctions(segments: Segments, kept: Ints) -> Bools:
    is_junction = ~on_plain_road(segments)
    is_junction[kept] = True
    # A ring that touches nothing needs one junction to start from.
    piece = connected_components(segments.adjacency(), directed=False)[1]
    first_node = np.unique(piece, return_index=True)[1]
    is_junction[first_node[np.bincount(piece, is_junction) == 0]] = True
    return is_junction
