"""A plan in plain words, for the log and the report."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ...core.location.plan import Bounded, Goal, Outcome, Plan
from ...core.progress import Progress
from ...core.text import number, percent, tr
from ..host.settings import Settings


@dataclass(frozen=True)
class Wording:
    """What a covered share means, where that is not simply "within so many minutes"."""

    sentence: str
    within: str  # under the figure
    beyond: str = ""  # in a map's legend


def stations_reach(plan: Plan) -> str:
    count = int(plan.open.sum())
    return tr("1 station reaches") if count == 1 else tr("{count} stations reach").format(count=number(count))


def stations_figure(count: int) -> tuple[str, str]:
    return number(count), tr("station") if count == 1 else tr("stations")


def reach(plan: Plan, outcome: Outcome) -> str:
    stations = stations_reach(plan)
    if math.isfinite(plan.rules.standard):
        text = tr("{stations} {share} of the demand within {minutes} minutes.")
    else:
        text = tr("{stations} {share} of the demand.")
    text = text.format(stations=stations, share=percent(outcome.covered_share), minutes=number(plan.rules.standard))
    if (times := plan.rules.cover_count) > 1:
        backed = tr("{share} has at least {times} in reach.")
        text += " " + backed.format(share=percent(outcome.share_by_count[times:].sum()), times=times)
    return text


def answer(plan: Plan, outcome: Outcome, lead: str = "") -> str:
    text = lead or reach(plan, outcome)
    if outcome.mean_minutes is None or outcome.worst_minutes is None:
        return text
    if outcome.served.all():
        spread = tr("The mean response is {mean} minutes and the worst {worst}.")
    else:
        spread = tr("Where a station serves, the mean response is {mean} minutes and the worst {worst}.")
    return f"{text} {spread.format(mean=number(outcome.mean_minutes), worst=number(outcome.worst_minutes))}"


def quantity(plan: Plan) -> str:
    return goal_name(plan.rules.goal) if plan.audit is None else plan.audit.quantity


def goal_name(goal: Goal) -> str:
    return {
        Goal.LEAST_COST: tr("number or cost of stations"),
        Goal.MOST_COVER: tr("demand covered"),
        Goal.LEAST_TOTAL_TIME: tr("total of weighted minutes"),
        Goal.LEAST_PLAIN_TIME: tr("total of minutes"),
        Goal.LEAST_WORST_TIME: tr("worst response"),
    }[goal]


def values(plan: Bounded, stations: int, figures: Any) -> dict[str, Any]:
    """The value outputs. `figures` has the covered share and the mean and worst minutes."""
    return {
        "STATUS": plan.status,
        "OBJECTIVE": float(plan.objective),
        "BOUND": plan.bound,
        "GAP": plan.gap,
        "SITE_COUNT": stations,
        "COVERED_SHARE": figures.covered_share,
        "MEAN_MINUTES": figures.mean_minutes,
        "WORST_MINUTES": figures.worst_minutes,
    }


def log_answer(text: str, settings: Settings, progress: Progress) -> None:
    progress.info(text)
    settings.answer = f"{settings.answer} {text}".strip()
    if settings.basis is not None:
        settings.answer += f" {settings.basis.headline}"
        progress.info(settings.basis.headline)


def log_proof(plan: Bounded, quantity: str, progress: Progress) -> None:
    (progress.info if plan.gap is None or plan.status == "optimal" else progress.warn)(proof(plan, quantity))


def proof(plan: Bounded, quantity: str) -> str:
    if plan.bound is None or plan.gap is None:
        if plan.heuristic:
            return tr("This plan comes from a rule of thumb, and a better one may exist. The exact method will tell.")
        return tr("These stations were measured as given. No other plan was looked for.")
    if plan.status == "optimal":
        text = tr(
            "Proved optimal: no plan from these sites, under these rules, does better on {quantity} ({objective})."
        )
    elif plan.heuristic:
        text = tr(
            "Not proved best: the problem is too large for an exact search. This plan's {quantity} is {objective}, and "
            "no plan can do better than {bound}: a gap of {gap}. A proof needs fewer demand points or sites."
        )
    else:
        text = tr(
            "Not proved best: the search stopped early. This plan's {quantity} is {objective}, and no plan can do "
            "better than {bound}: a gap of {gap}."
        )
        text += " " + tr("To close it, raise TIME_LIMIT and keep MAX_GAP at 0.")
    return text.format(
        quantity=quantity, objective=number(plan.objective), bound=number(plan.bound), gap=percent(plan.gap)
    )
