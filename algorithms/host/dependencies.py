"""Which Python packages are missing, and how to install them."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsApplication

from ...core.errors import InputError
from ...core.text import tr
from .requirements import LISTED

ROUTING = ("scipy",)
SOLVING = (*ROUTING, "pyomo", "highspy")
REPORTING = ("jinja2", "matplotlib")
OVERLAY = (*ROUTING, "shapely")
SERVICE = ("requests", "openrouteservice")
ALL = tuple(LISTED)


def missing(packages: Iterable[str]) -> list[str]:
    """Those that are absent or too old. Imports none of them."""
    importlib.invalidate_caches()
    return [name for name in packages if not _usable(name)]


def require(*packages: str) -> None:
    """For a package that only some inputs need. One that an algorithm always needs belongs in its `NEEDS`."""
    if text := advice(packages):
        raise InputError(text)


def advice(packages: Iterable[str]) -> str:
    """What to do about the missing ones; empty when none is."""
    absent = missing(packages)
    if not absent:
        return ""
    lines = [tr("Response Planner needs these Python packages: {names}.").format(names=", ".join(map(_spec, absent)))]
    if command := pip_command(absent):
        lines.append(
            tr("Use Plugins > Response Planner > Python packages, or run this (on Windows, in the OSGeo4W Shell):")
        )
        lines.append(" ".join(word if re.fullmatch(r"[\w./-]+", word) else f'"{word}"' for word in command))
    if from_system := [f"python3-{name}" for name in absent if LISTED[name].from_qgis]:
        lines.append(tr("Install these the way you installed QGIS (apt, or the OSGeo4W setup):"))
        lines.append(" ".join(from_system))
    lines.append(tr("Then restart QGIS."))
    return "\n".join(lines)


def pip_command(absent: Iterable[str]) -> list[str]:
    """Installs into the profile those missing ones that pip should supply; empty when there are none."""
    specs = [_spec(name) for name in absent if not LISTED[name].from_qgis]
    folder = os.path.normpath(os.path.join(QgsApplication.qgisSettingsDirPath(), "python"))
    # Without --no-deps, pip would put a second NumPy in front of the one QGIS was built with.
    return [_python(), "-m", "pip", "install", "--upgrade", "--no-deps", "--target", folder, *specs] if specs else []


def _spec(name: str) -> str:
    return LISTED[name].spec


def _usable(name: str) -> bool:
    if importlib.util.find_spec(LISTED[name].module.partition(".")[0]) is None:
        return False
    try:
        installed = importlib.metadata.version(name)
    except importlib.metadata.PackageNotFoundError:
        return True
    return _version(installed) >= _version(LISTED[name].lowest)


def _version(text: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", text)[:3]]


def _python() -> str:
    """QGIS's own Python. `sys.executable` is often QGIS itself."""
    name = f"python{sys.version_info.major}.{sys.version_info.minor}"
    folders = (Path(sys.base_prefix) / "bin", Path(sys.executable).parent / "bin", Path(sys.executable).parent)
    programs = (*(folder / name for folder in folders), Path(sys.base_prefix) / "python.exe")
    return next((str(program) for program in programs if program.exists()), "python3")
