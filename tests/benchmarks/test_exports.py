import time

import numpy as np

from support.exports import export, save
from support.layers import Run
from support.measure import measured


def test_a_million_rows_of_a_dispatch_export(tmp_path):
    tenth = None
    for count in (100_000, 1_000_000):
        columns = export(count, days=count // 1000, side=7)
        first = np.full(count + 1000, np.inf)
        np.fmin.at(first, columns["Call Number"], columns["On Scene DtTm"] - columns["Received DtTm"])
        first = first[np.isfinite(first)] / 60
        options = {"CALLS": save(columns, tmp_path / f"{count}.csv"), "REPORT": str(tmp_path / f"{count}.html")}
        del columns
        options |= {name: str(tmp_path / f"{name}{count}.gpkg") for name in ("OUTPUT", "OUTPUT_UNITS", "OUTPUT_CALLS")}
        started = time.process_time()
        run = measured(lambda options=options: Run("performance", **options))
        tenth = tenth or run
        print(
            f"\n{count:,} rows, {run.result['CALL_COUNT']:,} calls: {run.seconds:.0f} s "
            f"({time.process_time() - started:.0f} s of processor), {run.seconds / tenth.seconds:.1f}x the first, "
            f"peak {run.peak_gb:.2f} GB"
        )
        assert run.result["TIMED_COUNT"] == len(first)
        assert abs(run.result["P90_MINUTES"] - np.quantile(first, 0.9)) < 1e-9
        assert run.peak_gb < 2
