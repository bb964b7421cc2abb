"""Matching the ids of one table to those of another."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from ...core.arrays import Ints
from ...core.text import listing, tr
from .points import Points
from .table import Table
from .values import as_id, folded

UNKNOWN = -1


def match_ids(ids: Sequence[str], known: Sequence[str]) -> Ints:
    """Where each of `ids` stands in `known`, or UNKNOWN.

    Ids match as text. What is left on both sides then matches by value where that is unambiguous,
    because a CSV may have been read with "007" as 7 or written with 7 as "7.0".
    Last, letter case and spacing are ignored.
    """
    index = {text: place for place, text in enumerate(known)}
    distinct = set(ids)
    theirs, ours = _by_value(distinct - index.keys()), _by_value(index.keys() - distinct)
    index.update({text: index[ours[value]] for value, text in theirs.items() if value in ours})
    if strangers := distinct - index.keys():
        counts = Counter(map(folded, known))
        alike = {folded(text): place for place, text in enumerate(known) if counts[folded(text)] == 1}
        index.update({text: alike[folded(text)] for text in strangers if folded(text) in alike})
    return np.array([index.get(text, UNKNOWN) for text in ids], dtype=np.int64)


def rows_in(table: Table, field: str, points: Points) -> Ints:
    """The point that each row's id names. They must all exist."""
    index = match_ids(table.texts(field), points.ids)
    if (index == UNKNOWN).any():
        problem = tr(
            "'{value}' is not an id in '{layer}', which has {ids}. Correct it, or choose that layer's id field."
        )
        value = table.columns[field][int((index == UNKNOWN).argmax())]
        raise table.error(
            field, index == UNKNOWN, problem.format(value=value, layer=points.layer.name, ids=listing(points.ids, 5))
        )
    return index


def listed_in(table: Table, field: str, row: int, points: Points) -> list[int]:
    """The points that one value names, as ids joined by ';'."""
    ids = [text.strip() for text in as_id(table.columns[field][row]).split(";") if text.strip()]
    index = match_ids(ids, points.ids)
    if (index == UNKNOWN).any():
        problem = tr("'{id}' is not an id in '{layer}'. Correct it, and join the ids with ';'.")
        raise table.error(field, [row], problem.format(id=ids[index.argmin()], layer=points.layer.name))
    return index.tolist()


def _by_value(ids: set[str]) -> dict[Decimal, str]:
    values = {text: Decimal(text) for text in ids if re.fullmatch(r"-?\d+(\.\d+)?", text)}
    counts = Counter(values.values())
    return {value: text for text, value in values.items() if counts[value] == 1}
