"""How often the nearest station is passed over although the log shows no call that could have kept it.

Its crew may be training, at the workshop or away for fuel, or the dispatcher may think another station nearer. A
simulation works out who is busy with calls, and has to be told of the rest.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints

# A station with no call for so long is taken to be free.
QUIET_MINUTES = 120
MOST_CHANCE = 0.9
# Units that set out for one place within these minutes of each other are at one call.
_ONE_CALL_MINUTES = 15
_FEWEST_CALLS = 50


@dataclass(frozen=True)
class Passing:
    chance: float
    calls_a_day: float  # in the whole log, which are those that the chance leaves to the simulation


@dataclass(frozen=True)
class Departures:
    """Every row of a log that has a time and a station, whether it is fitted or not."""

    minute: Floats
    place: Ints
    station: Ints
    picked: Bools  # of a kind of unit and call that is fitted

    def calls(self) -> tuple[Ints, Floats]:
        """Each row's call, and the minute at which each call began."""
        order = np.lexsort((self.minute, self.place))
        begins = (np.diff(self.place[order], prepend=-1) != 0) | (
            np.diff(self.minute[order], prepend=-np.inf) > _ONE_CALL_MINUTES
        )
        call = np.empty(len(order), dtype=np.int64)
        call[order] = np.cumsum(begins) - 1
        return call, self.minute[order][begins]


def passing(log: Departures, trips: Ints, nearest: Ints, gap: Floats) -> Passing | None:
    """`trips` are rows of the log, each with its nearest station and the minutes by which the second is farther.

    Calls are weighted by that gap. So the chance gives the minutes that were lost, and a border between two districts,
    where either station will do, counts for nothing.
    """
    call, began = log.calls()
    calls, first = np.unique(call[trips], return_index=True)
    nearest, gap = nearest[first], gap[first]
    stations = int(max(log.station.max(), nearest.max())) + 1
    sent = np.isin(calls * stations + nearest, (call * stations + log.station)[log.picked])
    # On one line, with each station's days far from the next one's.
    apart = np.ptp(began) + 2 * QUIET_MINUTES
    line, moment = np.sort(log.station * apart + began[call]), nearest * apart + began[calls]
    quiet = (np.searchsorted(line, moment - QUIET_MINUTES) == np.searchsorted(line, moment)) & np.isfinite(gap)
    if quiet.sum() < _FEWEST_CALLS:
        return None
    weight = np.minimum(gap[quiet], np.quantile(gap[quiet], 0.95))
    if not weight.any():
        return None
    chance = float(np.average(~sent[quiet], weights=weight))
    return Passing(min(chance, MOST_CHANCE), calls_a_day(began))


def calls_a_day(minutes: Floats) -> float:
    """On the days that have any."""
    return len(minutes) / len(np.unique(minutes // 1440))


def stations_passed(chance: float, uniform: Floats) -> Ints:
    """For each draw: how many of the quickest stations are passed over, each with that chance."""
    return (np.log1p(-uniform) / np.log(max(chance, 1e-300))).astype(np.int64)
