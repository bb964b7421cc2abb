"""Written times turned back to their quarter of an hour, a block of cells at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints

QUARTER_MS = 900_000
_BLOCK = 50_000
_LONGEST = 60
_ZERO, _COLON = ord("0"), ord(":")


def to_quarters(cells: Sequence[Any]) -> tuple[list[Any], Floats]:
    """'3/4/26 2:47:09 PM' becomes '3/4/26 2:45:00 PM' and 129,000 milliseconds. Other cells stay, with 0."""
    quarters, past = list(cells), np.zeros(len(cells))
    same: dict[str, str] = {}
    for start in range(0, len(cells), _BLOCK):
        block = quarters[start : start + _BLOCK]
        texts = np.array([cell if type(cell) is str and len(cell) <= _LONGEST else "" for cell in block])
        changed, past[start : start + _BLOCK] = _turn_back(texts.view(np.uint32).reshape(len(block), -1))
        if changed.any():
            merged = np.fromiter(block, object, len(block))
            merged[changed] = np.fromiter((same.setdefault(text, text) for text in texts[changed].tolist()), object)
            quarters[start : start + _BLOCK] = merged.tolist()
    return quarters, past


def _turn_back(letters: Any) -> tuple[Bools, Floats]:
    """Rewrites, in place, the rows of character codes whose first colon follows an hour."""
    rows, colon, width = np.arange(len(letters)), (letters == _COLON).argmax(axis=1), letters.shape[1]

    def at(shift: int) -> Ints:
        place = colon + shift
        return np.where((place >= 0) & (place < width), letters[rows, place.clip(0, width - 1)], 0).astype(np.int64)

    def is_digit(shift: int, most: int = 9) -> Bools:
        return (at(shift) - _ZERO).astype(np.uint64) <= most

    def taken(shift: int, chosen: Bools, leaving: Ints | int = 0) -> Ints:
        value = np.where(chosen, at(shift) - _ZERO - leaving, 0)
        letters[rows[chosen], colon[chosen] + shift] -= value[chosen].astype(np.uint32)
        return value

    before = np.where(is_digit(-2), at(-3), at(-2))
    timed = (at(0) == _COLON) & is_digit(-1) & np.isin(before, (0, ord(" "), ord("T")))
    timed &= is_digit(1, 5) & is_digit(2) & ~is_digit(3)
    with_seconds = timed & (at(3) == _COLON) & is_digit(4, 5) & is_digit(5) & ~is_digit(6)
    timed &= with_seconds | (at(3) != _COLON)
    quarter = (10 * (at(1) - _ZERO) + at(2) - _ZERO) // 15 * 15
    minutes = 10 * taken(1, timed, quarter // 10) + taken(2, timed, quarter % 10)
    seconds = 60 * minutes + 10 * taken(4, with_seconds) + taken(5, with_seconds)
    part, scale, more = np.zeros(len(rows)), 1.0, with_seconds & np.isin(at(6), list(b".,:"))
    for shift in range(7, _LONGEST):
        if not (more := more & is_digit(shift)).any():
            break
        part, scale = 10 * part + taken(shift, more), 10 * scale
    return timed, 1000.0 * seconds + np.round(1000 * (part / scale))
