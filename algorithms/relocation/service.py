"""An ambulance service: its bases, hospitals and demand, and the travel between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.location.coverage import Coverage
from ...core.progress import Progress
from ...core.relocation.fleet import Bases
from ...core.tables.values import loose
from ...core.text import listing, tr
from ...core.travel.times import cutoff
from ..inputs.inputs import Inputs
from ..inputs.places.points import Points, read_points
from ..inputs.travel.source import TravelSource, read_travel
from .crews import Crews, read_crews

_MOST_VEHICLES = 5000


@dataclass(frozen=True)
class Covered:
    """Demand, and the bases within the standard of it."""

    coverage: Coverage
    group: Ints  # by point

    @staticmethod
    def of(drive: Floats, weight: Floats, service: Service) -> Covered:
        """`drive` has a row for each point."""
        standard = cutoff(service.inputs.number("MAX_MINUTES"))
        return Covered(*Coverage.grouped(drive + service.travel.pace.delay <= standard, weight))


@dataclass(frozen=True)
class Service:
    inputs: Inputs
    points: Points
    crews: Crews
    given_capacity: Ints | None
    hospitals: Points | None
    travel: TravelSource
    progress: Progress

    @cached_property
    def vehicles(self) -> list[int]:
        return list(self.crews.counts(len(self.points.ids)).tolist())

    @cached_property
    def capacity(self) -> list[int]:
        return self._room_for(np.array(self.vehicles))

    def _room_for(self, vehicles: Ints) -> list[int]:
        return list((vehicles.clip(1) if self.given_capacity is None else self.given_capacity).tolist())

    def bases(self, relocating: bool) -> Bases:
        """The times between bases matter only once a vehicle can find its home taken."""
        count = len(self.vehicles)
        between = (
            self.travel.table(self.points, self.points, self.progress, sparse=True)
            if relocating
            else np.zeros((count, count))
        )
        return Bases(self.vehicles, self.capacity, between)

    def by_kind(self, bases: Bases) -> list[Bases]:
        counts = (self.crews.counts(len(self.vehicles), kind) for kind in range(len(self.crews.kinds)))
        return [Bases(own.tolist(), self._room_for(own), bases.between) for own in counts]

    @cached_property
    def sized_kind(self) -> int | None:
        """The kind of unit whose number is sought, if any is."""
        inputs, kinds = self.inputs, self.crews.kinds
        if inputs.algorithm.parameterDefinition("UNIT_TYPE") is None:
            return None
        if not inputs.given("UNIT_TYPE"):
            return int(np.bincount([unit.kind for unit in self.crews.units]).argmax())
        if (wanted := loose(inputs.text("UNIT_TYPE"))) not in kinds:
            text = tr("'{value}' is not a type in UNITS, which has: {types}. Correct {parameter}, or clear it.")
            types = listing(kinds) if any(kinds) else tr("(none)")
            raise InputError(
                text.format(value=inputs.text("UNIT_TYPE"), types=types, parameter=inputs.label("UNIT_TYPE"))
            )
        return kinds.index(wanted)

    @cached_property
    def fleet(self) -> list[tuple[str, str]]:
        """Each vehicle's name, and its home's id."""
        return [
            (name, self.points.ids[unit.home]) for name, unit in zip(self.crews.names, self.crews.units, strict=True)
        ]

    @cached_property
    def from_hospital(self) -> Floats:
        """A row for each hospital."""
        if self.hospitals is None:
            return np.zeros((0, len(self.vehicles)))
        return self.travel.table(self.hospitals, self.points, self.progress, sparse=True)


def read_service(inputs: Inputs, progress: Progress) -> Service:
    layer, hospital_layer = inputs.layer("BASES"), inputs.optional_layer("HOSPITALS")
    fields = [*inputs.fields_of("BASES", layer), *map(layer.find_field, ("vehicles", "hospital", "leave_home"))]
    points = read_points(layer, inputs.field("BASE_ID_FIELD", layer), fields, progress.part(0, 0.05))
    vehicles_field, capacity_field = (
        inputs.field("VEHICLES_FIELD", layer) or layer.find_field("vehicles"),
        inputs.field("CAPACITY_FIELD", layer),
    )
    vehicles = points.table.counts(vehicles_field) if vehicles_field else np.ones(len(points.ids), dtype=np.int64)
    crews = read_crews(inputs, points, vehicles.clip(max=_MOST_VEHICLES + 1), progress.part(0.05, 0.05))
    vehicles = vehicles if vehicles.max() > _MOST_VEHICLES else crews.counts(len(points.ids))
    if not 1 <= vehicles.sum() <= _MOST_VEHICLES:
        text = tr("The bases in '{layer}' have {count} vehicles, where 1 to {most} are possible. Check VEHICLES_FIELD.")
        raise InputError(text.format(layer=layer.name, count=vehicles.sum(), most=_MOST_VEHICLES))
    capacity = points.table.counts(capacity_field) if capacity_field else None
    if capacity is not None and (capacity < vehicles).any():
        raise points.table.error(
            capacity_field, capacity < vehicles, tr("there is no room for the base's own vehicles. Raise it.")
        )
    progress.info(
        tr("Vehicles: {count}, at {bases} bases.").format(count=vehicles.sum(), bases=np.count_nonzero(vehicles))
    )
    hospitals = None
    if hospital_layer is not None:
        hospitals = read_points(
            hospital_layer, inputs.field("HOSPITAL_ID_FIELD", hospital_layer), [], progress.part(0.05, 0.1)
        )
    travel = read_travel(inputs, progress.part(0.1, 1))
    return Service(inputs, points, crews, capacity, hospitals, travel, progress.part(1, 1))
