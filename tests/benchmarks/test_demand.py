import numpy as np

from support.layers import TEMPORARY, Run
from support.measure import measured, run_of


def test_a_million_incidents_from_a_csv(tmp_path, release):
    rng, runs = np.random.default_rng(0), []
    for count in (100_000, 1_000_000):
        path = tmp_path / f"{count}.csv"
        table = np.column_stack((rng.normal((174.8, -36.9), 0.08, (count, 2)), rng.integers(1, 4, count)))
        np.savetxt(path, table, "%.6f,%.6f,%d", header="lon,lat,hurt", comments="")
        options = {"DEMAND": str(path), "WEIGHT_FIELD": "hurt", "SHAPE": 1, "CELL_SIZE": 250, "OUTPUT": TEMPORARY}
        runs.append(measured(lambda options=options: Run("demandgrid", **options)))
        assert runs[-1].result["TOTAL_WEIGHT"] == table[:, 2].sum()
    tenth, whole = runs
    print(
        f"\nA million incidents: {whole.seconds:.0f} s, {whole.seconds / tenth.seconds:.1f}x a tenth of them, "
        f"peak {whole.peak_gb:.2f} GB"
    )
    then = measured(lambda: run_of(release, "demand.demandgrid", "DemandGrid", **options))
    print(f"  {then.seconds / whole.seconds:.1f}x the release")
    assert whole.peak_gb < 2
