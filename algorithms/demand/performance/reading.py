"""The export as a timeline, with the groups that each call belongs to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Ints, least_per_group
from ....core.demand.performance.figures import Groups
from ....core.demand.performance.timeline import ENDS, Event, Force, Interval, Timeline
from ....core.demand.priorities import ranks_in_order, usual_ranks
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.cells import distinct
from ....core.tables.values import is_missing
from ....core.text import listing, tr
from ...inputs.inputs import Inputs
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.logs.intervals import doubt_median, read_durations
from .clock import Clock, read_clock
from .fields import find_fields

# FireCARES's force for a fire of low hazard.
_USUAL_STAFF = 15


@dataclass(frozen=True)
class Log:
    incidents: Incidents
    rows: Ints  # of the table, for each row of the timeline
    leaders: Ints  # of the timeline, for each call
    timeline: Timeline
    clock: Clock
    labels: dict[str, Groups]  # by row of the timeline: whichever of unit, unit_type, type, priority and area it has

    @property
    def wall(self) -> Floats:
        """By call."""
        return self.clock.wall[self.rows[self.leaders]]

    @property
    def has_unit_rows(self) -> bool:
        return len(self.rows) > len(self.leaders)

    def describe(self, chosen: Bools) -> str:
        """Rows of the timeline, as the layer's features."""
        rows = np.zeros(len(self.incidents.table), dtype=bool)
        rows[self.rows[chosen]] = True
        return self.incidents.points.describe(rows)


def grouped(names: Sequence[str]) -> Groups:
    """In natural order, with E2 before E10. The empty name, for no value, is always there and is last."""
    different, which = distinct(names)
    different = ["" if is_missing(name) else name for name in different]
    ordered = [*sorted(set(different) - {""}, key=_natural), ""]
    place = {name: k for k, name in enumerate(ordered)}
    return Groups(ordered, np.array([place[name] for name in different], dtype=np.int64)[which])


def is_named(groups: Groups) -> Bools:
    return groups.index < len(groups.names) - 1


def _natural(name: str) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold()), name


def read_log(inputs: Inputs, progress: Progress) -> Log:
    progress.status(tr("Reading the calls"))
    layer = inputs.layer("CALLS")
    find_fields(inputs, layer, progress)
    received = inputs.field("RECEIVED_FIELD", layer) or inputs.field("START_FIELD", layer)
    incidents = read_incidents(inputs, "CALLS", layer, progress.part(0, 0.4), time_fields=[received])
    clock = read_clock(inputs, incidents, progress.part(0.4, 0.9))
    response, labels = _response(inputs, incidents, progress), _labels(inputs, incidents, progress)
    unit = np.where(is_named(labels["unit"]), labels["unit"].index, -1) if "unit" in labels else None
    kept = incidents.picked & np.isin(incidents.call, incidents.call[incidents.counted])
    rows = np.flatnonzero(kept if unit is None else _without_repeats(incidents, kept, unit, clock, progress))
    _, leaders, call = np.unique(incidents.call[rows], return_index=True, return_inverse=True)
    timeline = Timeline(
        call,
        np.full(len(rows), -1) if unit is None else unit[rows],
        {event: seconds[rows] for event, seconds in clock.seconds.items()},
        None if response is None else response[rows],
        _force(inputs, incidents, rows, progress),
    )
    if not timeline.written:
        text = tr(
            "No interval can be measured in '{layer}'. Set RECEIVED_FIELD and ARRIVAL_FIELD, other times that follow "
            "each other, or RESPONSE_FIELD, to some of: {fields}."
        )
        raise InputError(text.format(layer=layer.name, fields=listing(layer.fields.names(), 40)))
    if all(np.isnan(minutes).all() for minutes in timeline.minutes.values()):
        text = tr("No interval in '{layer}' is above 0 and under a day. Check that the times are in the right fields.")
        raise InputError(text.format(layer=layer.name))
    return Log(incidents, rows, leaders, timeline, clock, {name: own.of(rows) for name, own in labels.items()})


def starts_at_dispatch(log: Log) -> bool:
    """Then there is no handling to measure."""
    received, dispatch = (log.clock.fields.get(event) for event in ENDS[Interval.HANDLING])
    return received is not None and received == dispatch


