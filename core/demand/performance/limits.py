"""A standard's targets against what was recorded, and what made each late call late."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from .timeline import Arrival, Interval, Timeline

CAUSES = (Interval.HANDLING, Interval.TURNOUT, Interval.TRAVEL, Interval.ATTENDANCE)
NO_CAUSE = -1
# Far less than a millisecond, and far more than the rounding of 64 / 60.
_SLACK = 1e-7


@dataclass(frozen=True)
class Target:
    interval: Interval
    arrival: Arrival
    minutes: float
    share: float | None  # None for a target on the mean
    # By row, and None for all.
    calls: Bools | None = None
    units: Bools | None = None


@dataclass(frozen=True)
class Verdict:
    records: int
    minutes: float = math.nan  # the mean, or the time within which the target's share came
    share: float = math.nan  # within the limit
    met: bool | None = None
    too_close: bool = False  # the seconds that a log in whole minutes lacks could turn it


@dataclass(frozen=True)
class Lateness:
    """By call, going by its first unit."""

    interval: Interval  # the one that is judged
    limit: Floats
    judged: Bools
    late: Bools
    cause: Ints  # into CAUSES, or NO_CAUSE


def within(minutes: Floats, limit: Floats | float) -> Bools:
    return minutes <= limit + _SLACK


def judge(timeline: Timeline, target: Target) -> Verdict:
    if target.interval not in timeline.minutes:
        return Verdict(0)
    rows = timeline.rows(target.arrival, target.units)
    minutes = timeline.minutes[target.interval][rows if target.calls is None else rows[target.calls[rows]]]
    if not len(minutes := minutes[~np.isnan(minutes)]):
        return Verdict(0)
    share = float(within(minutes, target.minutes).mean())
    if target.share is None:
        return Verdict(len(minutes), float(minutes.mean()), share, bool(minutes.mean() <= target.minutes + _SLACK))
    needed = target.share - 1e-12
    # Between two clocks without seconds, 4 minutes may be anything over 3 and under 5.
    surely, perhaps = within(minutes + 1, target.minutes).mean(), (minutes - 1 < target.minutes).mean()
    too_close = target.interval in timeline.coarse and bool(surely < needed <= perhaps)
    return Verdict(len(minutes), float(np.quantile(minutes, target.share)), share, share >= needed, too_close)


def limits(targets: Sequence[Target], arrival: Arrival, count: int) -> dict[Interval, Floats]:
    """For each of `count` rows, the strictest limit on its call, whatever the kind of unit. NaN where there is none.

    Handling and turnout are the same work for any unit, and any unit may be the first. A first unit with no limit on
    its attendance or total is allowed the sum of the limits on their parts.
    """
    found = {}
    for interval in Interval:
        stated = [target for target in targets if target.interval is interval and target.share is not None]
        own = [target for target in stated if target.arrival in (arrival, Arrival.EVERY)]
        if not own and (interval in (Interval.HANDLING, Interval.TURNOUT) or arrival is Arrival.EVERY):
            own = [target for target in stated if target.arrival in (Arrival.SENT, Arrival.FIRST)]
        found[interval] = np.full(count, np.nan)
        for target in own:
            limit = target.minutes if target.calls is None else np.where(target.calls, target.minutes, np.nan)
            found[interval] = np.fmin(found[interval], limit)
    if arrival is Arrival.FIRST:
        for whole, (one, other) in (
            (Interval.ATTENDANCE, (Interval.TURNOUT, Interval.TRAVEL)),
            (Interval.TOTAL, (Interval.HANDLING, Interval.ATTENDANCE)),
        ):
            found[whole] = np.where(np.isnan(found[whole]), found[one] + found[other], found[whole])
    return found


def by_call(timeline: Timeline, rows: Ints, values: Floats | None) -> Floats:
    """From at most one row of each call."""
    found = np.full(timeline.call_count, np.nan)
    if values is not None:
        found[timeline.call[rows]] = values[rows]
    return found


def lateness(timeline: Timeline, limit: Mapping[Interval, Floats]) -> Lateness | None:
    """On the longest stretch that has both times and a limit. None if there is no such."""
    first = timeline.rows(Arrival.FIRST)
    for interval in (Interval.TOTAL, Interval.ATTENDANCE, Interval.TRAVEL):
        minutes, allowed = (by_call(timeline, first, values.get(interval)) for values in (timeline.minutes, limit))
        if (judged := ~np.isnan(minutes + allowed)).any():
            late = judged & ~within(minutes, allowed)
            cause = _causes(timeline, first, interval, limit, minutes - allowed)
            return Lateness(interval, allowed, judged, late, np.where(late, cause, NO_CAUSE))
    return None


def _causes(timeline: Timeline, first: Ints, whole: Interval, limit: Mapping[Interval, Floats], over: Floats) -> Ints:
    """The part that is furthest over its own limit or, where it has none, over its median."""
    if whole is Interval.TRAVEL:
        return np.full(len(over), CAUSES.index(whole))
    excess = np.full((len(CAUSES), len(over)), np.nan)
    for row, part in enumerate(CAUSES):
        if len(usual := (values := by_call(timeline, first, timeline.minutes.get(part)))[~np.isnan(values)]):
            written = by_call(timeline, first, timeline.written[part])
            allowed = np.nan_to_num(by_call(timeline, first, limit[part]), nan=np.median(usual))
            excess[row] = np.where(written >= 0, written, np.nan) - allowed
    handling, turnout, travel, attendance = excess
    split = ~np.isnan(turnout + travel)
    complete = (split | ~np.isnan(attendance)) & ((whole is not Interval.TOTAL) | ~np.isnan(handling))
    attendance[split] = turnout[~split & complete] = travel[~split & complete] = np.nan
    if whole is not Interval.TOTAL:
        handling[:] = np.nan
    excess = np.nan_to_num(excess, nan=-np.inf)
    # Where a part is missing, another is blamed only if it explains half of the delay.
    return np.where(complete | (excess.max(axis=0) >= over / 2), excess.argmax(axis=0), NO_CAUSE)
