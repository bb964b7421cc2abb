"""A model's answer, with the rules that it claims to meet."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, auto

from ..arrays import Bools, Ints
from ..search import PROOF_GAP, relative_gap

UNASSIGNED = -1

# Slack, as a share, on sums of weights and loads: 0.1 + 0.2 must fit in 0.3.
SUM_TOLERANCE = 1e-9


class Goal(Enum):
    LEAST_COST = auto()
    MOST_COVER = auto()
    LEAST_TOTAL_TIME = auto()
    LEAST_WORST_TIME = auto()


@dataclass(frozen=True)
class Rules:
    goal: Goal
    standard: float = math.inf
    min_sites: int = 0
    max_sites: float = math.inf
    cover_count: int = 1
    min_share: float = 0.0  # of the weight that is not skipped, covered `cover_count` times
    serve_all: bool = False  # every point that is not skipped, within the standard


@dataclass(frozen=True)
class Plan:
    rules: Rules
    open: Bools
    objective: float
    bound: float | None  # no plan can do better; None where nothing was optimised
    skipped: Bools  # demand that the rules were told to ignore
    assigned: Ints | None = None  # under capacities; otherwise each point goes to its nearest site
    heuristic: bool = False  # too large for the exact search

    @property
    def gap(self) -> float | None:
        return None if self.bound is None else relative_gap(self.objective, self.bound)

    @property
    def status(self) -> str:
        if self.gap is not None and self.gap <= PROOF_GAP:
            return "optimal"
        return "heuristic" if self.heuristic else "feasible"
