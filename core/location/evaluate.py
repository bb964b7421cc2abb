"""Stations as they stand: nothing is chosen."""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from ..travel.times import cutoff
from .plan import Goal, Plan, Rules
from .study import Study


def evaluate(study: Study, standard: float, progress: Progress = SILENT) -> Plan:
    """Open every site. The objective is the weight within `standard`, and there is no bound."""
    covered = np.zeros(study.demand_count, dtype=bool)
    for _, minutes in study.responses(progress, standard=standard):
        covered |= (minutes <= cutoff(standard)).any(axis=0)
    return Plan(
        Rules(Goal.MOST_COVER, standard, min_sites=study.site_count),
        open=np.ones(study.site_count, dtype=bool),
        objective=float(study.demand.weight[covered].sum()),
        bound=None,
        skipped=np.zeros(study.demand_count, dtype=bool),
    )
