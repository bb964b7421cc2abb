"""The graph that is searched: the chains, and extra nodes that remember how a vehicle came to a turn ban.

A junction without bans is one node, so a network pays only for the bans that it has. A vehicle may turn round at
any junction or dead end where that is not banned, and nowhere between.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Floats, Ints
from .chains import NONE, Chains, on_plain_road
from .roads import Segments

Path = tuple[int, ...]


@dataclass(frozen=True)
class Moves:
    """Its first nodes are the junctions, as a vehicle finds them that no ban binds."""

    node_count: int
    tail: Ints  # by arc
    head: Ints
    minutes: Floats
    chain: Ints  # NONE for an arc that only changes what binds a vehicle
    entry: Ints  # by chain: the node whose time is the earliest at which it may be entered
    exit: Ints  # by chain: the node of a vehicle that set off on it
    arrival: Ints  # by junction: the node whose time is the earliest there by any way


def forbidden_paths(segments: Segments) -> list[Path]:
    """Every run of nodes that may not be driven. A compulsory turn into a closed road binds nobody."""
    if not segments.bans:
        return []
    leads_to, plain = segments.adjacency(), on_plain_road(segments)

    def following(node: int) -> list[int]:
        return leads_to.indices[leads_to.indptr[node] : leads_to.indptr[node + 1]].tolist()

    paths: set[Path] = set()
    allowed: dict[Path, set[int]] = defaultdict(set)
    for ban in segments.bans:
        if not all(end in following(start) for start, end in pairwise(ban.nodes)):
            continue
        if not ban.only:
            paths.add(ban.nodes)
            continue
        for count in range(2, len(ban.nodes)):
            allowed[ban.nodes[:count]].add(ban.nodes[count])
    for driven, nodes in allowed.items():
        if not plain[driven[-1]]:
            paths.update((*driven, node) for node in set(following(driven[-1])) - nodes)
    # That a ban makes a junction of a node gives no room to turn round there.
    for node in turning_nodes(paths).tolist():
        if plain[node]:
            paths.update((other, node, other) for other in following(node) if node in following(other))
    return sorted(paths)


def turning_nodes(paths: Iterable[Path]) -> Ints:
    """Where a ban begins or ends to bind. Each has to be a junction."""
    return np.array([node for path in paths for node in (path[1], path[-2])], dtype=np.int64)


def moves_of(segments: Segments, chains: Chains, paths: list[Path]) -> Moves:
    junctions = np.arange(chains.junction_count)
    if not paths:
        every = np.arange(len(chains.start))
        return Moves(
            len(junctions), chains.start, chains.end, chains.minutes, every, chains.start, chains.end, junctions
        )
    banned = _as_chains(segments, chains, paths)
    begun = sorted({ban[:count] for ban in banned for count in range(1, len(ban))})
    node_of = {driven: len(junctions) + k for k, driven in enumerate(begun)}
    at_junction = defaultdict(list)
    for driven in begun:
        at_junction[int(chains.end[driven[-1]])].append(driven)
    leaving = defaultdict(list)
    for chain in np.flatnonzero(np.isin(chains.start, list(at_junction))).tolist():
        leaving[int(chains.start[chain])].append(chain)

    entry, exits, arrival = chains.start.copy(), chains.end.copy(), junctions.copy()
    for driven in begun:
        if len(driven) == 1:
            exits[driven[0]] = node_of[driven]
    count, arcs = len(junctions) + len(begun), []
    for junction, states in at_junction.items():
        arrival[junction], count = count, count + 1
        arcs += [(node, arrival[junction], 0.0, NONE) for node in (junction, *map(node_of.__getitem__, states))]
        for chain in leaving[junction]:
            entry[chain], count = count, count + 1
            arcs.append((junction, entry[chain], 0.0, NONE))
            for driven in states:
                endings = [(*driven[k:], chain) for k in range(len(driven))]
                if banned.isdisjoint(endings):
                    after = next((node_of[ending] for ending in endings if ending in node_of), exits[chain])
                    arcs += [
                        (node_of[driven], entry[chain], 0.0, NONE),
                        (node_of[driven], after, chains.minutes[chain], chain),
                    ]
    tail, head, minutes, along = zip(*arcs, strict=True)
    return Moves(
        count,
        np.concatenate((chains.start, tail)),
        np.concatenate((exits, head)),
        np.concatenate((chains.minutes, minutes)),
        np.concatenate((np.arange(len(chains.start)), along)),
        entry,
        exits,
        arrival,
    )


def _as_chains(segments: Segments, chains: Chains, paths: list[Path]) -> set[Path]:
    steps = np.array([step for path in paths for step in pairwise(path)])
    chain = iter(chains.chain[segments.between(steps)].tolist())
    banned = set()
    for path in paths:
        driven = [next(chain) for _ in path[1:]]
        banned.add(tuple(c for k, c in enumerate(driven) if k == 0 or chains.junction[path[k]] != NONE))
    return banned
