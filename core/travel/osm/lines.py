"""The lines that an emergency vehicle can drive, and an account of everything else in the file."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain

import numpy as np

from ...arrays import Bools, Floats, Ints, run_starts
from ...progress import Progress
from .. import osm_tags
from ..bans import TurnBan
from ..direction import Direction
from ..earth import metres_between, to_space, wrapped
from ..osm_tags import Tags, Vehicle
from ..structure import Structure
from .elements import Element, Elements
from .restrictions import Restrictions, Way, read_restrictions

# What a shapefile's text field holds.
_LONGEST_TEXT = 254
_BARRIER_METRES = 1.0
# About 1 mm a level: off OpenStreetMap's own grid of 1e-7 degrees, so it lands on no other node.
_SHIFT_DEGREES = 1.1e-8


@dataclass(frozen=True)
class Rules:
    speeds: Mapping[str, float]  # km/h by class
    vehicle: Vehicle
    use_limits: bool = True
    ferries: bool = True


@dataclass(frozen=True)
class Line:
    way: int
    name: str | None
    road_class: str
    speed: float
    speed_from: str
    direction: Direction
    structure: Structure
    lonlat: Floats
    barrier: str | None = None
    bans: str | None = None


@dataclass
class Account:
    """The lists hold ids."""

    other_classes: Counter[str] = field(default_factory=Counter)
    closed: list[int] = field(default_factory=list)
    impassable: list[int] = field(default_factory=list)
    too_small: list[int] = field(default_factory=list)
    other_ferries: list[int] = field(default_factory=list)
    cut: list[int] = field(default_factory=list)
    lost: list[int] = field(default_factory=list)
    emergency_paths: list[int] = field(default_factory=list)
    ferries: list[int] = field(default_factory=list)
    untimed_ferries: list[int] = field(default_factory=list)
    conditional: list[int] = field(default_factory=list)
    posted: list[int] = field(default_factory=list)
    unreadable_limit: list[int] = field(default_factory=list)
    barriers: set[int] = field(default_factory=set)
    restrictions: Restrictions = field(default_factory=Restrictions)
    long_bans: int = 0


def drivable_lines(elements: Elements, rules: Rules, progress: Progress) -> tuple[list[Line], Account]:
    account, chosen = Account(), {}
    roads = elements.roads()
    for count, (key, road) in enumerate(roads.items()):
        progress.step(0.3 * count / len(roads))
        if ";" in road.tags.get("highway", ""):
            road = replace(road, tags={**road.tags, "highway": osm_tags.road_class(road.tags, rules.speeds)})
        if _is_drivable(key, road.tags, rules, account):
            chosen[key] = road
    if not chosen:
        return [], account

    sizes = [len(road.nodes) for road in chosen.values()]
    nodes = np.fromiter(chain.from_iterable(road.nodes for road in chosen.values()), dtype=np.int64)
    lonlat, obstacles = elements.nodes(nodes)
    _separate_levels(lonlat, nodes, np.repeat(np.arange(len(sizes)), sizes), list(chosen.values()))
    ways = {
        key: Way(road.nodes, places, osm_tags.direction(road.tags, rules.vehicle))
        for (key, road), places in zip(chosen.items(), np.split(lonlat, np.cumsum(sizes)[:-1]), strict=True)
    }
    account.restrictions = read_restrictions(elements.restrictions(), ways)
    bans = defaultdict(list)
    for ban in dict.fromkeys(account.restrictions.bans):
        bans[int(ban.legs[0][0])].append(ban)

    lines = []
    for count, (key, road) in enumerate(chosen.items()):
        progress.step(0.4 + 0.6 * count / len(chosen))
        own = list(_lines_of(key, road, ways[key], obstacles, rules, account))
        lines += _with_bans(own, bans[key], account) if own and key in bans else own
    return lines, account


def _is_drivable(key: int, tags: Tags, rules: Rules, account: Account) -> bool:
    if osm_tags.is_ferry(tags):
        if not rules.ferries or not osm_tags.carries_vehicles(tags):
            account.other_ferries.append(key)
            return False
    elif osm_tags.is_area(tags) or not (tags["highway"] in rules.speeds or osm_tags.is_emergency_path(tags)):
        account.other_classes["area" if osm_tags.is_area(tags) else tags["highway"]] += 1
        return False
    if osm_tags.is_impassable(tags):
        account.impassable.append(key)
    elif osm_tags.direction(tags, rules.vehicle) is Direction.CLOSED:
        account.closed.append(key)
    elif not osm_tags.fits(tags, rules.vehicle):
        account.too_small.append(key)
    else:
        return True
    return False


def _separate_levels(lonlat: Floats, nodes: Ints, owner: Ints, roads: list[Element]) -> None:
    """Lines join at a shared vertex, and ways at a shared node. So move apart nodes that are stacked on one place."""
    _, first, which = np.unique(nodes, return_index=True, return_inverse=True)
    _, place, count = np.unique(np.nan_to_num(lonlat[first]) @ (1, 1j), return_inverse=True, return_counts=True)
    # Two ways that merely end on one place were meant to join.
    arms = np.bincount(place[which], 2 - run_starts(owner).astype(int) - run_starts(owner[::-1])[::-1])
    stacked = np.flatnonzero(((count > 1) & (arms > 2))[place[which]])
    levels: dict[int, int] = {}
    for row in stacked.tolist():
        level = osm_tags.level(roads[owner[row]].tags)
        levels[which[row]] = min(levels.get(which[row], level), level, key=abs)
    lonlat[stacked] += _SHIFT_DEGREES * np.array([levels[node] for node in which[stacked]])[:, None]


def _lines_of(
    key: int, road: Element, way: Way, obstacles: Mapping[int, Tags], rules: Rules, account: Account
) -> Iterator[Line]:
    tags, present = road.tags, np.isfinite(way.lonlat[:, 0])
    runs = [slice(0, len(present))] if present.all() else _runs(present)
    runs = [run for run in runs if (way.lonlat[run][1:] != way.lonlat[run][:-1]).any()]
    if not runs:
        account.lost.append(key)
        return
    if not present.all():
        account.cut.append(key)
    if osm_tags.has_conditions(tags):
        account.conditional.append(key)

    road_class = "ferry" if osm_tags.is_ferry(tags) else tags["highway"]
    if road_class == "ferry":
        speeds = {way.direction: _ferry_speed(key, tags, way.lonlat, rules, account)}
    else:
        speeds = _road_speeds(key, tags, way.direction, rules, account)
    barriers = [
        osm_tags.barrier(obstacles[node], tags, rules.vehicle) if node in obstacles else None for node in way.nodes
    ]
    account.barriers.update(node for node, barrier in zip(way.nodes, barriers, strict=True) if barrier)
    name, structure = tags.get("name"), osm_tags.structure(tags)
    for run in runs:
        for lonlat, barrier in _between_barriers(way.lonlat[run], barriers[run]):
            own = {Direction.CLOSED: next(iter(speeds.values()))} if barrier else speeds
            for direction, (speed, origin) in own.items():
                yield Line(key, name, road_class, speed, origin, direction, structure, lonlat, barrier)


def _runs(present: Bools) -> list[slice]:
    edges = np.flatnonzero(np.diff(present, prepend=False, append=False)).reshape(-1, 2)
    return [slice(start, stop) for start, stop in edges.tolist()]


def _road_speeds(
    key: int, tags: Tags, direction: Direction, rules: Rules, account: Account
) -> dict[Direction, tuple[float, str]]:
    limits = osm_tags.speed_limits(tags, direction) if rules.use_limits else {direction: None}
    if any(limits.values()):
        account.posted.append(key)
    elif rules.use_limits and "maxspeed" in tags:
        account.unreadable_limit.append(key)
    if tags["highway"] not in rules.speeds:
        account.emergency_paths.append(key)
    usual = rules.speeds.get(tags["highway"], osm_tags.PATH_KMH)
    least = usual if osm_tags.is_unlimited(tags) else 0
    return {way: (limit, "maxspeed") if limit and limit >= least else (usual, "class") for way, limit in limits.items()}


def _ferry_speed(key: int, tags: Tags, lonlat: Floats, rules: Rules, account: Account) -> tuple[float, str]:
    """A speed and not a time, so that the line can be split."""
    account.ferries.append(key)
    space, minutes = to_space(lonlat), osm_tags.duration(tags)
    if minutes and np.isfinite(metres := float(metres_between(space[:-1], space[1:]).sum())):
        return metres / 1000 / (minutes / 60), "duration"
    account.untimed_ferries.append(key)
    return rules.speeds.get("ferry", osm_tags.FERRY_KMH), "class"


def _between_barriers(lonlat: Floats, barriers: list[str | None]) -> Iterator[tuple[Floats, str | None]]:
    """A barrier becomes a short closed line, which shows on the map and which the planner can open."""
    if not any(barriers):
        yield lonlat, None
        return
    vertices: list[Floats] = []
    for at, barrier in enumerate(barriers):
        if not barrier:
            vertices.append(lonlat[at])
            continue
        before = [_towards(lonlat[at], lonlat[at - 1])] if at else []
        after = [_towards(lonlat[at], lonlat[at + 1])] if at + 1 < len(lonlat) else []
        if before:
            yield np.array(vertices + before), None
        yield np.array([*before, lonlat[at], *after]), barrier
        vertices = after
    if len(vertices) > 1:
        yield np.array(vertices), None


def _towards(start: Floats, end: Floats) -> Floats:
    metres = float(metres_between(*to_space(np.array([start, end]))))
    return start + wrapped(end - start) * _BARRIER_METRES / max(metres, 3 * _BARRIER_METRES)


def _with_bans(lines: list[Line], bans: list[TurnBan], account: Account) -> list[Line]:
    """Every line of a way carries its bans, so that any may be clipped away. Those that do not fit go on copies."""
    texts: list[str] = []
    for text in map(str, bans):
        if len(text) > _LONGEST_TEXT:
            account.long_bans += 1
        elif texts and len(texts[-1]) + len(text) < _LONGEST_TEXT:
            texts[-1] += f";{text}"
        else:
            texts.append(text)
    return [replace(line, bans=text) for line in lines for text in texts] or lines
