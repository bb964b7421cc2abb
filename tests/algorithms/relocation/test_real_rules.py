"""`simulate` against a plain simulator, call for call, on generated towns."""

from collections import Counter

import numpy as np
import pytest

from response_planner.core.relocation import dispatching
from response_planner.core.relocation.vehicle import ROLLING
from support.layers import TEMPORARY, Run, layer, lines, points, rows
from support.plain_simulator import Call, Crew, Simulator, Town

SIDE, CALLS, STANDARD = 4, 150, 9.0


def generated_town(rng):
    """A grid whose inner roads may be one-way. The rim keeps it connected."""
    places = [(1000.0 * x, 1000.0 * y) for y in range(SIDE) for x in range(SIDE)]
    pairs = [(a, a + step) for a in range(SIDE**2) for step in (1, SIDE) if a + step < SIDE**2]
    pairs = [(a, b) for a, b in pairs if b - a == SIDE or b % SIDE]
    one_way = [b - a == SIDE and 0 < a % SIDE < SIDE - 1 and rng.random() < 0.6 for a, b in pairs]
    minutes = rng.uniform(1, 5, len(pairs)).tolist()
    roads = dict(zip(pairs, minutes, strict=True))
    roads |= {(b, a): roads[a, b] for (a, b), own in zip(pairs, one_way, strict=True) if not own}
    stops = rng.permutation(SIDE**2).tolist()
    paths = [[places[a], places[b]] for a, b in pairs]
    network = lines("roads", paths, minutes=minutes, way=["F" if own else "both" for own in one_way])
    travel = {"NETWORK": network, "MINUTES_FIELD": "minutes", "DIRECTION_FIELD": "way", "VALUE_FORWARD": "F"}
    return Town(roads, stops[:3], stops[3:5]), places, travel | {"VALUE_BOTH": "both"}


def generated_calls(rng, typed):
    minutes = np.cumsum(rng.exponential(rng.uniform(9, 20), CALLS)).tolist()
    needs = [["engine"], ["engine", "ladder"], [None], ["engine", "engine", None]] if typed else [[None]]
    return [
        Call(
            *(minute, int(rng.integers(SIDE**2)), int(rng.integers(1, 4)), rng.uniform(2, 25), rng.random() < 0.5),
            needs[rng.integers(len(needs))],
        )
        for minute in minutes
    ]


def both(seed, dispatch, queue=True, typed=False, shifts=False, speeds=False, marginal=False, orders=None, passes=()):
    rng = np.random.default_rng(seed)
    (town, places, travel), calls = generated_town(rng), generated_calls(rng, typed)
    fleet = [(0, "engine"), (1, "engine"), (2, "engine")] + [(1, "engine"), (2, "ladder")] * typed
    crews = [Crew(f"U{k}", home, kind) for k, (home, kind) in enumerate(sorted(fleet))]
    plain = Simulator(town, crews, dispatch, queue, delay=1.5, handover=6)
    options = {
        "BASES": points("bases", [places[node] for node in town.bases], name=list("ABC"), room=[9] * 3),
        "HOSPITALS": points("hospitals", [places[node] for node in town.hospitals]),
        "UNITS": layer(
            "units",
            unit=[crew.name for crew in crews],
            station=["ABC"[crew.home] for crew in crews],
            type=[crew.kind for crew in crews],
        ),
        "CALLS": points(
            "calls",
            [places[call.node] for call in calls],
            **{name: [getattr(call, name) for call in calls] for name in ("minute", "priority", "scene", "taken")},
            needs=[" + ".join(kind or "1" for kind in call.needs) for call in calls],
        ),
    }
    for call, own in zip(calls, passes, strict=False):
        call.passes = own
    if shifts:
        crews[0].hours = (22, 7)
        options["SHIFTS"] = layer("shifts", base_id=["A"], from_hour=[22], to_hour=[7], vehicles=[1], type=["engine"])
    if speeds:
        plain.speeds, plain.routine, plain.routine_priority = rng.uniform(0.6, 1.2, 24).tolist(), 1.4, 3
        options["SPEED_PROFILE"] = layer("speeds", hour=range(24), factor=plain.speeds)
        options |= {"ROUTINE_FACTOR": 1.4, "ROUTINE_PRIORITY": 3}
    if marginal:
        weights = rng.integers(1, 1000, SIDE**2).tolist()
        reach = town.far[town.bases].T + plain.delay <= STANDARD
        plain.covers = [(weight, set(np.flatnonzero(own))) for weight, own in zip(weights, reach, strict=True)]
        options |= {"DEMAND": points("demand", places, people=weights), "WEIGHT_FIELD": "people"}
    options |= {"BASE_ID_FIELD": "name", "CAPACITY_FIELD": "room", "TRANSPORT_FIELD": "taken", "NEED_FIELD": "needs"}
    options |= {"DISPATCH": dispatch, "QUEUE": queue, "DELAY": 1.5, "HANDOVER": 6, "MAX_MINUTES": STANDARD}
    options["POLICIES"] = [2 * marginal]
    if orders is not None:
        options |= {"POLICIES": [5], "BUSY_SHARE": 0.2, "HALVING_MINUTES": 7, "MOVE_IDLE": True}
        plain.orders = orders
    run = Run("simulate", **options, **travel, OUTPUT_CALLS=TEMPORARY)
    return calls, plain.run(calls), rows(run["OUTPUT_CALLS"])


