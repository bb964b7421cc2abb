"""The recommended policy of a run, and what it says of itself."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...core.progress import Progress
from ...core.relocation.fleet import Policy
from ...core.relocation.looking_ahead import LookingAhead
from ...core.relocation.policies import Static
from ...core.relocation.recommending import recommend
from ...core.relocation.trials import OwnCalls, Trial
from ...core.relocation.waypoints import Waypoints
from ...core.text import number, tr
from ..inputs.inputs import Inputs


@dataclass(frozen=True)
class Recommended:
    policy: Policy
    said: str


def recommended(
    inputs: Inputs, trial: Trial, waypoints: Waypoints, own_calls: Callable[[], OwnCalls], progress: Progress
) -> Recommended:
    rule = partial(
        LookingAhead,
        waypoints,
        max_move=inputs.number_or("MAX_MOVE", math.inf),
        answers_on_the_way=bool(trial.operation.dispatch),
        handover=inputs.number_or("HANDOVER", 0),
    )
    if inputs.given("BUSY_SHARE") and inputs.given("HALVING_MINUTES"):
        policy: Policy = rule(inputs.number("BUSY_SHARE"), inputs.number("HALVING_MINUTES"))
        said = tr("Recommended was not tuned: it looks ahead with the BUSY_SHARE and HALVING_MINUTES that were given.")
    else:
        if inputs.given("BUSY_SHARE") or inputs.given("HALVING_MINUTES"):
            progress.info(tr("Recommended uses your BUSY_SHARE and HALVING_MINUTES only if you give both."))
        progress.status(tr("Tuning the recommended policy on calls of its own"))
        found = recommend(trial, own_calls(), rule, inputs.number("MAX_MINUTES"), progress)
        policy = rule(found.busy_share, found.halving) if found.relocates else Static()
        if found.relocates:
            said = tr(
                "Recommended chose to relocate by the cover ahead, with BUSY_SHARE={busy} and "
                "HALVING_MINUTES={halving}. On calls of its own, that changed the late calls by {change} points "
                "({low} to {high}) from static's {late}%."
            )
        else:
            said = tr(
                "Recommended stays static, as nothing was clearly better. On calls of its own, the best rule changed "
                "the late calls by {change} points ({low} to {high}) from static's {late}%."
            )
        figures = {
            "change": found.change.mean,
            "low": found.change.low,
            "high": found.change.high,
            "late": found.static_late,
        }
        said = said.format(
            busy=f"{found.busy_share:g}",
            halving=f"{found.halving:g}",
            **{key: number(value, 1) for key, value in figures.items()},
        )
    progress.info(said)
    return Recommended(policy, said)
