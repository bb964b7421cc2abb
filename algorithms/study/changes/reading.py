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
    return Question(
        **vars(choices),
        request=Request(choices.existing, add, close, move),
        goal=ChangeGoal(inputs.choice("GOAL")),
        standard=inputs.number("MAX_MINUTES"),
    )
