"""A service's vehicles: so many at each base, or those of the table UNITS, on duty as SHIFTS says."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import time
from itertools import pairwise

import numpy as np

from ...core.arrays import Ints
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.relocation.operation import WEEK, Unit
from ...core.tables.table import Table
from ...core.tables.values import as_id, as_number, loose
from ...core.text import listing, number, tr
from ..inputs.inputs import Inputs
from ..inputs.layer import Layer
from ..inputs.logs.stations import STATION_NAMES, UNIT_NAMES, as_named
from ..inputs.places.ids import rows_in
from ..inputs.places.points import Points

_TYPE_NAMES = ("type", "unit_type", "kind", "tipo")
_COUNT_NAMES = ("vehicles", "count", "number", "units", "crews", "ambulances", "engines", "vehiculos", "ambulancias")
_DAY_NAMES = ("mon lun", "tue mar", "wed mie", "thu jue", "fri vie", "sat sab", "sun dom")
_DAYS = {name: day for day, names in enumerate(_DAY_NAMES) for name in (*names.split(), str(day + 1))}
_DAY_WORDS = {"weekday": "1-5", "weekend": "6-7", "all": "1-7", "daily": "1-7", "": "1-7"}
_MOST_AT_A_BASE = 1000

Spell = tuple[float, float, int]  # minutes of the week, and vehicles


@dataclass(frozen=True)
class Crews:
    """In the order of their bases."""

    units: list[Unit]
    names: list[str]
    kinds: list[str]  # a single empty one where there are no types

    def counts(self, bases: int, kind: int | None = None) -> Ints:
        return np.bincount([unit.home for unit in self.units if kind in (None, unit.kind)], minlength=bases)


def read_crews(inputs: Inputs, bases: Points, vehicles: Ints, progress: Progress) -> Crews:
    listed = inputs.optional_layer("UNITS")
    crews = _plain(bases, vehicles) if listed is None else _listed(listed, bases, progress)
    if (layer := inputs.optional_layer("SHIFTS")) is None:
        return crews
    spells = _read_shifts(layer, bases, crews, progress)
    duties = {key: _duties(own) for key, own in spells.items()}
    if listed is None:
        most = {base: len(own) for (base, _), own in duties.items()}
        crews = _plain(bases, np.array([most.get(base, count) for base, count in enumerate(vehicles.tolist())]))
    units = list(crews.units)
    for (base, kind), own in duties.items():
        members = [k for k, unit in enumerate(units) if (unit.home, unit.kind) == (base, kind)]
        if len(own) > len(members):
            text = tr("'{layer}' puts {count} on duty at '{base}', but UNITS lists {listed} such there. Correct one.")
            raise InputError(text.format(layer=layer.name, count=len(own), base=bases.ids[base], listed=len(members)))
        for place, member in enumerate(members):
            units[member] = replace(units[member], duty=own[place] if place < len(own) else [])
    hours = sum(unit.minutes_on_duty(0, WEEK) for unit in units) / 60
    progress.info(tr("With the shifts, {count} vehicles are on duty on average.").format(count=number(hours / 168, 1)))
    return replace(crews, units=units)


def _plain(bases: Points, vehicles: Ints) -> Crews:
    homes = [(base, k, count) for base, count in enumerate(vehicles.tolist()) for k in range(count)]
    names = [bases.ids[base] if count == 1 else f"{bases.ids[base]}/{k + 1}" for base, k, count in homes]
    return Crews([Unit(base) for base, _, _ in homes], names, [""])


def _listed(layer: Layer, bases: Points, progress: Progress) -> Crews:
    unit_field, base_field, type_field = (
        layer.find_field(*names) for names in (UNIT_NAMES, STATION_NAMES, _TYPE_NAMES)
    )
    if not (unit_field and base_field):
        unit_field, base_field = layer.required_fields("unit", "station")
    if unused := _unused(layer, [unit_field, base_field, type_field]):
        text = tr("Fields of '{layer}' that are not used: {fields}. Hours of duty belong in SHIFTS.")
        timed = layer.find_field("from_hour", "to_hour", "start", "end", "hours", "shift", "weekday", "days")
        (progress.warn if timed else progress.info)(text.format(layer=layer.name, fields=listing(unused)))
    table = replace(layer.read([unit_field, base_field, type_field], progress), id_field=unit_field)
    names, homes = table.ids(), _bases_in(table, base_field, bases, progress)
    types = list(map(loose, table.texts(type_field))) if type_field else [""] * len(names)
    kinds, order = list(dict.fromkeys(types)), sorted(range(len(names)), key=homes.__getitem__)
    return Crews([Unit(homes[row], kinds.index(types[row])) for row in order], [names[row] for row in order], kinds)


def _read_shifts(layer: Layer, bases: Points, crews: Crews, progress: Progress) -> dict[tuple[int, int], list[Spell]]:
    """By base and kind."""
    base_field = layer.find_field(*STATION_NAMES) or layer.required_fields("base_id")[0]
    start_field = layer.find_field("from_hour", "start_hour", "start", "from", "hour")
    end_field = layer.find_field("to_hour", "end_hour", "end", "to")
    day_field, count_field = (
        layer.find_field("weekday", "weekdays", "days", "day"),
        layer.find_field(*_COUNT_NAMES),
    )
    type_field = layer.find_field(*_TYPE_NAMES) if crews.kinds != [""] else None
    used = [base_field, start_field, end_field, day_field, count_field, type_field]
    by_hour = start_field is not None and start_field == layer.find_field("hour") and end_field is None
    if not (start_field or day_field) or (bool(start_field) != bool(end_field) and not by_hour):
        layer.required_fields("base_id", "from_hour", "to_hour", "vehicles")
    if (unused := _unused(layer, used)) and count_field is None:
        text = tr("'{layer}' has no field named vehicles, so each row is one. If that is in {fields}, rename it.")
        progress.warn(text.format(layer=layer.name, fields=listing(unused)))
    elif unused:
        progress.info(
            tr("Fields of '{layer}' that are not used: {fields}.").format(layer=layer.name, fields=listing(unused))
        )
    table = layer.read(used, progress)
    starts = read_hours(table, start_field) if start_field else [0.0] * len(table)
    ends = read_hours(table, end_field) if end_field else [hour + (1 if by_hour else 24) for hour in starts]
    not_days = tr("'{value}' is not days such as Mon-Fri, Sat or 1-5, with Monday as 1.")
    days = table.converted(day_field, _days, not_days) if day_field else [list(range(7))] * len(table)
    counts = table.counts(count_field).tolist() if count_field else [1] * len(table)
    if (many := np.array(counts) > _MOST_AT_A_BASE).any():
        raise table.error(count_field, many, tr("that is too many vehicles for one base. Correct it."))
    spells: dict[tuple[int, int], list[Spell]] = defaultdict(list)
    keys = zip(_bases_in(table, base_field, bases, progress), _kinds(table, type_field, crews), strict=True)
    for key, start, end, own_days, count in zip(keys, starts, ends, days, counts, strict=True):
        # A shift that ends at or before its start runs into the next day.
        length = 60 * ((end - start) % 24 or 24)
        spells[key] += [(1440 * day + 60 * start, 1440 * day + 60 * start + length, count) for day in own_days]
    return spells


def _unused(layer: Layer, used: Sequence[str | None]) -> list[str]:
    return [name for name in layer.fields.names() if name not in (*used, "fid")]


def _bases_in(table: Table, field: str, bases: Points, progress: Progress) -> list[int]:
    return list(rows_in(table, field, as_named(bases, table.texts(field), progress)).tolist())


def _kinds(table: Table, field: str | None, crews: Crews) -> list[int]:
    if field is None:
        if len(crews.kinds) > 1:
            raise InputError(
                tr("The units have types, so '{layer}' needs a field named type.").format(layer=table.name)
            )
        return [0] * len(table)
    problem = tr("'{value}' is not a type in UNITS. Correct it.")
    return table.converted(field, lambda cell: crews.kinds.index(loose(as_id(cell))), problem)


def read_hours(table: Table, field: str) -> list[float]:
    return table.converted(field, _hour, tr("'{value}' is not an hour from 0 to 24. Write minutes as in 7:30."))


def _hour(cell: object) -> float:
    text = cell.isoformat() if isinstance(cell, time) else as_id(cell)
    clock = re.fullmatch(r"(\d{1,2}):([0-5]\d)(?::00)?", text)
    hour = int(clock[1]) + int(clock[2]) / 60 if clock else as_number(cell)
    # 8.30 may be half past eight.
    if not 0 <= hour <= 24 or (not clock and hour % 0.25):
        raise ValueError(text)
    return hour


def _days(cell: object) -> list[int]:
    text = as_id(cell).lower().strip()
    days: list[int] = []
    for part in re.split(r"\s*[,;]\s*|(?<=\w)\s+(?=\w)", _DAY_WORDS.get(text.rstrip("s"), text)):
        ends = [_DAYS.get(loose(word)[:3]) for word in re.split(r"\s*[-–]\s*", part)]
        if len(ends) > 2 or ends[0] is None or ends[-1] is None:
            raise ValueError(text)
        days += [(ends[0] + k) % 7 for k in range((ends[-1] - ends[0]) % 7 + 1)]
    return sorted(set(days))


def _duties(spells: Sequence[Spell]) -> list[list[tuple[float, float]]]:
    """The first vehicle works whenever any does, the second whenever two do, and so on."""
    edges = sorted({0.0, float(WEEK), *(edge % WEEK for start, end, _ in spells for edge in (start, end))})
    duties: list[list[tuple[float, float]]] = []
    for on, off in pairwise(edges):
        count = sum(own for start, end, own in spells if (on - start) % WEEK < end - start)
        duties += [[] for _ in range(count - len(duties))]
        for duty in duties[:count]:
            duty.append((duty.pop()[0] if duty and math.isclose(duty[-1][1], on) else on, off))
    return duties
