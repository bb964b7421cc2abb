"""A plan in plain words, for the log and the report."""

from __future__ import annotations

import math

from ...core.location.plan import Goal, Plan
from ...core.location.recheck import Outcome
from ...core.text import number, percent, tr


def answer(plan: Plan, outcome: Outcome) -> str:
    count = int(plan.open.sum())
    stations = tr("1 station reaches") if count == 1 else tr("{count} stations reach").format(count=number(count))
    if math.isfinite(plan.rules.standard):
        reach = tr("{stations} {share} of the demand within {minutes} minutes.")
    else:
        reach = tr("{stations} {share} of the demand.")
    text = reach.format(stations=stations, share=percent(outcome.covered_share), minutes=number(plan.rules.standard))
    if (times := plan.rules.cover_count) > 1:
        backed = tr("{share} has at least {times} in reach.")
        text += " " + backed.format(share=percent(outcome.share_by_count[times:].sum()), times=times)
    if outcome.mean_minutes is None or outcome.worst_minutes is None:
        return text
    if outcome.served.all():
        spread = tr("The mean response is {mean} minutes and the worst {worst}.")
    else:
        spread = tr("Where a station serves, the mean response is {mean} minutes and the worst {worst}.")
    return f"{text} {spread.format(mean=number(outcome.mean_minutes), worst=number(outcome.worst_minutes))}"


def proof(plan: Plan) -> str:
    if plan.bound is None or plan.gap is None:
        return tr("These stations were measured as given. No other plan was looked for.")
    quantity = {
        Goal.LEAST_COST: tr("number or cost of stations"),
        Goal.MOST_COVER: tr("demand covered"),
        Goal.LEAST_TOTAL_TIME: tr("total of weighted minutes"),
        Goal.LEAST_WORST_TIME: tr("worst response"),
    }[plan.rules.goal]
    if plan.status == "optimal":
        text = tr(
            "Proved optimal: no plan from these sites, under these rules, does better on {quantity} ({objective})."
        )
    else:
        text = tr(
            "Not proved best: the search stopped early. This plan's {quantity} is {objective}, and no plan can do "
            "better than {bound}: a gap of {gap}."
        )
        if not plan.heuristic:
            text += " " + tr("To close it, raise TIME_LIMIT and keep MAX_GAP at 0.")
    return text.format(
        quantity=quantity, objective=number(plan.objective), bound=number(plan.bound), gap=percent(plan.gap)
    )
