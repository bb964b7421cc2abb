import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from response_planner.core.location.coverage import Coverage
from response_planner.core.relocation.policies import ByCover, ByScenarios, ByTable, PolicyKind, Static
from response_planner.core.relocation.record import Record
from response_planner.core.relocation.results import Difference, busy_share, compare, relative_deviation
from response_planner.core.relocation.scenarios import Scenario
from response_planner.core.relocation.simulation import simulate
from support.fleets import bases_of, calls_of


def test_the_published_worked_row():
    log = simulate(calls_of([4], [6]), bases_of([1]), Static())
    assert [times[0] for times in (log.left, log.response, log.freed, log.idle)] == [7, 9, 31, 36]


@pytest.mark.parametrize(("calls", "static", "relocating"), [(20, 0.5, 0.6), (25, 2.5, 1.1)])
def test_the_published_mean_rpds(published, calls, static, relocating):
    table = np.genfromtxt(published / "valencia_responses.csv", delimiter=",", skip_header=1)
    assert relative_deviation(table[table[:, 0] == calls, 3:].T).mean(axis=1) == pytest.approx(
        [static, relocating], abs=0.050001
    )


def test_a_call_comes_before_an_arrival_in_the_same_instant():
    assert simulate(calls_of([4, 36, 36.01], [6]), bases_of([1]), Static()).served.tolist() == [True, False, True]


def test_the_nearest_idle_vehicle_goes():
    assert simulate(calls_of([0, 1, 2, 3, 4], [9, 2, np.inf]), bases_of([1, 2, 1]), Static()).base.tolist() == [
        1,
        1,
        0,
        -1,
        -1,
    ]


@pytest.mark.parametrize(("second_call", "goes_to"), [(24, 1), (24.01, 0)])
def test_a_base_is_vacant_only_once_its_vehicle_has_left(second_call, goes_to):
    # The first vehicle is freed at 27, and would rather be at the second base.
    calls = calls_of([0, second_call], [[6, 9], [9, 1]])
    assert simulate(calls, bases_of([1, 1]), ByCover(Coverage.of(np.array([[False, True]])))).next_base[0] == goes_to


def test_the_queue_serves_the_urgent_first():
    log = simulate(calls_of([0, 1, 2, 3], [6], priority=[3, 2, 1, 1]), bases_of([1]), Static(), queue=True)
    assert log.assigned.tolist() == [0, 96, 32, 64]
    assert log.response[2] == 39


@pytest.mark.parametrize("queue", [False, True])
def test_erlangs_formulas(queue):
    rng, servers, load, mean = np.random.default_rng(1), 4, 2.5, 20
    calls = calls_of(np.cumsum(rng.exponential(mean / load, 120_000)), [0, 0], rng.exponential(mean, 120_000), 0, 0)
    log = simulate(calls, bases_of([3, 1]), Static(), delay=0, queue=queue)
    loss = load**servers / math.factorial(servers) / sum(load**k / math.factorial(k) for k in range(servers + 1))
    waits = loss / (1 - load / servers * (1 - loss))
    checks = (
        [(log.response > 0, waits), (log.response, waits * mean / (servers - load))] if queue else [(~log.served, loss)]
    )
    for observed, expected in checks:
        batches = observed.reshape(30, -1).mean(axis=1)
        assert abs(batches.mean() - expected) < 3 * stats.sem(batches) < 0.12 * expected
    assert busy_share([Record.of(log, [0] * servers)], servers).mean() == pytest.approx(
        load / servers * (1 if queue else 1 - loss), rel=0.015
    )


def most_at_once(starts, ends):
    """Intervals that merely touch do not overlap."""
    return max([0, *(((starts <= moment) & (ends > moment)).sum() for moment in starts)])


@given(st.integers(0, 10**6), st.sampled_from(list(PolicyKind)[:5]), st.booleans(), st.sampled_from([0, 3]))
def test_vehicles_bases_and_calls_are_all_accounted_for(seed, kind, queue, delay):
    rng = np.random.default_rng(seed)
    vehicles = [1, *rng.integers(0, 3, 3).tolist()]
    bases, count = bases_of(vehicles, [max(1, v + int(rng.integers(2))) for v in vehicles]), 60
    from_base = np.where(rng.random((count, 4)) < 0.1, np.inf, rng.integers(0, 9, (count, 4)))
    calls = calls_of(
        np.sort(rng.integers(0, 400, count)),
        from_base,
        rng.integers(1, 20, count),
        2,
        rng.integers(0, 9, (count, 4)),
        rng.integers(1, 4, count),
        rng.integers(-1, 2, count),
    )
    coverage = Coverage.of(rng.random((12, 4)) < 0.4)
    table = [np.bincount(rng.integers(0, 4, k), minlength=4).tolist() for k in range(1, sum(vehicles) + 1)]
    scenarios = ByScenarios([Scenario((1, 2), 1), Scenario((3,), 3)], [1, 4, 2, 3], 6, {0: 0})
    policy = [Static(), scenarios, ByCover(coverage, None, 6), ByCover(coverage, 0.4), ByTable(table, 6)][kind]
    log = simulate(calls, bases, policy, delay, queue)

    stays = []
    for vehicle, home in enumerate(bases.homes):
        own = np.flatnonzero(log.vehicle == vehicle)
        own = own[np.argsort(log.assigned[own])]
        assert (log.assigned[own][1:] >= log.idle[own][:-1]).all()
        assert log.base[own].tolist() == [home, *log.next_base[own]][:-1]
        stays += zip([home, *log.next_base[own]], [-1, *log.freed[own]], [*log.left[own], np.inf], strict=True)
    base, start, end = np.array(stays).T
    assert all(most_at_once(start[base == k], end[base == k]) <= bases.capacity[k] for k in range(4))
    assert (np.isnan(log.response) == ~log.served).all()
    assert (log.response[log.served] >= delay).all()
    assert kind is not PolicyKind.STATIC or (log.next_base == log.base).all()
    for call in np.flatnonzero(~log.served):
        now = np.inf if queue else calls.minute[call]
        for vehicle, home in enumerate(bases.homes):
            before = np.flatnonzero((log.vehicle == vehicle) & (log.assigned <= now))
            last = before[log.assigned[before].argmax()] if len(before) else None
            busy = last is not None and log.idle[last] >= now
            assert busy or np.isinf(from_base[call, home if last is None else log.next_base[last]])


def test_summary_figures_worked_by_hand():
    bases, calls = bases_of([1]), calls_of([0, 10, 40, 100], [[6], [1], [8], [2]])
    logs = {PolicyKind.STATIC: [simulate(calls, bases, Static())]}
    result = compare(logs, bases, Coverage.of(np.array([[True], [False]]), np.array([3.0, 1])))[PolicyKind.STATIC]
    assert (result.unserved, result.late.tolist(), result.mean) == (1, [False, True, True, False], 25 / 3)
    assert result.percentile(50) == 10
    assert np.isnan(result.percentile(90))
    assert (result.utilisation[0], result.covered_share) == pytest.approx((0.66, 0.34 * 0.75))


def test_the_paired_interval_is_students():
    differences = np.array([-1.0, -3, 0.5, -2, -1.5])
    change = Difference.paired(differences)
    assert (change.low, change.high) == pytest.approx(
        stats.t.interval(0.95, 4, differences.mean(), stats.sem(differences))
    )
    verdicts = [
        Difference.paired(values).verdict for values in (differences, differences - 1, 1 - differences, differences[:1])
    ]
    assert verdicts == ["noise", "better", "worse", "untested"]
