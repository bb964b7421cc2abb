"""Minutes from a log: from a column in either unit, or between two timestamps."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.cells import Durations
from ....core.tables.moments import Moments
from ....core.text import number, tr
from ..inputs import Inputs
from .call_times import days_of, doubt_long_calls, earliest
from .doubts import words_of
from .incidents import Incidents

_DAY_MINUTES = 1440
_SECONDS_NAME = re.compile(r"(^|_)(secs?|seconds|segs?|segundos|sek|sekunden|secondes)(_|$)|(_s|seconds|secs)$")
_MINUTES_NAME = re.compile(r"(^|_)min(s|ut[eo]s?|uten)?(_|$)|minutes$")
# Names of the moment that the wheels begin to turn, and of the time from then on.
_SETS_OFF = re.compile(r"en_?route|on_the_way|respon(se|ding|d)|mobile|depart|leav|left|rolling|salida|en_camino")
_DRIVE = re.compile(r"travel|driv|journey|trip|viaje|trayecto|desplazamiento")


class Unit(IntEnum):
    """The numbers are those of RESPONSE_UNIT."""

    DETECT = 0
    MINUTES = 1
    SECONDS = 2


def read_durations(
    inputs: Inputs, incidents: Incidents, field: str, unit_parameter: str, usual: float, progress: Progress
) -> Durations:
    """In minutes, by row. `usual` is about how long such a time is, which tells seconds from minutes."""
    read, unit = incidents.table.try_durations(field), Unit(inputs.choice(unit_parameter))
    incidents.refuse_mostly_unreadable(field, read.values, read.unreadable, _number_problem())
    bare = read.values[incidents.picked & ~read.clock & (read.values > 0)]
    if unit is Unit.DETECT and len(bare) and _are_seconds(field, float(np.median(bare)), usual):
        text = tr(
            "Field '{field}' of '{layer}' is taken as seconds, with a median of {median}. If it is in minutes, say so "
            "in {parameter}."
        )
        median, parameter = number(float(np.median(bare))), inputs.label(unit_parameter)
        progress.warn(text.format(field=field, layer=incidents.table.name, median=median, parameter=parameter))
        unit = Unit.SECONDS
    minutes = np.where(read.clock | (unit is not Unit.SECONDS), read.values, read.values / 60)
    return Durations(np.where(np.isinf(minutes), np.nan, minutes), read.unreadable, read.clock)


def _are_seconds(field: str, median: float, usual: float) -> bool:
    if _MINUTES_NAME.search(words_of(field)):
        return False
    return bool(_SECONDS_NAME.search(words_of(field))) or median > max(90, 12 * usual)


def read_timestamps(incidents: Incidents, field: str, progress: Progress) -> Moments:
    """By row. A cell that cannot be read is NaT."""
    moments = incidents.table.try_moments(field)
    problem = incidents.table.date_problem(field, moments)
    incidents.refuse_mostly_unreadable(field, days_of(moments.wall), moments.unreadable, problem)
    if not moments.has_times and not np.isnat(moments.wall).all():
        text = tr(
            "Field '{field}' of '{layer}' has dates without times, so it gives no interval. Choose another field."
        )
        raise InputError(text.format(field=field, layer=incidents.table.name))
    return moments


def read_responses(inputs: Inputs, incidents: Incidents, progress: Progress) -> Floats:
    """Each call's minutes, on the row of the unit that came first. Sets aside the calls that have none."""
    layer = incidents.points.layer
    field, start, end = (inputs.field(name, layer) for name in ("RESPONSE_FIELD", "START_FIELD", "END_FIELD"))
    if field and end:
        raise InputError(tr("Give either RESPONSE_FIELD, or START_FIELD and END_FIELD, and not both."))
    if start and end:
        minutes = _between(incidents, start, end, progress)
    elif field:
        read = read_durations(inputs, incidents, field, "RESPONSE_UNIT", inputs.number("MAX_MINUTES"), progress)
        # A unit that never arrived often has 0 or -1, and must not hide one that did.
        incidents.lead_by(np.where(read.values > 0, read.values, np.where(np.isnan(read.values), np.nan, 1e300)))
        lacking = tr("having no response time")
        incidents.set_aside_lacking(field, read.values, read.unreadable, lacking, _number_problem(), progress)
        minutes = read.values
    else:
        raise inputs.needs_field("END_FIELD" if start else "START_FIELD" if end else "RESPONSE_FIELD", layer)
    return minutes


