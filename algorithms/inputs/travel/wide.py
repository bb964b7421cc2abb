"""A matrix with a row for each place and a column for each of the others."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.sentinels import negative_sentinels
from ....core.tables.numbers import Decimal, read_duration
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, tr
from .. import layer as layers
from ..layer import Layer
from ..oversize import too_many_pairs

ROW_IDS, COLUMN_IDS = "row", "column"


def is_words(values: list[Any]) -> bool:
    """Whether a column has text and no number."""
    filled = [value for value in values if as_id(value)]
    return bool(filled) and not any(map(_is_number, filled))


def _is_number(value: Any) -> bool:
    for decimal in (Decimal.POINT, Decimal.COMMA):
        with suppress(ValueError):
            read_duration(value, decimal)
            return True
    return False


def read_wide(layer: Layer, id_field: str | None, progress: Progress) -> tuple[Table, Floats, bool]:
    """The same as a row for each pair, with its costs, and whether those were written as clock times."""
    names = [name for name in layer.fields.names() if name.lower() != "fid" or name == id_field]
    if layer.has_over(layers.MOST_FEATURES // max(1, len(names) - 1)):
        raise InputError(too_many_pairs(layer.name))
    table = layer.read(names, progress)
    worded = [name for name in names if is_words(table.columns[name])]
    first = [as_id(value) for value in table.columns[names[0]]]
    first_is_id = len(set(first)) == len(first) and not any(mark in text for text in first for mark in ".,:")
    id_field = id_field or (names[0] if first_is_id or not worded else worded[0])
    if remarks := [name for name in worded if name != id_field]:
        progress.info(
            tr("Columns of '{layer}' that hold text, and are not used: {fields}.").format(
                layer=layer.name, fields=listing(remarks)
            )
        )
    table, others = (
        replace(table, id_field=id_field),
        [name for name in names if name != id_field and name not in worded],
    )
    if not others:
        raise InputError(
            tr("The matrix '{layer}' has no column of numbers. Choose another table.").format(layer=layer.name)
        )
    ids, costs = table.ids(), []
    for name in others:
        progress.check()
        costs.append(table.numbers(name, durations=True))
        table.refuse_negative(name, np.where(negative_sentinels(costs[-1]), 0, costs[-1]))
    columns = {ROW_IDS: ids * len(others), COLUMN_IDS: [name for name in others for _ in ids]}
    clock = any(table.has_clock_times(name) for name in others)
    return Table(layer.name, table.fids * len(others), columns, []), np.concatenate(costs), clock
