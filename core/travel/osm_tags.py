"""What OpenStreetMap's tags say about driving an emergency vehicle along a way."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

from .direction import Direction
from .speed_zones import unlimited_speed, zone_limit
from .speeds import written_speed
from .structure import Structure

Tags = Mapping[str, str]

# km/h by `highway` value, for ways without a usable maxspeed. Classes not listed are not roads.
CLASS_SPEEDS = {
    "motorway": 100.0,
    "motorway_link": 60.0,
    "trunk": 80.0,
    "trunk_link": 50.0,
    "primary": 60.0,
    "primary_link": 45.0,
    "secondary": 50.0,
    "secondary_link": 40.0,
    "tertiary": 45.0,
    "tertiary_link": 35.0,
    "unclassified": 40.0,
    "residential": 30.0,
    "living_street": 10.0,
    "service": 15.0,
    "road": 30.0,
}
MOTORWAYS = ("motorway", "motorway_link")
# Not roads, unless they are marked for emergency vehicles.
PATHS = ("pedestrian", "footway", "cycleway", "path", "bridleway", "track", "busway")
NEVER_DRIVEN = (
    *("steps", "corridor", "elevator", "platform", "via_ferrata", "bus_guideway", "raceway"),
    *("construction", "proposed", "planned", "abandoned", "disused", "razed"),
)
PATH_KMH = 15.0
FERRY_KMH = 10.0

# The most specific key that is present decides.
_ACCESS_KEYS = ("emergency", "motorcar", "motor_vehicle", "vehicle", "access")
_SAY_OF_ACCESS = {"service", *(key + side for key in _ACCESS_KEYS for side in ("", ":forward", ":backward"))}
_CLOSED = {"no", "agricultural", "forestry"}
_OPEN = {"yes", "designated", "official", "permissive", "destination"}

_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1"), Direction.FORWARD),
    **dict.fromkeys(("-1", "reverse"), Direction.BACKWARD),
    **dict.fromkeys(("no", "false", "0", "alternating", "reversible"), Direction.BOTH),
}
_ONEWAY_KEYS = ("oneway:emergency", "oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway")
_CONDITIONS = {f"{key}:conditional" for key in (*_ACCESS_KEYS, "oneway")}
_ZONE_KEYS = ("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic")

# Any other barrier, such as a gate or a toll booth, lets a vehicle through unless its tags say otherwise.
_SOLID = {
    *("block", "bollard", "jersey_barrier", "planter", "log", "debris", "tank_trap", "bus_trap", "sump_buster"),
    *("wall", "retaining_wall", "fence", "hedge", "guard_rail", "cable_barrier", "ditch", "chain", "rope", "yes"),
    *("cycle_barrier", "motorcycle_barrier", "stile", "horse_stile", "kissing_gate", "wicket_gate"),
    *("turnstile", "full-height_turnstile"),
}
_MOVABLE_BOLLARDS = {"removable", "rising", "foldable", "flexible"}

_METRES = re.compile(r"(\d+(?:[.,]\d+)?)\s*(m|cm)?")
_FEET = re.compile(r"""(\d+(?:\.\d+)?)\s*(?:'|ft|feet)\s*(?:(\d+(?:\.\d+)?)\s*(?:"|''|in)?)?""")
_CLOCK = re.compile(r"(?:(\d+):)?(\d+(?:\.\d+)?)(?::(\d+))?(?:\s*min\w*)?")
_PERIOD = re.compile(r"pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?")


@dataclass(frozen=True)
class Vehicle:
    width: float = 2.3  # metres; 0 fits anywhere
    height: float = 0.0
    on_private_roads: bool = False


def _value(tags: Tags, key: str) -> str:
    return tags[key].strip().lower() if key in tags else ""


def values_of(tags: Tags, key: str) -> set[str]:
    return {part.strip() for part in re.split("[;,]", tags[key].lower())} - {""} if key in tags else set()


def _has(tags: Tags, key: str, *values: str) -> bool:
    """Any tag may hold a list, such as bollard;kerb."""
    return key in tags and not values_of(tags, key).isdisjoint(values)


def _other_than(tags: Tags, key: str, *values: str) -> bool:
    return key in tags and bool(values_of(tags, key).difference(values))


def _access(tags: Tags, side: str = "") -> tuple[str, set[str]]:
    """The key that decides, and its values. `side` is forward or backward."""
    if _SAY_OF_ACCESS.isdisjoint(tags):
        return "", set()
    for vehicle in _ACCESS_KEYS:
        for key in (f"{vehicle}:{side}", vehicle):
            values = values_of(tags, key)
            # `emergency` also names things, such as hydrants, and then says nothing about access.
            if values and (vehicle != "emergency" or values <= _OPEN | {"no"}):
                return key, values
        if _has(tags, "service", "emergency_access"):
            return "emergency", {"yes"}
    return "", set()


def _for_emergencies(tags: Tags, side: str = "") -> bool:
    key, values = _access(tags, side)
    return "emergency" in values or (key.startswith("emergency") and values != {"no"})


def is_open(tags: Tags, allow_private: bool = False, side: str = "") -> bool:
    values = _access(tags, side)[1]
    return not values or not values <= (_CLOSED if allow_private else _CLOSED | {"private"})


def is_emergency_path(tags: Tags) -> bool:
    return tags["highway"] in PATHS and any(_for_emergencies(tags, side) for side in ("forward", "backward"))


def is_area(tags: Tags) -> bool:
    """The outline of a square, which nobody drives along."""
    return _has(tags, "area", "yes")


def is_impassable(tags: Tags) -> bool:
    given_up = any(_has(tags, key, "yes") for key in ("impassable", "disused", "abandoned", "construction"))
    return given_up or _has(tags, "smoothness", "impassable") or _has(tags, "status", "impassable")


def has_conditions(tags: Tags) -> bool:
    return not _CONDITIONS.isdisjoint(tags)


def is_ferry(tags: Tags) -> bool:
    return _has(tags, "route", "ferry") and tags.get("highway") not in CLASS_SPEEDS


def carries_vehicles(tags: Tags) -> bool:
    """A ferry that names only walkers or cyclists is for them alone."""
    if _access(tags)[0] not in ("", "access") or _for_emergencies(tags) or _has(tags, "ferry", *CLASS_SPEEDS):
        return is_open(tags, allow_private=True)
    return "foot" not in tags and "bicycle" not in tags and not _has(tags, "ferry", *PATHS)


def duration(tags: Tags) -> float | None:
    """Minutes, from mm, h:mm, h:mm:ss or ISO 8601."""
    text = _value(tags, "duration")
    if not (match := _CLOCK.fullmatch(text) or _PERIOD.fullmatch(text)):
        return None
    hours, minutes, seconds = (float(part or 0) for part in match.groups())
    total = 60 * hours + minutes + seconds / 60
    return total if 0 < total < math.inf else None


@lru_cache(maxsize=256)
def _oneway(text: str) -> Direction | None:
    """A list that contradicts itself says nothing."""
    said = {_ONEWAY[value] for part in text.lower().split(";") if (value := part.strip()) in _ONEWAY}
    return said.pop() if len(said) == 1 else None


def road_class(tags: Tags, known: Collection[str]) -> str:
    """Of a list, the first that is driven on."""
    listed = [part.strip() for part in tags["highway"].split(";")]
    if any(kind in NEVER_DRIVEN for kind in listed):
        return tags["highway"]
    return next((kind for kinds in (known, PATHS) for kind in listed if kind in kinds), tags["highway"])


def direction(tags: Tags, vehicle: Vehicle | None = None) -> Direction:
    oneway = next((said for key in _ONEWAY_KEYS if key in tags and (said := _oneway(tags[key])) is not None), None)
    if oneway is None:
        implied = _has(tags, "junction", "roundabout", "circular") or _value(tags, "highway") in MOTORWAYS
        oneway = Direction.FORWARD if implied else Direction.BOTH
    if _SAY_OF_ACCESS.isdisjoint(tags):
        return oneway
    forward, backward = (
        is_open(tags, vehicle is not None and vehicle.on_private_roads, side)
        and (oneway is not against or (_access(tags, side)[0].endswith(side) and _for_emergencies(tags, side)))
        for side, against in (("forward", Direction.BACKWARD), ("backward", Direction.FORWARD))
    )
    if forward == backward:
        return Direction.BOTH if forward else Direction.CLOSED
    return Direction.FORWARD if forward else Direction.BACKWARD


def _metres(text: str) -> float | None:
    if match := _METRES.fullmatch(text):
        return float(match[1].replace(",", ".")) / (100 if match[2] == "cm" else 1)
    if match := _FEET.fullmatch(text):
        return float(match[1]) * 0.3048 + float(match[2] or 0) * 0.0254
    return None


def fits(tags: Tags, vehicle: Vehicle) -> bool:
    """An exemption lifts a posted limit, but makes no lane wider."""
    for name, size, physical in (("maxwidth", vehicle.width, ["width"]), ("maxheight", vehicle.height, [])):
        posted = f"{name}:emergency" if f"{name}:emergency" in tags else name
        for key in (f"{name}:physical", *physical, posted):
            if (
                key in tags
                and any(0 < (_metres(part.strip()) or 0) < size for part in _value(tags, key).split(";"))
                and not (key == name and _for_emergencies(tags))
            ):
                return False
    return True


def barrier(node: Tags, way: Tags, vehicle: Vehicle) -> str | None:
    """What stops a vehicle at a node, if anything does."""
    kinds = sorted(values_of(node, "barrier"))
    if not _SOLID.isdisjoint(kinds):
        # A bollard's own `width` is not that of the gap beside it.
        node = {name: value for name, value in node.items() if name != "width"}
    return next(filter(None, (_stops(kind, node, way, vehicle) for kind in kinds or [""])), None)


def _stops(kind: str, node: Tags, way: Tags, vehicle: Vehicle) -> str | None:
    key = _access(node)[0]
    if not fits(node, vehicle):
        return kind or "size"
    if is_impassable(node):
        return kind or "impassable"
    if kind in ("", "no") or _for_emergencies(node):
        return None
    if key == "emergency":
        return kind
    movable = _has(node, "bollard", *_MOVABLE_BOLLARDS) and not _other_than(node, "bollard", *_MOVABLE_BOLLARDS)
    if kind in _SOLID and not (kind == "bollard" and movable):
        admitted = key not in ("", "access") and is_open(node, vehicle.on_private_roads)
        return None if admitted else kind
    if kind == "bollard" or _for_emergencies(way):
        return None
    return kind if _has(node, "locked", "yes") or not is_open(node, vehicle.on_private_roads) else None


@lru_cache(maxsize=1024)
def speed_limit(text: str, unit: float = 1.0, multilane: bool = False) -> float | None:
    """A maxspeed in km/h: the lowest of a list, and None for 'none', 'signals' and the like."""
    speeds = (written_speed(part, unit) or zone_limit(part, multilane) for part in re.split(r"[;|]", text))
    return min(filter(None, speeds), default=None)


def is_unlimited(tags: Tags, key: str = "maxspeed") -> bool:
    """Whether a motorway or trunk road has no limit. On lesser roads, mappers often write 'none' for 'no sign'."""
    return _value(tags, key) == "none" and _value(tags, "highway") in ("motorway", "trunk")


def _is_multilane(tags: Tags, allowed: Direction) -> bool:
    """Whether the road has at least two lanes in each direction in which it is driven."""
    total, forward, backward = (
        int(count[0]) if (count := re.match(r"\d\d?", _value(tags, key))) else 0
        for key in ("lanes", "lanes:forward", "lanes:backward")
    )
    if allowed != Direction.BOTH:
        return max(total, forward, backward) >= 2
    if forward or backward:
        return min(forward or total - backward, backward or total - forward) >= 2
    return total >= 4


def speed_limits(tags: Tags, allowed: Direction | None = None) -> dict[Direction, float | None]:
    """The limit for each way of driving: one entry, or two where the directions differ."""
    allowed = direction(tags) if allowed is None else allowed
    multilane, zones = _is_multilane(tags, allowed), [tags[key] for key in _ZONE_KEYS if key in tags]

    def posted(key: str) -> float | None:
        if key not in tags:
            return None
        return unlimited_speed(zones) if is_unlimited(tags, key) else speed_limit(tags[key], multilane=multilane)

    both = posted("maxspeed")
    if both is None and _value(tags, "maxspeed") != "none":
        both = next(filter(None, (zone_limit(zone, multilane) for zone in zones)), None)
    forward, backward = posted("maxspeed:forward") or both, posted("maxspeed:backward") or both
    limits = {Direction.FORWARD: forward, Direction.BACKWARD: backward}
    if allowed != Direction.BOTH:
        return {allowed: limits.get(allowed)}
    return {Direction.BOTH: forward} if forward == backward else limits


def structure(tags: Tags) -> Structure:
    if is_ferry(tags):
        return Structure.FERRY
    if _other_than(tags, "tunnel", "no", "building_passage") or _has(tags, "location", "underground"):
        return Structure.TUNNEL
    return Structure.BRIDGE if _other_than(tags, "bridge", "no") else Structure.GROUND


def level(tags: Tags) -> int:
    """Height in the stack of crossing roads: 0 on the ground."""
    if layer := re.fullmatch(r"([+-]?[1-9]\d?)\s*(;.*)?", _value(tags, "layer")):
        return int(layer[1])
    return _other_than(tags, "bridge", "no") - _other_than(tags, "tunnel", "no")
