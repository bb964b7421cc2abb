"""Matching the ids of one table to those of another."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from ..arrays import Ints
from .values import folded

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


def _by_value(ids: set[str]) -> dict[Decimal, str]:
    values = {text: Decimal(text) for text in ids if re.fullmatch(r"-?\d+(\.\d+)?", text)}
    counts = Counter(values.values())
    return {value: text for text, value in values.items() if counts[value] == 1}
