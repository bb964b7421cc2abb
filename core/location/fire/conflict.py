"""Which of the fire station constraints cannot hold together."""

from __future__ import annotations

from dataclasses import replace

from ...errors import ImpossibleError
from ...search import Search
from ...solver import solve
from ...text import number, tr
from .model import FireModel, Rule
from .problem import Criterion


def explain_conflict(model: FireModel, search: Search) -> ImpossibleError:
    """Drop each rule in turn, for good if the rest still have no plan. What is left has nothing spare."""
    search.progress.status(tr("There is no plan. Finding out which constraints conflict"))
    rules, minimal = [rule for rule in Rule if rule in model.held], True
    for done, rule in enumerate(rules):
        trial, own = replace(model, held=model.held - {rule}), search.portion(min(1, 2 / (len(rules) - done + 1)))
        solution = solve(lambda trial=trial, own=own: trial.build(None, own), own, first_found=True)  # type: ignore[misc]
        if solution.infeasible:
            model = trial
        minimal &= solution.infeasible or solution.values is not None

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
        cheapest = solve(lambda: unlimited.build(Criterion.TOTAL_COST, search), search)
        if cheapest.bound is not None:
            sentences.append(tr("The budget must be at least {cost}.").format(cost=number(cheapest.bound)))
    return ImpossibleError(" ".join(sentences))


def _name(rule: Rule, model: FireModel) -> str:
    fire = model.fire
    return {
        Rule.REQUIRED: tr("the required sites (REQUIRED_FIELD)"),
        Rule.FACILITIES: tr("the number of stations, {count} (FACILITIES)").format(count=fire.facilities),
        Rule.BUDGET: tr("the budget of {budget} (BUDGET)").format(budget=number(fire.budget)),
        Rule.STANDARD: tr("the standard of {minutes} minutes (MAX_MINUTES)").format(minutes=number(fire.standard)),
        Rule.COVER_COUNT: tr("the number of stations in reach of chosen cells (COVER_COUNT_FIELD)"),
        Rule.CAPACITY: tr("the capacity of the sites (CAPACITY_FIELD)"),
        Rule.MIN_LOAD: tr("the minimum load of a station (MIN_LOAD_FIELD)"),
        Rule.SERVICE_LEVELS: tr("a station of every category in reach of each cell (SERVICE_LEVELS)"),
        Rule.CATEGORY_NUMBER: tr("the number to build of each category"),
        Rule.CATEGORY_SITES: tr("the sites allowed for each category"),
        Rule.CATEGORY_STANDARD: tr("the standard of each category"),
        Rule.CATEGORY_CAPACITY: tr("the capacity of each category"),
    }[rule]
