"""What OpenStreetMap's tags say about driving an emergency vehicle along a way."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .direction import Direction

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

# The most specific key that is present decides.
_ACCESS_KEYS = ("emergency", "motorcar", "motor_vehicle", "vehicle", "access")
_CLOSED = {"no", "agricultural", "forestry"}
_EMERGENCY_ACCESS = {"yes", "designated", "official", "permissive", "destination", "no"}

_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1"), Direction.FORWARD),
    **dict.fromkeys(("-1", "reverse"), Direction.BACKWARD),
    **dict.fromkeys(("no", "false", "0", "alternating", "reversible"), Direction.BOTH),
}
_ONEWAY_KEYS = ("oneway:emergency", "oneway:motorcar", "oneway:motor_vehicle", "oneway")

_SPEED = re.compile(r"(\d+(?:[.,]\d+)?)\s*(mph|knots|km/h|kmh|kph)?")
_KMH_PER_UNIT = {"mph": 1.609344, "knots": 1.852}
_WALKING_KMH = 7.0

KEYS = {
    *("highway", "name", "service", "junction", "layer", "bridge", "tunnel"),
    *("maxspeed", "maxspeed:forward", "maxspeed:backward"),
    *_ACCESS_KEYS,
    *_ONEWAY_KEYS,
}
MOTORWAYS = ("motorway", "motorway_link")


def _value(tags: Tags, key: str) -> str:
    return tags.get(key, "").strip().lower()


def is_open(tags: Tags, allow_private: bool = False) -> bool:
    if _value(tags, "service") == "emergency_access":
        return True
    closed = _CLOSED if allow_private else _CLOSED | {"private"}
    for key in _ACCESS_KEYS:
        value = _value(tags, key)
        # `emergency` also names things, such as hydrants, and then says nothing about access.
        if value and (key != "emergency" or value in _EMERGENCY_ACCESS):
            return not {part.strip() for part in value.split(";")} <= closed
    return True


def direction(tags: Tags) -> Direction:
    for key in _ONEWAY_KEYS:
        if _value(tags, key) in _ONEWAY:
            return _ONEWAY[_value(tags, key)]
    roundabout = _value(tags, "junction") in ("roundabout", "circular")
    motorway = _value(tags, "highway") in MOTORWAYS
    return Direction.FORWARD if roundabout or motorway else Direction.BOTH


def speed_limit(text: str) -> float | None:
    """A maxspeed in km/h: the lowest of a list, and None for 'none', 'signals', 'DE:urban' and the like."""
    speeds = []
    for part in re.split(r"[;|]", text.lower()):
        if part.strip() == "walk":
            speeds.append(_WALKING_KMH)
        elif match := _SPEED.fullmatch(part.strip()):
            speeds.append(float(match[1].replace(",", ".")) * _KMH_PER_UNIT.get(match[2], 1.0))
    return min((speed for speed in speeds if speed > 0), default=None)


def speed_limits(tags: Tags) -> dict[Direction, float | None]:
    """The limit for each way of driving: one entry, or two where the directions differ."""
    forward, backward = (
        speed_limit(tags.get(key, "")) or speed_limit(tags.get("maxspeed", ""))
        for key in ("maxspeed:forward", "maxspeed:backward")
    )
    limits = {Direction.FORWARD: forward, Direction.BACKWARD: backward}
    allowed = direction(tags)
    if allowed != Direction.BOTH:
        return {allowed: limits[allowed]}
    return {Direction.BOTH: forward} if forward == backward else limits


def level(tags: Tags) -> int:
    """Height in the stack of crossing roads: 0 on the ground."""
    if re.fullmatch(r"[+-]?[1-9]\d?", _value(tags, "layer")):
        return int(_value(tags, "layer"))
    return (_value(tags, "bridge") not in ("", "no")) - (_value(tags, "tunnel") not in ("", "no"))
