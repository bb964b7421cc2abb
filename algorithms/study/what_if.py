"""A study held in memory, so that any set of stations can be measured in a moment."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.location.recheck import measure
from ...core.location.study import Sites
from ...core.progress import SILENT, Progress
from ...core.text import number, tr
from ...core.travel.earth import metres_between, to_space
from ...core.travel.router import RoadTimes
from ...core.travel.straight import StraightLines
from ...core.travel.table import TimeTable
from ...core.travel.times import Travel
from ..host import basis
from ..host.crs import wgs84
from ..host.study_tables import OPTIONS
from ..inputs.choices import read_choices
from ..inputs.inputs import Inputs
from ..inputs.places.names import site_names
from ..inputs.study import read_sites
from ..inputs.travel.source import read_access
from ..plans.standing import Standing
from .options import Station

_SAME_PLACE_METRES, _NAMED_AFTER_METRES = 5, 1000
_MOST_ROWS_KEPT = 200


class WhatIf:
    """`inputs` are those of `changes`. After this has been made, it reads no layer."""

    def __init__(self, inputs: Inputs, progress: Progress) -> None:
        choices = self._choices = read_choices(inputs, False, progress.part(0, 0.9))
        self.standard, self._access = inputs.number("MAX_MINUTES"), read_access(inputs)
        self.demand, self.lonlat = choices.demand, choices.demand.xy_in(wgs84())
        self.today = _stations(choices.study.sites.ids, choices.names, choices.sites_in(wgs84()))
        self.made_on, self.credit = basis.encode(inputs.assumed, self.standard), inputs.credit()
        self.small_print = " ".join((*([inputs.basis.headline] if inputs.basis else []), *inputs.small_print))
        self.is_calibrated, self.places_freely = choices.pace.record is not None, choices.source.matrix is None
        self._rows = dict(zip(self.today, choices.study.travel.minutes(np.arange(len(self.today))), strict=True))
        self._candidates: tuple[Station, ...] = ()
        if inputs.given("SITES") or not self.places_freely:
            sites = read_sites(inputs, self.demand, SILENT)
            self._candidates = _stations(sites.ids, site_names(sites), sites.xy_in(wgs84()))
            if not self.places_freely:
                self._from_candidates = choices.source.between(sites, self.demand, SILENT)
        if (network := choices.source.network) is not None:
            self._homes = network.place(self.lonlat, self._access, leaving=False, progress=progress.part(0.9, 1))
        self.now = self.standing(self.today)

    def standing(self, stations: Sequence[Station]) -> Standing:
        opened, choices = self.require_open(stations), self._choices
        if len(self._rows) > len(self.today) + _MOST_ROWS_KEPT:
            self._rows = {station: self._rows[station] for station in self.today}
        for station in (station for station in opened if station not in self._rows):
            self._rows[station] = self._route(station)
        count = len(opened)
        sites = Sites("", [station.id for station in opened], np.zeros(count, dtype=bool), np.ones(count))
        study = replace(choices.study, sites=sites, travel=TimeTable.of(np.array([self._rows[own] for own in opened])))
        outcome = measure(study, np.ones(count, dtype=bool), self.standard, None, SILENT)
        return Standing.of(outcome, self.demand, choices.source.pace_for(count, len(self.lonlat)), self.standard)

    @staticmethod
    def require_open(stations: Sequence[Station]) -> list[Station]:
        if not (opened := [station for station in stations if station.open]):
            raise InputError(tr("No station is open. Tick one."))
        return opened

    def beside_today(self, stations: Sequence[Station]) -> tuple[Station, ...]:
        """Today's stations, each open if `stations` has it, and then the new ones."""
        new, kept = [], set()
        for station in stations:
            alike = [own for own in self.today if own not in kept and _same_site(own, station)]
            if own := max(alike, key=lambda own: own.id == station.id, default=None):
                kept.add(own)
            else:
                new.append(station)
        return (*(replace(own, open=own in kept) for own in self.today), *new)

    def station_at(self, place: tuple[float, float], others: Sequence[Station]) -> Station:
        """A new one, named after the nearest candidate."""
        taken = {text for station in others for text in (station.id, station.name)}
        name, placed = tr("New station"), [site for site in self._candidates if site.place]
        if placed:
            metres = metres_between(to_space(np.array([site.place for site in placed])), to_space(np.array([place])))
            nearest = placed[metres.argmin()]
            if metres.min() <= _NAMED_AFTER_METRES and nearest.name != nearest.id:
                name = nearest.name
        names = (f"{name} ({k})" if k > 1 else name for k in itertools.count(1))
        ids = (f"placed-{k}" for k in itertools.count(1))
        return Station(
            next(own for own in ids if own not in taken), next(own for own in names if own not in taken), place
        )

    def _route(self, station: Station) -> Floats:
        source, origin = self._choices.source, 0
        travel: Travel
        if not self.places_freely:
            rows = [k for k, site in enumerate(self._candidates) if site.id == station.id]
            if not rows:
                raise InputError(tr("The study's matrix has no times from {name}.").format(name=station.name))
            travel, origin = self._from_candidates, rows[0]
        elif station.place is None:
            text = tr("{name} has no place on the map. Draw its point in table '{table}', or remove the option.")
            raise InputError(text.format(name=station.name or station.id, table=OPTIONS))
        elif source.network is None:
            travel = StraightLines(np.array([station.place]), self.lonlat, source.inputs.number("SPEED"))
        else:
            start = source.network.place(np.array([station.place]), self._access, leaving=True)
            if not start.spots.found.all():
                text = tr("{name} has no road within {metres} m. Drag it nearer to one, or untick it.")
                raise InputError(text.format(name=station.name, metres=number(self._access.limit)))
            travel = RoadTimes(source.network, start, self._homes)
        return self._choices.pace.driving(travel).minutes(np.array([origin]))[0]


def _stations(ids: Sequence[str], names: Sequence[str], lonlat: Floats) -> tuple[Station, ...]:
    places = [(x, y) if np.isfinite(x) else None for x, y in lonlat.tolist()]
    return tuple(map(Station, ids, names, places))


def _same_site(one: Station, other: Station) -> bool:
    if one.place is None or other.place is None:
        return one.id == other.id
    return bool(metres_between(*to_space(np.array([one.place, other.place]))) <= _SAME_PLACE_METRES)
