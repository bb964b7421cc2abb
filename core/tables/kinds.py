"""What a column holds, going by most of its cells, so that one stray word changes nothing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto
from functools import partial
from typing import Any

import numpy as np

from .cells import attempt, distinct
from .dates import NO_YEAR, DateOrder, read_stamp
from .numbers import Decimal, clock_minutes, plain_numbers, read_number
from .values import as_flag, is_missing

# Enough different cells to tell by, spread over the whole column.
_SAMPLE = 2000


class Kind(Enum):
    NUMBER = auto()
    CLOCK = auto()  # 7:32, which may be a duration or a time of day
    TIME = auto()  # of day for certain, as 2 PM is
    DATE = auto()  # with or without a time
    FLAG = auto()
    TEXT = auto()


def column_kind(cells: Sequence[Any]) -> Kind:
    if plain_numbers(cells) is not None:
        return Kind.FLAG if any(isinstance(cell, bool) for cell in cells[:_SAMPLE]) else Kind.NUMBER
    different, which = distinct(cells)
    counts: Counter[Kind] = Counter()
    step = len(different) // _SAMPLE + 1
    for cell, count in zip(different[::step], np.bincount(which)[::step].tolist(), strict=True):
        if not is_missing(cell):
            counts[cell_kind(cell)] += count
    return max(Kind, key=lambda kind: counts[kind])


def cell_kind(cell: Any) -> Kind:
    if isinstance(cell, bool):
        return Kind.FLAG
    if not all(attempt(partial(read_number, cell), (Decimal.POINT, Decimal.COMMA), 0.0)[1]):
        return Kind.NUMBER
    if clock_minutes(cell) is not None:
        return Kind.CLOCK
    stamps, _ = attempt(partial(read_stamp, cell), (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST), None)
    for stamp in filter(None, stamps):
        if stamp.day is None:
            return Kind.TIME
        # A word that starts like a month is still a word.
        if stamp.day > 366 * (NO_YEAR - 1969):
            return Kind.DATE
    return Kind.TEXT if attempt(as_flag, [cell], False)[1][0] else Kind.FLAG
