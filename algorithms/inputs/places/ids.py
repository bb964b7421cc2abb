"""The points that a table's ids refer to."""

from __future__ import annotations

from ....core.arrays import Ints
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, tr
from .points import Points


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
