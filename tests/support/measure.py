"""Time and memory for the benchmarks."""

import re
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Measured:
    result: Any
    seconds: float
    peak_gb: float  # of the whole process, QGIS included


def measured(work):
    # Linux: writing 5 resets the peak resident size.
    Path("/proc/self/clear_refs").write_text("5")
    started = time.perf_counter()
    result = work()
    seconds = time.perf_counter() - started
    return Measured(
        result, seconds, int(re.search(r"VmHWM:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 2**20
    )