def _between(incidents: Incidents, start_field: str, end_field: str, progress: Progress) -> Floats:
    start, end = (read_timestamps(incidents, field, progress) for field in (start_field, end_field))
    doubt_long_calls(incidents, start_field, start, progress)
    if start.zoned != end.zoned and not (np.isnat(start.wall).all() or np.isnat(end.wall).all()):
        text = tr(
            "Only one of '{start}' and '{end}' gives its time zone, so both are read by the clock as written. If they "
            "are in different zones, every interval is out by that difference: write the zone in both."
        )
        progress.warn(text.format(start=start_field, end=end_field))
    minutes = earliest(incidents, start).minutes_until(end)
    incidents.lead_by(minutes)
    for field, moments in ((start_field, start), (end_field, end)):
        lacking = tr("having no time in '{field}'").format(field=field)
        problem = incidents.table.date_problem(field, moments)
        incidents.set_aside_lacking(field, days_of(moments.wall), moments.unreadable, lacking, problem, progress)
    words = {"start": start_field, "end": end_field}
    incidents.set_aside(~(minutes > 0), tr("as '{end}' is not after '{start}'").format(**words), progress)
    incidents.set_aside(
        minutes > _DAY_MINUTES, tr("as '{end}' is over a day after '{start}'").format(**words), progress
    )
    return minutes


def doubt_responses(incidents: Incidents, minutes: Floats, field: str, standard: float, progress: Progress) -> None:
    """Of the calls that count."""
    counted, zeros = incidents.counted, incidents.counted & (minutes == 0)
    if zeros.sum() >= max(2, 0.01 * counted.sum()):
        text = tr(
            "Many responses are 0, and count as in time: {points}. If 0 means that nobody arrived, or that the time "
            "was not recorded, set MIN_RESPONSE to 0.1."
        )
        progress.warn(text.format(points=incidents.describe(zeros)))
    if (counted & ~zeros).any():
        median = float(np.median(minutes[counted & ~zeros]))
        doubt_median(median, (0.75, max(60, 4 * standard)), field, incidents.table.name, progress)
        _doubt_extremes(incidents, counted & (minutes > max(120, 20 * median)), minutes, progress)


def doubt_median(median: float, plausible: tuple[float, float], field: str, layer: str, progress: Progress) -> None:
    if median < plausible[0]:
        text = tr(
            "The median of '{field}' in '{layer}' is only {seconds} seconds. A time such as 00:07 is read as minutes "
            "and seconds. If it means hours and minutes, write it as 0:07:00; if the numbers are hours or days, "
            "turn them into minutes."
        )
        progress.warn(text.format(field=field, layer=layer, seconds=number(60 * median, 1)))
    elif median > plausible[1]:
        text = tr(
            "The median of '{field}' in '{layer}' is {hours} hours. If the numbers are seconds, set their unit. A "
            "spreadsheet takes a typed 7:32 for hours and minutes: enter it as 0:07:32."
        )
        progress.warn(text.format(field=field, layer=layer, hours=number(median / 60, 1)))


def _doubt_extremes(incidents: Incidents, rows: Bools, minutes: Floats, progress: Progress) -> None:
    if rows.any():
        text = tr(
            "Responses of up to {hours} hours are counted, and raise the mean: {points}. If they are mistakes or codes "
            "for no value, set MAX_RESPONSE."
        )
        progress.warn(text.format(hours=number(minutes[rows].max() / 60, 1), points=incidents.describe(rows)))


def _number_problem() -> str:
    return tr("'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.")


def named_as_driving(field: str | None, start_field: str | None) -> bool:
    """Whether a field of minutes, or else the start of an interval, leaves out handling and turnout."""
    return bool(_DRIVE.search(words_of(field)) if field else _SETS_OFF.search(words_of(str(start_field))))
