"""Probable cover beside the p-median, from layers. Its time includes the maximal cover that it is compared with."""

import time

from support.calibrations import calibration
from support.layers import Run
from support.measure import measured

GOALS = ("chance", "gradual", "survival")
LOG_SPREADS = (0.46, 0.2, 0.1, 0.07, 0.05, 0.01, 0)


def timed(name, **parameters):
    started = time.process_time()
    run = measured(lambda: Run(name, **parameters, FACILITIES=14))
    assert run.result["STATUS"] == "optimal"
    return run, time.process_time() - started


def test_probable_cover_on_auckland(auckland_study):
    # The first run also pays for the imports.
    timed("maxcover", **auckland_study, MAX_MINUTES=4)
    for goal, name in enumerate(GOALS):
        median, median_cpu = timed("pmedian", **auckland_study, SKIP_UNREACHABLE=True)
        print(f"\nAuckland pmedian: {median.seconds:.1f} s, CPU {median_cpu:.1f} s, {median.peak_gb:.1f} GB", end="")
        for spread in LOG_SPREADS:
            options = {"GOAL": goal, "MAX_MINUTES": 8, "LONG_MINUTES": 12 if name == "gradual" else None}
            fit = calibration(fixed=0, factor=1, spread=spread) if spread else None
            run, cpu = timed("probablecover", **auckland_study, **options, CALIBRATION=fit)
            own, plain = run.result["MEAN_CREDIT"], run.result["MAXCOVER_CREDIT"]
            assert own >= plain * (1 - 1e-6)
            print(
                f"\n  {name}, log spread {spread}: {run.seconds / median.seconds:.2f}x, CPU {cpu / median_cpu:.2f}x, "
                f"{run.peak_gb:.1f} GB; {own:.2%} against maximal cover's {plain:.2%}",
                end="",
                flush=True,
            )
