"""The speed limits that a country sets for a kind of place, as in `maxspeed=DE:urban`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .speeds import KMH_PER_MPH, WALKING_KMH

# The advisory speed on Germany's motorways, where most roads without a limit are.
_ADVISORY_KMH = 130

# For cars: in town, out of town, on a trunk road or dual carriageway, and on a motorway. 0: no single limit.
_LIMITS = {
    "ar": (40, 110, 120, 130),
    "at": (50, 100, 100, 130),
    "au": (50, 100, 0, 0),
    "be": (0, 0, 120, 120),
    "be-bru": (30, 70, 120, 120),
    "be-vlg": (50, 70, 120, 120),
    "be-wal": (50, 90, 120, 120),
    "bg": (50, 90, 120, 140),
    "by": (60, 90, 0, 110),
    "ca-on": (50, 80, 0, 0),
    "ch": (50, 80, 100, 120),
    "cl": (50, 100, 120, 120),
    "cz": (50, 90, 110, 130),
    "de": (50, 100, 0, _ADVISORY_KMH),
    "dk": (50, 80, 80, 130),
    "ee": (50, 90, 0, 0),
    "es": (30, 90, 90, 120),
    "fi": (50, 80, 0, 120),
    "fr": (50, 80, 110, 130),
    "gb": (30, 60, 70, 70),
    "gr": (50, 90, 110, 130),
    "hr": (50, 90, 110, 130),
    "hu": (50, 90, 110, 130),
    "ie": (50, 80, 100, 120),
    "it": (50, 90, 110, 130),
    "jp": (0, 60, 0, 100),
    "lt": (50, 90, 120, 130),
    "lu": (50, 90, 0, 130),
    "lv": (50, 90, 0, 0),
    "nl": (50, 80, 100, 130),
    "no": (50, 80, 0, 0),
    "nz": (50, 100, 100, 100),
    "ph": (30, 80, 0, 100),
    "pl": (50, 90, 120, 140),
    "pt": (50, 90, 100, 120),
    "ro": (50, 90, 100, 130),
    "rs": (50, 80, 100, 130),
    "ru": (60, 90, 90, 110),
    "se": (50, 70, 0, 110),
    "si": (50, 90, 110, 130),
    "sk": (50, 90, 0, 130),
    "tr": (50, 90, 110, 120),
    "ua": (50, 90, 110, 130),
    "uz": (70, 100, 0, 110),
    "za": (60, 100, 0, 120),
}
_COLUMNS = {
    **dict.fromkeys(("urban", "nsl_restricted"), 0),
    **dict.fromkeys(("rural", "nsl_single"), 1),
    **dict.fromkeys(("trunk", "motorroad", "expressway", "nsl_dual"), 2),
    "motorway": 3,
}
_OTHERS = {
    **dict.fromkeys(("at:living_street", "de:living_street"), WALKING_KMH),
    **dict.fromkeys(("at:bicycle_road", "de:bicycle_road", "be:cyclestreet"), 30.0),
    **{f"{country}:living_street": 20.0 for country in ("be", "by", "ch", "cz", "es", "fr", "hu", "pl", "ru", "ua")},
    "nl:living_street": 15.0,
    "be:urban": 50.0,
}
# Where a road has at least two lanes in each direction.
_MULTILANE = {"es:urban": 50.0}
_ZONE = re.compile(r"([a-z]{2})(-[a-z]{1,3})?:(?:(?:zone:?)?(\d{1,3})|(\w+))")


def zone_limit(code: str, multilane: bool = False) -> float | None:
    """In km/h. None for a zone with no single limit, or one that is not listed."""
    if not (match := _ZONE.fullmatch(code.strip().lower())):
        return None
    country, region, stated, zone = match.groups()
    country = "gb" if country == "uk" else country
    unit = KMH_PER_MPH if country in ("gb", "us") else 1.0
    if stated:
        return int(stated) * unit or None
    if multilane and (limit := _MULTILANE.get(f"{country}:{zone}")):
        return limit
    if (country, region, _COLUMNS.get(zone)) == ("gb", "-wls", 0):
        return 20 * unit
    limits = _LIMITS.get(country + (region or "")) or _LIMITS.get(country)
    listed = limits[_COLUMNS[zone]] if limits and zone in _COLUMNS else 0
    return listed * unit or _OTHERS.get(f"{country}:{zone}")


def unlimited_speed(codes: Iterable[str]) -> float:
    """The km/h of a road with no limit: the advisory speed, or the motorway limit of a zone's country if higher."""
    limits = (zone_limit(f"{code.partition(':')[0]}:motorway") for code in codes)
    return float(max([_ADVISORY_KMH, *filter(None, limits)]))
