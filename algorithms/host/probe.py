"""Whether one Python package works here, and if not, why."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import re
import sys
from dataclasses import dataclass
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder
from pathlib import Path

from ...core.text import tr
from .geos import import_shapely
from .requirements import Requirement


@dataclass(frozen=True)
class Fault:
    requirement: Requirement
    text: str
    present: bool = True


def find_fault(requirement: Requirement, quick: bool = False) -> Fault | None:
    """With `quick`, the package is imported only if it was built for another Python."""
    name = requirement.name
    if not requirement.from_qgis:
        _make_way(requirement)
    spec = _found(requirement.top_module)
    if spec is None:
        return Fault(requirement, tr("{name} is not installed.").format(name=name), present=False)
    record = _record(name, spec)
    if version := _old_version(requirement, record):
        text = tr("{name} is at version {version}, and {lowest} or later is needed.")
        return Fault(requirement, text.format(name=name, version=version, lowest=requirement.lowest))
    built_for = _other_python(record)
    if (quick and not built_for) or not (failure := _import_failure(requirement)):
        return None
    if built_for:
        text = tr("{name} was installed for Python {version}, and QGIS now has another.")
        return Fault(requirement, text.format(name=name, version=built_for))
    text = tr("{name} is in {folder}, but cannot be loaded: {reason}")
    return Fault(requirement, text.format(name=name, folder=_folder(spec), reason=failure))


def loaded_modules(requirement: Requirement) -> set[str]:
    return {name for name in list(sys.modules) if name.partition(".")[0] == requirement.top_module}


def _found(module: str) -> ModuleSpec | None:
    try:
        spec = importlib.util.find_spec(module)
    except (ImportError, ValueError):
        return None
    # Python takes any folder for a package, also one that a broken install left empty.
    return spec if spec is not None and spec.origin else None


def _folder(spec: ModuleSpec) -> Path:
    return Path(spec.origin or "").parents[1 if spec.submodule_search_locations else 0]


def _record(name: str, spec: ModuleSpec) -> importlib.metadata.Distribution | None:
    """pip's record of this very copy. Upgrading into a folder leaves the older records there."""
    records = importlib.metadata.distributions(name=name, path=[str(_folder(spec))])
    return max(records, key=lambda record: _numbers(_version(record)), default=None)


def _version(record: importlib.metadata.Distribution | None) -> str:
    texts = (record.read_text(file) or "" for file in ("METADATA", "PKG-INFO", "")) if record else ()
    return next((found[1] for text in texts if (found := re.search(r"^Version: *(\S+)", text, re.MULTILINE))), "")


def _numbers(version: str) -> list[int]:
    return [int(part) for part in [*re.findall(r"\d+", version), "0", "0", "0"][:3]]


def _old_version(requirement: Requirement, record: importlib.metadata.Distribution | None) -> str:
    version = _version(record)
    return version if version and _numbers(version) < _numbers(requirement.lowest) else ""


def _other_python(record: importlib.metadata.Distribution | None) -> str:
    """The Python that its wheel was built for, unless that is this one or any."""
    versions = re.findall(r"^Tag: cp(\d)(\d+)-cp", (record and record.read_text("WHEEL")) or "", re.MULTILINE)
    return "" if not versions or tuple(map(str, sys.version_info[:2])) in versions else ".".join(versions[0])


def _import_failure(requirement: Requirement) -> str:
    before = loaded_modules(requirement)
    try:
        if requirement.name == "shapely":
            import_shapely()
        importlib.import_module(requirement.module)
    except Exception as failure:
        # Forgetting the half that loaded lets a repaired copy load without a restart. Compiled code cannot be unloaded.
        half = loaded_modules(requirement) - before
        if not any(isinstance(getattr(sys.modules[name], "__loader__", None), ExtensionFileLoader) for name in half):
            _forget(half)
        return " ".join(f"{type(failure).__name__}: {failure}".split())
    return ""


def _make_way(requirement: Requirement) -> None:
    """Forgets a copy that is too old when ours is not. A restart would not help: QGIS imports shapely before us."""
    name, module = requirement.name, requirement.top_module
    loaded = _found(module) if module in sys.modules else None
    if loaded and _old_version(requirement, _record(name, loaded)):
        first = PathFinder.find_spec(module)
        if first and first.origin and not _old_version(requirement, _record(name, first)):
            _forget(loaded_modules(requirement))


def _forget(modules: set[str]) -> None:
    for name in modules:
        sys.modules.pop(name, None)
