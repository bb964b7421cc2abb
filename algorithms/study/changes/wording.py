"""Changes in a council's words."""

from __future__ import annotations

from ....core.location.changes.advice import Step
from ....core.location.changes.request import ChangeGoal
from ....core.text import number, tr
from ...inputs.places.names import spoken
from .result import Result

_MOST_STEPS_NAMED = 5


def action(result: Result, step: Step) -> str:
    old, new = (None if site is None else spoken(result.question.names[site]) for site in (step.closes, step.opens))
    text = tr("Open {new}") if old is None else tr("Close {old}") if new is None else tr("Move {old} to {new}")
    return text.format(old=old, new=new)


def answer(result: Result) -> str:
    if not result.steps:
        first = tr("No move does better than today.") if result.question.request.move else tr("Nothing changes.")
        proved = result.plan.status == "optimal"
        sentences = [first if proved else tr("No move was found that does better than today.")]
    elif len(result.steps) <= _MOST_STEPS_NAMED:
        sentences = [f"{action(result, step)}." for step, _ in result.steps]
    else:
        existing, chosen = result.question.request.existing, result.plan.open
        text = tr("Stations that open: {new}. Stations that close: {closed}.")
        sentences = [text.format(new=(chosen & ~existing).sum(), closed=(existing & ~chosen).sum())]
    return " ".join(filter(None, (*sentences, _minutes(result), result.planned.against(result.today))))


def _minutes(result: Result) -> str:
    goal, both = result.question.goal, (result.planned.outcome, result.today.outcome)
    if goal is ChangeGoal.MEAN:
        text, values = (
            tr("The mean response is {after} minutes, against {before} today."),
            [o.mean_minutes for o in both],
        )
    elif goal is ChangeGoal.WORST:
        text, values = (
            tr("The worst response is {after} minutes, against {before} today."),
            [o.worst_minutes for o in both],
        )
    else:
        return ""
    return text.format(after=number(values[0] or 0), before=number(values[1] or 0))
