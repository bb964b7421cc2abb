"""Fire station plans without the solver: the cells of given stations, and a first choice of stations."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...search import Search
from ..coverage import Coverage
from ..covering import Covering
from ..packing import Packer, Pairs
from ..plan import SUM_TOLERANCE
from ..sharing.problem import Sharing
from ..sharing.sites import SiteSearch
from ..swaps import Swaps
from .audit import FireAudit
from .model import NO_CATEGORY, FireModel, Layout, Rule
from .problem import Criterion

# Below this many cells to a station, the solver shares them out better.
_DIVISIBLE = 30
# Numbers of stations to try: a multiple of those of a cover, and some more.
_GROWTH = ((1, 0), (1, 1), (1.3, 2), (2, 3), (4, 6), (0, 1e9))


def criteria_of(model: FireModel, layout: Layout) -> dict[Criterion, float]:
    minutes = model.times[np.arange(len(layout.assigned)), layout.assigned]
    return FireAudit(model.fire, layout.category, layout.open).criteria(
        model.study, layout.open, layout.assigned, minutes
    )


def layout_for(model: FireModel, sites: Bools, category: Ints, search: Search) -> Layout | None:
    """The best way found to share the cells among these stations, if one meets every rule."""
    options = np.flatnonzero(sites) * model.kinds_a_site + category[sites].clip(0)
    if not model.options[:, options].any(axis=1).all() or not _sites_are_allowed(model, sites, category):
        return None
    ways = (_share_out(model, sites, options, cost, search) for cost in _preferences(model, sites))
    layouts = (Layout(sites, category, assigned) for assigned in ways if assigned is not None)
    valued = [(criteria_of(model, layout), layout) for layout in layouts]
    allowed = [(values, layout) for values, layout in valued if _is_within_limits(model, layout, values)]
    return min(allowed, key=lambda own: [own[0][goal] for goal in model.fire.criteria], default=(None, None))[1]


def _preferences(model: FireModel, sites: Bools) -> Iterator[Floats]:
    times = model.times[:, sites]
    weight = model.study.demand.weight + 1e-3 * model.study.demand.weight.mean()
    quickest = weight[:, None] * np.where(np.isfinite(times), times, 0)
    yield quickest
    wanted = {*model.fire.criteria, *model.limits, *[Criterion.TOTAL_COST] * (Rule.BUDGET in model.held)}
    for criterion in sorted(wanted & {Criterion.TOTAL_COST, Criterion.UNSERVED_HAZARD}):
        if not model.nearest_is_best and (costs := model.pair_costs(criterion)) is not None:
            costs = np.where(np.isfinite(times), costs[:, sites], 0)
            yield costs + 1e-12 * costs.mean() * quickest / (quickest.mean() or 1)


def _share_out(model: FireModel, sites: Bools, options: Ints, cost: Floats, search: Search) -> Ints | None:
    allowed, load, room = model.options[:, options], model.study.demand.load, model.room[options]
    cost, numbers = np.where(allowed, cost, np.inf), np.flatnonzero(sites)
    assigned = cost.argmin(axis=1)
    if (np.bincount(assigned, load, len(room)) <= room * (1 + SUM_TOLERANCE)).all():
        return numbers[assigned]
    point, site = np.nonzero(allowed)
    order, room, every = (
        np.lexsort((cost[point, site], point)),
        room.clip(None, load.sum()),
        np.ones(len(room), dtype=bool),
    )
    point, site = point[order], site[order]
    packer = Packer(Pairs(point, site, cost[point, site]), load, load, room, search.progress)
    if len(load) < _DIVISIBLE * len(room):
        packed = packer.complete(every, packer.pack(every), np.ones(len(load), dtype=bool))
        return None if packed is None else numbers[packed]
    problem = Sharing(
        point, site, cost[point, site], load, np.full(len(load), np.inf), room, 0 * room, every, 0, len(room)
    )
    chooser, finish = SiteSearch(problem, search), partial(packer.complete, must_serve=np.ones(len(load), dtype=bool))
    packed = chooser.whole_points(chooser.rented(every), finish, search)
    return None if packed is None else numbers[packed]


def _sites_are_allowed(model: FireModel, sites: Bools, category: Ints) -> bool:
    fire, held = model.fire, model.held
    faults = {
        Rule.REQUIRED: lambda: (model.study.sites.required & ~sites).any(),
        Rule.FACILITIES: lambda: sites.sum() != fire.facilities,
        Rule.COVER_COUNT: lambda: (
            fire.cover_count is not None and (model.in_time[:, sites].sum(axis=1) < fire.cover_count).any()
        ),
        Rule.CATEGORY_SITES: lambda: any(
            (~own.allowed & (category == k)).any() for k, own in enumerate(fire.categories)
        ),
        Rule.CATEGORY_NUMBER: lambda: any(
            own.number not in (None, (category == k).sum()) for k, own in enumerate(fire.categories)
        ),
        Rule.SERVICE_LEVELS: lambda: (
            not all(
                model.within(own.standard)[:, category == k].any(axis=1).all() for k, own in enumerate(fire.categories)
            )
        ),
    }
    return not any(fault() for rule, fault in faults.items() if rule in held)


def _is_within_limits(model: FireModel, layout: Layout, values: dict[Criterion, float]) -> bool:
    fire, load = model.fire, np.bincount(layout.assigned, model.study.demand.load, len(layout.open))
    if Rule.MIN_LOAD in model.held and (load < np.asarray(fire.min_load) * (1 - SUM_TOLERANCE))[layout.open].any():
        return False
    budget = fire.budget if Rule.BUDGET in model.held else np.inf
    within = all(values[criterion] <= limit for criterion, limit in model.limits.items())
    return within and values[Criterion.TOTAL_COST] <= budget + SUM_TOLERANCE * abs(budget)


def first_layouts(model: FireModel, search: Search) -> Iterator[Layout]:
    """A cheap cover, grown until it meets the rules; and the quickest stations of the number that is asked for."""
    fire, study = model.fire, model.study
    reach = model.options.reshape(len(model.times), study.site_count, -1).any(axis=2)
    if not reach.any(axis=1).all():
        return
    costs = np.where(reach, np.where(reach, model.times, 0) * study.demand.weight[:, None], np.inf)
    swaps, covering = (
        Swaps(costs, study.sites.required, search),
        Covering(Coverage.of(reach), study.sites.cost, study.sites.required),
    )
    sites = covering.greedy(search)
    if fire.facilities is not None and sites.sum() > fire.facilities:
        found = covering.with_at_most(fire.facilities, search, solving=False)
        sites = study.sites.required if found.open is None else found.open
    count = int(sites.sum())
    counts = (
        [fire.facilities]
        if fire.facilities
        else sorted({min(study.site_count, round(count * own + more)) for own, more in _GROWTH})
    )
    for count in counts:
        sites = swaps.fill(sites, count)
        for chosen in (sites, swaps.improve(sites)):
            if (layout := layout_for(model, chosen, _categories(model, chosen), search)) is not None:
                yield layout
                if not fire.facilities:
                    return


def _categories(model: FireModel, sites: Bools) -> Ints:
    """Those with a number first, and then the ablest that a site may have."""
    kinds, category = model.fire.categories, np.full(len(sites), NO_CATEGORY)
    for k in sorted(range(len(kinds)), key=lambda k: (kinds[k].number is None, -kinds[k].standard, -kinds[k].capacity)):
        free = np.flatnonzero(sites & (category == NO_CATEGORY) & kinds[k].allowed)
        category[free[: kinds[k].number]] = k
    return np.where(sites & (category == NO_CATEGORY) & bool(kinds), 0, category)
