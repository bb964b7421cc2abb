"""The costs, tables and rules of the fire station model."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.location.fire.problem import Category, Criterion, FireRules
from ....core.location.study import Study
from ....core.progress import SILENT, Progress
from ....core.text import listing, number, tr
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.ids import listed_in, rows_in
from ...inputs.places.points import Points
from ...inputs.study import Case
from .limits import read_caution, read_near_enough, read_standard, straight_metres

_MOST_PAIRS = 20_000_000
_CATEGORY_NUMBERS = ("cost", "capacity", "standard", "number")


def read_fire(inputs: Inputs, case: Case, progress: Progress) -> tuple[Study, FireRules]:
    case.study.refuse_beyond(_MOST_PAIRS)
    categories, interactions = inputs.optional_layer("CATEGORIES"), inputs.optional_layer("INTERACTIONS")
    cover_field = inputs.field("COVER_COUNT_FIELD", case.demand.layer)
    pair_costs = inputs.optional_layer("PAIR_COSTS")
    fire = FireRules(
        criterion=Criterion(inputs.choice("CRITERION")),
        second_criterion=Criterion(inputs.choice("SECOND_CRITERION")) if inputs.given("SECOND_CRITERION") else None,
        standard=read_standard(inputs, case, progress),
        facilities=inputs.integer("FACILITIES") if inputs.given("FACILITIES") else None,
        budget=inputs.number_or("BUDGET", math.inf),
        load_cost=inputs.amounts("LOAD_COST_FIELD", case.sites),
        travel_cost=inputs.number("TRAVEL_COST"),
        interactions=_interactions(interactions, case.sites, progress) if interactions else {},
        nuisance=_nuisance(inputs, case, progress),
        min_load=inputs.amounts("MIN_LOAD_FIELD", case.sites),
        cover_count=case.demand.table.counts(cover_field, 0).astype(float) if cover_field else None,
        categories=_categories(categories, case.sites, progress) if categories else (),
        service_levels=inputs.flag("SERVICE_LEVELS"),
        caution=read_caution(inputs, case, progress),
        near_enough=read_near_enough(inputs, case, progress),
        pair_cost=None if pair_costs is None else _by_pair(pair_costs, "cost", case, progress),
    )
    _check_complete(fire, progress)
    _refuse_no_question(fire, case)
    fixed = [
        cost
        for name in ("COST_FIELD", "OPERATING_COST_FIELD")
        if (cost := inputs.amounts(name, case.sites)) is not None
    ]
    sites = case.study.sites
    if fixed or any(kind.cost for kind in fire.categories):
        sites = replace(sites, cost=sum(fixed, np.zeros(len(sites.ids))))
    else:
        progress.info(tr("No fixed cost was given, so every station costs 1."))
    return replace(case.study, sites=sites), fire


def _check_complete(fire: FireRules, progress: Progress) -> None:
    criteria, timed = set(fire.criteria), fire.is_timed
    for lacking, problem in (
        (
            Criterion.UNSERVED_HAZARD in criteria and not timed,
            tr("The hazard not served needs a standard. Set MAX_MINUTES."),
        ),
        (fire.cover_count is not None and not timed, tr("COVER_COUNT_FIELD needs a standard. Set MAX_MINUTES.")),
        (
            criteria & {Criterion.TOTAL_NUISANCE, Criterion.WORST_NUISANCE} and fire.nuisance is None,
            tr("The criterion needs a nuisance. Set NUISANCE or NUISANCE_FIELD."),
        ),
        (
            Criterion.WORST_CELL_COST in criteria
            and fire.load_cost is None
            and fire.pair_cost is None
            and not fire.travel_cost,
            tr("The cost of serving a cell needs TRAVEL_COST or LOAD_COST_FIELD. Set one."),
        ),
        (
            np.any(fire.caution != 1) and not timed and not fire.categories,
            tr("RELIABILITY needs a standard. Set MAX_MINUTES."),
        ),
        (fire.service_levels and not fire.categories, tr("SERVICE_LEVELS needs the table CATEGORIES. Choose one.")),
    ):
        if lacking:
            raise InputError(problem)
    costly = {Criterion.TOTAL_COST, Criterion.TOTAL_NUISANCE, Criterion.WORST_NUISANCE}
    limited = fire.facilities or math.isfinite(fire.budget) or fire.min_load is not None or fire.categories
    if not limited and not criteria & costly:
        progress.warn(tr("Nothing limits the number of stations, so many may open. Set FACILITIES or BUDGET."))


def _refuse_no_question(fire: FireRules, case: Case) -> None:
    """With nothing to ask for a second station, the cheapest plan is one station anywhere."""
    rules = fire.facilities, fire.categories, fire.interactions, fire.travel_cost, fire.is_timed
    amounts = fire.load_cost, fire.pair_cost, fire.near_enough, case.study.sites.capacity
    if fire.criterion is not Criterion.TOTAL_COST or any(rules) or any(own is not None for own in amounts):
        return
    matrix = case.source.matrix
    cut_off = matrix is not None and not np.isfinite(case.study.response_table(SILENT)).all(axis=0).any()
    if not cut_off and case.study.sites.required.sum() < 2:
        text = tr(
            "Nothing asks for more than one station, so the cheapest plan would be one, however far from the demand. "
            "Set MAX_MINUTES or FACILITIES, or another CRITERION."
        )
        raise InputError(text)


def _interactions(layer: Layer, sites: Points, progress: Progress) -> dict[tuple[int, int], float]:
    one, other, cost_field = layer.required_fields("site_id", "other_id", "cost")
    table = layer.read([one, other, cost_field], progress, may_be_empty=True)
    pairs = np.sort(np.column_stack((rows_in(table, one, sites), rows_in(table, other, sites))), axis=1).tolist()
    costs: dict[tuple[int, int], float] = {}
    for row, ((a, b), cost) in enumerate(zip(pairs, table.numbers(cost_field).tolist(), strict=True)):
        if a == b or not math.isfinite(cost) or costs.setdefault((a, b), cost) != cost:
            raise table.error(
                cost_field, [row], tr("each pair of two different sites needs one cost. Correct or remove the row.")
            )
    return costs


def _nuisance(inputs: Inputs, case: Case, progress: Progress) -> Floats | None:
    layer, level = inputs.optional_layer("NUISANCE"), inputs.amounts("NUISANCE_FIELD", case.sites)
    if layer is not None and level is not None:
        raise InputError(tr("Both NUISANCE and NUISANCE_FIELD are set. Clear one."))
    if level is not None:
        return level * np.exp2(-np.minimum(straight_metres(case) / inputs.number("NUISANCE_DISTANCE"), 1000))
    return None if layer is None else _by_pair(layer, "nuisance", case, progress)


def _by_pair(layer: Layer, name: str, case: Case, progress: Progress) -> Floats:
    site_field, cell_field, value_field = layer.required_fields("site_id", "demand_id", name)
    table = layer.read([site_field, cell_field, value_field], progress)
    pairs, values = (
        (rows_in(table, cell_field, case.demand), rows_in(table, site_field, case.sites)),
        table.amounts(value_field),
    )
    found = np.zeros((case.study.demand_count, case.study.site_count))
    found[pairs] = values
    if (clash := found[pairs] != values).any():
        cell, site = (own[clash.argmax()] for own in pairs)
        problem = tr("site '{site}' and cell '{cell}' are given different values. Keep one of the rows.")
        rows = (pairs[0] == cell) & (pairs[1] == site)
        raise table.error(value_field, rows, problem.format(site=case.sites.ids[site], cell=case.demand.ids[cell]))
    listed = np.zeros(found.shape, dtype=bool)
    listed[pairs] = True
    # A nuisance is felt only nearby, but a pair that is free draws the plan to itself.
    if name == "cost" and not listed.all():
        text = tr("Pairs that are not in '{layer}', and so cost nothing: {count} of {total}. Add any that should.")
        progress.warn(text.format(layer=layer.name, count=number((~listed).sum()), total=number(listed.size)))
    if (absent := ~listed.any(axis=0)).any():
        text = tr("Sites with no row in '{layer}', which favours them: {points}.")
        progress.warn(text.format(layer=layer.name, points=case.sites.describe(absent)))
    return found


def _categories(layer: Layer, sites: Points, progress: Progress) -> tuple[Category, ...]:
    (name_field,) = layer.required_fields("category")
    fields = {name: field for name in (*_CATEGORY_NUMBERS, "sites") if (field := layer.find_field(name))}
    if unused := [field for field in layer.fields.names() if field not in (name_field, "fid", *fields.values())]:
        text = tr(
            "Fields of '{layer}' that are not used: {fields}. It may have cost, capacity, standard, number and sites."
        )
        progress.warn(text.format(layer=layer.name, fields=listing(unused)))
    table = replace(layer.read([name_field, *fields.values()], progress), id_field=name_field)
    numbers = {name: table.numbers(fields[name]) for name in _CATEGORY_NUMBERS if name in fields}
    for name, values in numbers.items():
        table.refuse_negative(fields[name], values)
    if "number" in fields:
        table.counts(fields["number"], 0)
    categories = []
    for row, name in enumerate(table.ids()):
        given = {key: float(values[row]) for key, values in numbers.items() if np.isfinite(values[row])}
        count = given.pop("number", None)
        allowed = listed_in(table, fields["sites"], row, sites) if "sites" in fields else []
        everywhere = np.isin(np.arange(len(sites.ids)), allowed) | (not allowed)
        categories.append(Category(name, everywhere, number=None if count is None else int(count), **given))
    return tuple(categories)
