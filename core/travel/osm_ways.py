"""Keeping a bridge apart from the road below it.

Lines join where they share a vertex. OpenStreetMap's ways join where they share a node, and
the two differ only where separate nodes lie at the very same place.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

from .osm_tags import Tags, level

Place = tuple[float, float]

# About 1 mm a level: off OpenStreetMap's own grid of 1e-7 degrees, so it lands on no other node.
_SHIFT_DEGREES = 1.1e-8


@dataclass(frozen=True)
class Way:
    osm_id: str
    tags: Tags
    places: list[Place]


def _on_grid(place: Place) -> Place:
    return round(place[0], 7), round(place[1], 7)


def possible_overpasses(ways: list[Way]) -> set[Place]:
    """The places where one way runs on through a vertex of a way on another level."""
    levels = [level(way.tags) for way in ways]
    off_ground = {place for way, height in zip(ways, levels, strict=True) if height for place in way.places}
    met: dict[Place, set[int]] = {}
    passed: set[Place] = set()
    for way, height in zip(ways, levels, strict=True):
        for place in off_ground.intersection(way.places):
            met.setdefault(place, set()).add(height)
        passed |= off_ground.intersection(way.places[1:-1])
    return {_on_grid(place) for place in passed if len(met[place]) > 1}


def separate_levels(ways: list[Way], nodes: list[Place]) -> list[Way]:
    """Where `nodes` lists a place twice, move the vertices there apart by their level."""
    stacked = {place for place, count in Counter(nodes).items() if count > 1}

    def lifted(way: Way) -> Way:
        shift = level(way.tags) * _SHIFT_DEGREES
        if not shift:
            return way
        return replace(
            way, places=[(x + shift, y + shift) if _on_grid((x, y)) in stacked else (x, y) for x, y in way.places]
        )

    return [lifted(way) for way in ways] if stacked else ways
