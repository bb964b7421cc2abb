"""Every call of HiGHS."""

from __future__ import annotations

import math
import threading
import time
from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .errors import PlannerError, SolverError
from .modelling import LinearForm, linear_form
from .search import PROOF_GAP, REPORT_SECONDS, OutOfTimeError, Search, relative_gap
from .sparse import compressed
from .text import tr

_POLL_SECONDS = 0.1
_SOLUTIONS_KEPT = 6
# HiGHS does not look up from some phases. After this wait its last plan is taken and it winds down alone.
_GRACE_SECONDS = 2.0
# HiGHS cannot be interrupted inside its first LP. On large models, interior points keep that one short.
_LARGE_NONZEROS = 400_000
# No search for plans, no restart and no trial branches.
_BRANCH_ONLY: dict[str, bool | float | str] = {
    "mip_heuristic_effort": 0.0,
    **{f"mip_heuristic_run_{name}": False for name in ("rins", "rens", "root_reduced_cost", "feasibility_jump")},
    "mip_allow_restart": False,
    "mip_pscost_minreliable": 0,
}

_Status = highspy.HighsModelStatus
_STOPPED_EARLY = (_Status.kTimeLimit, _Status.kInterrupt, _Status.kSolutionLimit)
_CONFUSED = (_Status.kUnknown, _Status.kSolveError, _Status.kPostsolveError, _Status.kPresolveError)
# Our objectives are all bounded.
_INFEASIBLE = (_Status.kInfeasible, _Status.kUnboundedOrInfeasible)


@dataclass(frozen=True)
class Solution:
    """What a solve learned. Everything is empty when time ran out first."""

    values: Mapping[str, Floats] | None = None  # by Pyomo variable
    bound: float | None = None
    proved: bool = False  # no better solution exists
    infeasible: bool = False
    duals: Mapping[str, Floats] | None = None  # of an LP that was solved, by Pyomo constraint
    resolution: float = 0.0  # of the objective, beside its largest cost
    earlier: list[Mapping[str, Floats]] = field(default_factory=list)  # the last few that `values` improved on


def solve(
    build: Callable[[], Any],
    search: Search,
    start: Mapping[str, ArrayLike] | None = None,
    *,
    first_found: bool = False,
    branch_only: bool = False,
) -> Solution:
    """Build a linear Pyomo model and solve it, both within the search's time.

    `start` gives a feasible value for every variable. With `first_found`, any solution will do.
    `branch_only` suits a start that is probably the best, and a bound that few branches close.
    """
    search = search.quiet() if first_found else search
    if search.expired():
        return Solution()
    try:
        form = linear_form(build(), search)
    except OutOfTimeError:
        return Solution()
    if start is None:
        return _Run(form, search, first_found, branch_only).finish()
    values = np.zeros(len(form.cost))
    for name, columns in form.columns.items():
        values[columns] = start[name]
    run = _Run(_without_huge_costs(form, values), search, first_found, branch_only)
    run.start_from(values)
    return run.finish()


def _without_huge_costs(form: LinearForm, start: Floats) -> LinearForm:
    """A choice that costs far more than the whole start would only drown the others. Less keeps any bound true."""
    if form.maximise or (form.cost < 0).any() or (form.column_bounds[:, 0] < 0).any() or not form.cost @ start:
        return form
    lowered = np.minimum(form.cost, 1000 * (form.cost @ start))
    return replace(form, cost=np.where(form.column_bounds[:, 1] <= 1, lowered, form.cost))


def _scale(largest: Floats) -> Floats:
    """Powers of two that bring magnitudes into [1, 2^20]: HiGHS's tolerances are absolute."""
    exponent = np.frexp(np.where(largest > 0, largest, 1.0))[1]
    return np.ldexp(1.0, np.clip(exponent, 1, 20) - exponent)


def _row_sizes(form: LinearForm) -> Floats:
    """Each row's largest coefficient. An empty row has only its bounds to go by."""
    sizes = np.nan_to_num(np.abs(form.row_bounds), posinf=0.0).max(axis=1)
    filled = np.diff(form.matrix.indptr) > 0
    sizes[filled] = np.maximum.reduceat(np.abs(form.matrix.data), form.matrix.indptr[:-1][filled])
    return sizes


