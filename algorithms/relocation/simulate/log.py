"""A call log, or generated replications, as the calls to be simulated."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from ....core.arrays import Bools, Floats, Ints
from ....core.demand.records import numbered
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.tables.values import as_id
from ....core.text import listing, number, tr
from ...inputs.inputs import Inputs
from ...inputs.logs.call_times import doubt_hours, order_in_call, read_call_times
from ...inputs.logs.clock import elapsed, holds_minutes
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.logs.intervals import doubt_median, read_durations, read_timestamps
from ...inputs.logs.priorities import priority_words, read_priorities
from ...inputs.places.points import Points
from ..service import Service
from .recorded import Recorded, read_recorded

# The fields of `generatecalls`, which are used unless others are named.
_GENERATED = {
    "CALL_TIME_FIELD": "minute",
    "SCENE_FIELD": "scene",
    "REPLICATION_FIELD": "replica",
    "PRIORITY_FIELD": "priority",
}
_USUAL_SCENE_MINUTES = 25
_DAY_MINUTES = 1440
# On a usual day. A day with none is then no chance.
_CALLS_NEVER_NONE = 15


@dataclass(frozen=True)
class Logged:
    """By replication, and within each by time."""

    points: Points
    replications: dict[str, slice]
    minute: Floats
    origin: datetime | None  # of minute 0, where the log has dates
    priority: Ints
    priority_field: str | None
    priority_word: NDArray[np.str_] | None
    scene: Floats | None  # NaN where it is not known
    transported: Bools | None
    recorded: Recorded | None


def read_log(service: Service, progress: Progress) -> Logged:
    inputs = service.inputs
    layer = inputs.layer("CALLS")
    fields = {name: inputs.field(name, layer) or layer.find_field(usual) for name, usual in _GENERATED.items()}
    time_field, replica_field = fields["CALL_TIME_FIELD"], fields["REPLICATION_FIELD"]
    if time_field is None:
        raise inputs.needs_field("CALL_TIME_FIELD", layer)
    id_field = (
        inputs.field("CALL_ID_FIELD", layer) or inputs.field("INCIDENT_FIELD", layer) or layer.find_field("call_id")
    )
    clock_field, wanted = inputs.field("TIME_FIELD", layer), [id_field, *fields.values(), layer.find_field("demand_id")]
    incidents = read_incidents(inputs, "CALLS", layer, progress, wanted, (time_field, clock_field), replica_field)
    table = incidents.table
    for name in ("SCENE_FIELD", "PRIORITY_FIELD"):
        if (field := fields[name]) and not inputs.given(name) and not (table.try_durations(field).values >= 0).all():
            text = tr("Field '{field}' is not used, as it is not all numbers. Choose it in {parameter} to use it.")
            progress.info(text.format(field=field, parameter=name))
            fields[name] = None
    minute, origin = _call_minutes(incidents, time_field, clock_field, progress)
    if not inputs.given("MATRIX"):
        incidents.require_places(progress)
    if replica_field:
        blank = np.array([not as_id(cell) for cell in table.columns[replica_field]])
        incidents.set_aside(blank, tr("having no value in '{field}'").format(field=replica_field), progress)
    transported = _transported(incidents, inputs.field("TRANSPORT_FIELD", layer), progress)
    scene = _scene_minutes(inputs, incidents, field, progress) if (field := fields["SCENE_FIELD"]) else None
    if scene is None and inputs.given("SCENE_END_FIELD"):
        raise inputs.needs_field("SCENE_FIELD", layer)
    priority_field = fields["PRIORITY_FIELD"]
    priority = read_priorities(inputs, incidents, priority_field, progress) if priority_field else np.ones(len(table))

    rows, replications = _in_order(incidents, minute, replica_field)
    rows, replications = _past_warm_up(inputs, incidents, minute, origin, rows, replications, progress)
    if origin is not None and len(replications) == 1:
        _doubt_empty_days(minute[rows], table.name, progress)
    points = _named(incidents.points.only(rows), id_field, replications)
    return Logged(
        points,
        replications,
        minute[rows],
        origin,
        priority[rows].astype(np.int64),
        priority_field,
        priority_words(incidents, priority_field, SILENT)[rows] if priority_field else None,
        None if scene is None else scene[rows],
        None if transported is None else transported[rows],
        read_recorded(service, incidents, rows, progress),
    )


def _call_minutes(
    incidents: Incidents, field: str, clock_field: str | None, progress: Progress
) -> tuple[Floats, datetime | None]:
    """Minutes, and for dates the midnight that they count from."""
    table = incidents.table
    if clock_field is None and holds_minutes(table, field):
        read = table.try_durations(field)
        problem = tr("'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.")
        minutes = np.where(np.isinf(read.values), np.nan, read.values)
        incidents.set_aside_lacking(field, minutes, read.unreadable, tr("having no date or time"), problem, progress)
        minutes = incidents.least(minutes)
        incidents.set_aside(minutes < 0, tr("as '{field}' is negative").format(field=field), progress)
        return minutes, None
    moments = read_call_times(incidents, field, clock_field, progress)
    words = {"field": field, "layer": table.name}
    if not moments.has_dates:
        text = tr("Field '{field}' of '{layer}' has times of day without dates, so all are taken to be of one day.")
        progress.warn(text.format(**words))
    elif not moments.has_times:
        text = tr(
            "Field '{field}' of '{layer}' has dates without times, so each day's calls all come at midnight and far "
            "too many are late. Set TIME_FIELD, or choose a field with the time of day."
        )
        progress.warn(text.format(**words))
    doubt_hours(incidents, field, replace(moments, epoch=False), progress)
    unused = np.datetime64("NaT", "ms")
    return elapsed(replace(moments, instants=np.where(incidents.counted, moments.instants, unused)))


def _doubt_empty_days(minute: Floats, layer: str, progress: Progress) -> None:
    calls = np.bincount((minute // _DAY_MINUTES).astype(np.int64))[int(minute[0] // _DAY_MINUTES) :]
    if not calls.all() and np.median(calls[calls > 0]) >= _CALLS_NEVER_NONE:
        text = tr(
            "{count} of the {days} days of '{layer}' have no call. Responses are hardly affected, but vehicles look "
            "less busy than they were, and calls made for tuning come too seldom. Use unbroken days for those."
        )
        progress.warn(text.format(count=number((calls == 0).sum()), days=number(len(calls)), layer=layer))


def _transported(incidents: Incidents, field: str | None, progress: Progress) -> Bools | None:
    """True for a call if it is for any of its units. A time of transport counts as a yes."""
    if field is None:
        return None
    flags = incidents.table.try_flags(field)
    values, unreadable = flags.values, flags.unreadable
    if unreadable.sum() > (~unreadable & ~flags.empty).sum():
        times = incidents.table.try_moments(field)
        if times.has_times and times.unreadable.sum() < unreadable.sum():
            values, unreadable = ~np.isnat(times.wall), times.unreadable
    known = np.where(unreadable, np.nan, -values.astype(float))
    problem = tr("'{value}' is neither yes nor no. Use 1 or 0, true or false, yes or no.")
    incidents.refuse_mostly_unreadable(field, np.where(flags.empty, np.nan, known), unreadable, problem)
    lacking = tr("having no value in '{field}'").format(field=field)
    incidents.set_aside_lacking(field, known, unreadable, lacking, problem, progress)
    return incidents.least(known) < 0


def _scene_minutes(inputs: Inputs, incidents: Incidents, field: str, progress: Progress) -> Floats:
    """Those of the unit that came first, among a call's units that have any."""
    if end_field := inputs.field("SCENE_END_FIELD", incidents.points.layer):
        start, end = (read_timestamps(incidents, name, progress) for name in (field, end_field))
        minutes, rank = start.minutes_until(end), order_in_call(incidents, start)
        minutes[minutes > _DAY_MINUTES] = np.nan
    else:
        # Generated calls are in minutes, however long.
        usual = _USUAL_SCENE_MINUTES if inputs.given("SCENE_FIELD") else math.inf
        minutes = read_durations(inputs, incidents, field, "SCENE_UNIT", usual, progress).values
        rank = np.zeros(len(minutes))
    minutes[minutes < 0] = np.nan
    minutes = minutes[incidents.leaders(np.where(np.isnan(minutes), np.nan, rank))]
    lacking = incidents.counted & np.isnan(minutes)
    if (lacking == incidents.counted).all():
        raise incidents.table.error(field, lacking, tr("no call has a time on scene. Choose another field, or none."))
    if lacking.any():
        text = tr("Calls with no usable time on scene in '{field}', which is drawn from those of the others: {points}.")
        progress.warn(text.format(field=field, points=incidents.describe(lacking)))
    if len(positive := minutes[incidents.counted & (minutes > 0)]):
        doubt_median(float(np.median(positive)), (3, 240), field, incidents.table.name, progress)
    return minutes


