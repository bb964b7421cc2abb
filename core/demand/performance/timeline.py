"""The intervals of each unit's response, and the order in which a call's units came."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, least_per_group, run_starts

DAY_MINUTES = 1440
# Where the staff is not known, the whole force is the first alarm: the units sent this soon after the first.
FIRST_ALARM_MINUTES = 2
FEWEST_IN_A_FORCE = 3


class Event(Enum):
    RECEIVED = "received"
    DISPATCH = "dispatch"
    ENROUTE = "enroute"
    ARRIVAL = "arrival"
    AVAILABLE = "available"


class Interval(Enum):
    HANDLING = "handling"
    TURNOUT = "turnout"
    TRAVEL = "travel"
    ATTENDANCE = "attendance"
    TOTAL = "total"


class Arrival(Enum):
    """Which of a call's units a figure is about."""

    SENT = "sent"  # the first to be dispatched, whether or not it arrived
    FIRST = "first"
    SECOND = "second"
    FORCE = "force"  # the one that completes the whole force
    EVERY = "every"


ENDS = {
    Interval.HANDLING: (Event.RECEIVED, Event.DISPATCH),
    Interval.TURNOUT: (Event.DISPATCH, Event.ENROUTE),
    Interval.TRAVEL: (Event.ENROUTE, Event.ARRIVAL),
    Interval.ATTENDANCE: (Event.DISPATCH, Event.ARRIVAL),
    Interval.TOTAL: (Event.RECEIVED, Event.ARRIVAL),
}


@dataclass(frozen=True)
class Force:
    """By row."""

    staff: Floats
    need: Floats  # NaN where a call needs none


@dataclass(frozen=True)
class Timeline:
    """Arrays have a row for each unit sent. NaN is a time that was not recorded."""

    call: Ints  # from 0, with no number skipped
    unit: Ints  # negative where it is not named
    seconds: Mapping[Event, Floats]  # on one clock; only the events that the log has
    response: Floats | None = None  # total minutes, where the log gives them outright
    force: Force | None = None

    @cached_property
    def call_count(self) -> int:
        return int(self.call.max()) + 1

    def least(self, values: Floats) -> Floats:
        """By call."""
        least = np.full(self.call_count, np.nan)
        np.fmin.at(least, self.call, values)
        return least

    @cached_property
    def start(self) -> Floats:
        """By call: when it was received, or else the next thing that is known of it."""
        start = np.full(self.call_count, np.nan)
        for event in Event:
            if event in self.seconds and np.isnan(start).any():
                start = np.where(np.isnan(start), self.least(self.seconds[event]), start)
        return start

    @cached_property
    def written(self) -> dict[Interval, Floats]:
        """Minutes as the log has them, however unlikely. A call was received at the earliest time among its rows."""
        at = dict(self.seconds)
        if Event.RECEIVED in at:
            at[Event.RECEIVED] = self.least(at[Event.RECEIVED])[self.call]
        minutes = {
            interval: (at[end] - at[start]) / 60 for interval, (start, end) in ENDS.items() if {start, end} <= at.keys()
        }
        return minutes if self.response is None else {**minutes, Interval.TOTAL: self.response}

    @cached_property
    def coarse(self) -> set[Interval]:
        """The intervals that are known only in whole minutes."""
        coarse = {interval for interval in self.written if set(ENDS[interval]) <= self.on_the_minute}
        if self.response is None:
            return coarse
        return coarse | {Interval.TOTAL} if _all_whole(self.response) else coarse - {Interval.TOTAL}

    @cached_property
    def on_the_minute(self) -> set[Event]:
        return {event for event, seconds in self.seconds.items() if _all_whole(seconds / 60)}

    @cached_property
    def minutes(self) -> dict[Interval, Floats]:
        """Those that count: above 0 and up to a day.

        An interval of 0 is a button pressed late. But in whole minutes, a quick handling or turnout is truly 0.
        """
        may_be_zero = self.coarse & {Interval.HANDLING, Interval.TURNOUT}
        return {
            interval: np.where(
                (minutes >= 0 if interval in may_be_zero else minutes > 0) & (minutes <= DAY_MINUTES), minutes, np.nan
            )
            for interval, minutes in self.written.items()
        }

    @cached_property
    def arrived(self) -> Ints:
        """The rows of the units that reached the scene, by call and then in order. A unit arrives only once."""
        if self.response is not None:
            when = np.where(self.response > 0, self.response, np.nan)
        else:
            when = self.seconds.get(Event.ARRIVAL, np.full(len(self.call), np.nan))
            # Some systems write a date long ago for a unit that never came.
            when = np.where(when < self.start[self.call] - 60 * DAY_MINUTES, np.nan, when)
        rows = np.flatnonzero(~np.isnan(when))
        unit = np.where(self.unit[rows] < 0, -1 - rows, self.unit[rows])
        rows = np.sort(rows[least_per_group(when[rows], self.call[rows], unit)])
        return rows[np.lexsort((when[rows], self.call[rows]))]

    def rows(self, arrival: Arrival, among: Bools | None = None) -> Ints:
        """The rows that hold this place in their calls, counting only the units in `among`."""
        if arrival in (Arrival.EVERY, Arrival.SENT):
            rows = np.arange(len(self.call)) if among is None else np.flatnonzero(among)
            if arrival is Arrival.EVERY:
                return rows
            sent = self.seconds.get(Event.DISPATCH, np.zeros(len(self.call)))
            return rows[least_per_group(np.nan_to_num(sent[rows], nan=np.inf), self.call[rows])]
        rows = self.arrived if among is None else self.arrived[among[self.arrived]]
        if arrival is Arrival.FORCE:
            return self._last_of_first_alarm(rows) if self.force is None else self._completing(rows, self.force)
        first = run_starts(self.call[rows])
        return rows[first] if arrival is Arrival.FIRST else rows[1:][first[:-1] & ~first[1:]]

    def _so_far(self, rows: Ints, amounts: Floats) -> Floats:
        """The running total within each call, for rows in the order of `arrived`."""
        starts, total = run_starts(self.call[rows]), np.cumsum(amounts)
        return total - (total - amounts)[starts][np.cumsum(starts) - 1]

    def _completing(self, rows: Ints, force: Force) -> Ints:
        enough = rows[self._so_far(rows, force.staff[rows]) >= force.need[rows] - 1e-6]
        return enough[run_starts(self.call[enough])]

    def _last_of_first_alarm(self, rows: Ints) -> Ints:
        if (sent := self.seconds.get(Event.DISPATCH)) is not None:
            rows = rows[sent[rows] <= self.least(sent)[self.call[rows]] + 60 * FIRST_ALARM_MINUTES]
        last = run_starts(self.call[rows][::-1])[::-1]
        return rows[last & (self._so_far(rows, np.ones(len(rows))) >= FEWEST_IN_A_FORCE)]


def _all_whole(minutes: Floats) -> bool:
    known = minutes[~np.isnan(minutes)]
    return bool(len(known)) and not (known % 1).any()
