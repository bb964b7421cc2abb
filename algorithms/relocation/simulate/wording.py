"""A simulation's results in plain words."""

from __future__ import annotations

from ....core.relocation.policies import PolicyKind
from ....core.relocation.results import Difference
from ....core.relocation.trials import Trial
from ....core.text import local_marks, number, percent, tr
from ..policy_parameters import policy_names
from .experiment import Experiment


def verdict(change: Difference) -> str:
    return {
        "better": tr("better than static"),
        "worse": tr("worse than static"),
        "noise": tr("within the noise"),
        "untested": tr("one replication cannot tell this from noise"),
    }[change.verdict]


def interval(change: Difference) -> str:
    mean, low, high = (local_marks(f"{value:+.2f}") for value in (change.mean, change.low, change.high))
    return (
        mean if change.verdict == "untested" else tr("{mean} ({low} to {high})").format(mean=mean, low=low, high=high)
    )


def about(experiment: Experiment, kind: PolicyKind) -> str:
    result = experiment.results[kind]
    text = tr(
        "{policy}: {late} of the calls are late and {unserved} unserved. The mean response is {mean} minutes."
    ).format(
        policy=policy_names()[kind],
        late=percent(result.late.mean()),
        unserved=number(result.unserved),
        mean=number(result.mean),
    )
    if result.late_change is None:
        return text
    change = tr("Late calls against static, in points: {change}, {verdict}.")
    return f"{text} {change.format(change=interval(result.late_change), verdict=verdict(result.late_change))}"


def answer(experiment: Experiment) -> str:
    results, best = experiment.results, experiment.best
    change, values = (
        results[best].late_change,
        {"policy": policy_names()[best], "late": percent(results[best].late.mean())},
    )
    if len(results) == 1:
        return tr("With the policy '{policy}', {late} of the calls are late.").format(**values)
    if change is None:
        return tr("No policy had fewer late calls than '{policy}', with {late}.").format(**values)
    text = tr("'{policy}' had the fewest late calls: {late}, against {static} for static.")
    doubt = {"better": tr("That is more than chance."), "untested": tr("One replication cannot tell that from noise.")}
    static = percent(results[PolicyKind.STATIC].late.mean())
    return f"{text.format(**values, static=static)} {doubt.get(change.verdict, tr('That is within the noise.'))}"


def rules(trial: Trial) -> str:
    return (
        tr("Vehicles are sent only from their bases, which at high load is slower than a real service: see DISPATCH."),
        tr("Vehicles are also sent on becoming free and on their way back."),
        tr("Vehicles are also sent on becoming free and on their way back, and diverted to more urgent calls."),
    )[trial.operation.dispatch]
