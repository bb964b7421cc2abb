"""When each call came: the earliest time among its rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import Floats
from ....core.demand.records import far_off, long_silence
from ....core.progress import Progress
from ....core.tables.moments import Moments, Times
from ....core.text import tr
from .incidents import Incidents

_DAY = np.timedelta64(1, "D")
_EPOCH = np.datetime64("1970-01-01", "ms")


def days_of(times: Times) -> Floats:
    """Since 1970, and NaN for NaT."""
    return (times - _EPOCH) / _DAY


def order_in_call(incidents: Incidents, moments: Moments, shared_date: bool = False) -> Floats:
    """Days after one row of the same call. Where rows have no dates of their own, 00:01 comes after 23:52."""
    days = days_of(moments.instants)
    after = days - days[incidents.leaders(np.isnan(days).astype(float))]
    round_the_clock = (shared_date or not moments.has_dates) & (np.abs(after) < 1)
    return np.where(round_the_clock, (after + 0.5) % 1 - 0.5, after)


def earliest(incidents: Incidents, moments: Moments, shared_date: bool = False) -> Moments:
    first = incidents.leaders(order_in_call(incidents, moments, shared_date))
    return replace(moments, wall=moments.wall[first], instants=moments.instants[first])


def read_call_times(incidents: Incidents, field: str, time_field: str | None, progress: Progress) -> Moments:
    """Sets aside the calls that have none, or one far from all the rest."""
    table = incidents.table
    moments = table.try_moments(field, time_field)
    culprit, problem = field, table.date_problem(field, moments)
    if time_field and not table.try_moments(field).unreadable[moments.unreadable].any():
        culprit, problem = time_field, tr("'{value}' is not a time of day. Write it as 14:05.")
    lacking = tr("having no date or time")
    incidents.set_aside_lacking(culprit, days_of(moments.wall), moments.unreadable, lacking, problem, progress)
    doubt_long_calls(incidents, field, moments, progress)
    moments = earliest(incidents, moments, shared_date=bool(time_field))
    set_aside_far_dates(incidents, field, days_of(moments.wall), progress)
    return moments


def set_aside_far_dates(incidents: Incidents, field: str, days: Floats, progress: Progress) -> None:
    """Also warns of a long stretch without calls."""
    table, days = incidents.table, np.where(incidents.counted, days, np.nan)
    if (far := far_off(days)).any():
        reason = tr("as the date in '{field}' is far from all the rest (such as '{value}')")
        incidents.set_aside(far, reason.format(field=field, value=table.columns[field][int(far.argmax())]), progress)
    doubt_silences(table.name, days[incidents.counted & ~np.isnan(days)], progress)


def doubt_silences(layer: str, days: Floats, progress: Progress) -> None:
    if silence := long_silence(days):
        start, end = (np.datetime64(int(day), "D") for day in silence)
        text = tr(
            "'{layer}' has more days without a call than chance explains, such as between {start} and {end}. They "
            "count as quiet days, which lowers every rate. If the export lacks them, take one period at a time with "
            "FILTER. Check too that no day and month were swapped."
        )
        progress.warn(text.format(layer=layer, start=start, end=end))


def doubt_long_calls(incidents: Incidents, field: str, moments: Moments, progress: Progress) -> None:
    days = days_of(moments.instants)
    if (long := incidents.counted & (-incidents.least(-days) - incidents.least(days) > 2)).any():
        text = tr(
            "Calls whose rows are over two days apart in '{field}', each counted once: {points}. If call numbers start "
            "again each year or day, join the date to them, and set INCIDENT_FIELD to that."
        )
        progress.warn(text.format(field=field, points=incidents.describe(long)))


def doubt_hours(incidents: Incidents, field: str, moments: Moments, progress: Progress) -> None:
    """For a run that goes by the hour of the day."""
    words = {"field": field, "layer": incidents.table.name}
    if moments.epoch:
        text = tr(
            "Field '{field}' of '{layer}' counts from 1970, so its hours and days are those of UTC. For local ones, "
            "export it as dates and times."
        )
        progress.warn(text.format(**words))
    midnight = incidents.counted & (days_of(moments.wall) % 1 == 0)
    if moments.has_times and midnight.sum() >= max(5, 0.1 * incidents.counted.sum()):
        text = tr("Many times in '{field}' are exactly midnight, and may be dates without a time: {points}.")
        progress.warn(text.format(field=field, points=incidents.describe(midnight)))
