"""A log's priorities, as numbers from 1, the most urgent."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from ....core.arrays import Ints
from ....core.demand.priorities import ranks_in_order, usual_ranks
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.values import folded, is_missing
from ....core.text import listing, tr
from ..inputs import Inputs
from .incidents import Incidents

# Of the records that have a priority. With more unknown than this, the scale itself is not known.
_MOST_UNKNOWN = 0.1


def priority_words(incidents: Incidents, field: str, progress: Progress) -> NDArray[np.str_]:
    """By row, spelt as a calibration keeps them."""
    words, which = np.unique(incidents.categories(field, progress), return_inverse=True)
    return np.array(["" if is_missing(word) else folded(word) for word in words.tolist()], dtype=str)[which]


def read_priorities(inputs: Inputs, incidents: Incidents, field: str, progress: Progress) -> Ints:
    """A call takes the most urgent of its rows, and one with no priority the least urgent of all."""
    words = ["" if is_missing(word) else word for word in incidents.table.categories(field, progress)]
    counts = Counter(word for word, picked in zip(words, incidents.picked.tolist(), strict=True) if picked and word)
    order = inputs.text("PRIORITY_ORDER").strip()
    ranks = ranks_in_order(counts, re.split(";" if ";" in order else ",", order)) if order else usual_ranks(counts)
    unknown = [word for word, _ in counts.most_common() if word not in ranks]
    if not ranks or (not order and sum(map(counts.__getitem__, unknown)) > max(1, _MOST_UNKNOWN * counts.total())):
        text = tr(
            "The order of the priorities in field '{field}' of '{layer}' is not known: {values}. List them in "
            "{parameter}, the most urgent first."
        )
        values = listing([f"'{word}'" for word, _ in counts.most_common()])
        raise InputError(
            text.format(
                field=field, layer=incidents.table.name, values=values, parameter=inputs.label("PRIORITY_ORDER")
            )
        )
    if inputs.given("PRIORITY_FIELD"):
        text = tr("Priorities, the most urgent first: {ranks}. PRIORITY_ORDER sets another order.")
        in_order = sorted(ranks, key=ranks.__getitem__)
        progress.info(text.format(ranks=listing([f"'{word}' = {ranks[word]}" for word in in_order])))
    rank = incidents.least(np.array([ranks.get(word, np.nan) for word in words], dtype=float))
    least_urgent = max(ranks.values())
    if (lacking := incidents.counted & np.isnan(rank)).any():
        text = tr("Calls whose priority is empty or not known ({values}), taken as priority {rank}: {points}.")
        values = listing([f"'{word}'" for word in unknown]) or "NULL"
        progress.warn(text.format(values=values, rank=least_urgent, points=incidents.describe(lacking)))
    return np.nan_to_num(rank, nan=least_urgent).astype(np.int64)
