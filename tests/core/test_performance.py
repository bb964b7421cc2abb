"""The arrays' answers against plain loops over small random logs."""

import math
import statistics

import numpy as np
import pytest

from response_planner.core.demand.performance.figures import Groups, Sample
from response_planner.core.demand.performance.limits import CAUSES, NO_CAUSE, Target, judge, lateness, limits
from response_planner.core.demand.performance.timeline import Arrival, Event, Force, Interval, Timeline
from response_planner.core.demand.performance.workload import already_open, busy_seconds

NAN = math.nan
NFPA = [
    Target(Interval.HANDLING, Arrival.SENT, 64 / 60, 0.9),
    Target(Interval.TURNOUT, Arrival.EVERY, 80 / 60, 0.9),
    Target(Interval.TRAVEL, Arrival.FIRST, 4, 0.9),
]


def timeline_of(*rows):
    """A call for each row of received, dispatched, moving and arrived."""
    columns = np.array(rows, dtype=float).T
    return Timeline(np.arange(len(rows)), np.arange(len(rows)), dict(zip(Event, columns, strict=False)))


def random_log(seed, staffed):
    rng = np.random.default_rng(seed)
    call = rng.permutation(np.repeat(np.arange(60), rng.integers(1, 8, 60)))
    steps = np.vstack((1000 * call, rng.integers(0, 300, (3, len(call)))))
    times = np.where(rng.random(steps.shape) < 0.15, NAN, np.cumsum(steps, axis=0))
    force = Force(rng.integers(0, 5, len(call)) / 1.0, np.full(len(call), 7.0)) if staffed else None
    return Timeline(call, rng.integers(-1, 9, len(call)), dict(zip(Event, times, strict=False)), force=force)


@pytest.mark.parametrize("seed", range(8))
def test_the_order_of_arrival(seed):
    log = random_log(seed, staffed=seed % 2)
    among = log.unit % 3 > 0 if seed >= 4 else None
    sent, came = log.seconds[Event.DISPATCH], log.seconds[Event.ARRIVAL]
    expected = {arrival: [] for arrival in (Arrival.SENT, Arrival.FIRST, Arrival.SECOND, Arrival.FORCE)}
    for call in range(60):
        everyone = [row for row in range(len(log.call)) if log.call[row] == call]
        own = [row for row in everyone if among is None or among[row]]
        expected[Arrival.SENT] += sorted(own, key=lambda row: (math.isnan(sent[row]), np.nan_to_num(sent[row])))[:1]
        order = []
        for row in sorted((row for row in own if not math.isnan(came[row])), key=came.__getitem__):
            if log.unit[row] < 0 or log.unit[row] not in log.unit[order]:
                order.append(row)
        expected[Arrival.FIRST] += order[:1]
        expected[Arrival.SECOND] += order[1:2]
        if log.force:
            expected[Arrival.FORCE] += [r for k, r in enumerate(order) if sum(log.force.staff[order[: k + 1]]) >= 7][:1]
        else:
            alarm = min((sent[row] for row in everyone if not math.isnan(sent[row])), default=NAN)
            expected[Arrival.FORCE] += [row for row in order if sent[row] - alarm <= 120][2:][-1:]
    assert expected[Arrival.FORCE]
    assert {arrival: log.rows(arrival, among).tolist() for arrival in expected} == expected


def test_figures_by_group():
    rng = np.random.default_rng(0)
    minutes, limit = rng.choice([NAN, *range(1, 12)], 900), rng.choice([NAN, 4, 8], 900)
    groups = Groups([""] * 301, rng.integers(0, 300, 900))
    found = Sample(np.arange(800), minutes, limit).by(groups)
    for group in range(301):
        rows = [row for row in range(800) if groups.index[row] == group and not math.isnan(minutes[row])]
        own = minutes[rows].tolist()
        assert found.records[group] == len(own)
        assert found.judged[group] == sum(not math.isnan(limit[row]) for row in rows)
        assert found.in_time[group] == sum(minutes[row] <= limit[row] for row in rows)
        expected = (own or [NAN]) * 3
        if len(own) > 1:
            tenths = statistics.quantiles(own, n=10, method="inclusive")
            expected = [statistics.mean(own), statistics.median(own), tenths[8]]
        assert [found.mean[group], found.p50[group], found.p90[group]] == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("seed", range(4))
def test_busy_time_and_open_calls(seed):
    rng = np.random.default_rng(seed)
    group, start = rng.integers(0, 4, 150), rng.integers(0, 300, 150) + 1.7e9
    end = start + rng.integers(1, 15, 150)
    busy = [{t for k in np.flatnonzero(group == unit) for t in range(int(start[k]), int(end[k]))} for unit in range(5)]
    assert busy_seconds(group, start, end, 5).tolist() == list(map(len, busy))
    start[:5], end[5:15], end[15:20] = NAN, NAN, start[15:20] - 3
    expected = [
        sum(group[j] == group[k] and (start[j], j) < (start[k], k) and end[j] > start[k] for j in range(5, 150))
        for k in range(5, 150)
    ]
    np.testing.assert_array_equal(already_open(group, start, end), [NAN] * 5 + expected)


def test_a_target_is_met_at_its_very_limit_and_share():
    log = timeline_of(*[(0, 64, 70, 200)] * 9, (0, 65, 70, 200), (0, 0, 70, 200), (0, NAN, 70, 200))
    verdict = judge(log, NFPA[0])
    assert (verdict.records, verdict.share, verdict.met, verdict.too_close) == (10, 0.9, True, False)
    assert not judge(log, Target(Interval.HANDLING, Arrival.SENT, 64 / 60, None)).met


@pytest.mark.parametrize(("travel", "met", "too_close"), [(3, True, False), (4, True, True), (5, False, False)])
def test_whole_minutes_count_zeros_and_can_be_too_coarse(travel, met, too_close):
    log = timeline_of((0, 60, 60, 60 + 60 * travel), (0, 60, 120, 180))
    assert judge(log, NFPA[1]).records == 2
    assert (judge(log, NFPA[2]).met, judge(log, NFPA[2]).too_close) == (met, too_close)


def test_the_cause_of_a_late_call():
    cases = {
        (0, 200, 210, 384): None,
        (0, 200, 210, 500): Interval.HANDLING,
        (0, 61, 261, 511): Interval.TURNOUT,
        (0, 70, 70, 385): Interval.TRAVEL,
        (0, 61, NAN, 600): Interval.ATTENDANCE,
        (0, 61, 50, 600): Interval.ATTENDANCE,
        (0, NAN, 100, 600): Interval.TRAVEL,
        (0, NAN, 350, 600): "unknown",
        (0, NAN, NAN, 600): "unknown",
    }
    log = timeline_of(*cases, (0, 61, 70, NAN))
    found = lateness(log, limits(NFPA, Arrival.FIRST, 10))
    assert found.limit[0] == pytest.approx(6.4)
    assert found.judged.tolist() == [True] * 9 + [False]
    causes = ["unknown" if cause == NO_CAUSE else CAUSES[cause] for cause in found.cause]
    assert [cause if late else None for cause, late in zip(causes, found.late, strict=True)] == [*cases.values(), None]


def test_without_limits_on_the_parts_the_cause_is_the_one_furthest_over_its_median():
    log = timeline_of(*[(0, 61, 122, 420)] * 3, (0, 161, 222, 530))
    found = lateness(log, limits([Target(Interval.TOTAL, Arrival.FIRST, 8, 0.9)], Arrival.FIRST, 4))
    assert found.cause.tolist() == [NO_CAUSE] * 3 + [CAUSES.index(Interval.HANDLING)]