def _response(inputs: Inputs, incidents: Incidents, progress: Progress) -> Floats | None:
    if (field := inputs.field("RESPONSE_FIELD", incidents.points.layer)) is None:
        return None
    if inputs.given("END_FIELD"):
        raise InputError(tr("Give either RESPONSE_FIELD, or START_FIELD and END_FIELD, and not both."))
    read = read_durations(inputs, incidents, field, "RESPONSE_UNIT", inputs.number_or("MAX_MINUTES", 8), progress)
    if (bad := read.unreadable & incidents.picked).any():
        text = tr("Times in '{field}' that cannot be read (such as '{value}'), taken as not recorded: {points}.")
        value = incidents.table.columns[field][int(bad.argmax())]
        progress.warn(text.format(field=field, value=value, points=incidents.points.describe(bad)))
    if len(positive := read.values[incidents.picked & (read.values > 0)]):
        doubt_median(float(np.median(positive)), (0.75, 120), field, incidents.table.name, progress)
    return read.values


def _labels(inputs: Inputs, incidents: Incidents, progress: Progress) -> dict[str, Groups]:
    labels = {}
    for name in ("unit", "unit_type", "type", "priority", "area"):
        if field := inputs.field(f"{name.upper()}_FIELD", incidents.points.layer):
            own = grouped(incidents.table.categories(field, progress))
            if name not in ("unit", "unit_type"):
                rank = _urgency(inputs, own.names) if name == "priority" else np.zeros(len(own.names))
                own = own.of(incidents.leaders(np.where(is_named(own), rank[own.index], np.nan)))
            if is_named(own)[incidents.picked].any():
                labels[name] = own
            else:
                progress.warn(tr("Field '{field}' is empty, and is not used.").format(field=field))
    return labels


def _urgency(inputs: Inputs, names: list[str]) -> Floats:
    """Only to choose among a call's rows, so an order that is not known stops nothing."""
    order = inputs.text("PRIORITY_ORDER").strip()
    ranks = ranks_in_order(names, re.split(";" if ";" in order else ",", order)) if order else usual_ranks(names)
    return np.array([ranks.get(name, 1e9) for name in names], dtype=float)


def _without_repeats(incidents: Incidents, kept: Bools, unit: Ints, clock: Clock, progress: Progress) -> Bools:
    """Exports often repeat a unit's row for each patient."""
    rows = np.flatnonzero(kept & (unit >= 0))
    pair = incidents.call[rows] * (unit.max() + 1) + unit[rows]
    _, which, counts = np.unique(pair, return_inverse=True, return_counts=True)
    rows, pair = rows[counts[which] > 1], pair[counts[which] > 1]
    times = [
        np.nan_to_num(own[rows]).astype(np.int64)
        for event, own in clock.seconds.items()
        if event is not Event.AVAILABLE
    ]
    if not (len(rows) and times):
        return kept
    free = clock.seconds.get(Event.AVAILABLE, np.zeros(len(kept)))
    repeated = np.zeros(len(kept), dtype=bool)
    repeated[rows] = True
    repeated[rows[least_per_group(-free[rows], pair, *times)]] = False
    if repeated.any():
        text = tr("Rows that repeat another's call, unit and times, and count once: {points}.")
        progress.warn(text.format(points=incidents.points.describe(repeated)))
    return kept & ~repeated


def _force(inputs: Inputs, incidents: Incidents, rows: Ints, progress: Progress) -> Force | None:
    staff_field, need_field = (inputs.field(name, incidents.points.layer) for name in ("STAFF_FIELD", "NEED_FIELD"))
    if need_field and inputs.given("STAFF"):
        raise InputError(tr("Give either {one} or {other}, and not both.").format(one="STAFF", other="NEED_FIELD"))
    if not (staff_field or need_field or inputs.given("STAFF")):
        return None

    def amounts(field: str) -> Floats:
        values = np.where(incidents.picked, incidents.table.numbers(field), 0)
        incidents.table.refuse_negative(field, values)
        return np.where(np.isfinite(values), values, np.nan)

    staff = amounts(staff_field) if staff_field else np.ones(len(incidents.table))
    if (lacking := np.isnan(staff)).any():
        text = tr("Rows with nothing in '{field}', which bring no staff: {points}.")
        progress.warn(text.format(field=staff_field, points=incidents.points.describe(lacking)))
    need = (
        -incidents.least(-amounts(need_field))
        if need_field
        else np.full(len(staff), inputs.number_or("STAFF", _USUAL_STAFF))
    )
    return Force(np.nan_to_num(staff[rows]), np.where(need > 0, need, np.nan)[rows])
