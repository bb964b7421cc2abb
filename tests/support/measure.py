"""Time and memory for the benchmarks."""

import importlib
import re
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from support.layers import Feedback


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


def run_of(package, module, name, **parameters):
    algorithm = getattr(importlib.import_module(f"{package}.algorithms.{module}"), name)().create()
    return algorithm.run(parameters, QgsProcessingContext(), Feedback(), {}, False)[0]
