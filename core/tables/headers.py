"""Finding the row that names a sheet's columns, below any titles and whatever notes stand beside the table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .values import is_missing

Row = Sequence[Any]

_MOST_TITLE_ROWS = 30
_FIGURE = re.compile(r"""(=?"|')?[-−+($€£]?\s?[.,]?\d""")


def is_figure(cell: Any) -> bool:
    """A number, date, time or coordinate, as against a word."""
    return cell is not None and (not isinstance(cell, str) or bool(_FIGURE.match(cell)))


@dataclass(frozen=True)
class Shape:
    """What the rows of a table are usually like."""

    filled: list[int]  # the columns that most rows fill
    figures: list[int]  # those that mostly hold figures

    @staticmethod
    def of(rows: Sequence[Row]) -> Shape:
        """`rows` are equally long, with None for an empty cell."""
        counts = [sum(cell is not None for cell in row) for row in rows]
        # Titles and footnotes fill one cell, and in a short table may outnumber the rows.
        least = 2 if sum(count > 1 for count in counts) > max(1, sum(count == 1 for count in counts) / 8) else 1
        rows = [row for row, count in zip(rows, counts, strict=True) if count >= least]
        columns = [[cell for cell in column if cell is not None] for column in zip(*rows, strict=True)]
        return Shape(
            [k for k, cells in enumerate(columns) if 2 * len(cells) > len(rows)],
            [k for k, cells in enumerate(columns) if cells and 2 * sum(map(is_figure, cells)) >= len(cells)],
        )


def header_row(sample: Sequence[Row]) -> int | None:
    """None where there is nothing at all."""
    counts = [sum(cell is not None for cell in row) for row in sample]
    if not any(counts):
        return None
    shape = Shape.of(sample)
    needed = len(shape.filled)
    best, records = None, 0
    for k, row in enumerate(sample[: _MOST_TITLE_ROWS + counts.index(next(filter(None, counts)))]):
        held = sum(row[column] is not None for column in shape.filled)
        if not counts[k] or held < max(min(2, needed), needed / 2):
            continue
        over = [row[column] for column in shape.figures if not is_missing(row[column])]
        words = sum(not is_figure(cell) for cell in over)
        if not words or 2 * words < len(over):
            records += 1
            if (best is not None and held == needed and counts[k] >= counts[best]) or records > 3:
                break
        elif best is None:
            # A row with a word in it, below a header of numbers, is a record.
            if not records or (words == len(over) and (not counts[k - 1] or counts[k] > max(counts[:k]))):
                best = k
        elif words == len(over) and any(counts[k + 1 :]) and _outranks(sample, counts, k, best, words, needed):
            best = k
    return _first_full(sample, counts, shape) if best is None else best


def _outranks(sample: Sequence[Row], counts: list[int], row: int, earlier: int, words: int, needed: int) -> bool:
    """Whether the earlier row of words was only a title. `words` of this row stand over columns of figures."""
    # A record may have one bad cell, and a note beside it.
    like_a_record = any(map(is_figure, sample[row])) or (words == 1 and counts[row - 1] > 0)
    if like_a_record and counts[row] <= counts[earlier] + 1 and counts[earlier] >= needed:
        return False
    return counts[row] > counts[earlier] or (counts[row] == counts[earlier] and not counts[row - 1])


def _first_full(sample: Sequence[Row], counts: list[int], shape: Shape) -> int:
    """Where the header looks like any row: a table of words, or a matrix, which may leave its corner empty."""
    for k, row in enumerate(sample):
        empty = [column for column in shape.filled if row[column] is None]
        full = not empty or (empty == shape.filled[:1] and len(shape.filled) > 2)
        if counts[k] and full and max(counts[k + 1 : k + 2], default=0) < counts[k] + 2:
            return k
    return counts.index(max(counts))
