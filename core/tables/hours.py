"""In a long log nearly every time differs, but few hours do. So one cell of each hour is read for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints

HOUR_MS = 3_600_000
_MANY = 20_000
_BLOCK = 50_000
_LONGEST = 60
_ZERO, _COLON = ord("0"), ord(":")
_WEIGHTS = np.random.default_rng(0).integers(1, 2**64, _LONGEST, np.uint64)

Letters = NDArray[np.uint8 | np.uint32]


@dataclass(frozen=True)
class Hours:
    """'3/4/26 2:47:09 PM' stands for '3/4/26 2:05:00 PM' too. A cell of any other kind stands for itself."""

    cells: Sequence[Any]
    examples: Sequence[Any]  # in the order of the cells
    example_past: Floats  # milliseconds past the hour
    # By cell.
    which: Ints
    past: Floats

    @staticmethod
    def each_apart(cells: Sequence[Any]) -> Hours:
        return Hours(cells, cells, np.zeros(len(cells)), np.arange(len(cells)), np.zeros(len(cells)))

    @staticmethod
    def of(cells: Sequence[Any]) -> Hours:
        if len(cells) < _MANY:
            return Hours.each_apart(cells)
        example, past = np.arange(len(cells)), np.zeros(len(cells))
        for start in range(0, len(cells), _BLOCK):
            letters = _letters(cells[start : start + _BLOCK])
            timed, past[start : start + _BLOCK] = _turn_back(letters)
            rows = np.flatnonzero(timed)
            _, first, group = np.unique(letters[rows] @ _WEIGHTS[: letters.shape[1]], True, True)
            like = rows[first[group]]
            example[start + rows] = start + np.where((letters[rows] == letters[like]).all(axis=1), like, rows)
        own = example == np.arange(len(cells))
        return Hours(
            cells, [cells[row] for row in np.flatnonzero(own).tolist()], past[own], (own.cumsum() - 1)[example], past
        )


def _letters(block: Sequence[Any]) -> Letters:
    """A row for each cell, which is blank unless the cell is a short text."""
    if set(map(type, block)) <= {str, type(None)}:
        # Bytes are much quicker, where they will do. An empty cell becomes a word with no colon.
        with suppress(UnicodeEncodeError):
            plain = np.array(block, dtype=f"S{_LONGEST + 1}").view(np.uint8).reshape(len(block), -1)
            plain[plain[:, -1] > 0] = 0
            return plain[:, : np.flatnonzero(plain.max(axis=0)).max(initial=0) + 1].copy()
    texts = np.array([cell if type(cell) is str and len(cell) <= _LONGEST else "" for cell in block])
    return texts.view(np.uint32).reshape(len(block), -1)


def _turn_back(letters: Letters) -> tuple[Bools, Floats]:
    """Zeroes the minutes and seconds in each row whose first colon follows an hour, and says what they came to."""
    colon, width = (letters == _COLON).argmax(axis=1), letters.shape[1]
    timed, past = np.zeros(len(letters), dtype=bool), np.zeros(len(letters))
    for place in np.unique(colon[colon > 0]).tolist():
        rows = np.flatnonzero(colon == place)
        # A row for each letter's place, with room on both sides.
        own = np.zeros((width + 11, len(rows)), dtype=letters.dtype)
        own[3 : width + 3] = letters[rows].T
        timed[rows], past[rows] = _turn_back_at(own[place:])
        letters[rows] = own[3 : width + 3].T
    return timed, past


def _turn_back_at(letters: Letters) -> tuple[Bools, Floats]:
    """The colon is the fourth letter."""
    value = letters - letters.dtype.type(_ZERO)
    digit = value <= 9
    timed = digit[2] & np.isin(np.where(digit[1], letters[0], letters[1]), (0, ord(" "), ord("T")))
    timed &= ~((value[1] == 2) & (value[2] >= 4)) & (value[4] <= 5) & digit[5] & ~digit[6]
    with_seconds = timed & (letters[6] == _COLON) & (value[7] <= 5) & digit[8] & ~digit[9]
    timed &= with_seconds | (letters[6] != _COLON)

    def taken(place: int, chosen: Bools) -> Floats:
        letters[place, chosen] = _ZERO
        return 1.0 * value[place] * chosen

    seconds = 600 * taken(4, timed) + 60 * taken(5, timed) + 10 * taken(7, with_seconds) + taken(8, with_seconds)
    part, scale, more = np.zeros(len(timed)), 1.0, with_seconds & np.isin(letters[9], list(b".,:"))
    for place in range(10, len(letters)):
        if not (more := more & digit[place]).any():
            break
        part, scale = 10 * part + taken(place, more), 10 * scale
    return timed, 1000 * seconds + np.round(1000 * (part / scale))
