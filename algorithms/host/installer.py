"""Where packages go, and the command that puts them there."""

from __future__ import annotations

import re
import shlex
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsApplication

from .requirements import Requirement


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath())


def package_folder(profile: Path | None = None) -> Path:
    """One for each Python and processor: compiled packages suit only one, and several QGIS can share a profile."""
    processor = sysconfig.get_platform().rpartition("-")[2]
    return (profile or profile_folder()) / "response_planner" / f"{_python_name()}-{processor}"


def use_package_folder() -> None:
    """Ahead of PROFILE/python, which QGIS searches itself, and where version 0.1.0 put its packages."""
    if (folder := str(package_folder())) not in sys.path:
        sys.path.insert(0, folder)


def pip_command(requirements: Iterable[Requirement], profile: Path | None = None) -> list[str]:
    # Without --no-deps, pip would put a second NumPy in front of the one QGIS was built with.
    options = ["--upgrade", "--only-binary=:all:", "--no-deps", "--target", str(package_folder(profile))]
    return [*python_command(), "-m", "pip", "install", *options, *(requirement.spec for requirement in requirements)]


def python_command() -> list[str]:
    """Starts QGIS's own Python. `sys.executable` is often QGIS itself."""
    name, prefix, program = _python_name(), Path(sys.base_prefix), Path(sys.executable or "")
    for contents in (folder for path in (prefix, program) for folder in path.parents if folder.name == "Contents"):
        # In a macOS bundle only this wrapper sets PYTHONHOME, and in some versions it fails on a path with a space.
        wrapper = contents / "MacOS" / "python"
        if wrapper.is_file():
            if " " in str(wrapper) and wrapper.with_name(name).is_file():
                return ["/usr/bin/env", f"PYTHONHOME={contents / 'Frameworks'}", str(wrapper.with_name(name))]
            return [str(wrapper)]
    places = (prefix / "python.exe", prefix / "bin" / name, program.parent / "bin" / name, program.parent / name)
    # A plain python3 could be another version, whose packages would not load.
    return [next((str(place) for place in places if place.is_file()), "python" if sys.platform == "win32" else name)]


def as_typed(command: Iterable[str]) -> str:
    """For a terminal, or on Windows the OSGeo4W Shell."""
    if sys.platform == "win32":
        return " ".join(word if re.fullmatch(r"[\w.:\\=-]+", word) else f'"{word}"' for word in command)
    return shlex.join(command)


def _python_name() -> str:
    return "python{}.{}".format(*sys.version_info)
