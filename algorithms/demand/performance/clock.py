"""A log's timestamps on one clock, however each is written."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.demand.performance.timeline import Event
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.moments import Moments, Times
from ....core.text import tr
from ...inputs.inputs import Inputs
from ...inputs.logs.call_times import doubt_hours, doubt_long_calls, earliest, set_aside_far_dates
from ...inputs.logs.incidents import Incidents
from ...inputs.logs.intervals import read_timestamps

DAY = 86_400
_ALSO = {Event.RECEIVED: "START_FIELD", Event.ARRIVAL: "END_FIELD"}


@dataclass(frozen=True)
class Clock:
    """Seconds since 1970, by row of the table."""

    fields: dict[Event, str]
    seconds: dict[Event, Floats]
    wall: Floats  # the local time of the row's call
    has_dates: bool
    has_hours: bool
    continuous: bool  # the times of different calls can be compared


def event_fields(inputs: Inputs, incidents: Incidents) -> dict[Event, str]:
    layer, fields = incidents.points.layer, {}
    for event in Event:
        name = f"{event.name}_FIELD"
        own, other = inputs.field(name, layer), inputs.field(_ALSO.get(event, name), layer)
        if own and other and own != other:
            raise InputError(tr("Give either {one} or {other}, and not both.").format(one=name, other=_ALSO[event]))
        if field := own or other or (inputs.field("TIME_FIELD", layer) if event is Event.RECEIVED else None):
            fields[event] = field
    return fields


def read_clock(inputs: Inputs, incidents: Incidents, progress: Progress) -> Clock:
    """Sets aside the calls whose date is far from the rest."""
    fields, layer = event_fields(inputs, incidents), incidents.points.layer
    date_field, time_field = inputs.field("DATE_FIELD", layer), inputs.field("TIME_FIELD", layer)
    moments: dict[Event, Moments] = {}
    dated_apart: set[Event] = set()
    for done, (event, field) in enumerate(list(fields.items())):
        progress.step(done / len(fields))
        if event is Event.RECEIVED and time_field and time_field != field:
            read = _joined(incidents, field, time_field)
            dated_apart.add(event)
        else:
            read = read_timestamps(incidents, field, progress)
        if date_field and not moments and not read.has_dates:
            read = _joined(incidents, date_field, field)
            dated_apart.add(event)
        _doubt_unreadable(incidents, field, read, progress)
        if np.isnat(read.wall[incidents.picked]).all():
            progress.warn(tr("Field '{field}' is empty, and is not used.").format(field=fields.pop(event)))
        else:
            moments[event] = read

    # The first timestamp that has dates lends them to those that have none.
    anchor = next((event for event, read in moments.items() if read.has_dates), next(iter(moments), None))
    if anchor is not None:
        field, calendar = fields[anchor], moments[anchor]
    elif date_field:
        field, calendar = date_field, _joined(incidents, date_field, None)
        _doubt_unreadable(incidents, field, calendar, progress)
    else:
        return Clock({}, {}, np.full(len(incidents.table), np.nan), False, False, False)
    wall = _seconds(earliest(incidents, calendar, anchor in dated_apart).wall)
    for read in moments.values():
        if read.has_dates == calendar.has_dates and np.isnan(wall[incidents.picked]).any():
            wall = np.where(np.isnan(wall), _seconds(earliest(incidents, read).wall), wall)
    if calendar.has_dates:
        doubt_long_calls(incidents, field, calendar, progress)
        set_aside_far_dates(incidents, field, wall / DAY, progress)
    doubt_hours(incidents, field, calendar, progress)
    continuous = calendar.has_dates and anchor is not None
    return Clock(
        fields, _on_one_clock(moments, dated_apart, wall), wall, calendar.has_dates, calendar.has_times, continuous
    )


def _on_one_clock(moments: dict[Event, Moments], dated_apart: set[Event], wall: Floats) -> dict[Event, Floats]:
    zoned = all(read.zoned and read.has_dates for read in moments.values())
    seconds = {}
    for event, read in moments.items():
        own = _seconds(read.instants if zoned else read.wall)
        # A time of day is taken the nearer way round the clock from its call.
        seconds[event] = (
            own if read.has_dates and event not in dated_apart else own + DAY * np.round((wall - own) / DAY)
        )
    return seconds


def _joined(incidents: Incidents, date_field: str, time_field: str | None) -> Moments:
    read = incidents.table.try_moments(date_field, time_field)
    problem = incidents.table.date_problem(date_field, read)
    incidents.refuse_mostly_unreadable(date_field, _seconds(read.wall), read.unreadable, problem)
    return read


def _doubt_unreadable(incidents: Incidents, field: str, read: Moments, progress: Progress) -> None:
    if (bad := read.unreadable & incidents.picked).any():
        text = tr("Times in '{field}' that cannot be read (such as '{value}'), taken as not recorded: {points}.")
        value = incidents.table.columns[field][int(bad.argmax())]
        progress.warn(text.format(field=field, value=value, points=incidents.points.describe(bad)))


def _seconds(times: Times) -> Floats:
    return (times - np.datetime64(0, "ms")) / np.timedelta64(1, "s")
