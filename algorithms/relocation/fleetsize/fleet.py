"""The fleet that was found, as the tables that `simulate` takes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import count, product
from typing import Any

from ....core.text import tr
from ...outputs.outputs import Look, Outputs
from .search import Sized, Sizes

_SHIFT_FIELDS = {"base_id": str, "weekday": str, "from_hour": str, "to_hour": str, "vehicles": int}


def write_fleet(sizes: Sizes, best: Sized, outputs: Outputs) -> None:
    typed = {"type": str} if any(sizes.setting.service.crews.kinds) else {}
    for name, fields, rows, title in (
        ("OUTPUT_SHIFTS", _SHIFT_FIELDS, _shifts(sizes, best), tr("Shifts")),
        ("OUTPUT_UNITS", {"unit": str, "station": str}, _units(sizes, best), tr("Table of units")),
    ):
        outputs.table(name, fields | typed, [row if typed else row[:-1] for row in rows], Look(title))


def _counted(sizes: Sizes, best: Sized) -> Counter[tuple[int, int]]:
    """The whole fleet, by base and kind."""
    counts = Counter({(base, sizes.kind): own for base, own in enumerate(best.homes.tolist())})
    counts.update((unit.home, unit.kind) for unit in sizes.kept)
    return counts


def _shifts(sizes: Sizes, best: Sized) -> Iterator[list[Any]]:
    ids, kinds = sizes.setting.service.points.ids, sizes.setting.service.crews.kinds
    part_time, always = [unit for unit in sizes.kept if unit.part_time], _counted(sizes, best)
    # A row of 0 stays, since a base without rows would work always.
    always.subtract((unit.home, unit.kind) for unit in part_time)
    spells = Counter[tuple[int, int, int, int, int]]()
    for unit, day in product(part_time, range(7)):
        for on, off in unit.duty or ():
            start, end = (round(min(max(moment - 1440 * day, 0), 1440)) for moment in (on, off))
            spells[unit.home, unit.kind, day + 1, start, end] += start < end
    for (base, kind), vehicles in sorted(always.items()):
        yield [ids[base], "1-7", "0:00", "24:00", vehicles, kinds[kind]]
    for (base, kind, day, *moments), vehicles in sorted((+spells).items()):
        yield [ids[base], str(day), *(f"{moment // 60}:{moment % 60:02}" for moment in moments), vehicles, kinds[kind]]


def _units(sizes: Sizes, best: Sized) -> Iterator[list[Any]]:
    """A base keeps its units' names as far as they go."""
    ids, crews = sizes.setting.service.points.ids, sizes.setting.service.crews
    names, taken = defaultdict[tuple[int, int], list[str]](list), set(crews.names)
    for unit, name in zip(crews.units, crews.names, strict=True):
        names[unit.home, unit.kind].append(name)
    for (base, kind), vehicles in sorted(_counted(sizes, best).items()):
        own = names[base, kind][:vehicles]
        new = (name for k in count(len(own) + 1) if (name := f"{ids[base]}/{k}") not in taken)
        own += [next(new) for _ in range(vehicles - len(own))]
        taken.update(own)
        yield from ([name, ids[base], crews.kinds[kind]] for name in own)
