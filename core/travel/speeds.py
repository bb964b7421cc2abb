"""Speeds as people write them."""

from __future__ import annotations

import re

KMH_PER_MPH = 1.609344
WALKING_KMH = 7.0

_WITH_UNIT = re.compile(r"(\d{1,9}(?:[.,]\d+)?)\s*(mph|mi/h|m\.p\.h\.?|knots|km/h|km/hr|kmh|kmph|kph)?")


def written_speed(text: str, unit: float = 1.0) -> float | None:
    """In km/h, from such as '50', '30 mph' or 'walk'. `unit` is the km/h in each unit of a bare number."""
    text = text.strip().lower()
    if text == "walk":
        return WALKING_KMH
    if not (match := _WITH_UNIT.fullmatch(text)):
        return None
    if match[2]:
        unit = 1.852 if match[2] == "knots" else KMH_PER_MPH if match[2].startswith("m") else 1.0
    return float(match[1].replace(",", ".")) * unit
