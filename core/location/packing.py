"""Giving whole demand points to sites of limited capacity, quickly and without proof."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress
from ..travel.times import cutoff
from .plan import SUM_TOLERANCE, UNASSIGNED
from .study import MOST_CAPACITY_PAIRS, Study

_MOST_PUSHES = 300


@dataclass(frozen=True)
class Pairs:
    """The ways in which demand may be served, by point and then nearest first."""

    point: Ints
    site: Ints
    minutes: Floats

    def only(self, kept: Bools) -> Pairs:
        return Pairs(self.point[kept], self.site[kept], self.minutes[kept])

    def used_by(self, assigned: Ints) -> Bools:
        return assigned[self.point] == self.site

    def starts(self, point_count: int) -> Ints:
        """Where each point's pairs begin, and then where the last ones end."""
        return np.searchsorted(self.point, np.arange(point_count + 1))


def pairs_within(study: Study, standard: float, points: Bools, progress: Progress) -> Pairs:
    study.refuse_beyond(MOST_CAPACITY_PAIRS)
    parts = []
    for block, minutes in study.responses(progress, standard=standard):
        row, point = np.nonzero((minutes <= cutoff(standard)) & points)
        parts.append((point, block[row], minutes[row, point]))
    point, site, minutes = (np.concatenate(column) for column in zip(*parts, strict=True))
    order = np.lexsort((minutes, point))
    return Pairs(point[order], site[order], minutes[order])


@dataclass(frozen=True)
class Packer:
    pairs: Pairs
    weight: Floats
    load: Floats
    capacity: Floats
    progress: Progress

    def pack(self, open_sites: Bools) -> Ints:
        """Serve as much weight as a few simple orders manage, each point from its nearest site with room."""
        options = self.pairs.only(open_sites[self.pairs.site])
        starts = options.starts(len(self.load))
        choices = np.diff(starts)
        padded = np.append(options.minutes, [0.0, 0.0])
        regret = np.where(choices > 1, padded[starts[:-1] + 1] - padded[starts[:-1]], np.inf)
        per_load = np.divide(self.weight, self.load, out=np.full(len(self.load), np.inf), where=self.load > 0)
        attempts = []
        for keys in ((-regret,), (-self.load, choices), (-self.load,), (choices, -per_load)):
            attempts.append(self._settle(options, np.full(len(self.load), UNASSIGNED), np.lexsort(keys)))
            if (attempts[-1][choices > 0] != UNASSIGNED).all():
                return attempts[-1]
        return max(attempts, key=lambda assigned: self.weight[assigned != UNASSIGNED].sum())

    def draw_nearer(self, open_sites: Bools, assigned: Ints) -> Ints:
        """Move points to nearer sites with room, and serve the unserved where they fit. No point loses."""
        options = self.pairs.only(open_sites[self.pairs.site])
        order = np.argsort(-self.weight, kind="stable")
        while not np.array_equal(moved := self._settle(options, assigned, order), assigned):
            assigned = moved
        return assigned

    def complete(self, open_sites: Bools, assigned: Ints, must_serve: Bools) -> Ints | None:
        """Makes a plan of an assignment that overfills sites or lacks points, by pushing others aside if need be."""
        options, assigned = self.pairs.only(open_sites[self.pairs.site]), assigned.copy()
        limit, starts = self.capacity * (1 + SUM_TOLERANCE), options.starts(len(self.load))

        def room() -> Floats:
            return limit - np.bincount(assigned + 1, self.load, len(limit) + 1)[1:]

        for site in np.flatnonzero(room() < 0).tolist():
            own = np.flatnonzero(assigned == site)
            own = own[np.argsort(self.load[own])]
            assigned[own[np.cumsum(self.load[own]) > limit[site]]] = UNASSIGNED
        waiting = np.flatnonzero(assigned == UNASSIGNED)
        assigned = self._settle(options, assigned, waiting[np.argsort(-self.load[waiting], kind="stable")])
        for _ in range(_MOST_PUSHES):
            if not len(waiting := np.flatnonzero((assigned == UNASSIGNED) & must_serve)):
                return assigned
            point, free = waiting[self.load[waiting].argmax()], room()
            # The lightest point that makes room for it takes its turn to wait.
            for site in options.site[starts[point] : starts[point + 1]].tolist():
                others = np.flatnonzero((assigned == site) & (self.load >= self.load[point] - free[site]))
                others = others[(self.load[others] < self.load[point]) & (np.diff(starts)[others] > 1)]
                if len(others):
                    assigned[others[self.load[others].argmin()]], assigned[point] = UNASSIGNED, site
                    break
            else:
                return None
            assigned = self._settle(options, assigned, np.flatnonzero(assigned == UNASSIGNED))
        return None

    def _settle(self, options: Pairs, assigned: Ints, order: Ints) -> Ints:
        self.progress.check()
        served = assigned != UNASSIGNED
        used = np.bincount(assigned[served], self.load[served], len(self.capacity))
        room = (self.capacity * (1 + SUM_TOLERANCE) - used).tolist()
        starts, sites = options.starts(len(self.load)).tolist(), options.site.tolist()
        loads, current = self.load.tolist(), assigned.tolist()
        for point in order.tolist():
            for site in sites[starts[point] : starts[point + 1]]:
                if site == current[point]:
                    break
                if loads[point] <= room[site]:
                    if current[point] != UNASSIGNED:
                        room[current[point]] += loads[point]
                    room[site] -= loads[point]
                    current[point] = site
                    break
        return np.array(current)
