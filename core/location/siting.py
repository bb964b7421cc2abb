"""The part of every Pyomo model that says which sites open."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Ints
from ..modelling import total


def siting_model(required: Bools, at_least: int = 0, at_most: float = np.inf) -> Any:
    """A model with binary `open[j]`, required sites held open, and their number in range."""
    model = pyo.ConcreteModel()
    model.open = pyo.Var(range(len(required)), domain=pyo.Binary)
    for site in np.flatnonzero(required).tolist():
        model.open[site].setlb(1)
    if at_least > 0 or at_most < len(required):
        model.site_count = pyo.Constraint(expr=(at_least, total(model.open), min(at_most, len(required))))
    return model


def hold_counts(model: Any, kinds: Ints, like: Bools) -> None:
    """Open as many sites of each kind as `like` does."""
    model.kind_counts = pyo.ConstraintList()
    for kind in np.unique(kinds).tolist():
        sites = np.flatnonzero(kinds == kind)
        model.kind_counts.add(total(model.open, sites) == int(like[sites].sum()))
