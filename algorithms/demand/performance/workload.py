"""Unit-hour utilisation, concurrent calls and reliability."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.demand.performance.figures import ratio
from ....core.demand.performance.limits import by_call
from ....core.demand.performance.timeline import Arrival, Event
from ....core.demand.performance.workload import already_open, busy_seconds
from ....core.progress import Progress
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.text import listing, percent, tr
from ...inputs.inputs import Inputs
from ...inputs.logs.stations import UNIT_NAMES
from .clock import DAY
from .doubts import TELLING_SHARE
from .places import Places
from .reading import Log, is_named


@dataclass(frozen=True)
class Utilisation:
    """By unit."""

    records: Ints  # with both a dispatch and an end
    busy_hours: Floats
    duty_hours: Floats

    @property
    def share(self) -> Floats:
        return np.where(self.records > 0, ratio(self.busy_hours, self.duty_hours), np.nan)


@dataclass(frozen=True)
class Workload:
    utilisation: Utilisation | None
    # By call, and NaN where it is not known.
    open_calls: Floats
    open_in_area: Floats
    own_first: Floats  # 1 or 0


def measure_workload(inputs: Inputs, log: Log, places: Places, progress: Progress) -> Workload:
    timeline, utilisation = log.timeline, None
    open_calls = open_in_area = np.full(timeline.call_count, np.nan)
    if log.clock.continuous and Event.AVAILABLE in timeline.seconds:
        begun = timeline.seconds.get(Event.DISPATCH, timeline.start[timeline.call])
        lasted = timeline.seconds[Event.AVAILABLE] - np.where(np.isnan(begun), timeline.start[timeline.call], begun)
        if (wrong := (lasted < 0) | (lasted > DAY)).any():
            text = tr("Rows available before they began or over a day after, which add no busy time: {points}.")
            progress.warn(text.format(points=log.describe(wrong)))
        free = np.where(wrong, np.nan, timeline.seconds[Event.AVAILABLE])
        if (endless := (np.isnan(lasted) & ~np.isnan(begun)).mean()) > TELLING_SHARE:
            text = tr(
                "{share} of the rows do not say when the unit was available, so utilisation and concurrency are too "
                "low."
            )
            progress.warn(text.format(share=percent(float(endless))))
        closed = -timeline.least(-free)
        open_calls = already_open(np.zeros(len(closed), dtype=np.int64), timeline.start, closed)
        if places.area is not None:
            area = places.area.of(log.leaders)
            open_in_area = np.where(is_named(area), already_open(area.index, timeline.start, closed), np.nan)
        if "unit" in log.labels and Event.DISPATCH in timeline.seconds:
            utilisation = _utilisation(inputs, log, begun, free, progress)
    return Workload(utilisation, open_calls, open_in_area, _own_first(log, places))


def day_count(log: Log) -> int:
    """The whole days from the first call to the last."""
    return int(np.nanmax(log.wall) // DAY - np.nanmin(log.wall) // DAY) + 1


def _utilisation(inputs: Inputs, log: Log, begun: Floats, free: Floats, progress: Progress) -> Utilisation:
    units, last = log.labels["unit"], np.nanargmax(log.wall)
    midnight = log.timeline.start[last] + DAY - log.wall[last] % DAY
    known = is_named(units) & ~np.isnan(begun + free)
    busy = busy_seconds(units.index[known], begun[known], np.minimum(free[known], midnight), len(units.names)) / 3600
    duty = day_count(log) * _hours_a_day(inputs, units.names, progress)
    if over := [units.names[unit] for unit in np.flatnonzero(busy > duty + 1e-9)]:
        text = tr("Units that were busy for longer than they were on duty: {names}. Check their hours a day.")
        progress.warn(text.format(names=listing(over)))
    return Utilisation(units.count(known.astype(float)), busy, duty)


def _hours_a_day(inputs: Inputs, names: list[str], progress: Progress) -> Floats:
    usual, layer = inputs.number("DUTY_HOURS"), inputs.optional_layer("UNITS")
    field, unit_field = (layer and layer.find_field(*own) for own in (("hours", "duty_hours", "horas"), UNIT_NAMES))
    if not (layer and field and unit_field):
        return np.full(len(names), usual)
    table = layer.read([unit_field, field], progress.part(0, 0))
    hours = table.numbers(field)
    table.refuse(field, (hours <= 0) | (hours > 24), tr("'{value}' is not the hours of one day. Enter up to 24."))
    return np.nan_to_num(np.append(hours, usual), nan=usual)[match_ids(names, table.texts(unit_field))]


def _own_first(log: Log, places: Places) -> Floats:
    first = log.timeline.rows(Arrival.FIRST)
    if places.own is None or places.area is None or places.station is None:
        return by_call(log.timeline, first, None)
    own = places.own[places.area.index]
    # A unit that has a name but no station is not the area's own. One with neither may be.
    known = (own != UNKNOWN) & (is_named(places.station) | (log.timeline.unit >= 0))
    return by_call(log.timeline, first, np.where(known, own == places.station.index, np.nan))
