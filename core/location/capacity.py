"""What all models share when sites have capacities: each point goes whole to one site."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints
from ..errors import ImpossibleError, NoPlanInTimeError
from ..modelling import carried, constraints, total
from ..progress import Progress
from ..search import Search
from ..solver import Solution, solve
from ..text import number, tr
from .best import Best
from .packing import Packer, Pairs, pairs_within
from .plan import SUM_TOLERANCE, UNASSIGNED, Rules
from .sharing.problem import Sharing
from .sharing.search import SharingSearch
from .siting import siting_model
from .study import Study

# Each pair is a binary variable. Beyond this, HiGHS spends minutes in a first LP that cannot be interrupted.
MOST_EXACT_PAIRS = 200_000
# Up to here, a row for each pair pays for itself with a much better bound.
_MOST_LINKED_PAIRS = 100_000
# Up to here, HiGHS alone is as quick.
SMALL_PAIRS = 10_000


@dataclass(frozen=True)
class Allocation:
    """A capacitated problem. `value` gives a plan's objective from its sites and used pairs."""

    study: Study
    rules: Rules
    packer: Packer
    must_serve: Bools
    value: Callable[[Bools, Pairs], float]

    @staticmethod
    def of(
        study: Study,
        capacity: Floats,
        rules: Rules,
        skipped: Bools,
        value: Callable[[Bools, Pairs], float],
        progress: Progress,
    ) -> Allocation:
        demand = study.demand
        pairs = pairs_within(study, rules.standard, ~skipped, progress)
        pairs = pairs.only(demand.load[pairs.point] <= capacity[pairs.site] * (1 + SUM_TOLERANCE))
        must_serve = ~skipped & (rules.serve_all | ((rules.min_share == 1) & (demand.weight > 0)))
        return Allocation(
            study, rules, Packer(pairs, demand.weight, demand.load, capacity, progress), must_serve, value
        )

    @property
    def pairs(self) -> Pairs:
        return self.packer.pairs

    def within(self, minutes: float) -> Allocation:
        return replace(self, packer=replace(self.packer, pairs=self.pairs.only(self.pairs.minutes <= minutes)))

    def offer(self, best: Best, open_sites: Bools, assigned: Ints) -> None:
        """Offer a plan, provided that it serves every point that must be served."""
        options = self.pairs.only(open_sites[self.pairs.site])
        assigned = replace(self.packer, pairs=options).draw_nearer(open_sites, assigned)
        if (assigned[self.must_serve] != UNASSIGNED).all():
            best.offer(open_sites, self.value(open_sites, options.only(options.used_by(assigned))), assigned)

    def offer_sites(self, best: Best, open_sites: Bools) -> None:
        """Offer these sites, then the same with the smallest swapped for larger ones if they do not suffice."""
        self.offer(best, open_sites, self.packer.pack(open_sites))
        by_size = np.argsort(self.packer.capacity, kind="stable")
        smallest = by_size[(open_sites & ~self.study.sites.required)[by_size]]
        largest = by_size[~open_sites[by_size]][::-1]
        open_sites = open_sites.copy()
        for small, large in zip(smallest, largest, strict=False):
            if best.open is not None or self.packer.capacity[large] <= self.packer.capacity[small]:
                return
            open_sites[[small, large]] = False, True
            self.offer(best, open_sites, self.packer.pack(open_sites))

    def search_large(
        self, best: Best, start: Bools, cost: Floats, search: Search, covering: bool = False
    ) -> Allocation:
        """Returns the problem on the pairs that a better plan could use. With `covering`, the most weight is best."""
        if best.settled(search) or len(self.pairs.site) <= SMALL_PAIRS:
            return self
        packer, pairs, rules, sites = self.packer, self.pairs, self.rules, self.study.sites
        unserved, whole = np.where(self.must_serve, np.inf, packer.weight * covering), float(packer.weight.sum())
        counts = int(rules.min_sites), int(min(rules.max_sites, len(start)))
        problem = Sharing(
            pairs.point,
            pairs.site,
            cost,
            packer.load,
            unserved,
            packer.capacity,
            np.zeros(len(start)),
            sites.required,
            *counts,
        )

        def turned(value: float) -> float:
            return whole - value if covering else value

        large = SharingSearch(problem, partial(packer.complete, must_serve=self.must_serve), turned(best.bound), turned)
        if best.open is not None:
            large.offer(best.open, best.assigned)
        large.run(start, search)
        if large.best.assigned is not None:
            self.offer(best, large.best.sites(), large.best.assigned)
        best.tighten(turned(large.best.bound))
        if large.priced is None or best.assigned is None:
            return self
        kept = large.priced.possible(problem, turned(best.objective)) | pairs.used_by(best.assigned)
        return replace(self, packer=replace(packer, pairs=pairs.only(kept)))

    def improve(self, best: Best, finish: Callable[[Any], None], search: Search) -> None:
        """Solve exactly. `finish` adds the objective, and any further rules, to the shared model."""
        if best.settled(search) or self.too_large(best, search):
            return
        start = None
        if best.open is not None and best.assigned is not None:
            start = {"open": best.open, "serve": self.pairs.used_by(best.assigned)}
        solution = solve(lambda: self.model(finish, search), search, start)
        self.offer_solution(best, solution)
        best.take_bound(solution)

    def offer_solution(self, best: Best, solution: Solution) -> None:
        if solution.values is not None:
            used = self.pairs.only(solution.values["serve"] > 0.5)
            assigned = np.full(self.study.demand_count, UNASSIGNED)
            assigned[used.point] = used.site
            self.offer(best, solution.values["open"] > 0.5, assigned)

    def model(self, finish: Callable[[Any], None], search: Search) -> Any:
        pairs, load, capacity = self.pairs, self.packer.load, self.packer.capacity.tolist()
        model = siting_model(self.study.sites.required, self.rules.min_sites, self.rules.max_sites)
        model.serve = pyo.Var(range(len(pairs.site)), domain=pyo.Binary, dense=False)
        for pair in search.watch(range(len(pairs.site))):
            model.serve.add(pair)

        of_point = np.split(np.arange(len(pairs.site)), pairs.starts(len(load))[1:-1])
        by_site = np.argsort(pairs.site, kind="stable")
        of_site = np.split(by_site, np.searchsorted(pairs.site[by_site], np.arange(1, len(capacity))))
        model.one_site = constraints(
            ((int(must), total(model.serve, own), 1) for must, own in zip(self.must_serve, of_point, strict=True)),
            search,
        )
        model.capacity = constraints(
            (
                carried(model.serve, own, load[pairs.point[own]], min(capacity[site], load.sum()))
                <= min(capacity[site], float(load[pairs.point[own]].sum())) * model.open[site]
                for site, own in enumerate(of_site)
            ),
            search,
        )
        # A negligible load would slip through a closed site's capacity row.
        linked = (load[pairs.point] <= 1e-5 * load.sum()) | (len(pairs.site) <= _MOST_LINKED_PAIRS)
        model.only_if_open = constraints(
            (model.serve[pair] <= model.open[int(pairs.site[pair])] for pair in np.flatnonzero(linked).tolist()), search
        )
        finish(model)
        return model

    def too_large(self, best: Best, search: Search) -> bool:
        if len(self.pairs.site) <= MOST_EXACT_PAIRS:
            return False
        problem = tr(
            "With capacities, {pairs} possible assignments are more than the {most} that can be searched exactly."
        ).format(pairs=number(len(self.pairs.site)), most=number(MOST_EXACT_PAIRS))
        remedy = tr("Use a coarser demand grid, fewer candidate sites or a shorter standard.")
        if best.open is None:
            raise NoPlanInTimeError(" ".join((problem, tr("A quick method found no plan."), remedy)))
        search.progress.warn(" ".join((problem, tr("The plan comes from a quick method."), remedy)))
        best.heuristic = True
        return True

    def most_room(self) -> float:
        """The largest total capacity that a plan can open."""
        capacity, required = self.packer.capacity, self.study.sites.required
        free = int(min(self.rules.max_sites, len(capacity)) - required.sum())
        return float(capacity[required].sum() + np.sort(capacity[~required])[::-1][:free].sum())

    def check_room(self) -> None:
        """Refuse what plain sums already rule out."""
        demand, sites = self.study.demand, self.study.sites
        too_big = self.must_serve & (np.bincount(self.pairs.point, minlength=len(demand.load)) == 0)
        if too_big.any():
            raise ImpossibleError(
                tr(
                    "Capacity is the cause: a point goes whole to one site, and some have a larger load than the "
                    "capacity of any site in reach: {points}. Raise the capacities in '{layer}', or split the points."
                ).format(points=demand.describe(too_big), layer=sites.name)
            )
        load, room = demand.load[self.must_serve].sum(), self.most_room()
        if load > room * (1 + SUM_TOLERANCE):
            raise ImpossibleError(
                tr(
                    "Capacity is the cause: the load to be served is {load}, but the sites that can open hold at most "
                    "{room}. Raise the capacities in '{layer}', or allow more sites."
                ).format(load=number(load), room=number(room), layer=sites.name)
            )

    def check_possible(self, best: Best) -> None:
        """To be called when the problem is known to have a plan without capacities."""
        if best.impossible:
            raise ImpossibleError(
                tr(
                    "Capacity is the cause: there is a plan without capacities, but the points cannot be shared out "
                    "whole among the sites that reach them. Raise the capacities in '{layer}', or allow more sites "
                    "or a longer standard."
                ).format(layer=self.study.sites.name)
            )
