"""The station that each row's unit came from: by BASE_FIELD, by the table UNITS, or by the unit's name."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.demand.units import family_of, match_stations, number_in, tie_is_credible
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.tables.values import as_id
from ....core.text import listing, percent, tr
from ..inputs import Inputs
from ..layer import Layer
from ..places.points import Points
from .incidents import Incidents

UNIT_NAMES = (
    "unit",
    "unit_id",
    "unit_name",
    "first_unit",
    "on_scene_unit",
    "vehicle",
    "apparatus",
    "callsign",
    "unidad",
)
STATION_NAMES = ("station", "station_id", "station_no", "site_id", "base", "base_id", "estacion")
_OWN_NAMES = ("number", "no", "num", "numero", "id", "code", "name", "station_name", "nombre")
_MOST_AWAY = 0.1


@dataclass(frozen=True)
class Homes:
    """What the log says of each row's station. Empty where it says nothing."""

    names: list[str]
    guessed: bool  # they are the units' own names

    def labels(self) -> list[str]:
        """For a run that has no layer of stations."""
        if not self.guessed:
            return self.names
        label = {name: number_in(name) or name for name in set(self.names)}
        return [label[name] for name in self.names]


def read_homes(inputs: Inputs, incidents: Incidents, unit_field: str | None, progress: Progress) -> Homes | None:
    """None if the log names neither stations nor units."""
    layer, units = incidents.points.layer, inputs.optional_layer("UNITS")
    if base_field := inputs.field("BASE_FIELD", layer):
        if units is not None:
            raise InputError(tr("Give either BASE_FIELD or the table UNITS, and not both."))
        bases = incidents.table.categories(base_field, progress)
        if unit_field:
            _doubt_bases(incidents, base_field, bases, unit_field, progress)
        return Homes(bases, guessed=False)
    if unit_field is None:
        if units is not None:
            raise inputs.needs_field("UNIT_FIELD", layer)
        return None
    names = incidents.table.categories(unit_field, progress)
    return Homes(names, guessed=True) if units is None else Homes(_listed(names, units, progress), guessed=False)


def _doubt_bases(incidents: Incidents, base_field: str, bases: list[str], unit_field: str, progress: Progress) -> None:
    """A unit keeps to one station, but answers calls in the areas of several."""
    units = incidents.table.categories(unit_field, SILENT)
    pairs = Counter(pair for pair in compress(zip(units, bases, strict=True), incidents.picked.tolist()) if all(pair))
    at_home = {unit: count for (unit, _), count in reversed(pairs.most_common())}
    away = 1 - sum(at_home.values()) / pairs.total() if pairs else 0
    if away > _MOST_AWAY:
        text = tr(
            "In {share} of the rows, '{field}' is not the unit's usual station. If it is the call's station area, "
            "and not where the unit came from, leave BASE_FIELD empty or give the table UNITS."
        )
        progress.warn(text.format(share=percent(away), field=base_field))


def _listed(names: list[str], layer: Layer, progress: Progress) -> list[str]:
    unit_field, station_field = layer.find_field(*UNIT_NAMES), layer.find_field(*STATION_NAMES)
    if not (unit_field and station_field):
        unit_field, station_field = layer.required_fields("unit", "station")
    table = layer.read([unit_field, station_field], progress.part(0, 0))
    homes: dict[str, str] = {}
    for row, (unit, station) in enumerate(zip(table.texts(unit_field), table.columns[station_field], strict=True)):
        if homes.setdefault(unit, as_id(station)) != as_id(station):
            raise table.error(station_field, [row], tr("an earlier row gives this unit another station. Keep one."))
    stations = [*homes.values(), ""]
    return [stations[index] for index in match_ids(names, list(homes)).tolist()]


def as_named(sites: Points, names: list[str], progress: Progress) -> Points:
    """Under the ids that these names mean. With no id field, unit 36 is not of whichever station is in row 36."""
    if sites.table.id_field is not None or not any(names):
        return sites
    layer, different = sites.layer, sorted(set(filter(None, names)))
    fields = list(dict.fromkeys(filter(None, map(layer.find_field, (*STATION_NAMES, *_OWN_NAMES)))))
    table = layer.read(fields, SILENT)
    row_of = {fid: row for row, fid in enumerate(table.fids)}
    ids = {field: [as_id(table.columns[field][row_of[fid]]) for fid in sites.table.fids] for field in fields}

    def matches(own: list[str]) -> int:
        return int((match_stations(different, own) != UNKNOWN).sum()) if len(set(own)) == len(own) else 0

    field, by_row = max(ids, key=lambda field: matches(ids[field]), default=None), matches(sites.ids)
    # Row numbers have no gaps, so they also match, by accident, the numbers of stations that are not listed.
    if field is not None and 2 * matches(ids[field]) > by_row:
        text = tr("The stations of '{layer}' are recognised by their field '{field}'.")
        progress.info(text.format(layer=layer.name, field=field))
        return replace(sites, ids=ids[field])
    if by_row:
        text = tr(
            "'{layer}' has no id field chosen, so a station's number is taken to be its feature id. If the numbers are "
            "in a field, choose it."
        )
        progress.warn(text.format(layer=layer.name))
    return sites


def station_of_each(
    homes: Homes, incidents: Incidents, sites: Points, progress: Progress, minutes: Floats | None = None
) -> Ints:
    """Each row's place in `sites`, or UNKNOWN. The rows' `minutes` help to judge a guess from a unit's name."""
    station = match_stations(homes.names, as_named(sites, homes.names, progress).ids)
    if not (homes.guessed and incidents.located and sites.layer.has_geometry):
        return station
    names, name = np.unique(homes.names, return_inverse=True)
    families, family = np.unique([family_of(text) for text in names.tolist()], return_inverse=True)
    lonlat, doubted = incidents.lonlat(), []
    # Every row tells where its unit works, and not only the one that stands for its call.
    judged = incidents.picked if minutes is None else incidents.counted
    known = judged & (station != UNKNOWN) & np.isfinite(lonlat[:, 0])
    for k in range(len(families)):
        rows = np.flatnonzero(known & (family[name] == k))
        if not tie_is_credible(lonlat[rows], station[rows], sites.lonlat(), None if minutes is None else minutes[rows]):
            station[family[name] == k] = UNKNOWN
            doubted.append(homes.names[rows[0]])
    if doubted:
        text = tr(
            "Units named like {names} are tied to no station, as they do not work around the one with their number. "
            "If they have one, list them in UNITS."
        )
        progress.warn(text.format(names=listing(doubted)))
    return station
