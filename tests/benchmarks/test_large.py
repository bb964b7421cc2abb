"""Against published optima and our own bounds."""

import csv

import numpy as np
import pytest

from response_planner.core.location import maxcover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.study import Demand, Sites, Study
from response_planner.core.search import Limits
from response_planner.core.travel.straight import StraightLines
from support import orlib
from support.layers import Run
from support.measure import measured
from support.studies import study_of


@pytest.mark.parametrize(
    ("model", "answer"), [(p_median, "p_median_opt"), (p_center, "p_center_opt")], ids=["median", "center"]
)
def test_all_forty_pmed(data, model, answer):
    runs = {}
    for instance in (f"pmed{k}" for k in range(1, 41)):
        times, count = orlib.pmed(data, instance)
        study = study_of(times)
        runs[instance] = measured(lambda study=study, count=count: model(study, count, limits=Limits(120)))
        recheck(runs[instance].result, study)
        assert runs[instance].result.objective == float(orlib.published(data, "pmed", instance)[answer])
    proved = sum(run.result.status == "optimal" for run in runs.values())
    slowest, seconds = max(runs, key=lambda name: runs[name].seconds), [run.seconds for run in runs.values()]
    print(
        f"\n{model.__name__}: 40 reached, {proved} proved; "
        f"median {np.median(seconds):.1f} s, {slowest} {max(seconds):.0f} s"
    )


@pytest.mark.parametrize("instance", ["rl1304", "pcb3038"])
def test_tsplib_to_half_a_percent(data, instance):
    study = study_of(orlib.tsplib(data, instance))
    with open(data / "benchmarks" / "tsplib" / "optima.csv") as table:
        optima = {
            int(row["p"]): float(row["opt_or_best_known"])
            for row in csv.DictReader(table)
            if row["instance"] == instance
        }
    for count, optimum in optima.items():
        run = measured(lambda count=count: p_median(study, count, limits=Limits(gap=0.005)))
        plan = run.result
        recheck(plan, study)
        assert plan.bound <= optimum <= plan.objective
        above = plan.objective / optimum - 1
        print(f"\n{instance}, p = {count}: gap {plan.gap:.2%}, {above:.2%} above the optimum, ", end="")
        print(f"{run.seconds:.0f} s, {run.peak_gb:.1f} GB", end="", flush=True)


@pytest.mark.parametrize("name", ["pmedian", "pcenter"])
def test_auckland_from_layers(auckland_study, name):
    run = measured(lambda: Run(name, **auckland_study, FACILITIES=14, SKIP_UNREACHABLE=True))
    print(f"\nAuckland {name}: {run.result['STATUS']}, {run.seconds:.1f} s, {run.peak_gb:.1f} GB", end="")
    assert run.result["GAP"] <= 0.005


def test_fifty_thousand_points_that_are_all_sites():
    count = 50_000
    places, ones = np.random.default_rng(0).uniform(0, 0.3, (count, 2)), np.ones(count)
    sites = Sites("sites", [""] * count, np.zeros(count, dtype=bool), ones)
    study = Study(Demand("homes", [""] * count, ones, ones), sites, StraightLines(places, places, 50))
    run = measured(lambda: maxcover.maximal_cover(study, 8, 10))
    recheck(run.result, study)
    print(f"\nMaximal cover, 50,000 x 50,000: gap {run.result.gap:.1%}, {run.seconds:.0f} s, {run.peak_gb:.1f} GB")
    assert run.peak_gb < 3


def test_a_million_points_before_the_solver(monkeypatch):
    class ReachedSolverError(Exception):
        pass

    def stop(*_):
        raise ReachedSolverError

    def prepare(count):
        homes = np.random.default_rng(1).normal((174.8, -36.9), 0.1, (count, 2))
        sites = Sites("sites", list(map(str, range(300))), np.zeros(300, dtype=bool), np.ones(300))
        study = Study(
            Demand("homes", [""] * count, np.ones(count), np.ones(count)), sites, StraightLines(lots, homes, 50)
        )
        with pytest.raises(ReachedSolverError):
            maxcover.maximal_cover(study, 8, 14)

    monkeypatch.setattr(maxcover, "most_cover", stop)
    lots = np.random.default_rng(0).normal((174.8, -36.9), 0.1, (300, 2))
    tenth, whole = measured(lambda: prepare(100_000)), measured(lambda: prepare(1_000_000))
    print(f"\nMaximal cover, 1,000,000 x 300, up to the search: {whole.seconds / tenth.seconds:.1f}x a tenth ", end="")
    print(f"({whole.seconds:.0f} s), {whole.peak_gb:.1f} GB")
    assert whole.peak_gb < 4
