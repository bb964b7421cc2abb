"""Run the plugin through qgis_process, in a profile that is not the user's."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from .package import PACKAGE


class QgisProcess:
    """`packages` is where Pyomo and highspy are: by default, this Python's own."""

    def __init__(self, configuration: Path, packages: Path | None = None) -> None:
        self.profile = configuration / "profiles" / "default"
        # Debian 12's wrapper script passes an option that its qgis_process does not know.
        program = Path(shutil.which("qgis_process") or "qgis_process")
        self._program = shutil.which(program.with_suffix(".bin")) or str(program)
        self._environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(configuration),
            "QT_QPA_PLATFORM": "offscreen",
            "LC_ALL": "C.UTF-8",
            # Compiling the plugin anew would add a second to every call.
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPATH": str(packages or sysconfig.get_path("purelib")),
            # QGIS's embedded Python takes its library from the first python3 on the path.
            "PATH": os.pathsep.join((str(program.parent), os.environ["PATH"])),
        }

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self._program, *arguments], env=self._environment, cwd=self.profile, capture_output=True, text=True
        )

    def speak(self, locale: str) -> None:
        """After `enable`, which makes the settings."""
        (settings,) = self.profile.glob("*/QGIS*.ini")
        with settings.open("a", encoding="utf-8") as file:
            file.write(f"\n[locale]\noverrideFlag=true\nuserLocale={locale}\n")

    def enable(self) -> None:
        done = self.call("plugins", "enable", PACKAGE)
        if done.returncode:
            raise RuntimeError(done.stdout + done.stderr)

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """The algorithm's results, with its log under "log"."""
        name = algorithm if ":" in algorithm or algorithm.endswith(".model3") else f"responseplanner:{algorithm}"
        lists = {key: value if isinstance(value, list) else [value] for key, value in parameters.items()}
        done = self.call("--json", "run", name, "--", *(f"{key}={item}" for key in lists for item in lists[key]))
        if done.returncode:
            raise RuntimeError(f"{name} failed with status {done.returncode}:\n{done.stderr}{done.stdout}")
        reply = json.loads(done.stdout)
        return {**reply["results"], "log": reply.get("log", {})}
