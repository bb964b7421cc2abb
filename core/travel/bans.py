"""Turn bans: how a road layer stores them, and where they lie on its lines.

A ban names ways by their id and the direction they are driven in, and holds no coordinate and no feature id.
So it outlasts a change of format or CRS, and lines that are clipped, split or reshaped.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

Leg = tuple[str, bool]  # a way's id, and whether it is driven as drawn
Steps = Mapping[str, Iterable[tuple[int, int]]]  # by way: each pair of nodes that follow each other, as drawn

_BAN = re.compile(r"(no|only)((?:\s+\S+:[fb]){2,})")


@dataclass(frozen=True)
class TurnBan:
    legs: tuple[Leg, ...]  # from, any ways between, and to
    only: bool = False  # whoever drives the first leg must drive the rest

    def __str__(self) -> str:
        legs = (f"{way}:{'f' if forward else 'b'}" for way, forward in self.legs)
        return " ".join(("only" if self.only else "no", *legs))

    @staticmethod
    def all_in(text: str) -> list[TurnBan]:
        """From such as `no 12:f 34:b;only 12:b 56:f`. Raises ValueError for anything else."""
        bans = []
        for part in filter(None, map(str.strip, text.lower().split(";"))):
            if not (match := _BAN.fullmatch(part)):
                raise ValueError(part)
            bans.append(TurnBan(tuple((leg[:-2], leg[-1] == "f") for leg in match[2].split()), match[1] == "only"))
        return bans


@dataclass(frozen=True)
class BannedPath:
    """A ban as nodes: the one before its first turn, on to the one after its last."""

    nodes: tuple[int, ...]
    only: bool


def locate(ban: TurnBan, steps: Steps) -> list[BannedPath]:
    """Empty where the ban's ways are gone or no longer meet."""
    paths = _paths(ban.legs, steps)
    if not paths:
        # One of the lines may have been reversed.
        flipped = (tuple((way, ahead != (way == other)) for way, ahead in ban.legs) for other in dict(ban.legs))
        paths = [path for legs in flipped for path in _paths(legs, steps)]
        if len(paths) > 1:
            return []
    return [BannedPath(path, ban.only) for path in paths]


def _paths(legs: tuple[Leg, ...], steps: Steps) -> list[tuple[int, ...]]:
    first, *others = (_next_nodes(steps.get(way, ()), forward) for way, forward in legs)
    paths: list[tuple[int, ...]] = [
        (before, node) for before, nodes in first.items() for node in nodes if node in others[0]
    ]
    # Ways that meet twice: the turn is where the first one ends.
    paths = [path for path in paths if path[1] not in first] or paths
    for via, following in pairwise(others):
        paths = [longer for path in paths for longer in _driven_on(path, via, following)]
    return [(*path, after) for path in paths for after in others[-1][path[-1]]]


def _driven_on(
    path: tuple[int, ...], via: Mapping[int, set[int]], following: Mapping[int, set[int]]
) -> list[tuple[int, ...]]:
    """On along a way, to the last place where the following one leaves it."""
    longest = []
    for _ in range(len(via)):
        if path[-1] not in via:
            break
        path = (*path, min(via[path[-1]]))
        if path[-1] in following:
            longest = [path]
    return longest


def _next_nodes(steps: Iterable[tuple[int, int]], forward: bool) -> dict[int, set[int]]:
    following = defaultdict(set)
    for start, end in steps:
        following[start if forward else end].add(end if forward else start)
    return dict(following)
