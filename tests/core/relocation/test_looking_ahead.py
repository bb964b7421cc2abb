"""The policy that looks ahead, on one straight street, where everything can be worked out by hand."""

import math
from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from response_planner.core.relocation.dispatching import operate
from response_planner.core.relocation.fleet import ON_SCENE, Fleet, Freed
from response_planner.core.relocation.looking_ahead import LookingAhead
from response_planner.core.relocation.operation import Dispatch, Operation, Workload
from response_planner.core.relocation.trials import CrewLimits, Trial
from response_planner.core.relocation.waypoints import Waypoints, spread_sample
from response_planner.core.travel.ways import BlendedWays
from support.fleets import bases_of, calls_of, street

BASES, HOSPITAL, PEOPLE, REACH = [0, 6, 12, 18], 9, np.arange(0, 18.01, 0.02), 3.505
X = np.concatenate((BASES, [HOSPITAL], PEOPLE))


def waypoints(weight=None):
    far = abs(X - X[:, None])
    return Waypoints(4, far, 1.0 * (far[:, 5:] <= REACH), np.ones(len(PEOPLE)) if weight is None else weight)


def test_gains_are_those_of_the_formula():
    weight, busy, halving, handover = np.random.default_rng(0).uniform(1, 2, len(PEOPLE)), 0.3, 5, 8
    policy = LookingAhead(waypoints(weight), busy, halving, handover=handover)

    def covers(start, goal, minutes):
        return abs(PEOPLE - start - np.clip(goal - start, -minutes, minutes)) <= REACH

    expected = np.zeros(4)
    for share in (np.arange(6) + 0.5) / 6:
        ahead = halving * math.log2(1 / (1 - share))
        # One waits at 0, one goes from 18 to 6, and one reaches the hospital in two minutes.
        others = covers(0, 0, 0), covers(18, 6, ahead), covers(9, 9, 0) * (1 - math.exp(-max(0, ahead - 2) / handover))
        missed = weight * np.prod([1 - (1 - busy) * own for own in others], axis=0)
        expected += [missed @ covers(9, base, ahead) / 6 for base in BASES]
    assert policy.gains(policy.missed([0], [(3, 1)], [(0, 2)]), 4) == pytest.approx(expected, rel=0.01)
    with_itself = policy.missed([0], [(3, 1), (4, 2)], [(0, 2)])
    assert policy.gains(with_itself, 4, counted=2) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(("halving", "chosen"), [(2, 1), (100, 3)])
def test_a_far_base_needs_a_long_view_where_a_driving_vehicle_covers_nobody(halving, chosen):
    policy = LookingAhead(waypoints(1 + 3.0 * (PEOPLE > 15.5)), 0.1, halving, answers_on_the_way=False)
    fleet = Fleet(bases_of([1, 0, 0, 0]), [0] * 4)
    assert policy.choose(fleet, Freed(0, ON_SCENE, [abs(base - 4) for base in BASES])).base == chosen


def test_a_vehicle_on_its_way_is_turned_to_the_base_that_a_call_empties():
    """Nobody lives near the first base. The vehicle of the last is taken while the other drives home from 9."""
    x = np.array([*BASES, HOSPITAL, 9, 18])
    far = abs(x - x[:, None])
    calls = calls_of([0, 16], far[5:, :4], [5, 90], [0, 9], far[4, :4])
    work = Workload.plain(calls, BlendedWays(far.item, np.zeros((7, 2))), np.array([5, 6]))
    bases = replace(bases_of([1, 0, 0, 1], [1, 0, 0, 1]), between=far[:4, :4])
    operation = replace(Operation.of(bases), dispatch=Dispatch.ON_THE_WAY, delay=0)
    record = operate(work, operation, LookingAhead(waypoints(1.0 * (PEOPLE > 14)), 0.2, 7), with_legs=True)
    legs = [(leg.kind, leg.start, leg.end) for leg in record.legs if leg.vehicle == 0 and leg.start >= 14]
    assert legs[-2:] == [("return", 14, 16), ("relocation", 16, pytest.approx(16 + 18 - 7))]
    assert (record.trips.next_base[0], record.trips.relocated[0], record.trips.idle[0]) == (3, True, pytest.approx(27))


