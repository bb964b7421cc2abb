"""Response statistics in plain words, for the log and the report."""

from __future__ import annotations

import math

from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from .measuring import Performance

SIGNIFICANT = 0.05


def answer(result: Performance, outputs: Outputs) -> str:
    count = len(result.overall.minutes)
    text = tr("{share} of {count} calls took over {minutes} minutes.").format(
        share=percent(result.overall.late / count),
        count=number(count),
        minutes=number(outputs.settings.number("MAX_MINUTES")),
    )
    if not any(result.cause):
        return text
    causes = tr("A base could have reached {operational} of them in time, and none could reach {strategic}.")
    operational, strategic = (number(result.cause.count(cause)) for cause in ("operational", "strategic"))
    return f"{text} {causes.format(operational=operational, strategic=strategic)}"


def comparison(chance: float) -> str:
    if math.isnan(chance):
        return tr("There are no units to compare.")
    if chance < SIGNIFICANT:
        text = tr(
            "The units' means differ by more than chance (analysis of variance, p = {p}). Their districts may be the "
            "cause."
        )
    else:
        text = tr("The differences between the units' means are within the noise (analysis of variance, p = {p}).")
    return text.format(p=number(chance, 3))
