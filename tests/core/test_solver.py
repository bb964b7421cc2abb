import itertools
import sys
from concurrent.futures import ThreadPoolExecutor

import highspy
import numpy as np
import pyomo.environ as pyo
import pytest

from response_planner.core import solver
from response_planner.core.errors import PlannerError
from response_planner.core.modelling import total
from response_planner.core.search import Search
from response_planner.core.solver import solve

SIZE = np.array([5.0, 7, 4, 3, 8, 6, 9, 2])
WORTH = np.array([8.0, 11, 6, 4, 12, 9, 15, 1])
BEST = max(WORTH @ pick for pick in itertools.product((0, 1), repeat=8) if SIZE @ pick <= 19)


def knapsack(scale=1.0, room=19):
    model = pyo.ConcreteModel()
    model.pick = pyo.Var(range(8), domain=pyo.Binary)
    model.room = pyo.Constraint(expr=total(model.pick, weights=SIZE * scale) + scale <= (room + 1) * scale)
    model.worth = pyo.Objective(expr=total(model.pick, weights=WORTH * scale) + scale, sense=pyo.maximize)
    return model


@pytest.mark.parametrize("scale", [1e-12, 1, 1e18])
def test_any_unit_gives_the_same_proved_answer(scale):
    solution = solve(lambda: knapsack(scale), Search.begin())
    assert solution.proved
    assert WORTH @ solution.values["pick"].round() == BEST
    assert solution.bound == pytest.approx((BEST + 1) * scale, 1e-9, 0)


def test_infeasible():
    assert solve(lambda: knapsack(room=-1), Search.begin()).infeasible


def test_works_without_a_console(monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert solve(knapsack, Search.begin()).proved


def test_prints_nothing(capfd):
    solve(knapsack, Search.begin())
    assert capfd.readouterr() == ("", "")


def test_overlapping_solves_all_finish():
    with ThreadPoolExecutor(4) as pool:
        bounds = list(pool.map(lambda _: solve(knapsack, Search.begin()).bound, range(60)))
    assert bounds == pytest.approx([BEST + 1] * 60)


def test_highs_takes_the_options_for_large_models(monkeypatch):
    monkeypatch.setattr(solver, "_LARGE_NONZEROS", 0)
    assert solve(knapsack, Search.begin(), first_found=True).values is not None


@pytest.mark.parametrize("option", ["mip_lp_solver", "mip_rel_gap", "time_limit"])
def test_an_option_that_highs_rejects_stops_the_solve(monkeypatch, option):
    class Older(highspy.Highs):
        def setOptionValue(self, name, value):
            return super().setOptionValue("unknown" if name == option else name, value)

    monkeypatch.setattr(highspy, "Highs", Older)
    monkeypatch.setattr(solver, "_LARGE_NONZEROS", 0)
    with pytest.raises(PlannerError, match=f"rejected the option {option}"):
        solve(knapsack, Search.begin())
