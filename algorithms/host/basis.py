"""What a run's minutes rest on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Basis:
    headline: str  # a sentence that goes with every answer
    assumptions: Sequence[str]
