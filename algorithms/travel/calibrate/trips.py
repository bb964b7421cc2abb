"""A log's trips, each with its station and its routed minutes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.calibration.fit import Trips
from ....core.calibration.fitted import PERIOD, PRIORITY, Trait, period_of
from ....core.calibration.passing import Passing
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.ids import UNKNOWN
from ....core.text import listing, number, tr
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.logs.call_times import days_of
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.logs.intervals import doubt_responses, named_as_driving, read_responses
from ...inputs.logs.priorities import priority_words
from ...inputs.logs.stations import STATION_NAMES, UNIT_NAMES, read_homes, station_of_each
from ...inputs.places.points import Points, read_points
from ...inputs.travel.source import TravelSource, read_travel
from .routes import route

_FEWEST_DAYS = 4


@dataclass(frozen=True)
class TripLog:
    incidents: Incidents
    rows: Ints  # of the log, by trip
    trips: Trips
    sites: Points
    station: Ints  # by trip
    nearest_share: float | None  # None where the nearest station was assumed
    passing: Passing | None
    whole_response: bool
    source: str  # which times were measured, in words
    by_day: bool  # whether whole days are held out
    travel: TravelSource
    stationless: Floats  # the recorded minutes of the trips that came from no station


def read_trips(inputs: Inputs, progress: Progress) -> TripLog:
    layer, site_layer = inputs.layer("CALLS"), inputs.layer("SITES")
    id_field = inputs.field("SITE_ID_FIELD", site_layer) or site_layer.find_field(
        *STATION_NAMES, "name", "id", "number"
    )
    sites = read_points(site_layer, id_field, [], progress.part(0, 0.02))
    unit_field = inputs.field("UNIT_FIELD", layer) or layer.find_field(*UNIT_NAMES)
    dated = inputs.field("DATE_FIELD", layer) or inputs.field("START_FIELD", layer), inputs.field("TIME_FIELD", layer)
    # A unit's own trip is as good as a call's first, if its station is known.
    names_units = bool(unit_field or inputs.given("BASE_FIELD"))
    incidents = read_incidents(
        inputs, "CALLS", layer, progress.part(0.02, 0.4), [unit_field], dated, rows_count=names_units
    )
    minutes = _recorded(inputs, incidents, progress)
    if not inputs.given("MATRIX"):
        incidents.require_places(progress)
    timed = incidents.counted.copy()
    own = _known_stations(inputs, incidents, unit_field, sites, minutes, progress)
    stationless = minutes[timed & ~incidents.counted]

    travel = read_travel(inputs, progress.part(0.4, 0.6), paced=False)
    routes = route(inputs, travel, incidents, sites, own, progress.part(0.6, 1))
    routed, nearest = routes.routed, routes.nearest
    incidents.set_aside(np.isinf(routed), tr("having no route from the station"), progress)
    rows = np.flatnonzero(incidents.counted)
    all_days = np.full(len(routed), np.nan)
    if dated[0]:
        all_days = days_of(incidents.table.try_moments(dated[0], dated[1]).wall)
    days, passing = all_days[rows], routes.passing(incidents, own, all_days)
    batch, by_day = _batches(days, incidents.call[rows])
    trips = Trips(routed[rows], minutes[rows], batch, _traits(inputs, incidents, rows, days, progress), nearest[rows])
    nearest_share = None if own is None else float((routed[rows] <= nearest[rows] + 1e-9).mean())
    whole, source = _measured(inputs, layer, progress)
    return TripLog(
        incidents,
        rows,
        trips,
        sites,
        routes.station[rows],
        nearest_share,
        passing,
        whole,
        source,
        by_day,
        travel,
        stationless,
    )


def _recorded(inputs: Inputs, incidents: Incidents, progress: Progress) -> Floats:
    minutes, layer = read_responses(inputs, incidents, progress), incidents.points.layer
    least, most = inputs.number_or("MIN_RESPONSE", 0), inputs.number_or("MAX_RESPONSE", math.inf)
    incidents.set_aside(minutes <= 0, tr("having a response of 0 or less"), progress)
    incidents.set_aside(minutes < least, tr("being under {minutes} minutes").format(minutes=number(least)), progress)
    incidents.set_aside(minutes > most, tr("being over {minutes} minutes").format(minutes=number(most)), progress)
    field = inputs.field("RESPONSE_FIELD", layer) or inputs.field("END_FIELD", layer)
    doubt_responses(incidents, minutes, str(field), inputs.number("MAX_MINUTES"), progress)
    return minutes


def _measured(inputs: Inputs, layer: Layer, progress: Progress) -> tuple[bool, str]:
    field, start, end = (inputs.field(name, layer) for name in ("RESPONSE_FIELD", "START_FIELD", "END_FIELD"))
    source = tr("'{field}' of '{layer}'") if field else tr("'{start}' to '{end}' of '{layer}'")
    source = source.format(field=field, start=start, end=end, layer=layer.name)
    if choice := inputs.choice("MEASURED"):
        return choice == 2, source
    driving = named_as_driving(field, start)
    if driving:
        text = tr("{source} is taken as driving alone, so plans add their DELAY to it. If it is not, set MEASURED.")
    else:
        text = tr("{source} is taken as the whole response, so plans add no DELAY to it. If it is not, set MEASURED.")
    progress.info(text.format(source=source))
    return not driving, source


def _known_stations(
    inputs: Inputs, incidents: Incidents, unit_field: str | None, sites: Points, minutes: Floats, progress: Progress
) -> Ints | None:
    """None where the nearest has to be assumed."""
    homes = read_homes(inputs, incidents, unit_field, progress)
    if homes is not None and sites.table.id_field is None:
        # Feature ids would pass for station numbers.
        if not homes.guessed or inputs.given("UNIT_FIELD"):
            raise inputs.needs_field("SITE_ID_FIELD", sites.layer)
        homes = None
    if homes is not None:
        station = station_of_each(homes, incidents, sites, progress, minutes)
        untied = incidents.counted & (station == UNKNOWN)
        names = listing(sorted({homes.names[row] or "NULL" for row in np.flatnonzero(untied).tolist()}), 5)
        tied = int(incidents.counted.sum() - untied.sum())
        if tied >= (incidents.counted.sum() / 3 if homes.guessed else 1):
            if homes.guessed:
                text = tr("Each unit in '{field}' is tied to the station with its name or number.")
                progress.info(text.format(field=unit_field))
            reason = tr("coming from no station in '{layer}' ({names})").format(layer=sites.layer.name, names=names)
            incidents.set_aside(untied, reason, progress)
            return station
        if not homes.guessed:
            text = tr("No station that the log names ({names}) is in '{layer}', which has {ids}. Check SITE_ID_FIELD.")
            raise InputError(text.format(names=names, layer=sites.layer.name, ids=listing(sites.ids, 5)))
    progress.warn(
        tr(
            "The log does not show which station responded, so the nearest is assumed. Trips from farther away then "
            "look like slow ones: the speed factor is often too flat, and plans understate what a new station "
            "brings. Set BASE_FIELD, UNIT_FIELD or UNITS if you can."
        )
    )
    return None


def _batches(days: Floats, call: Ints) -> tuple[Ints, bool]:
    """Whole days where the log has enough of them, and otherwise whole calls, shuffled."""
    day = np.nan_to_num(np.floor(days), nan=-1e6).astype(np.int64)
    if np.unique(day, return_counts=True)[1].max() <= 2 * len(day) / _FEWEST_DAYS and len(set(day)) >= _FEWEST_DAYS:
        return day, True
    return np.random.default_rng(0).permutation(call.max() + 1)[call], False


def _traits(inputs: Inputs, incidents: Incidents, rows: Ints, days: Floats, progress: Progress) -> dict[str, Trait]:
    traits: dict[str, Trait] = {}
    if field := inputs.field("PRIORITY_FIELD", incidents.points.layer):
        traits[PRIORITY] = priority_words(incidents, field, progress)[rows]
    if (days % 1 > 0).any():
        traits[PERIOD] = np.where(np.isnan(days), -1, period_of(24 * (np.nan_to_num(days) % 1) + 1e-6))
    return traits
