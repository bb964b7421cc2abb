"""Advice for one freed vehicle, from the same policies that the simulation runs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..location.coverage import Coverage
from .fleet import Decision, Fleet, Freed, Policy
from .policies import ByCover


@dataclass(frozen=True)
class Destination:
    decision: Decision
    minutes: float
    regained: float  # the weight, now uncovered, that it would cover


def advise(policy: Policy, fleet: Fleet, freed: Freed, coverage: Coverage) -> list[Destination]:
    """Every base with room, best first. Each is what the policy chooses once those before it are ruled out."""
    regained, drive = ByCover(coverage).gains(tuple(fleet.available)), list(freed.drive)
    ranked = []
    while fleet.options(drive):
        decision = policy.choose(fleet, freed._replace(drive=drive))
        ranked.append(Destination(decision, drive[decision.base], regained[decision.base]))
        drive[decision.base] = math.inf
    return ranked


def uncovered_groups(fleet: Fleet, coverage: Coverage) -> np.ndarray:
    return coverage.counts(np.array(fleet.available) > 0) == 0
