"""Beside spopt with the same HiGHS, from a table of times to the answer."""

import json
import signal
import subprocess
from statistics import geometric_mean

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.setcover import set_cover
from support import orlib
from support.layers import TEMPORARY, Run, column
from support.measure import measured
from support.studies import optimum, study_of

CAP_SECONDS = 120
OURS = {
    "pmedian": lambda study, count, _: optimum(p_median, study, count),
    "pcenter": lambda study, count, _: optimum(p_center, study, count),
    "setcover": lambda study, _, standard: optimum(set_cover, study, standard),
    "maxcover": lambda study, count, standard: optimum(maximal_cover, study, standard, count),
}


@pytest.fixture
def race(root, tmp_path):
    """Prints and returns how many times as long spopt takes. `times` has a row for each site."""

    def run(label, model, times, weight, count, standard=0):
        ours = measured(lambda: OURS[model](study_of(times, weight), count, standard))
        problem = tmp_path / "problem.npz"
        np.savez(problem, model=model, costs=np.minimum(times.T, 1e6), weight=weight, count=count, standard=standard)
        command = [root / "build/peers/bin/python", root / "tests/support/spopt_peer.py", problem, str(CAP_SECONDS)]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode == -signal.SIGALRM:
            seconds, theirs = CAP_SECONDS, "capped"
        else:
            assert done.returncode == 0, done.stderr
            peer = json.loads(done.stdout.splitlines()[-1])
            assert peer["objective"] == pytest.approx(ours.result, 1e-6)
            seconds, theirs = peer["seconds"], f"{peer['seconds']:.1f} s, {peer['peak_gb']:.1f} GB"
        ratio = seconds / ours.seconds
        print(
            f"\n{label} {model}: {ratio:.1f}x; {ours.seconds:.2f} s, {ours.peak_gb:.1f} GB; spopt {theirs}",
            end="",
            flush=True,
        )
        return ours.result, ratio

    return run


@pytest.mark.parametrize(
    ("model", "answer"), [("pmedian", "p_median_opt"), ("pcenter", "p_center_opt")], ids=["median", "center"]
)
def test_pmed_beside_spopt(data, race, model, answer):
    ratios = []
    for instance in (f"pmed{k}" for k in range(1, 21)):
        times, count = orlib.pmed(data, instance)
        objective, ratio = race(instance, model, times, np.ones(len(times)), count)
        assert objective == float(orlib.published(data, "pmed", instance)[answer])
        ratios.append(ratio)
    print(f"\npmed1-20 {model}: geometric mean {geometric_mean(ratios):.0f}x, least {min(ratios):.1f}x")


def test_auckland_beside_spopt(auckland_study, race):
    study = dict(auckland_study)
    ends = {"ORIGINS": study.pop("SITES"), "DESTINATIONS": study.pop("DEMAND")}
    weight = np.array(column(QgsVectorLayer(ends["DESTINATIONS"]), study.pop("WEIGHT_FIELD")), dtype=float)
    table = Run("traveltimes", **ends, **study, MAX_MINUTES=8, OUTPUT=TEMPORARY)["OUTPUT"]
    times = np.full((309, len(weight)), np.inf)
    for site, point, minutes in (feature.attributes() for feature in table.getFeatures()):
        times[int(site) - 1, int(point) - 1] = minutes if isinstance(minutes, float) else np.inf
    # spopt's set cover cannot leave out the cells that no site reaches, so neither side gets them.
    reached = np.isfinite(times).any(axis=0)
    ratios = [
        race("Auckland", model, times[:, reached], weight[reached], 14, 8)[1] for model in ("setcover", "maxcover")
    ]
    print(f"\nAuckland: geometric mean {geometric_mean(ratios):.0f}x")
