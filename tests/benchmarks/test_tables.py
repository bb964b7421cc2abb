"""Reading large generated CSV files, beside the first release."""

import time

import numpy as np
import pytest

from support.layers import TEMPORARY
from support.measure import measured, run_of

ROWS = 100_000


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    rng, path = np.random.default_rng(0), tmp_path_factory.mktemp("log") / "calls.csv"
    moments = np.datetime64("2025-01-01") + rng.integers(365 * 86_400, size=ROWS).astype("timedelta64[s]")
    columns = (
        moments.tolist(),
        rng.integers(60, 900, ROWS).tolist(),
        rng.normal((174.8, -36.9), 0.08, (ROWS, 2)).tolist(),
    )
    lines = (
        f'{k},{at:%m/%d/%Y %I:%M:%S %p},E{k % 40},{seconds // 60}:{seconds % 60:02},{k % 3},"{k} High St, Town",'
        f"{x:.6f},{y:.6f}\n"
        for k, (at, seconds, (x, y)) in enumerate(zip(*columns, strict=True))
    )
    path.write_text("call,time,unit,response,hurt,address,lon,lat\n" + "".join(lines))
    return str(path)


def beside_release(release, label, module, name, answer, **parameters):
    """By processor time, which other work on the machine disturbs least."""
    seconds, runs = [], []
    for package in ("response_planner", release):
        place = module + (".algorithm" if package != release and module.startswith("demand") else "")
        started = time.process_time()
        runs.append(measured(lambda package=package, place=place: run_of(package, place, name, **parameters)))
        seconds.append(time.process_time() - started)
    print(f"\n{label}: {seconds[0] / seconds[1]:.2f}x the time of the first release ({seconds[0]:.1f} s)")
    assert runs[0].result[answer] == pytest.approx(runs[1].result[answer])


def test_a_log(release, log):
    grid = {"DEMAND": log, "WEIGHT_FIELD": "hurt", "OUTPUT": TEMPORARY}
    beside_release(release, "demandgrid", "demand.demandgrid", "DemandGrid", "TOTAL_WEIGHT", **grid)
    stats = {"CALLS": log, "RESPONSE_FIELD": "response", "DATE_FIELD": "time", "MAX_MINUTES": 8, "OUTPUT": TEMPORARY}
    for label, more in (("responsestats with dates", {}), ("the same with FILTER", {"FILTER": "hurt > 0"})):
        beside_release(release, label, "demand.responsestats", "ResponseStats", "LATE_SHARE", **stats, **more)


def test_a_matrix(release, tmp_path):
    minutes = np.random.default_rng(0).uniform(1, 60, (50, 10_000)).tolist()
    pairs = (f"s{i},d{j},{value:.3f}\n" for i, row in enumerate(minutes) for j, value in enumerate(row))
    (tmp_path / "matrix.csv").write_text("from_id,to_id,minutes\n" + "".join(pairs))
    (tmp_path / "sites.csv").write_text("id,n\n" + "".join(f"s{i},1\n" for i in range(50)))
    (tmp_path / "demand.csv").write_text("id,n\n" + "".join(f"d{j},1\n" for j in range(10_000)))
    files = {name: str(tmp_path / f"{name.lower()}.csv") for name in ("MATRIX", "SITES", "DEMAND")}
    options = {"SITE_ID_FIELD": "id", "DEMAND_ID_FIELD": "id", "MAX_MINUTES": 1.5}
    beside_release(
        release, "half a million pairs", "location.evaluate", "Evaluate", "COVERED_SHARE", **files, **options
    )
