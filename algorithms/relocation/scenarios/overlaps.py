"""A table of overlaps between bases, as `substitution` writes it or as someone typed it."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...inputs.layer import Layer
from ...inputs.places.ids import rows_in
from ...inputs.places.points import Points


def read_overlaps(layer: Layer, bases: Points, by_population: bool, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """Each row's base, its other base, and the percentage. A pair that is not listed does not overlap."""
    base_field, other_field = layer.required_fields("base_id", "other_id")
    area_field, pop_field = layer.find_field("area_pct"), layer.find_field("pop_pct") if by_population else None
    measures = [field for field in (pop_field, area_field) if field]
    if not measures:
        raise InputError(
            tr("Layer '{layer}' has no field 'area_pct'. Use the pairs from 'substitution'.").format(layer=layer.name)
        )
    table = layer.read([base_field, other_field, *measures], progress, may_be_empty=True)
    percent = np.full(len(table), np.nan)
    for field in measures:
        values = table.numbers(field)
        if (wrong := (values < 0) | (values > 100)).any():
            raise table.error(field, wrong, tr("the value is not a percentage. Enter 0 to 100."))
        if (taken := np.isnan(percent) & ~np.isnan(values)).any():
            progress.info(tr("Overlaps taken from '{field}': {count}.").format(field=field, count=taken.sum()))
            percent[taken] = values[taken]
    if np.isnan(percent).any():
        raise table.error(measures[-1], np.isnan(percent), tr("the value is NULL. Enter 0 to 100, or remove the row."))
    return rows_in(table, base_field, bases), rows_in(table, other_field, bases), percent
