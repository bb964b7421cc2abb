"""Each call's place and its unit's base, for the report's map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.progress import SILENT, Progress
from ....core.tables.ids import UNKNOWN, match_ids
from ...inputs.inputs import Inputs
from ...inputs.logs.station_layer import read_stations
from ...inputs.logs.stations import Homes, read_homes, station_of_each
from ...inputs.travel.backdrop import read_backdrop
from .measuring import Performance


@dataclass(frozen=True)
class Trips:
    """Places are longitudes and latitudes."""

    total: int  # with the calls that have no place
    calls: Floats
    late: Bools
    base: Ints  # UNKNOWN where the unit has none
    bases: Floats
    names: list[str]  # of the bases
    roads: Floats


def read_trips(inputs: Inputs, result: Performance, progress: Progress) -> Trips | None:
    """None for a log without places."""
    incidents, reaches = result.incidents, result.reaches
    if not (incidents.located and incidents.crs.isValid()):
        return None
    # With isochrones, any doubt about the places has been told.
    lonlat = incidents.placed(progress if reaches is None else SILENT)
    rows = np.flatnonzero(incidents.counted & np.isfinite(lonlat[:, 0]))
    if not len(rows):
        return None
    unit_field = inputs.field("UNIT_FIELD", incidents.points.layer)
    homes = read_homes(inputs, incidents, unit_field, progress) or Homes([""] * len(lonlat), guessed=False)
    if (sites := read_stations(inputs, lonlat[rows], progress.part(0, 0))) is not None:
        base, bases, names = station_of_each(homes, incidents, sites, progress), sites.lonlat(), sites.ids
    elif reaches is not None:
        placed = np.flatnonzero(np.isfinite(reaches.lonlat).all(axis=1))
        bases, names = reaches.lonlat[placed], [reaches.ids[k] for k in placed]
        base = match_ids(homes.names, names)
    else:
        base, bases, names = np.full(len(lonlat), UNKNOWN), np.zeros((0, 2)), []
    roads = read_backdrop(inputs, lonlat[rows], progress)
    return Trips(int(incidents.counted.sum()), lonlat[rows], result.late[rows], base[rows], bases, names, roads)
