"""Demand in classes for a map: by its minutes, or by what a plan changes."""

from __future__ import annotations

import math
from typing import Any

from ...core import palette
from ...core.arrays import Bools
from ...core.location.plan import Outcome
from ...core.text import number, tr
from .standing import Standing, effect_kinds

# Which points, their label, and their style as matplotlib takes it.
Class = tuple[Bools, str, dict[str, Any]]


def by_time(outcome: Outcome, standard: float, beyond: str = "") -> list[Class]:
    classes: list[Class] = [
        (
            outcome.covered & (outcome.minutes > own.above) & (outcome.minutes <= own.up_to),
            own.label,
            {"color": own.colour},
        )
        for own in palette.time_classes(standard if math.isfinite(standard) else outcome.worst_minutes or 0.0)
    ]
    late = {"color": palette.UNCOVERED, "marker": "D"}
    classes.append((outcome.served & ~outcome.covered, beyond or palette.beyond_label(standard), late))
    return [
        *classes,
        (~outcome.served, tr("No station"), {"color": palette.UNSERVED, "marker": "x", "linewidths": 0.6}),
    ]


def by_effect(planned: Standing, today: Standing) -> list[Class]:
    """Those whom the plan leaves late are told from the rest, since they are the next question."""
    effect, late = planned.effects(today), ~planned.outcome.covered
    classes: list[Class] = []
    for kind, (label, colour) in effect_kinds(planned.standard).items():
        if kind:
            classes.append((effect == kind, label, {"color": colour}))
            continue
        still = tr("Still over {minutes} minutes").format(minutes=number(planned.standard))
        classes.append(((effect == 0) & ~late, label, {"color": palette.UNCHANGED, "zorder": 1}))
        classes.append(((effect == 0) & late, still, {"color": palette.STILL_LATE, "marker": "D", "zorder": 1}))
    return classes