def played(work, bases, coverage, dispatch=Dispatch.ON_THE_WAY, limits=None, max_move=math.inf):
    trial = Trial(replace(Operation.of(bases), dispatch=dispatch, queue=True), coverage, 0, limits)
    policy = LookingAhead(waypoints(), 0.2, 7, max_move, answers_on_the_way=bool(dispatch), handover=5)
    return trial.play([work], policy, with_legs=True)[0]


@pytest.mark.parametrize("dispatch", list(Dispatch))
@pytest.mark.parametrize(("moves", "minutes", "longest"), [(2, 60, 99), (9, 14, 99), (9, 200, 7)])
def test_no_limit_is_passed(dispatch, moves, minutes, longest):
    work, bases, coverage = street(5, 700, gap=18)
    record = played(
        work, replace(bases, capacity=[1, 2, 1, 1]), coverage, dispatch, CrewLimits(moves, minutes), longest
    )
    assert not np.isnan(record.response).any()
    journeys = []
    for vehicle in range(4):
        legs = sorted((leg for leg in record.legs if leg.vehicle == vehicle), key=lambda leg: (leg.start, leg.end))
        assert (np.diff([time for leg in legs for time in (leg.start, leg.end)]) >= -1e-9).all()
        # A journey ends at a base, or with a call.
        ends = np.cumsum([0] + [leg.share == 1 or leg.kind == "call" for leg in legs])
        parts = groupby(zip(ends, legs, strict=False), key=lambda own: (own[0], own[1].kind == "call"))
        own = [[leg for _, leg in part] for _, part in parts]
        made = [(part[0].start, part[-1].end) for part in own if part[0].kind == "move"]
        for start, _ in made:
            recent = [end - began for began, end in made if start - 720 < began <= start]
            assert len(recent) <= moves
            assert sum(recent) <= minutes + 1e-9
        journeys += [part for part in own if part[-1].kind in ("move", "relocation")]
    assert max(part[-1].end - part[0].start for part in journeys) <= longest + 1e-6
    assert (1 < max(map(len, journeys)) <= 5) == bool(dispatch)
    for base, room in enumerate([1, 2, 1, 1]):
        waits = record.waits[record.waits[:, 0] == base]
        assert ((waits[:, 1] <= waits[:, [1]]) & (waits[:, [1]] < waits[:, 2])).sum(axis=1).max() <= room


def test_it_does_not_know_how_long_a_call_will_take():
    work, bases, coverage = street(6, 60, gap=12)
    before = played(work, bases, coverage, limits=CrewLimits(9, 200))
    for call in range(5, 55, 3):
        longer = replace(work.calls, handover=np.where(np.arange(60) == call, 40.0, 0))
        after = played(replace(work, calls=longer), bases, coverage, limits=CrewLimits(9, 200))
        first, second = (
            sorted(leg[:5] for leg in own.legs if leg.end < before.trips.freed[call]) for own in (before, after)
        )
        assert first == second
        assert after.legs != before.legs


@given(st.integers(0, 10**6))
def test_the_sample_gives_each_district_its_weight(seed):
    rng = np.random.default_rng(seed)
    minutes, weight = rng.uniform(0, 20, (3000, 5)), rng.pareto(1.5, 3000) * (rng.random(3000) < 0.8)
    rows, stands_for = spread_sample(minutes, weight, vehicles=5)
    assert len(rows) <= 600
    assert weight[rows].all()
    district = minutes.argmin(axis=1)
    assert np.bincount(district[rows], stands_for) == pytest.approx(
        np.bincount(district, weight), abs=weight.sum() / 600
    )
