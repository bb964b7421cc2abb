"""The list of Python packages, as resources/packages.txt gives it."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from pathlib import Path

_LINE = re.compile(
    r"(?P<spec>(?P<name>[\w.-]+)>=(?P<lowest>[\d.]+)(,<[\d.]+)?)"
    r'(; python_version (?P<comparison><|>=) "3\.(?P<minor>\d+)")?'
    r"\s*(#(?P<notes>.*))?"
)


@dataclass(frozen=True)
class Requirement:
    name: str
    lowest: str
    spec: str  # as pip takes it
    module: str  # importing this shows that the package works
    from_qgis: bool  # built against QGIS's NumPy, or brings much else along, so not for pip

    @property
    def top_module(self) -> str:
        return self.module.partition(".")[0]


def parse(text: str, python: tuple[int, int] = sys.version_info[:2]) -> dict[str, Requirement]:
    """The requirements that apply to this version of Python, by name."""
    lines = (line.strip() for line in text.splitlines())
    listed = (_requirement(line, python) for line in lines if line and not line.startswith("#"))
    return {requirement.name: requirement for requirement in listed if requirement}


def _requirement(line: str, python: tuple[int, int]) -> Requirement | None:
    """The requirement on a line, or None if the line is for other versions of Python."""
    parts = _LINE.fullmatch(line)
    if parts is None:
        raise ValueError(f"Write a package as name>=version: {line}")
    if parts["minor"] and (python < (3, int(parts["minor"]))) != (parts["comparison"] == "<"):
        return None
    notes = parts["notes"] or ""
    named = re.search(r"import ([\w.]+)", notes)
    module = named[1] if named else parts["name"].replace("-", "_")
    return Requirement(
        parts["name"], parts["lowest"], parts["spec"], module, notes.split(",")[0].split() == ["from", "QGIS"]
    )


LISTED = parse((Path(__file__).parents[2] / "resources" / "packages.txt").read_text("utf-8"))
