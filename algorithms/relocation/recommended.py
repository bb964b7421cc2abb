"""The recommended policy of a run, and what it says of itself."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from ...core.progress import Progress
from ...core.relocation.fleet import Policy
from ...core.relocation.policies import ByCover
from ...core.relocation.recommending import recommend
from ...core.relocation.trials import OwnCalls, Trial
from ...core.text import number, tr
from ..inputs.inputs import Inputs


@dataclass(frozen=True)
class Recommended:
    policy: Policy
    said: str


def recommended(inputs: Inputs, trial: Trial, own_calls: Callable[[], OwnCalls], progress: Progress) -> Recommended:
    max_move = inputs.number_or("MAX_MOVE", math.inf)
    if inputs.given("BUSY_SHARE") and inputs.given("HALVING_MINUTES"):
        policy: Policy = ByCover(
            trial.coverage, inputs.number("BUSY_SHARE"), max_move, inputs.number("HALVING_MINUTES")
        )
        said = tr(
            "Recommended was not tuned: it is expected cover, with the BUSY_SHARE and HALVING_MINUTES that were given."
        )
    else:
        progress.status(tr("Tuning the recommended policy on calls of its own"))
        found = recommend(trial, own_calls(), max_move, progress)
        policy = found.policy(trial, max_move)
        if found.relocates:
            said = tr(
                "Recommended chose expected cover, with BUSY_SHARE={busy} and HALVING_MINUTES={halving}. On calls of "
                "its "
                "own, that changed the late calls by {change} points ({low} to {high}) from static's {late}%."
            )
        else:
            said = tr(
                "Recommended stays static, as nothing was clearly better. On calls of its own, the best rule changed "
                "the "
                "late calls by {change} points ({low} to {high}) from static's {late}%."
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
