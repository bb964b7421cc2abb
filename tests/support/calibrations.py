"""Logs generated with known parameters, and calibrations typed by hand."""

import numpy as np
from scipy import stats

from support.layers import layer, points

STATIONS = np.array([(0, 0), (6000, 0), (3000, 5000)])


def stations():
    return points("stations", STATIONS.tolist(), name=["Station 1", "Station 2", "Station 7"])


def generated_log(count=2000, fixed=1.5, factor=1.3, spread=0.3, seed=0, routine=1.0):
    """At a kilometre a minute. One call in five goes to the second nearest station."""
    rng = np.random.default_rng(seed)
    places, priority = rng.uniform(-1000, 7000, (count, 2)), rng.integers(1, 3, count)
    km = np.linalg.norm(places[:, None] - STATIONS, axis=2) / 1000
    station = km.argsort(axis=1)[np.arange(count), (rng.random(count) < 0.2).astype(int)]
    minutes = (fixed + factor * km[np.arange(count), station]) * rng.lognormal(0, spread, count)
    return points(
        "log",
        places.tolist(),
        unit=np.array(["E01", "E02", "E07"])[station],
        base=np.array([1, 2, 7])[station],
        crew=np.array(["red", "green", "blue"])[station],
        took=minutes * np.where(priority == 2, routine, 1),
        level=priority,
        day=[f"2025-03-{day:02} 12:00" for day in rng.integers(1, 29, count)],
    )


def calibration(fixed=1.0, factor=2.0, spread=0.4, measured="driving", speed=60, **changes):
    """With a lognormal scatter. `changes` replace or add the rows of an item."""
    levels = np.linspace(0.5, 99.5, 199)
    scatter = {f"p{level:g}": float(np.exp(spread * stats.norm.ppf(level / 100))) for level in levels}
    items = {
        "format": {"response_planner_calibration": 1},
        "measured": {measured: None},
        **{item: {"": value} for item, value in {"fixed_min": fixed, "factor": factor, "step_min": 0}.items()},
        "trips": {"": 500},
        "farthest": {"": 9},
        "stations": {"known": 0.8},
        "travel": {"straight": None},
        "fitted_on": {"speed_kmh": speed},
        "check": {"standard": 4, "recorded": 0.8, "predicted": 0.81},
        "scatter": {**scatter, "at_min": 4, "narrowing": 0},
        "scatter_left": {"p50": 1, "at_min": 4, "narrowing": 0},
        **changes,
    }
    item, key, value = zip(*((item, *row) for item, own in items.items() for row in own.items()), strict=True)
    return layer("fit", item=item, key=key, value=[None if own is None else float(own) for own in value])
