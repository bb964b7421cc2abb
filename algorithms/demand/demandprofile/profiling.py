"""A call log's profile: whatever its fields allow."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Floats, Ints
from ....core.demand.grid import Grid, refuse_too_many
from ....core.demand.hotspots import HotSpots, hot_spots
from ....core.demand.seasons import Components, Seasons, correlation, principal_components
from ....core.demand.timing import Timing
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import points_inside
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.text import number, tr
from ...inputs.inputs import Inputs
from ...inputs.logs.call_times import doubt_hours, read_call_times
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.places.frames import FlatMap, grid_frame
from ...inputs.places.points import Points, read_points
from ...inputs.places.polygons import read_zones

_MOST_MONTHS = 600


@dataclass(frozen=True)
class ByZone:
    """NaN stands for what the data cannot tell."""

    layer: Points | None
    ids: list[str]
    calls: Floats
    monthly: Floats  # calls, with a column for each month
    population: Floats
    seasons: Seasons
    components: Components | None  # of the zones that have people
    correlation: float


@dataclass(frozen=True)
class Heat:
    grid: Grid
    frame: FlatMap
    crs: QgsCoordinateReferenceSystem
    periods: list[str]
    spots: HotSpots


@dataclass(frozen=True)
class Profile:
    total: float
    timing: Timing | None
    types: dict[str, float]  # the most common first
    zones: ByZone | None
    heat: Heat | None


def profile_demand(inputs: Inputs, with_map: bool, progress: Progress) -> Profile:
    layer = inputs.layer("CALLS")
    date_field, time_field, type_field = (
        inputs.field(name, layer) for name in ("DATE_FIELD", "TIME_FIELD", "TYPE_FIELD")
    )
    if not (date_field or type_field or inputs.given("ZONE_FIELD") or inputs.given("ZONES")):
        raise inputs.needs_field("DATE_FIELD", layer)
    incidents = read_incidents(inputs, "CALLS", layer, progress.part(0, 0.5), time_fields=(date_field, time_field))
    weight = incidents.weights(inputs.field("COUNT_FIELD", layer), progress)
    timing = _timing(incidents, date_field, time_field, weight, progress) if date_field else None
    counted = incidents.counted
    types: dict[str, float] = {}
    if type_field:
        names, kind = np.unique(np.array(incidents.categories(type_field, progress))[counted], return_inverse=True)
        types = {
            name or tr("(none)"): calls
            for name, calls in zip(names.tolist(), np.bincount(kind, weight[counted]).tolist(), strict=True)
        }
    zones = _by_zone(inputs, incidents, weight[counted], timing, progress.part(0.6, 0.8))
    heat = _heat(inputs, incidents, weight[counted], timing, progress) if with_map and incidents.located else None
    return Profile(
        float(weight[counted].sum()), timing, dict(sorted(types.items(), key=lambda item: -item[1])), zones, heat
    )


def _timing(incidents: Incidents, field: str, time_field: str | None, weight: Floats, progress: Progress) -> Timing:
    moments = read_call_times(incidents, field, time_field, progress)
    if not moments.has_dates:
        incidents.table.refuse(field, incidents.counted, incidents.table.date_problem(field, moments))
    doubt_hours(incidents, field, moments, progress)
    timing = Timing(moments.wall[incidents.counted], weight[incidents.counted])
    if len(timing.months) > _MOST_MONTHS:
        rows = [int(np.flatnonzero(moments.wall == edge)[0]) for edge in (timing.moments.min(), timing.moments.max())]
        raise incidents.table.error(field, rows, tr("these dates are over 50 years apart. Correct one, or use FILTER."))
    return timing


def _zone_of_each(
    inputs: Inputs, incidents: Incidents, progress: Progress
) -> tuple[Points | None, list[str], Ints] | None:
    layer, zone_field = inputs.optional_layer("ZONES"), inputs.field("ZONE_FIELD", incidents.points.layer)
    names = incidents.categories(zone_field, progress) if zone_field else []
    if layer is None:
        ids = sorted({name for name, counted in zip(names, incidents.counted, strict=False) if name and counted})
        return (None, ids, match_ids(names, ids)) if ids else None
    id_field = inputs.field("ZONE_ID_FIELD", layer) or (zone_field and layer.find_field(zone_field))
    if zone_field and not id_field:
        raise inputs.needs_field("ZONE_ID_FIELD", layer)
    zones = read_points(layer, id_field or None, inputs.fields_of("ZONES", layer), progress.part(0, 0.3))
    if zone_field:
        return zones, zones.ids, match_ids(names, zones.ids)
    if not incidents.located:
        raise inputs.needs_field("ZONE_FIELD", incidents.points.layer)
    polygons, lonlat = read_zones(layer, None, [], progress.part(0.3, 0.6)), incidents.lonlat()
    known, zone = np.flatnonzero(np.isfinite(lonlat[:, 0])), np.full(len(lonlat), UNKNOWN)
    point, holder = points_inside(polygons.shapes, polygons.frame.flat(lonlat[known]))
    # A call on a border, or in an overlap, goes to the first zone.
    zone[known[point[::-1]]] = holder[::-1]
    return zones, zones.ids, zone


def _by_zone(
    inputs: Inputs, incidents: Incidents, weight: Floats, timing: Timing | None, progress: Progress
) -> ByZone | None:
    if (found := _zone_of_each(inputs, incidents, progress)) is None:
        return None
    layer, ids, zone = found
    if (outside := incidents.counted & (zone == UNKNOWN)).any():
        text = tr("Calls in no zone, which count everywhere but in the zones: {points}.")
        progress.warn(text.format(points=incidents.describe(outside)))
    zone = zone[incidents.counted]
    inside = zone != UNKNOWN
    monthly = np.zeros((len(ids), 1 if timing is None else len(timing.months)))
    np.add.at(monthly, (zone[inside], 0 if timing is None else timing.month[inside]), weight[inside])
    calls, unknown = monthly.sum(axis=1), np.full(len(ids), np.nan)
    population = None if layer is None else inputs.amounts("POPULATION_FIELD", layer)
    seasons, components = Seasons(unknown, unknown, unknown), None
    if timing is not None:
        season = inputs.numbers("SEASON")
        if not set(season) <= set(range(1, 13)):
            raise InputError(tr("SEASON must be months from 1 to 12, such as 7, 8."))
        seasons = Seasons.of(monthly, np.isin(timing.months.astype(np.int64) % 12 + 1, season))
        if timing.has_days and timing.days_missing > 6:
            text = tr(
                "The first and last month lack {days} days of calls but count as whole, which lowers the monthly means."
            )
            progress.warn(text.format(days=timing.days_missing))
        if population is not None and len(timing.months) > 1:
            peopled = population > 0
            components = principal_components(
                1000 * monthly[peopled] / population[peopled, None], inputs.integer("COMPONENTS")
            )
    related = math.nan if population is None else correlation(calls, population)
    return ByZone(
        layer, ids, calls, monthly, unknown if population is None else population, seasons, components, related
    )


def _heat(
    inputs: Inputs, incidents: Incidents, weight: Floats, timing: Timing | None, progress: Progress
) -> Heat | None:
    lonlat = incidents.placed(progress)
    if (lost := incidents.counted & np.isnan(lonlat[:, 0])).any():
        text = tr("Calls with no place, or far from the rest, which are in no hot spot: {points}.")
        progress.warn(text.format(points=incidents.describe(lost)))
    lonlat = lonlat[incidents.counted]
    placed = np.isfinite(lonlat[:, 0])
    if not placed.any():
        return None
    ends, period = [24.0], np.zeros(len(weight), dtype=np.int64)
    if timing is not None and timing.has_hours:
        ends = inputs.numbers("PERIODS")
        if not set(ends) <= set(range(1, 25)):
            raise InputError(tr("PERIODS must be whole hours from 1 to 24, such as 8, 20."))
        period = np.searchsorted(ends, timing.hour, "right") % len(ends)
    names = [
        tr("{start} to {end} h").format(start=number(start % 24), end=number(end))
        for start, end in zip([ends[-1], *ends], ends, strict=False)
    ]
    grid, frame = (
        Grid(inputs.number("CELL_SIZE")),
        grid_frame(incidents.crs, lonlat[placed], incidents.points.layer.transform_context),
    )
    cells = grid.cells_of(frame.flat(lonlat[placed]))
    refuse_too_many(9 * len(np.unique(cells, axis=0)), grid)
    return Heat(grid, frame, incidents.crs, names, hot_spots(cells, period[placed], weight[placed], len(ends)))
