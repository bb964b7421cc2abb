"""Which of the fire station constraints cannot hold together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import ImpossibleError
from ...search import Search
from ...solver import Solution, solve
from ...text import number, tr
from ..capacity import MOST_EXACT_PAIRS
from .master import Master
from .model import FireModel, Rule
from .problem import Criterion


def explain_conflict(model: FireModel, search: Search) -> ImpossibleError:
    """Drop each rule in turn, for good if the rest still have no plan. What is left has nothing spare."""
    search.progress.status(tr("There is no plan. Finding out which constraints conflict"))
    rules, minimal = [rule for rule in Rule if rule in model.held], True
    for done, rule in enumerate(rules):
        trial, own = replace(model, held=model.held - {rule}), search.portion(min(1, 2 / (len(rules) - done + 1)))
        solution = _solve(trial, None, own)
        if solution.infeasible:
            model = trial
        minimal &= solution.infeasible or (solution.values is not None and int(trial.usable.sum()) <= MOST_EXACT_PAIRS)

    names = [_name(rule, model) for rule in Rule if rule in model.held]
    if len(names) == 1:
        sentences = [tr("No plan can meet this constraint: {names}. Loosen it, or add sites.")]
    elif minimal:
        sentences = [tr("These constraints conflict: {names}. Without any one of them, the others can be met.")]
    else:
        sentences = [tr("These constraints conflict: {names}. There was no time to tell whether all of them matter.")]
    sentences = [sentences[0].format(names="; ".join(names))]
    if Rule.BUDGET in model.held:
        unlimited = replace(model, held=model.held - {Rule.BUDGET})
        cheapest = _solve(unlimited, Criterion.TOTAL_COST, search)
        if cheapest.bound is not None:
            sentences.append(tr("The budget must be at least {cost}.").format(cost=number(cheapest.bound)))
    return ImpossibleError(" ".join(sentences))


def _solve(model: FireModel, goal: Criterion | None, search: Search) -> Solution:
    if model.usable.sum() <= MOST_EXACT_PAIRS:
        return solve(lambda: model.build(goal, search), search, first_found=goal is None)
    master = Master.of(model)
    while (solution := master.solve(goal, False, None, search)).values and master.learn(solution, False, search)[0]:
        pass
    return solution


def _name(rule: Rule, model: FireModel) -> str:
    fire = model.fire
    return {
        Rule.REQUIRED: tr("the required sites (REQUIRED_FIELD)"),
        Rule.FACILITIES: tr("the number of stations, {count} (FACILITIES)").format(count=fire.facilities),
        Rule.BUDGET: tr("the budget of {budget} (BUDGET)").format(budget=number(fire.budget)),
        Rule.STANDARD: (
            tr("the standard of each cell (STANDARD_FIELD)")
            if isinstance(fire.standard, np.ndarray)
            else tr("the standard of {minutes} minutes (MAX_MINUTES)").format(minutes=number(fire.standard))
        ),
        Rule.DISTANCE: tr("the longest distance of each cell (DISTANCE_FIELD)"),
        Rule.COVER_COUNT: tr("the number of stations in reach of chosen cells (COVER_COUNT_FIELD)"),
        Rule.CAPACITY: tr("the capacity of the sites (CAPACITY_FIELD)"),
        Rule.MIN_LOAD: tr("the minimum load of a station (MIN_LOAD_FIELD)"),
        Rule.SERVICE_LEVELS: tr("a station of every category in reach of each cell (SERVICE_LEVELS)"),
        Rule.CATEGORY_NUMBER: tr("the number to build of each category"),
        Rule.CATEGORY_SITES: tr("the sites allowed for each category"),
        Rule.CATEGORY_STANDARD: tr("the standard of each category"),
        Rule.CATEGORY_CAPACITY: tr("the capacity of each category"),
    }[rule]
