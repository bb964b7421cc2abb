"""What the log, the layers and the report call things."""

from __future__ import annotations

import math

from ....core import palette
from ....core.demand.performance.limits import CAUSES
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.text import tr

# For each of CAUSES, and last for a cause that is not known.
CAUSE_COLOURS = (palette.SERIES[0], palette.SERIES[1], palette.UNCOVERED, palette.SERIES[2], palette.INK)
CAUSE_WORDS = (*(cause.value for cause in CAUSES), "unknown")


def interval_name(interval: Interval) -> str:
    return {
        Interval.HANDLING: tr("Handling"),
        Interval.TURNOUT: tr("Turnout"),
        Interval.TRAVEL: tr("Travel"),
        Interval.ATTENDANCE: tr("Turnout and travel"),
        Interval.TOTAL: tr("Total time"),
    }[interval]


def arrival_name(arrival: Arrival) -> str:
    return {
        Arrival.SENT: tr("First dispatch"),
        Arrival.FIRST: tr("First unit"),
        Arrival.SECOND: tr("Second unit"),
        Arrival.FORCE: tr("Whole force"),
        Arrival.EVERY: tr("Every unit"),
    }[arrival]


def cause_names() -> list[str]:
    return [*map(interval_name, CAUSES), tr("Cause not known")]


def clock_time(minutes: float) -> str:
    """Minutes and seconds."""
    return "–" if math.isnan(minutes) else "{}:{:02}".format(*divmod(round(60 * minutes), 60))
