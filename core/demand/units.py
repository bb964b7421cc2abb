"""Which station a unit belongs to, by the number in its name."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
from scipy import stats
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..tables.ids import UNKNOWN, match_ids
from ..travel.earth import metres_between, to_space

_FEWEST_TO_JUDGE = 10


def number_in(name: str) -> str:
    """39 for E39, Engine 039 and Station 39. Empty for a name with no number, or with several."""
    numbers = re.findall(r"\d+", re.sub(r"(?<=\d)\.0$", "", name))
    return str(int(numbers[0])) if len(numbers) == 1 else ""


def family_of(name: str) -> str:
    """E for E39: units of one kind are numbered in one way."""
    return re.sub(r"[\W_]*\d.*", "", name).upper()


def match_stations(names: Sequence[str], station_ids: Sequence[str]) -> Ints:
    """By the id itself, and else by a number that only one station has. UNKNOWN for the rest."""
    different = sorted(set(names))
    numbers = [number_in(text) for text in station_ids]
    counts = Counter(numbers)
    by_number = {own: k for k, own in enumerate(numbers) if own and counts[own] == 1}
    station = {
        name: by_number.get(number_in(name), UNKNOWN) if index == UNKNOWN else index
        for name, index in zip(different, match_ids(different, station_ids).tolist(), strict=True)
    }
    return np.array([station[name] for name in names], dtype=np.int64)


def tie_is_credible(calls: Floats, station: Ints, stations: Floats, minutes: Floats | None = None) -> bool:
    """Whether these calls, at their longitudes and latitudes, can have been answered from those stations.

    Ambulance 30 need not live at station 30. It does if it mostly works near it, or if its times follow the distance.
    """
    if len(calls) < _FEWEST_TO_JUDGE:
        return True
    places, homes = to_space(calls), to_space(stations)
    near = min(len(homes), max(2, round(0.07 * len(homes))))
    nearest = cKDTree(homes).query(places, [*range(1, near + 1)])[1]
    if (nearest == station[:, None]).any(axis=1).mean() >= 0.5:
        return True
    if minutes is None or np.ptp(minutes) == 0:
        return False
    own, other = (metres_between(places, homes[index]) for index in (station, nearest[:, 0]))
    if np.ptp(own) == 0:
        return False
    rival = stats.spearmanr(other, minutes)[0] if np.ptp(other) else 0
    return bool(stats.spearmanr(own, minutes)[0] > max(rival, 3 / math.sqrt(len(calls) - 1)))
