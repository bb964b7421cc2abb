"""Dates as one run of digits with the year last, as NFIRS writes them: 03112024 and 031120240020."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from .cells import distinct
from .values import as_id, is_missing

_SAMPLE = 200
# No month is 19 or 20, so 20240311 never fits. A spreadsheet drops the first zero.
_PACKED = re.compile(
    r"([0-3]?\d)([0-3]\d)(19[7-9]\d|20[0-6]\d)(?:([0-2]\d)([0-5]\d)([0-5]\d)?|[ T]+(\d.*))?",
)


def unpacked(cells: Sequence[Any]) -> Sequence[Any]:
    """With marks between the parts, if the column is of this kind. One cell alone might count from 1970."""
    sample = [as_id(cell) for cell in cells[:: len(cells) // _SAMPLE + 1] if not is_missing(cell)]
    fitting = sum(bool(_PACKED.fullmatch(text)) for text in sample)
    if 2 * fitting <= len(sample) or fitting < 0.8 * sum(map(str.isdecimal, sample)):
        return cells
    different, which = distinct(cells)
    spelled = [_spelled(cell) for cell in different]
    return [spelled[k] for k in which.tolist()]


def _spelled(cell: Any) -> Any:
    if not (found := _PACKED.fullmatch(as_id(cell))):
        return cell
    first, second, year, *clock = found.groups()
    return f"{first:0>2}/{second}/{year} {':'.join(filter(None, clock))}".strip()
