"""A call log's responses by unit, and the cause of each late one."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.demand.records import far_off
from ....core.demand.responses import Described
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import points_inside
from ....core.tables.ids import match_ids
from ....core.tables.values import as_id
from ....core.text import number, tr
from ....core.travel.times import cutoff
from ...inputs.inputs import Inputs
from ...inputs.logs.call_times import days_of, doubt_silences
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.logs.intervals import doubt_responses, read_responses
from ...inputs.logs.stations import read_homes
from ...inputs.places.isochrones import Reaches, read_isochrones

_MOST_UNITS = 1000


@dataclass(frozen=True)
class Performance:
    incidents: Incidents
    units: dict[str, Described]
    overall: Described
    hours: float  # that the log spans; NaN without dates
    minutes: Floats  # by record
    late: Bools
    # By record, and None for one that is not late or cannot be classed.
    cause: list[str | None]
    could: list[str | None]  # the bases that could have reached it
    own_base: list[int | None]  # whether the unit's own is the only one
    reaches: Reaches | None


def measure_responses(inputs: Inputs, progress: Progress) -> Performance:
    layer = inputs.layer("CALLS")
    unit_field, start_field = inputs.field("UNIT_FIELD", layer), inputs.field("START_FIELD", layer)
    date_field, time_field = inputs.field("DATE_FIELD", layer) or start_field, inputs.field("TIME_FIELD", layer)
    incidents = read_incidents(inputs, "CALLS", layer, progress.part(0, 0.7), time_fields=(date_field, time_field))
    table, standard = incidents.table, inputs.number("MAX_MINUTES")
    minutes = read_responses(inputs, incidents, progress)
    least, most = inputs.number_or("MIN_RESPONSE", 0), inputs.number_or("MAX_RESPONSE", math.inf)
    incidents.set_aside(minutes < least, tr("being under {minutes} minutes").format(minutes=number(least)), progress)
    incidents.set_aside(minutes > most, tr("being over {minutes} minutes").format(minutes=number(most)), progress)
    field = inputs.field("RESPONSE_FIELD", layer) or inputs.field("END_FIELD", layer)
    doubt_responses(incidents, minutes, str(field), standard, progress)
    counted = incidents.counted
    hours = _hours_spanned(incidents, date_field, time_field, progress) if date_field else math.nan
    names = (
        [name or tr("(none)") for name in table.categories(unit_field, progress)]
        if unit_field
        else [tr("all")] * len(table)
    )
    unit_names, unit = np.unique(np.array(names)[counted], return_inverse=True)
    if len(unit_names) > _MOST_UNITS:
        text = tr(
            "Field '{field}' of '{layer}' has over {most} different values. Choose the field that names the unit."
        )
        raise InputError(text.format(field=unit_field, layer=layer.name, most=number(_MOST_UNITS)))
    units = {name: Described.of(minutes[counted][unit == k], standard) for k, name in enumerate(unit_names.tolist())}
    late = counted & (minutes > cutoff(standard))
    overall, count = Described.of(minutes[counted], standard), len(table)
    base_field, isochrones = inputs.field("BASE_FIELD", layer), inputs.optional_layer("ISOCHRONES")
    reaches = None if isochrones is None else read_isochrones(inputs, isochrones, [], progress.part(0.7, 1))
    result = Performance(
        incidents, units, overall, hours, minutes, late, [None] * count, [None] * count, [None] * count, reaches
    )
    if reaches is not None:
        bases = [as_id(value) for value in table.columns[base_field]] if base_field else names
        if inputs.given("UNITS") and (homes := read_homes(inputs, incidents, unit_field, progress)):
            bases = homes.names
        _class_late_calls(result, reaches, bases, progress)
    return result


def _hours_spanned(incidents: Incidents, field: str, time_field: str | None, progress: Progress) -> float:
    """A call with a wrong date still has its response."""
    moments = incidents.table.try_moments(field, time_field)
    days = np.where(incidents.picked & moments.has_dates, np.floor(days_of(moments.wall)), np.nan)
    if (wrong := incidents.picked & (moments.unreadable | far_off(days))).any():
        text = tr(
            "Dates in '{field}' that cannot be read or are far from the rest, and not used for per_hour: {points}."
        )
        progress.warn(text.format(field=field, points=incidents.points.describe(wrong)))
    days = days[~wrong & ~np.isnan(days)]
    doubt_silences(incidents.table.name, days, progress)
    return 24.0 * (float(np.ptp(days)) + 1) if len(days) else math.nan


def _class_late_calls(result: Performance, reaches: Reaches, bases: list[str], progress: Progress) -> None:
    incidents = result.incidents
    if not incidents.located:
        text = tr("Layer '{layer}' has no places to compare with the isochrones. Set X_FIELD and Y_FIELD.")
        raise InputError(text.format(layer=incidents.points.layer.name))
    lonlat, own = incidents.placed(progress), match_ids(bases, reaches.ids)
    if (lost := result.late & np.isnan(lonlat[:, 0])).any():
        progress.warn(
            tr("Late calls with no place, or far from the rest, which are not classed: {points}.").format(
                points=incidents.describe(lost)
            )
        )
    rows = np.flatnonzero(result.late & ~lost)
    holders: dict[int, list[int]] = {row: [] for row in rows.tolist()}
    point, holder = points_inside(reaches.shapes, reaches.frame.flat(lonlat[rows]))
    for row, base in zip(rows[point].tolist(), holder.tolist(), strict=True):
        holders[row].append(base)
    for row, able in holders.items():
        others = [base for base in able if base != own[row]]
        result.cause[row] = "operational" if able else "strategic"
        result.could[row] = ";".join(reaches.ids[base] for base in others or able) or None
        result.own_base[row] = int(bool(able) and not others)
