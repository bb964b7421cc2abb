"""The files and tables that no output of a run may replace."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class UsedFile:
    label: str  # the name by which the user knows it
    path: str
    table: str | None


@dataclass(frozen=True)
class FilesInUse:
    inputs: list[UsedFile]
    being_edited: list[UsedFile]
