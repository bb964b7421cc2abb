"""Reading a whole column, where each different cell is read once and a bad one does not stop the rest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools, Floats, Ints

T = TypeVar("T")


@dataclass(frozen=True)
class Numbers:
    values: Floats  # NaN where empty or unreadable
    unreadable: Bools


@dataclass(frozen=True)
class Durations:
    values: Floats  # NaN where empty or unreadable
    unreadable: Bools
    clock: Bools  # written as 7:32 or "7 min", and so in minutes for certain. The others are bare numbers.


@dataclass(frozen=True)
class Flags:
    values: Bools  # false where empty or unreadable
    unreadable: Bools
    empty: Bools


def distinct(cells: Sequence[Any]) -> tuple[list[Any], Ints]:
    """The different cells, and which of those each cell is."""
    try:
        place = {cell: k for k, cell in enumerate(dict.fromkeys(cells))}
    except TypeError:
        # A list or a map, as JSON allows.
        return list(cells), np.arange(len(cells))
    return list(place), np.fromiter(map(place.__getitem__, cells), np.int64, len(cells))


def attempt(read: Callable[[Any], T], cells: Sequence[Any], otherwise: T) -> tuple[list[T], Bools]:
    """What `read` makes of each cell, and the cells that it refuses."""
    values, refused = [], np.zeros(len(cells), dtype=bool)
    for row, cell in enumerate(cells):
        try:
            values.append(read(cell))
        except (ValueError, OverflowError):
            values.append(otherwise)
            refused[row] = True
    return values, refused
