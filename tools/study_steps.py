"""Running a study's algorithms through qgis_process."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

from .headless import QgisProcess

_OTHER_FILES = (
    "study.qgz",
    "map.png",
    "report.html",
    "substitution.png",
    "substitution.html",
    "calibration.html",
    "calibrated_plan.html",
)


class Steps:
    """Runs algorithms that write into one GeoPackage, and prints what each says."""

    def __init__(self, qgis: QgisProcess, folder: Path) -> None:
        self._qgis, self.folder, self.package = qgis, folder, folder / "study.gpkg"
        folder.mkdir(parents=True, exist_ok=True)
        for old in (self.package, *(folder / name for name in _OTHER_FILES)):
            old.unlink(missing_ok=True)

    def layer(self, table: str) -> str:
        return f"{self.package}|layername={table}"

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        started = time.monotonic()
        results = self._qgis.run(algorithm, **{key: value for key, value in parameters.items() if value is not None})
        print(f"\n{algorithm} ({time.monotonic() - started:.1f} s)")
        for kind, mark in (("info", ""), ("warning", "Warning: ")):
            for line in results["log"].get(kind, []):
                print(f"  {mark}{line}", flush=True)
        return results
