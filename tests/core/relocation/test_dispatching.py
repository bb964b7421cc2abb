"""The simulator of the real rules, against queueing theory and against the released one."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from response_planner.core.relocation.dispatching import operate
from response_planner.core.relocation.operation import Dispatch, Operation, Workload
from response_planner.core.relocation.policies import ByCover, PolicyKind, Static
from response_planner.core.relocation.record import Record
from response_planner.core.relocation.results import busy_share, compare
from response_planner.core.relocation.simulation import simulate
from response_planner.core.relocation.trials import CrewLimits, Trial
from response_planner.core.travel.ways import BlendedWays
from support.fleets import bases_of, calls_of, street


def played(calls, vehicles, **rules):
    """In a town with no distances."""
    ways = BlendedWays(lambda start, stop: 0.0, np.zeros((1, 2)))
    operation = replace(Operation.of(bases_of(vehicles)), **{"dispatch": Dispatch.ON_THE_WAY, "delay": 0, **rules})
    return operate(Workload.plain(calls, ways, np.zeros(len(calls.minute), dtype=int)), operation, Static())


def poisson(rng, count, per_minute, service, from_base=(0,)):
    minutes = np.cumsum(rng.exponential(1 / per_minute, count))
    return calls_of(minutes, from_base, rng.exponential(service, count), 0, 0)


def agrees(observed, expected):
    batches = np.reshape(observed, (30, -1)).mean(axis=1)
    return abs(batches.mean() - expected) < 3 * stats.sem(batches) < 0.15 * expected


def erlang_b(servers, load):
    return load**servers / math.factorial(servers) / sum(load**k / math.factorial(k) for k in range(servers + 1))


def test_erlang_b():
    record = played(poisson(np.random.default_rng(1), 30_000, 2.5 / 20, 20), [4])
    assert agrees(np.isnan(record.response), erlang_b(4, 2.5))


def test_five_vehicles_at_70_percent_keep_a_call_waiting_15_minutes():
    record = played(poisson(np.random.default_rng(2), 90_000, 3.5 / 60, 60), [5], queue=True)
    assert agrees(record.response > 0, erlang_b(5, 3.5) / (1 - 0.7 * (1 - erlang_b(5, 3.5))))
    assert agrees(record.response, 15.1)


def test_larsons_three_units():
    rng, count = np.random.default_rng(3), 60_000
    # Drives too short to count, in the orders 1-2-3, 3-2-1 and 2-3-1.
    orders = 1e-9 * np.array([[1, 2, 3], [3, 2, 1], [3, 1, 2]])[rng.choice(3, count, p=[3 / 8, 3 / 8, 1 / 4])]
    record = played(poisson(rng, count, 1.2, 1, orders), [1, 1, 1])
    assert busy_share([record], 3) == pytest.approx([0.3548, 0.3650, 0.3724], abs=0.006)


@given(st.integers(0, 10**6), st.booleans(), st.booleans())
def test_with_no_new_rule_it_is_the_released_simulator(seed, queue, relocating):
    work, bases, coverage = street(seed, 40)
    policy = ByCover(coverage, 0.3) if relocating else Static()
    ours = operate(work, replace(Operation.of(bases), queue=queue), policy)
    released = Record.of(simulate(work.calls, bases, policy, 3, queue), bases.homes)
    for name, values in vars(released.trips).items():
        np.testing.assert_allclose(getattr(ours.trips, name), values, err_msg=name)
    first, second = (
        compare({PolicyKind.STATIC: [own]}, bases, coverage)[PolicyKind.STATIC] for own in (ours, released)
    )
    assert (first.covered_share, *first.utilisation) == pytest.approx((second.covered_share, *second.utilisation))


@pytest.mark.parametrize(("moves", "minutes"), [(1, 60), (9, 13), (0, 60)])
def test_idle_crews_are_moved_within_their_limits(moves, minutes):
    work, bases, coverage = street(4, 600, gap=25)
    operation = replace(Operation.of(bases), dispatch=Dispatch.ON_THE_WAY, queue=True)
    trial = Trial(operation, coverage, idle_moves=CrewLimits(moves, minutes))
    (record,) = trial.play([work], ByCover(coverage, 0.2), with_legs=True)
    made = [leg for leg in record.legs if leg.kind == "move"]
    assert (len(made) > 20) == (moves > 0)
    for leg in made:
        recent = [own for own in made if own.vehicle == leg.vehicle and leg.start - 720 < own.start <= leg.start]
        assert len(recent) <= moves
        assert sum(own.end - own.start for own in recent) <= minutes + 1e-9
    assert not any(leg.kind == "move" for leg in trial.play([work], Static(), with_legs=True)[0].legs)


@pytest.mark.parametrize("dispatch", list(Dispatch))
def test_no_vehicle_is_in_two_places(dispatch):
    work, bases, coverage = street(5, 400, gap=12)
    trial = Trial(replace(Operation.of(bases), dispatch=dispatch, queue=True), coverage, 0, CrewLimits(9, 200))
    (record,) = trial.play([work], ByCover(coverage, 0.2), with_legs=True)
    assert not np.isnan(record.response).any()
    for vehicle in range(4):
        own = np.array(sorted((leg.start, leg.end) for leg in record.legs if leg.vehicle == vehicle))
        assert (np.diff(own.ravel()) >= -1e-9).all()


def test_a_policy_with_fewer_late_calls_is_below_zero():
    def late(count):
        return played(calls_of(np.arange(10) * 100, np.where(np.arange(10) < count, 30, 1)[:, None]), [1])

    runs = {PolicyKind.STATIC: [late(5), late(6), late(7)], PolicyKind.EXPECTED: [late(1), late(2), late(2)]}
    result = compare(runs, bases_of([1]), None)[PolicyKind.EXPECTED]
    assert (result.late_change.mean, result.late_change.verdict) == (pytest.approx(-130 / 3), "better")
    assert result.mean_change.mean == pytest.approx(-29 * 1.3 / 3)
