import time

import numpy as np

from support.exports import export, save
from support.layers import Run
from support.measure import measured


def test_a_million_rows_of_a_dispatch_export(tmp_path):
    runs = []
    for count in (100_000, 1_000_000):
        columns = export(count, days=count // 1000, side=7)
        first = np.full(count + 1000, np.inf)
        np.fmin.at(first, columns["Call Number"], columns["On Scene DtTm"] - columns["Received DtTm"])
        calls = save(columns, tmp_path / f"{count}.csv")
        del columns
        outputs = {name: str(tmp_path / f"{name}{count}.gpkg") for name in ("OUTPUT", "OUTPUT_UNITS", "OUTPUT_CALLS")}
        outputs["REPORT"], started = str(tmp_path / f"{count}.html"), time.process_time()
        runs.append(measured(lambda calls=calls, outputs=outputs: Run("performance", CALLS=calls, **outputs)))
        working = time.process_time() - started
        assert runs[-1].result["TIMED_COUNT"] == np.isfinite(first).sum()
        assert abs(runs[-1].result["P90_MINUTES"] - np.quantile(first[np.isfinite(first)], 0.9) / 60) < 1e-9
    tenth, whole = runs
    print(
        f"\nA million rows, {whole.result['CALL_COUNT']:,} calls: {whole.seconds:.0f} s ({working:.0f} s of "
        f"processor), {whole.seconds / tenth.seconds:.1f}x a tenth of them, peak {whole.peak_gb:.2f} GB"
    )
    assert whole.peak_gb < 2
