"""What a fire station study adds to the shared one."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from statistics import NormalDist

import numpy as np

from ...arrays import Bools, Floats
from ...text import tr
from ...travel.times import cutoff


class Criterion(IntEnum):
    """All are minimised. The numbers are those of CRITERION."""

    TOTAL_COST = 0
    MEAN_RESPONSE = 1
    UNSERVED_HAZARD = 2
    TOTAL_NUISANCE = 3
    WORST_CELL_COST = 4
    WORST_RESPONSE = 5
    WORST_NUISANCE = 6

    @property
    def label(self) -> str:
        return (
            tr("Total cost"),
            tr("Mean response, weighted by hazard"),
            tr("Hazard not served within the standard"),
            tr("Total nuisance"),
            tr("Worst cost of serving a cell"),
            tr("Worst response"),
            tr("Worst nuisance at a cell"),
        )[self]


@dataclass(frozen=True)
class Category:
    """A kind of station. An open site is of exactly one."""

    name: str
    allowed: Bools  # by site
    cost: float = 0.0  # on top of the site's own
    capacity: float = math.inf
    standard: float = math.inf  # for the cells that it serves
    number: int | None = None  # to build, exactly


@dataclass(frozen=True)
class FireRules:
    """Fixed costs, capacities and required sites are the study's own. The weight is the hazard."""

    criterion: Criterion = Criterion.TOTAL_COST
    second_criterion: Criterion | None = None
    standard: float | Floats = math.inf  # for all cells, or by cell
    facilities: int | None = None
    budget: float = math.inf
    load_cost: Floats | None = None  # by site, for each unit of load
    travel_cost: float = 0.0  # for each unit of hazard and minute
    interactions: Mapping[tuple[int, int], float] = field(default_factory=dict)  # paid when both are open
    nuisance: Floats | None = None  # a row for each cell
    min_load: Floats | None = None  # by site
    cover_count: Floats | None = None  # by cell: stations within the standard
    categories: tuple[Category, ...] = ()
    service_levels: bool = False  # every cell has a station of each category within that one's standard
    # A response counts as within a standard only if it is when multiplied by this. For all cells, or by cell.
    caution: float | Floats = 1.0
    near_enough: Bools | None = None  # a row for each cell: the sites within its limit of distance
    pair_cost: Floats | None = None  # a row for each cell: what serving it from each site adds

    @property
    def criteria(self) -> list[Criterion]:
        return list(dict.fromkeys(c for c in (self.criterion, self.second_criterion) if c is not None))

    @property
    def standard_is_binding(self) -> bool:
        return self.is_timed and Criterion.UNSERVED_HAZARD not in self.criteria

    @property
    def is_timed(self) -> bool:
        return bool(np.isfinite(self.standard).any())

    @property
    def varies_by_cell(self) -> bool:
        return bool(np.ndim(self.standard) or np.ndim(self.caution)) or self.near_enough is not None

    def limits(self, standard: float | Floats, cells: int) -> Floats:
        """By cell: the longest response that is within a standard."""
        limits = np.broadcast_to(standard / np.asarray(self.caution), cells)
        return np.minimum(limits * cutoff(1) + cutoff(0), cutoff(math.inf))

    def only(self, cells: Bools) -> FireRules:
        """The others still feel the nuisance."""
        by_cell = ("standard", "caution", "cover_count", "near_enough", "pair_cost")
        return replace(self, **{name: own[cells] for name in by_cell if np.ndim(own := getattr(self, name))})


def caution_for(reliability: float, variation: float) -> float:
    """The `reliability` quantile of a lognormal time with mean 1 and this coefficient of variation."""
    sigma = math.sqrt(math.log(1 + variation**2))
    return math.exp(NormalDist().inv_cdf(reliability) * sigma - sigma**2 / 2)
