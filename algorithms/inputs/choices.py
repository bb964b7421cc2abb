"""Today's stations and the candidates, from two layers, as the sites of one study."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from scipy.spatial import cKDTree

from ...core.arrays import Bools, Floats
from ...core.errors import InputError
from ...core.location.study import Sites, Study
from ...core.progress import Progress
from ...core.tables.ids import UNKNOWN, match_ids
from ...core.text import listing, tr
from ...core.travel.earth import to_space
from ...core.travel.times import Stacked
from ..host.crs import wgs84
from .inputs import Inputs
from .places.names import site_names, told_apart
from .places.points import Points, read_points
from .study import read_demand, read_sites, roadless_sites
from .travel.pace import Pace
from .travel.source import TravelSource, read_travel

_SAME_PLACE_METRES = 5
_MANY_STATIONS = 20


@dataclass(frozen=True)
class Choices:
    study: Study  # its sites are those of `places`, in turn
    existing: Bools
    demand: Points
    places: list[Points]
    names: list[str]  # by site
    source: TravelSource
    pace: Pace

    def sites_in(self, crs: QgsCoordinateReferenceSystem) -> Floats:
        return np.vstack([own.xy_in(crs) for own in self.places])


def read_today(inputs: Inputs, progress: Progress) -> Points:
    layer = inputs.layer("EXISTING")
    today = read_points(layer, inputs.field("EXISTING_ID_FIELD", layer), inputs.fields_of("EXISTING", layer), progress)
    places = today.xy_in(wgs84()).round(3).tolist() if _placed(today).all() else today.ids
    inputs.assumed["today"] = f"{zlib.crc32(repr(sorted(places)).encode()):08x}"
    return today


def read_choices(inputs: Inputs, with_candidates: bool, progress: Progress) -> Choices:
    progress.status(tr("Reading the demand and the sites"))
    points, demand = read_demand(inputs, progress.part(0, 0.1))
    today = read_today(inputs, progress.part(0.1, 0.1))
    if len(today.ids) > len(points.ids) and len(today.ids) > _MANY_STATIONS:
        text = tr("'{stations}' has more stations than '{demand}' has demand points. Check that they are not swapped.")
        progress.warn(text.format(stations=today.layer.name, demand=points.layer.name))
    source = read_travel(inputs, progress.part(0.1, 0.5))
    offered = read_sites(inputs, points, progress.part(0.5, 0.52)) if with_candidates else None
    candidates = offered and _candidates(inputs, offered, today, source, progress.part(0.52, 0.52))

    source = replace(source, other_origins=[*today.ids, *(offered.ids if offered else ())])
    travel = source.between(today, points, progress.part(0.52, 0.55))
    ids, names = today.ids, site_names(today)
    if candidates is not None:
        travel = Stacked(travel, source.between(candidates, points, progress.part(0.55, 1)))
        own_ids, own_names = _told_apart(candidates, today, progress)
        ids = [*ids, *own_ids]
        names = [*names, *told_apart([*names, *own_names], ids)[len(names) :]]
    existing, pace = np.arange(len(ids)) < len(today.ids), source.pace_for(len(today.ids), len(demand.ids))
    required = np.zeros(len(ids), dtype=bool)
    if inputs.given("REQUIRED_FIELD") and inputs.parent_of("REQUIRED_FIELD") == "EXISTING":
        required[existing] = today.table.flags(str(inputs.field("REQUIRED_FIELD", today.layer)))
    sites = Sites((candidates or today).layer.name, ids, required, np.ones(len(ids)))
    study = Study(demand, sites, pace.driving(travel), pace.lead)
    return Choices(study, existing, points, [today] if candidates is None else [today, candidates], names, source, pace)


def _candidates(
    inputs: Inputs, sites: Points, today: Points, source: TravelSource, progress: Progress
) -> Points | None:
    """A layer of candidates often lists today's stations too, and a move to the same place is none."""
    taken = at_stations(sites, today)
    if source.matrix is not None:
        same_id = match_ids(sites.ids, today.ids) != UNKNOWN
        if (clash := same_id & ~taken & _placed(sites)).any() and _placed(today).all():
            text = tr(
                "'{one}' and '{other}' give the same ids to different places ({ids}), which a matrix cannot tell "
                "apart. Choose id fields that differ."
            )
            ids = listing([sites.ids[row] for row in np.flatnonzero(clash)])
            raise InputError(text.format(one=today.layer.name, other=sites.layer.name, ids=ids))
        taken |= same_id
    if taken.any():
        text = tr("Sites that are no candidates, as a station is there today: {points}.")
        progress.info(text.format(points=sites.describe(taken)))
    if source.network is not None and not taken.all():
        taken |= roadless_sites(inputs, source.network, sites, ~taken, progress)
    return None if taken.all() else sites.only(np.flatnonzero(~taken).tolist())


def _placed(points: Points) -> Bools:
    return np.isfinite(points.xy).all(axis=1) & points.layer.crs.isValid()


def at_stations(sites: Points, today: Points) -> Bools:
    taken, placed = np.zeros(len(sites.ids), dtype=bool), _placed(sites)
    if placed.any() and _placed(today).any():
        stations = cKDTree(to_space(today.xy_in(wgs84())[_placed(today)]))
        taken[placed] = stations.query(to_space(sites.xy_in(wgs84())[placed]))[0] <= _SAME_PLACE_METRES
    return taken


def _told_apart(candidates: Points, today: Points, progress: Progress) -> tuple[list[str], list[str]]:
    """Ids and names. Two layers often both count from 1."""
    names, prefix = site_names(candidates), ""
    while not set(today.ids).isdisjoint(prefix + own for own in candidates.ids):
        prefix += "new-"
    if prefix:
        text = tr("'{one}' and '{other}' share ids, so those of the candidates begin with '{prefix}'.")
        progress.info(text.format(one=today.layer.name, other=candidates.layer.name, prefix=prefix))
    ids = [prefix + own for own in candidates.ids]
    if candidates.table.id_field is None and names == candidates.ids and _placed(candidates).all():
        # A feature id tells nobody where that is.
        places = candidates.xy_in(wgs84()).tolist()
        return ids, [f"{own} ({lat:.4f}, {lon:.4f})" for own, (lon, lat) in zip(ids, places, strict=True)]
    return ids, [new if name == old else name for name, old, new in zip(names, candidates.ids, ids, strict=True)]