def agreed(calls, trips, found):
    """Where the first units came from."""
    whence = Counter()
    assert len(found) == CALLS
    for k, (call, row) in enumerate(zip(calls, found, strict=True)):
        came = [trips[k, unit] for unit in range(len(call.needs)) if (k, unit) in trips]
        name, arrival, sent_from = min(came, key=lambda trip: round(trip[1], 9), default=(None,) * 3)
        last = max(trip[1] for trip in came) - call.minute if len(came) == len(call.needs) else None
        expected = [name, sent_from, len(came), pytest.approx(arrival), pytest.approx(last)]
        assert [row[key] for key in ("vehicle", "sent_from", "units", "t_scene", "force_min")] == expected, k
        whence[sent_from] += 1
    return whence


@pytest.mark.parametrize("dispatch", [0, 1, 2])
@pytest.mark.parametrize("rules", ["", "lost", "typed", "shifts", "speeds", "marginal", "typed shifts speeds marginal"])
def test_a_plain_simulator_agrees_call_for_call(dispatch, rules):
    whence = Counter()
    for seed in range(3):
        switched = {rule: True for rule in rules.split() if rule != "lost"}
        whence += agreed(*both(seed, dispatch, queue=rules != "lost", **switched))
    # Every rule that is on was met.
    assert (whence["road"] > 0, whence["diverted"] > 0) == (dispatch > 0, dispatch > 1)
    assert whence[None] > 0 if rules == "lost" else (whence["freed"] > 0) == (dispatch > 0)


@pytest.mark.parametrize("dispatch", [0, 1, 2])
@pytest.mark.parametrize("rules", [{}, {"typed": True, "shifts": True, "speeds": True}])
def test_it_agrees_when_given_the_orders_of_the_recommended_policy(dispatch, rules, monkeypatch):
    orders, made, head_for = [], Counter(), dispatching._Run._head_for

    def noted(run, vehicle, kind, place, base, now, drive):
        orders.append((now, vehicle.number, base))
        made["turn" if vehicle.state == ROLLING else kind] += 1
        head_for(run, vehicle, kind, place, base, now, drive)

    monkeypatch.setattr(dispatching._Run, "_head_for", noted)
    for seed in range(3):
        agreed(*both(seed, dispatch, **rules, orders=orders))
        assert not orders
    assert made["move"]
    assert made["relocation"]
    assert bool(made["turn"]) == bool(dispatch)


@pytest.mark.parametrize("dispatch", [0, 1, 2])
@pytest.mark.parametrize("rules", [{}, {"typed": True, "marginal": True}])
def test_it_agrees_where_free_bases_are_passed_over(dispatch, rules, monkeypatch):
    passes = np.random.default_rng(0).choice([0, 0, 1, 2], CALLS)
    monkeypatch.setattr("response_planner.algorithms.relocation.simulate.calls._passed_over", lambda *_: passes)
    for seed in range(2):
        assert agreed(*both(seed, dispatch, **rules, passes=passes))