def _in_order(incidents: Incidents, minute: Floats, replica_field: str | None) -> tuple[list[int], dict[str, slice]]:
    rows = np.flatnonzero(incidents.counted)
    replica = incidents.table.only(rows.tolist()).texts(replica_field) if replica_field else ["1"] * len(rows)
    run = numbered(replica)
    ends = np.cumsum(np.bincount(run)).tolist()
    spans = zip(dict.fromkeys(replica), [0, *ends], ends, strict=False)
    return rows[np.lexsort((minute[rows], run))].tolist(), {name: slice(start, end) for name, start, end in spans}


def _past_warm_up(
    inputs: Inputs,
    incidents: Incidents,
    minute: Floats,
    origin: datetime | None,
    rows: list[int],
    replications: dict[str, slice],
    progress: Progress,
) -> tuple[list[int], dict[str, slice]]:
    """Without the replications that end within it."""
    warm_up, kept, spans = inputs.number_or("WARM_UP", 0), list[int](), {}
    for name, span in replications.items():
        if minute[rows[span.stop - 1]] >= warm_up + (0 if origin is None else minute[rows[span.start]]):
            spans[name] = slice(len(kept), len(kept) + span.stop - span.start)
            kept += rows[span]
    if not kept:
        raise InputError(
            tr("Every call of '{layer}' falls within the warm-up. Lower WARM_UP.").format(layer=incidents.table.name)
        )
    if lost := [name for name in replications if name not in spans]:
        progress.warn(
            tr("Replications left out, as they have no call after the warm-up: {names}.").format(names=listing(lost))
        )
    return kept, spans


def _named(points: Points, id_field: str | None, replications: dict[str, slice]) -> Points:
    """A call with no id goes by its feature's."""
    if id_field is None:
        return points
    table = points.table
    ids = [as_id(cell) or f"#{fid}" for cell, fid in zip(table.columns[id_field], table.fids, strict=True)]
    table = replace(table, id_field=id_field, columns={**table.columns, id_field: ids})
    for rows in replications.values():
        own = np.arange(rows.start, rows.stop)
        call = numbered(ids[rows])
        if (repeated := np.bincount(call)[call] > 1).any():
            problem = tr(
                "the id '{id}' is a duplicate. If rows with one id are units of one call, set INCIDENT_FIELD to this "
                "field. Otherwise make the ids unique."
            )
            same = own[call == call[repeated.argmax()]].tolist()
            raise table.error(id_field, same, problem.format(id=ids[same[0]]))
    return replace(points, table=table, ids=ids)
