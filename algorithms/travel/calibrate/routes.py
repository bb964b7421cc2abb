"""The routed minutes of a log's trips, and how often they came from another station than the nearest."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.calibration.passing import Departures, Passing, passing
from ....core.demand.records import numbered
from ....core.progress import Progress
from ....core.tables.ids import UNKNOWN
from ....core.tables.values import as_id
from ....core.text import tr
from ....core.travel.times import blocks
from ...inputs.inputs import Inputs
from ...inputs.logs.incidents import Incidents
from ...inputs.places.points import Points
from ...inputs.travel.source import TravelSource

# With fewer, the times are those of a date alone, or of a shift.
_FEWEST_TIMES_OF_DAY = 24


@dataclass(frozen=True)
class Routes:
    """By row of the log."""

    station: Ints
    routed: Floats  # from that station
    nearest: Floats  # from the nearest
    # Among the stations that made any trip: the nearest, and how much farther the second is.
    first_due: Ints
    gap: Floats
    place: Ints

    def passing(self, incidents: Incidents, own: Ints | None, days: Floats) -> Passing | None:
        """None unless the log shows the stations, and dates with their times."""
        if own is None or len(np.unique(days[~np.isnan(days)] % 1)) < _FEWEST_TIMES_OF_DAY:
            return None
        known = ~np.isnan(days) & (own != UNKNOWN)
        trips = known & incidents.counted
        if not trips.any() or np.ptp(days[known]) < 1:
            return None
        log = Departures(1440 * days[known], self.place[known], own[known], incidents.picked[known])
        return passing(log, np.flatnonzero(trips[known]), self.first_due[trips], self.gap[trips])


def route(
    inputs: Inputs, travel: TravelSource, incidents: Incidents, sites: Points, own: Ints | None, progress: Progress
) -> Routes:
    """Where `own` does not give each row's station, that is the nearest."""
    progress.status(tr("Routing from the stations to the calls"))
    places, layer = incidents.points, incidents.points.layer
    id_field = inputs.field("CALL_ZONE_FIELD", layer) or places.table.id_field
    if travel.matrix is not None and id_field:
        ids = [as_id(cell) for cell in places.table.columns[id_field]]
        incidents.set_aside(np.equal(ids, ""), tr("having no value in '{field}'").format(field=id_field), progress)
        places = replace(places, ids=ids, table=replace(places.table, id_field=id_field))
    rows, same_place = np.flatnonzero(incidents.counted), _same_place(incidents, places)
    places, place = places.only(rows.tolist()).distinct()
    routed, nearest = np.full((2, len(incidents.counted)), np.inf)
    station, first_due = np.zeros((2, len(routed)), dtype=np.int64)
    first, second = np.full((2, len(rows)), np.inf)
    for block, times in blocks(travel.between(sites, places, progress.part(0, 0.2)), progress.part(0.2, 1)):
        for site, minutes in zip(block.tolist(), times[:, place], strict=True):
            takes = minutes < routed[rows] if own is None else own[rows] == site
            routed[rows[takes]], station[rows[takes]] = minutes[takes], site
            nearest[rows] = np.minimum(nearest[rows], minutes)
            if takes.any():
                first_due[rows[minutes < first]] = site
                first, second = np.minimum(first, minutes), np.minimum(second, np.maximum(first, minutes))
    gap, both = np.full(len(routed), np.inf), np.isfinite(second)
    gap[rows[both]] = second[both] - first[both]
    return Routes(station, routed, nearest, first_due, gap, same_place)


def _same_place(incidents: Incidents, places: Points) -> Ints:
    if incidents.grouped:
        return incidents.call
    if incidents.located:
        return np.unique(np.nan_to_num(places.xy) @ np.array([1, 1j]), return_inverse=True)[1]
    return numbered(places.ids)
