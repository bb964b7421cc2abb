"""What a run's minutes rest on: in words, and in a field that lets two plans be checked against each other."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.calibration.record import MATRIX, ROADS, STRAIGHT
from ...core.text import number, tr

Assumed = dict[str, float | str]

FIELD = "basis"
_VERSION = "rp1"
# Another CRS or file format moves the sums a little.
_SAME = 1e-3


@dataclass(frozen=True)
class Basis:
    headline: str  # a sentence that goes with every answer
    assumptions: Sequence[str]


def travel_name(kind: str) -> str:
    return {ROADS: tr("roads"), STRAIGHT: tr("straight lines"), MATRIX: tr("a matrix")}.get(kind, kind)


def encode(assumed: Assumed, standard: float) -> str:
    """The same in every language, and short enough for a shapefile."""
    items = {**assumed, **({"standard": standard} if math.isfinite(standard) else {})}
    pairs = (f"{key}={value if isinstance(value, str) else format(value, '.7g')}" for key, value in items.items())
    return " ".join((_VERSION, *pairs))


def differences(one: object, other: object) -> list[str] | None:
    """Between two cells of that field. None where either does not say."""
    first, second = _decode(one), _decode(other)
    if first is None or second is None:
        return None
    labels = {
        "travel": tr("travel by {one} against {other}"),
        "road_km": tr("{one} km of road against {other}"),
        "road_kmh": tr("roads at {one} km/h against {other}"),
        "speed_kmh": tr("{one} km/h against {other}"),
        "access_kmh": tr("{one} km/h off the road against {other}"),
        "shut": tr("{one} stretches of road shut against {other}"),
        "delay": tr("a delay of {one} min against {other}"),
        "fixed": tr("a calibration that adds {one} minutes against {other}"),
        "factor": tr("a calibration factor of {one} against {other}"),
        "standard": tr("a standard of {one} minutes against {other}"),
        "today": tr("today's stations were others"),
        "points": tr("{one} demand points against {other}"),
        "weight": tr("a total weight of {one} against {other}"),
    }
    found = []
    for key in (key for key in labels if key in first and key in second):
        a, b = first[key], second[key]
        if isinstance(a, float) and isinstance(b, float):
            if not math.isclose(a, b, rel_tol=_SAME):
                found.append(labels[key].format(one=number(a), other=number(b)))
        elif a != b:
            found.append(labels[key].format(one=travel_name(str(a)), other=travel_name(str(b))))
    return found


def _decode(cell: object) -> Assumed | None:
    version, *pairs = str(cell).split(" ")
    try:
        items = dict(pair.split("=", 1) for pair in pairs)
        return (
            {key: text if key in ("travel", "today") else float(text) for key, text in items.items()}
            if version == _VERSION
            else None
        )
    except ValueError:
        return None
