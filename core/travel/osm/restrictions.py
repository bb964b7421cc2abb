"""Turn restrictions as the bans that bind an emergency vehicle."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from ...arrays import Floats
from ..bans import Leg, TurnBan
from ..direction import Direction
from ..osm_tags import Tags, values_of
from .elements import Element

_VEHICLES = ("emergency", "motorcar", "motor_vehicle", "vehicle")
_TURNS = ("left_turn", "right_turn", "straight_on", "u_turn", "entry", "exit")
_TIMES = ("day_on", "day_off", "hour_on", "hour_off", "time")
# Degrees to the left.
_ANGLES = {"straight_on": (-45, 45), "left_turn": (20, 179), "right_turn": (-179, -20)}


@dataclass(frozen=True)
class Way:
    nodes: Sequence[int]
    lonlat: Floats
    direction: Direction


@dataclass
class Restrictions:
    """The bans, and the ids of the relations by what became of them."""

    bans: list[TurnBan] = field(default_factory=list)
    read: list[int] = field(default_factory=list)
    exempt: list[int] = field(default_factory=list)  # for other vehicles, or for certain times
    off_the_roads: list[int] = field(default_factory=list)
    malformed: list[int] = field(default_factory=list)


def read_restrictions(relations: Mapping[int, Element], ways: Mapping[int, Way]) -> Restrictions:
    found = Restrictions()
    for key, relation in relations.items():
        rule = _rule(relation.tags)
        if rule is None:
            found.exempt.append(key)
            continue
        kind, _, turn = rule.partition("_")
        sources, vias, targets = (
            [ref for member, ref, role in relation.members if member == "way" and role == wanted]
            for wanted in ("from", "via", "to")
        )
        nodes = [ref for member, ref, role in relation.members if member == "node" and role == "via"]
        pairs = [pair for pair in product(sources, targets) if all(way in ways for way in (*pair, *vias))]
        if sources and targets and not pairs:
            found.off_the_roads.append(key)
            continue
        routes = [route for source, target in pairs for route in _routes(source, vias, nodes, target, turn, ways)]
        if kind in ("no", "only") and turn in _TURNS and routes:
            found.read.append(key)
            found.bans += [TurnBan(legs, kind == "only") for legs in routes]
        else:
            found.malformed.append(key)
    return found


def _rule(tags: Tags) -> str | None:
    """Such as no_left_turn. None where it does not always bind an emergency vehicle."""
    vehicle = tags["type"].partition(":")[2]
    keys = [key for key in (*(f"restriction:{name}" for name in _VEHICLES), "restriction") if key in tags]
    if not keys:
        return None if any(key.startswith("restriction:") for key in tags) else ""
    rule = tags[keys[0]].strip().lower()
    for_others = vehicle not in ("", *_VEHICLES) or not values_of(tags, "except").isdisjoint(_VEHICLES)
    at_times = any(key in tags for key in _TIMES) or rule.endswith("_on_red")
    return None if for_others or at_times or rule in ("none", "give_way", "stop") else rule


def _routes(
    source: int, vias: list[int], nodes: list[int], target: int, turn: str, ways: Mapping[int, Way]
) -> list[tuple[Leg, ...]]:
    """The one way to drive a restriction's members in order, or none where that is unclear."""
    first, last = ways[source], ways[target]
    junctions = nodes if nodes and not vias else set(first.nodes).intersection(ways[(*vias, target)[0]].nodes)
    if len(vias) > 1:
        junctions = set(first.nodes).intersection(node for via in vias for node in ways[via].nodes)
    options = [
        (((str(source), arriving), *legs, (str(target), leaving)), _angle(first, at, arriving, last, on, leaving))
        for start in junctions
        for legs, end in _through(start, vias, ways)
        for at, arriving in _passes(first, start, arriving=True)
        for on, leaving in _passes(last, end, arriving=False)
    ]
    if len(options) > 1:
        # Ways should end at the junction, and not all do.
        drivable = [own for own in options if all(_allows(ways[int(way)], forward) for way, forward in own[0])]
        low, high = _ANGLES.get(turn, (-180, 180))
        options = drivable if len(drivable) == 1 or vias else [own for own in drivable if low <= own[1] <= high]
        if turn == "u_turn" and source == target and not vias:
            return [legs for legs, _ in options if legs[0][1] != legs[1][1]]
    return [options[0][0]] if len(options) == 1 else []


def _through(node: int, vias: list[int], ways: Mapping[int, Way]) -> Iterator[tuple[tuple[Leg, ...], int]]:
    """The via ways end to end from a node, in whatever order they were listed, and the node that they lead to."""
    legs, left = [], list(dict.fromkeys(vias))
    while left:
        via = next((via for via in left if ways[via].nodes and node in (ways[via].nodes[0], ways[via].nodes[-1])), None)
        if via is None:
            return
        forward = ways[via].nodes[0] == node
        legs.append((str(via), forward))
        node = ways[via].nodes[-1 if forward else 0]
        left.remove(via)
    yield tuple(legs), node


def _passes(way: Way, node: int, arriving: bool) -> Iterator[tuple[int, bool]]:
    """Each place of a node in a way, with each direction that arrives or leaves there."""
    for at in (at for at, own in enumerate(way.nodes) if own == node):
        if at > 0:
            yield at, arriving
        if at < len(way.nodes) - 1:
            yield at, not arriving


def _allows(way: Way, forward: bool) -> bool:
    return way.direction in (Direction.BOTH, Direction.FORWARD if forward else Direction.BACKWARD)


def _angle(first: Way, at: int, arriving: bool, last: Way, on: int, leaving: bool) -> float:
    squeeze = math.cos(math.radians(first.lonlat[at, 1]))
    before = first.lonlat[at] - first.lonlat[at - 1 if arriving else at + 1]
    after = last.lonlat[on + 1 if leaving else on - 1] - last.lonlat[on]
    turned = math.atan2(after[1], after[0] * squeeze) - math.atan2(before[1], before[0] * squeeze)
    return (math.degrees(turned) + 180) % 360 - 180
