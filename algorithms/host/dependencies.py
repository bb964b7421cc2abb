"""Which Python packages are missing or broken, and what to tell the user about them."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from . import installer
from .probe import Fault, find_fault
from .requirements import LISTED

ROUTING = ("scipy",)
SOLVING = (*ROUTING, "pyomo", "highspy")
REPORTING = ("jinja2", "matplotlib")
OVERLAY = (*ROUTING, "shapely")
SERVICE = ("requests", "openrouteservice")
ALL = tuple(LISTED)


def faults(packages: Iterable[str], quick: bool = False) -> list[Fault]:
    """Imports the packages, as nothing else shows that they work. `quick` goes by their files where it can."""
    installer.use_package_folder()
    importlib.invalidate_caches()
    return [fault for name in dict.fromkeys(packages) if (fault := find_fault(LISTED[name], quick))]


def missing(packages: Iterable[str]) -> list[str]:
    """Those that are absent, too old or cannot be imported."""
    return [fault.requirement.name for fault in faults(packages)]


def require(*packages: str) -> None:
    """For a package that only some inputs need. One that an algorithm always needs belongs in its `NEEDS`."""
    if text := advice(packages):
        raise InputError(text)


def advice(packages: Iterable[str]) -> str:
    """What is wrong and what to do about it; empty when nothing is."""
    found = faults(packages)
    if not found:
        return ""
    lines = [tr("Response Planner needs Python packages for this."), *(fault.text for fault in found)]
    if not all(fault.requirement.from_qgis for fault in found):
        lines.append(tr("Plugins > Response Planner > Python packages installs or repairs them."))
    return "\n".join([*lines, *remedies(found)])


def remedies(found: Sequence[Fault]) -> list[str]:
    """What to do by hand, line by line."""
    lines = []
    if any(fault.present for fault in found) and (folder := _second_numpy()):
        text = tr("A second NumPy hides the one that QGIS was built with. Close QGIS and delete the folder {folder}.")
        lines.append(text.format(folder=folder))
    if sys.platform == "darwin" and any("not valid for use in process" in fault.text for fault in found):
        lines.append(
            tr(
                "macOS does not let this signed QGIS load compiled packages, so installing them again will not help. "
                "Use a newer QGIS, or one from conda-forge or MacPorts."
            )
        )
    if from_pip := [fault.requirement for fault in found if not fault.requirement.from_qgis]:
        lines.append(
            tr("To do it by hand, close QGIS and run this in the OSGeo4W Shell:")
            if sys.platform == "win32"
            else tr("To do it by hand, close QGIS and run this in a terminal:")
        )
        lines.append(installer.as_typed(installer.pip_command(from_pip)))
    if names := [fault.requirement.name for fault in found if fault.requirement.from_qgis]:
        if sys.platform == "darwin":
            lines.append(tr("These come with QGIS, so install QGIS again: {names}").format(names=", ".join(names)))
        else:
            lines.append(tr("Install these the way you installed QGIS (apt, or the OSGeo4W setup):"))
            lines.append(" ".join(f"python3-{name}" for name in names))
        lines.append(tr("Then restart QGIS."))
    return lines


def _second_numpy() -> Path | None:
    """One that pip or qpip put in the profile."""
    folder = Path(getattr(sys.modules.get("numpy"), "__file__", None) or "").parent
    return folder if folder.name and folder.is_relative_to(installer.profile_folder()) else None
