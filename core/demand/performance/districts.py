"""What the calls themselves tell of which station a unit or an area belongs to."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, least_per_group
from ...tables.ids import UNKNOWN
from ..units import tie_is_credible

_ENOUGH_CALLS = 5000
# Among fewer stations, any of them is near.
_FEWEST_STATIONS = 6


def based_families(family: Ints, number: Ints, lonlat: Floats, family_count: int) -> Bools | None:
    """For each family of units, whether their numbers are those of stations. None if the calls cannot tell.

    The stations are put amid the calls of the busiest family whose units each keep to their own part of the town.
    """
    counts = np.bincount(family, minlength=family_count)
    rows_of = [np.flatnonzero(family == k)[:: counts[k] // _ENOUGH_CALLS + 1] for k in range(family_count)]
    for rows in sorted(rows_of, key=lambda rows: -counts[family[rows[:1]]].sum()):
        numbers, station = np.unique(number[rows], return_inverse=True)
        if len(numbers) < _FEWEST_STATIONS or len(rows) < 10 * len(numbers):
            continue
        stations = np.array([np.median(lonlat[rows[station == k]], axis=0) for k in range(len(numbers))])
        if tie_is_credible(lonlat[rows], station, stations):
            break
    else:
        return None
    based = np.zeros(family_count, dtype=bool)
    for k, rows in enumerate(rows_of):
        shared = rows[np.isin(number[rows], numbers)]
        if 2 * len(shared) >= len(rows):
            based[k] = tie_is_credible(lonlat[shared], np.searchsorted(numbers, number[shared]), stations)
    return based


def own_stations(area: Ints, station: Ints, namesake: Ints) -> tuple[Ints, bool]:
    """Each area's station, from the calls' first arrivals, and whether that is merely the commonest.

    District 7 need not be station 7's. The names are believed if they do half as well as the commonest would.
    """
    pairs, counts = np.unique(area * (width := station.max(initial=0) + 1) + station, return_counts=True)
    top = least_per_group(-counts.astype(float), pairs // width)
    if 2 * (namesake[area] == station).sum() >= counts[top].sum():
        return namesake, False
    commonest = np.full(len(namesake), UNKNOWN)
    commonest[pairs[top] // width] = pairs[top] % width
    return commonest, True
