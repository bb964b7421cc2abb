"""The changes that are asked for."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.location.changes.request import ChangeGoal, Request
from ....core.progress import Progress
from ....core.text import tr
from ...inputs.choices import Choices, read_choices
from ...inputs.inputs import Inputs


@dataclass(frozen=True)
class Question(Choices):
    request: Request
    goal: ChangeGoal
    standard: float


def read_question(inputs: Inputs, progress: Progress) -> Question:
    add, close, move = (inputs.integer(name) for name in ("ADD", "CLOSE", "MOVE"))
    if not add + close + move:
        progress.warn(tr("No change was asked for, so this measures today's stations. Set ADD, CLOSE or MOVE."))
    choices = read_choices(inputs, bool(add or move), progress)
    if choices.pace.record is not None and inputs.choice("GOAL") == ChangeGoal.COVER and add + close + move:
        text = tr(
            "The sites, their order and what others keep of their gain are by cover at typical times, while the "
            "headline "
            "is the share expected in time. To make that share the largest, set GOAL to the chance of being in time "
            "(3)."
        )
        inputs.small_print.append(text)
        progress.warn(text)
    return Question(
        **vars(choices),
        request=Request(choices.existing, add, close, move),
        goal=ChangeGoal(inputs.choice("GOAL")),
        standard=inputs.number("MAX_MINUTES"),
    )
