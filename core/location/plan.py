"""A model's answer, with the rules that it claims to meet."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from ..arrays import Bools, Floats, Ints
from ..search import PROOF_GAP, relative_gap
from .study import Study

UNASSIGNED = -1

# Slack, as a share, on sums of weights and loads: 0.1 + 0.2 must fit in 0.3.
SUM_TOLERANCE = 1e-9


class Goal(Enum):
    LEAST_COST = auto()
    MOST_COVER = auto()
    LEAST_TOTAL_TIME = auto()
    LEAST_PLAIN_TIME = auto()  # not weighted
    LEAST_WORST_TIME = auto()
    AUDITED = auto()  # the plan's audit defines it


@dataclass(frozen=True)
class Rules:
    goal: Goal
    standard: float = math.inf
    min_sites: int = 0
    max_sites: float = math.inf
    cover_count: int = 1
    min_share: float = 0.0  # of the weight that is not skipped, covered `cover_count` times
    serve_all: bool = False  # every point that is not skipped, within the standard


class Audit(Protocol):
    """The part of the recheck that only one model needs."""

    @property
    def quantity(self) -> str:
        """What the objective is, in words."""

    def restate(self, study: Study, outcome: Outcome) -> Outcome:
        """The outcome, where it is not simply each point at one site."""
        return outcome

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float: ...

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]: ...


class Bounded:
    """A result that may carry a proof."""

    objective: float
    bound: float | None  # no plan can do better; None where nothing is known
    heuristic: bool

    @property
    def gap(self) -> float | None:
        return None if self.bound is None else relative_gap(self.objective, self.bound)

    @property
    def status(self) -> str:
        if self.gap is not None and self.gap <= PROOF_GAP:
            return "optimal"
        return "heuristic" if self.heuristic else "feasible"


@dataclass(frozen=True)
class Plan(Bounded):
    rules: Rules
    open: Bools
    objective: float
    bound: float | None
    skipped: Bools  # demand that the rules were told to ignore
    assigned: Ints | None = None  # where the model decides it; otherwise each point goes to its nearest site
    heuristic: bool = False  # no exact search was made
    audit: Audit | None = None


@dataclass(frozen=True)
class Outcome:
    """Who is served from where, and how well."""

    site: Ints  # by demand point; UNASSIGNED where none serves it
    minutes: Floats  # by demand point; infinite where none serves it
    covered: Bools
    cover_count: Ints  # by demand point: open sites within the standard
    load: Floats  # by site
    weight_by_site: Floats
    minutes_by_site: Floats  # the sum, by weight
    worst_by_site: Floats  # NaN for a site that serves no one
    covered_share: float
    share_by_count: Floats  # of the weight, covered by exactly 0, 1, 2… sites
    mean_minutes: float | None  # by weight, over the points that are served
    worst_minutes: float | None
    part: float = 1.0  # of a served point's weight that is served

    @property
    def served(self) -> Bools:
        return self.site != UNASSIGNED