class _Run:
    """One solve, on a thread of its own so that the caller can always walk away."""

    def __init__(self, form: LinearForm, search: Search, first_found: bool, branch_only: bool) -> None:
        self._form = form
        self._search = search
        # Costs of order 1,000 keep the default tolerances far below any real difference.
        self._cost_scale = float(_scale(np.abs(form.cost).max(keepdims=True) / 1024)[0])
        self._stop = False
        self._found: deque[Floats] = deque(maxlen=_SOLUTIONS_KEPT)
        self._objective = math.nan
        self._bound = math.nan
        self._failure: Exception | None = None
        self._highs = highspy.Highs()
        options: dict[str, bool | float | str] = {
            "output_flag": False,
            "mip_rel_gap": float(search.limits.gap),
            "mip_abs_gap": 0.0,
            "mip_feasibility_tolerance": 1e-7,
        }
        if first_found:
            options["mip_max_improving_sols"] = 1
        if branch_only:
            options |= _BRANCH_ONLY
        if form.matrix.nnz > _LARGE_NONZEROS:
            options["mip_lp_solver"] = "ipx"
        for name, value in options.items():
            self._set(name, value)
        self._load()
        self._highs.cbMipImprovingSolution.subscribe(self._on_solution)
        self._highs.cbMipInterrupt.subscribe(self._on_pause)

    @property
    def _incumbent(self) -> Floats | None:
        return self._found[-1] if self._found else None

    def start_from(self, values: Floats) -> None:
        solution = highspy.HighsSolution()
        solution.col_value = values.tolist()
        self._highs.setSolution(solution)

    def finish(self) -> Solution:
        self._set("time_limit", self._search.remaining())
        worker = threading.Thread(target=self._work, name="HiGHS")
        worker.start()
        try:
            self._wait(worker)
        finally:
            self._stop = True
            if worker.is_alive():
                # Presolve reads the time limit but calls no callback.
                self._set("time_limit", 0.0)
                worker.join(_GRACE_SECONDS)
        if worker.is_alive():
            return self._solution(self._incumbent, self._bound)
        if self._failure is not None:
            raise self._failure
        return self._result()

    def _set(self, option: str, value: bool | float | str) -> None:
        if self._highs.setOptionValue(option, value) != highspy.HighsStatus.kOk:
            text = tr("The solver, HiGHS {version}, rejected the option {option} = {value}. Install another highspy.")
            raise PlannerError(text.format(version=self._highs.version(), option=option, value=value))

    def _load(self) -> None:
        form = self._form
        row_scale = self._row_scale = _scale(_row_sizes(form))
        matrix = compressed(form.matrix.multiply(row_scale[:, None]))
        sense = highspy.ObjSense.kMaximize if form.maximise else highspy.ObjSense.kMinimize
        status = self._highs.passModel(
            matrix.shape[1],
            matrix.shape[0],
            matrix.nnz,
            int(highspy.MatrixFormat.kRowwise),
            int(sense),
            form.offset * self._cost_scale,
            form.cost * self._cost_scale,
            form.column_bounds[:, 0].copy(),
            form.column_bounds[:, 1].copy(),
            form.row_bounds[:, 0] * row_scale,
            form.row_bounds[:, 1] * row_scale,
            matrix.indptr.astype(np.int32),
            matrix.indices.astype(np.int32),
            matrix.data,
            form.integer.astype(np.int32),
        )
        if status == highspy.HighsStatus.kError:
            raise PlannerError(tr("The solver refused the model. Look for extreme weights, costs or capacities."))

    def _work(self) -> None:
        try:
            self._highs.run()
            if self._highs.getModelStatus() in _CONFUSED and not self._stop:
                # Presolve can lose its way among near ties that the plain model gets past.
                self._highs.clearSolver()
                self._set("presolve", "off")
                self._highs.run()
        except Exception as failure:
            self._failure = failure
        finally:
            # The scheduler belongs to this thread; left running, it can block the thread's exit.
            highspy.Highs.resetGlobalScheduler(False)

    def _wait(self, worker: threading.Thread) -> None:
        # A short solve is one step of a larger search, whose own figures are the ones to show.
        shown_from = time.monotonic() + REPORT_SECONDS
        while worker.is_alive() and not self._search.expired():
            worker.join(_POLL_SECONDS)
            if time.monotonic() > shown_from and self._bound:
                self._search.report(self._objective, self._bound)

    def _on_solution(self, event: Any) -> None:
        self._found.append(np.array(event.data_out.mip_solution))

    def _on_pause(self, event: Any) -> None:
        self._objective = event.data_out.mip_primal_bound / self._cost_scale
        self._bound = event.data_out.mip_dual_bound / self._cost_scale
        if self._stop:
            event.interrupt()

    def _result(self) -> Solution:
        status, info = self._highs.getModelStatus(), self._highs.getInfo()
        if status in _INFEASIBLE:
            return Solution(infeasible=True)
        if status != _Status.kOptimal and status not in _STOPPED_EARLY:
            raise SolverError(
                tr("The solver stopped with '{status}'. Look for extreme weights, costs or capacities.").format(
                    status=self._highs.modelStatusToString(status)
                )
            )
        found = info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
        values = np.array(self._highs.getSolution().col_value) if found else self._incumbent
        if self._form.integer.any():
            bound = info.mip_dual_bound
        else:
            bound = info.objective_function_value if status == _Status.kOptimal else math.nan
        closed = self._search.limits.gap == 0 or relative_gap(info.objective_function_value, bound) <= PROOF_GAP
        solution = self._solution(values, bound / self._cost_scale, proved=status == _Status.kOptimal and closed)
        if self._form.integer.any() or not solution.proved:
            return replace(solution, earlier=[self._named(values) for values in list(self._found)[:-1]])
        duals = np.array(self._highs.getSolution().row_dual) * self._row_scale / self._cost_scale
        return replace(solution, duals={name: duals[rows] for name, rows in self._form.rows.items()})

    def _solution(self, values: Floats | None, bound: float, proved: bool = False) -> Solution:
        named, resolution = None if values is None else self._named(values), 1e-10 / self._cost_scale
        return Solution(named, bound if math.isfinite(bound) else None, proved, resolution=resolution)

    def _named(self, values: Floats) -> dict[str, Floats]:
        return {name: values[columns] for name, columns in self._form.columns.items()}
