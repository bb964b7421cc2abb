"""Each unit's station, each call's area, and each area's own station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ....core.arrays import Floats, Ints
from ....core.demand.performance.districts import based_families, own_stations
from ....core.demand.performance.figures import Groups
from ....core.demand.performance.timeline import Arrival
from ....core.demand.units import family_of, match_stations, number_in
from ....core.progress import Progress
from ....core.tables.ids import UNKNOWN
from ....core.text import listing, tr
from ....core.travel.earth import to_space
from ...inputs.inputs import Inputs
from ...inputs.logs.station_layer import read_stations
from ...inputs.logs.stations import Homes, read_homes, station_of_each
from ...inputs.places.points import Points
from .reading import Log, grouped, is_named


@dataclass(frozen=True)
class Places:
    lonlat: Floats  # by call; NaN where it has none
    sites: Points | None
    station: Groups | None  # by row
    guessed: bool  # from the units' names
    area: Groups | None  # by row
    own: Ints | None  # by area: its station, or UNKNOWN
    own_by_habit: bool  # the areas are not named after stations, so each is given the one that most often came first


def read_places(inputs: Inputs, log: Log, progress: Progress) -> Places:
    incidents = log.incidents
    by_row = incidents.placed(progress) if incidents.located else np.full((len(incidents.table), 2), np.nan)
    by_row = by_row[log.rows]
    lonlat = by_row[log.leaders]
    placed = np.isfinite(lonlat[:, 0])
    sites = read_stations(inputs, lonlat[placed], progress.part(0, 0))
    homes = read_homes(inputs, incidents, inputs.field("UNIT_FIELD", incidents.points.layer), progress)
    station = None if homes is None else _stations(homes, log, sites, by_row, progress)
    area = log.labels.get("area")
    if area is None and sites is not None and sites.layer.has_geometry and placed.any():
        nearest, names = np.full(len(lonlat), UNKNOWN), grouped([*sites.ids, ""])
        nearest[placed] = cKDTree(to_space(sites.lonlat())).query(to_space(lonlat[placed]))[1]
        area = names.of(nearest[log.timeline.call])
    own, by_habit = None, False
    if station is not None and area is not None:
        first = log.timeline.rows(Arrival.FIRST)
        first = first[is_named(area)[first] & is_named(station)[first]]
        namesake = np.append(match_stations(area.names[:-1], station.names[:-1]), UNKNOWN)
        own, by_habit = own_stations(area.index[first], station.index[first], namesake)
    return Places(lonlat, sites, station, homes is not None and homes.guessed, area, own, by_habit)


def _stations(homes: Homes, log: Log, sites: Points | None, lonlat: Floats, progress: Progress) -> Groups | None:
    written = grouped(homes.names).of(log.rows)
    if sites is not None:
        site = station_of_each(homes, log.incidents, sites, progress)[log.rows]
        # A station that the log names is one, even if the layer lacks it.
        others = [""] * len(written.names) if homes.guessed else written.names
        stations = grouped([*sites.ids, *others]).of(np.where(site == UNKNOWN, len(sites.ids) + written.index, site))
    elif homes.guessed:
        stations = _by_number(written, lonlat, progress)
    else:
        stations = written
    return stations if is_named(stations).any() else None


def _by_number(units: Groups, lonlat: Floats, progress: Progress) -> Groups:
    """With no layer of stations, the places of the calls must tell whether ambulance 30 lives at station 30."""
    numbers, families = (grouped(list(map(part, units.names))) for part in (number_in, family_of))
    known = is_named(numbers)[units.index] & np.isfinite(lonlat[:, 0])
    unit = units.index[known]
    based = based_families(families.index[unit], numbers.index[unit], lonlat[known], len(families.names))
    if based is None:
        return grouped([number_in(name) or name for name in units.names]).of(units.index)
    if doubted := {
        family: name
        for name, family in zip(units.names, families.index.tolist(), strict=True)
        if not based[family] and number_in(name)
    }:
        text = tr(
            "Units named like {names} are tied to no station, as they do not work around the one with their number. "
            "If they have one, list them in UNITS."
        )
        progress.warn(text.format(names=listing(list(doubted.values()))))
    return Groups(numbers.names, np.where(based[families.index], numbers.index, len(numbers.names) - 1)[units.index])
