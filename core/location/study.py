"""What every location model starts from."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..progress import Progress
from ..text import listing, number, tr
from ..travel.times import Travel, as_region, blocks, cutoff

# Models that weigh every site against every point hold two tables of this many times: 1.6 GB.
MOST_PAIRS = 100_000_000
MOST_CAPACITY_PAIRS = 25_000_000


@dataclass(frozen=True)
class Demand:
    name: str
    ids: Sequence[str]
    weight: Floats
    load: Floats  # what a point takes of a site's capacity
    describer: Callable[[Bools, str], str] | None = None  # the layer's own wording, given the ids

    def describe(self, chosen: Bools) -> str:
        """The chosen points, counted and named."""
        ids = tr("id {ids}").format(ids=listing([self.ids[k] for k in np.flatnonzero(chosen).tolist()]))
        if self.describer is not None:
            return self.describer(chosen, ids)
        text = tr("{count} of {total} in '{layer}' ({features})")
        return text.format(count=number(chosen.sum()), total=number(len(chosen)), layer=self.name, features=ids)


@dataclass(frozen=True)
class Sites:
    name: str
    ids: Sequence[str]
    required: Bools
    cost: Floats
    capacity: Floats | None = None


@dataclass(frozen=True)
class Study:
    demand: Demand
    sites: Sites
    travel: Travel  # from site to demand
    delay: float = 0.0

    @property
    def site_count(self) -> int:
        return len(self.sites.ids)

    @property
    def demand_count(self) -> int:
        return len(self.demand.ids)

    def responses(
        self, progress: Progress, sites: Ints | None = None, standard: float = np.inf
    ) -> Iterator[tuple[Ints, Floats]]:
        """Blocks of sites with their response minutes. Those beyond `standard` may be infinite."""
        for block, minutes in blocks(self.travel, progress, sites, cutoff(standard) - self.delay + 1e-9):
            minutes += self.delay
            yield block, minutes

    def nearest_responses(
        self, progress: Progress, sites: Ints, standard: float = 0.0, stretch: float = 1.0
    ) -> Iterator[tuple[Ints, Floats]]:
        """The same, but beyond `standard` a site need only reach `stretch` times as far as those it is nearest to."""
        if (region := as_region(self.travel)) is None:
            yield from self.responses(progress, sites)
            return
        for done, farthest in enumerate(region[0].farthest_own(sites).tolist()):
            limit = max(standard, self.delay + stretch * region[1] * farthest)
            yield from self.responses(progress.part(*[done / len(sites)] * 2), sites[done : done + 1], limit)

    def response_table(self, progress: Progress, sites: Ints | None = None) -> Floats:
        """Every response, or those of some sites, with a row for each demand point."""
        if sites is None:
            self.refuse_beyond(MOST_PAIRS)
        table, done = np.empty((self.demand_count, self.site_count if sites is None else len(sites))), 0
        for block, minutes in self.responses(progress, sites):
            table[:, done : done + len(block)], done = minutes.T, done + len(block)
        return table

    def refuse_too_many_to_share_out(self) -> None:
        if self.sites.capacity is not None:
            self.refuse_beyond(MOST_CAPACITY_PAIRS)

    def refuse_beyond(self, most_pairs: int) -> None:
        if self.site_count * self.demand_count > most_pairs:
            raise InputError(
                tr(
                    "{sites} sites in '{site_layer}' and {points} points in '{demand_layer}' make more than the "
                    "{most} pairs that this model can hold. Use fewer candidate sites or a coarser demand grid."
                ).format(
                    sites=number(self.site_count),
                    site_layer=self.sites.name,
                    points=number(self.demand_count),
                    demand_layer=self.demand.name,
                    most=number(most_pairs),
                )
            )
