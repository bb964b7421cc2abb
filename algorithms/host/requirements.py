"""The list of Python packages, as resources/packages.txt gives it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

_LINE = re.compile(r"(?P<spec>(?P<name>[\w.-]+)>=(?P<lowest>[\d.]+)(,<[\d.]+)?)\s*(#(?P<notes>.*))?")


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


def parse(text: str) -> dict[str, Requirement]:
    lines = (line.strip() for line in text.splitlines())
    listed = (_requirement(line) for line in lines if line and not line.startswith("#"))
    return {requirement.name: requirement for requirement in listed}


def _requirement(line: str) -> Requirement:
    parts = _LINE.fullmatch(line)
    if parts is None:
        raise ValueError(f"Write a package as name>=version: {line}")
    notes = parts["notes"] or ""
    named = re.search(r"import ([\w.]+)", notes)
    module = named[1] if named else parts["name"].replace("-", "_")
    return Requirement(
        parts["name"], parts["lowest"], parts["spec"], module, notes.split(",")[0].split() == ["from", "QGIS"]
    )


LISTED = parse((Path(__file__).parents[2] / "resources" / "packages.txt").read_text("utf-8"))
