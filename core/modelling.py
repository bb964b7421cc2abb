"""Pyomo models: stating their sums, and turning them into the arrays that a solver takes.

Pyomo's own HiGHS interface is not used. It redirects the whole process's output while it
works, which hangs two overlapping solves and crashes where there is no console, and it
cannot be stopped while it loads a model.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo
from pyomo.core.expr import LinearExpression
from pyomo.repn import generate_standard_repn
from scipy import sparse

from .arrays import Bools, Floats, Ints
from .search import Search
from .sparse import compressed


def total(variables: Any, indices: Ints | None = None, weights: Floats | None = None) -> Any:
    """Σ weights[k] · variables[indices[k]], by default over all of them with weight 1."""
    chosen = list(variables.values()) if indices is None else [variables[k] for k in indices.tolist()]
    if weights is None:
        return LinearExpression(chosen)
    return LinearExpression(linear_coefs=weights.tolist(), linear_vars=chosen)


def carried(variables: Any, indices: Ints, loads: Floats, capacity: float) -> Any:
    """The load to hold against a capacity, a shade lighter than it is.

    HiGHS can call a plan impossible when it fills a site exactly, or has a load far below the others'. Erring the
    other way keeps every bound true, and overfills a site by at most three parts in ten million.
    """
    order = np.argsort(loads, kind="stable")
    counted = np.sort(order[np.cumsum(loads[order]) > 2e-7 * capacity])
    return total(variables, indices[counted], loads[counted] * (1 - 1e-7))


def constraints(rows: Iterable[Any], search: Search) -> Any:
    """One constraint for each of `rows`, built while the search's clock allows."""
    # Not through a rule: Pyomo logs an error for any exception in one, a cancel included.
    listed = pyo.ConstraintList()
    listed.construct()
    for row in search.watch(rows):
        listed.add(row)
    return listed


@dataclass(frozen=True)
class LinearForm:
    """Optimise cost·x + offset, with row_bounds around matrix·x and column_bounds around x."""

    maximise: bool
    cost: Floats
    offset: float
    matrix: sparse.csr_array
    row_bounds: Floats
    column_bounds: Floats
    integer: Bools
    columns: dict[str, slice]  # where each Pyomo variable's entries lie
    rows: dict[str, slice]  # and each constraint's


def linear_form(model: Any, search: Search) -> LinearForm:
    variables: list[Any] = []
    columns = {}
    for component in model.component_objects(pyo.Var):
        columns[component.name] = slice(len(variables), len(variables) + len(component))
        variables.extend(component.values())
    column_of = {id(variable): k for k, variable in enumerate(variables)}

    rows, count = {}, 0
    for component in model.component_objects(pyo.Constraint):
        rows[component.name], count = slice(count, count + len(component)), count + len(component)
    starts, indices, values, row_bounds = array("q", [0]), array("q"), array("d"), []
    for constraint in search.watch(model.component_data_objects(pyo.Constraint, active=True)):
        lower, body, upper = constraint.to_bounded_expression(evaluate_bounds=True)
        terms = _linear_terms(body)
        indices.extend([column_of[id(variable)] for variable in terms.linear_vars])
        values.extend(terms.linear_coefs)
        starts.append(len(indices))
        row_bounds.append(_interval(lower, upper, terms.constant))

    objective = next(model.component_data_objects(pyo.Objective, active=True))
    terms = _linear_terms(objective.expr)
    cost = np.zeros(len(variables))
    cost[[column_of[id(variable)] for variable in terms.linear_vars]] = terms.linear_coefs
    return LinearForm(
        maximise=objective.sense == pyo.maximize,
        cost=cost,
        offset=float(terms.constant),
        matrix=compressed((values, indices, starts), shape=(len(row_bounds), len(variables))),
        row_bounds=np.array(row_bounds).reshape(-1, 2),
        column_bounds=np.array(
            [(v.value, v.value) if v.fixed else _interval(*v.bounds) for v in search.watch(variables)], dtype=float
        ),
        integer=np.array([variable.is_integer() for variable in search.watch(variables)]),
        columns=columns,
        rows=rows,
    )


def _linear_terms(expression: Any) -> Any:
    terms = generate_standard_repn(expression, quadratic=False)
    if not terms.is_linear():
        raise ValueError(f"Not linear: {expression}")
    return terms


def _interval(lower: float | None, upper: float | None, shift: float = 0.0) -> tuple[float, float]:
    return -math.inf if lower is None else lower - shift, math.inf if upper is None else upper - shift
