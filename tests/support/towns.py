"""Generated towns with an ambulance service, on straight lines."""

import numpy as np

from support.layers import TEMPORARY, Run, points

_MINUTES_A_CALL = 42


def generated_service(seed, load, calls, **design):
    """The parameters of `simulate`, with about that many calls, which keep the fleet busy for about `load`."""
    rng = np.random.default_rng(seed)
    side, count = rng.uniform(10_000, 22_000), int(rng.integers(5, 11))
    centres = rng.uniform(0, side, (4, 2))
    places = [
        tuple(place) for place in (centres[rng.integers(4, size=150)] + rng.normal(0, side / 7, (150, 2))).tolist()
    ]
    demand = {"DEMAND": points("people", places, people=rng.integers(1, 100, 150)), "WEIGHT_FIELD": "people"}
    rate = load * count * 60 / _MINUTES_A_CALL
    design = {"RATE": rate, "SCENE_MEAN": 18, "DURATION": 300 + 6 * calls / rate, "REPLICATIONS": 10, **design}
    return {
        "CALLS": Run("generatecalls", **demand, **design, OUTPUT=TEMPORARY)["OUTPUT"],
        "BASES": points("bases", places[:count], vehicles=[1] * count),
        "HOSPITALS": points("hospitals", places[count : count + 2]),
        "SPEED": 50,
        "MAX_MINUTES": 8,
        "DELAY": 1,
        "HANDOVER": 12,
        "TRANSPORT_SHARE": 0.8,
        **demand,
        "DISPATCH": 1,
        "QUEUE": True,
        "WARM_UP": 300,
    }
