"""The overlaps between bases, by area and by people."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ....core.arrays import Floats, Ints
from ....core.relocation.overlap import Overlay, Tally
from ....core.shapes import Shape
from ....core.text import number, percent, tr
from ...inputs.places.isochrones import Reaches

KM2 = 1e6


@dataclass(frozen=True)
class Analysis:
    reaches: Reaches
    overlay: Overlay
    people: Tally | None
    # By base; NaN where it is not known.
    population: Floats
    exclusive: Floats
    # By ordered pair that overlaps.
    base: Ints
    other: Ints
    area_pct: Floats
    pop_pct: Floats

    @staticmethod
    def of(reaches: Reaches, overlay: Overlay, people: Tally | None, totals: Floats | None) -> Analysis:
        base, other = overlay.pairs(people)
        unknown = np.full(len(reaches.ids), np.nan)
        if people is None:
            population, exclusive, pop_pct = unknown if totals is None else totals, unknown, unknown[base]
        else:
            population, exclusive, pop_pct = people.total, people.exclusive, people.percent(base, other)
        return Analysis(
            reaches, overlay, people, population, exclusive, base, other, overlay.area.percent(base, other), pop_pct
        )

    @cached_property
    def zones(self) -> dict[int, Shape]:
        """In degrees."""
        return {
            count: shapely.transform(zone, self.reaches.frame.lonlat) for count, zone in self.overlay.zones().items()
        }

    def answer(self) -> str:
        if self.people is not None and self.people.union > 0:
            text = tr("The bases reach {total} people {within}, and {share} of them have a second base in reach.")
            tally, total = self.people, number(self.people.union, 0)
        else:
            text = tr("The bases reach {total} km² {within}, and {share} of that has a second base in reach.")
            tally, total = self.overlay.area, number(self.overlay.area.union / KM2, 1)
        minutes = self.reaches.minutes
        within = (
            tr("within {minutes} minutes").format(minutes=number(minutes)) if minutes else tr("in their isochrones")
        )
        return text.format(total=total, within=within, share=percent(tally.by_count[2:].sum() / tally.union))
