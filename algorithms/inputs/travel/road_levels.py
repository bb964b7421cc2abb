"""Which lines of a road layer pass over or under others."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.cells import distinct
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import tr
from ....core.travel.structure import Structure
from ..inputs import Inputs
from ..layer import Layer
from .road_faults import counted

_USUAL_NAMES = [
    *(
        (f"{start}{mark}{word}", f"{end}{mark}{word}")
        for word in ("elev", "zlev", "zlevel", "z_level", "level", "lev", "elevation")
        for start, end in (("f", "t"), ("from", "to"), ("fr", "to"), ("start", "end"))
        for mark in ("_", "")
    ),
    *(
        (f"{word}_{start}", f"{word}_{end}")
        for word in ("elev", "zlev", "level")
        for start, end in ("ft", ("from", "to"))
    ),
    ("NodeLevelF", "NodeLevelT"),
    ("startGradeSeparation", "endGradeSeparation"),
]
# Fields that go further from the ground than this hold heights, on which lines that do meet need not agree.
_HIGHEST_LEVEL = 25
_YES = {"yes", "y", "t", "true", "1", "si", "sí", "bridge", "tunnel", "viaduct", "movable", "trestle", "cantilever"}


def level_fields(inputs: Inputs, layer: Layer) -> tuple[str, str] | None:
    start, end = inputs.field("FROM_LEVEL_FIELD", layer), inputs.field("TO_LEVEL_FIELD", layer)
    if start and end:
        return start, end
    if start or end:
        raise inputs.needs_field("TO_LEVEL_FIELD" if start else "FROM_LEVEL_FIELD", layer)
    names = {name.lower(): name for name in layer.fields.names()}
    for pair in _USUAL_NAMES:
        start, end = (names.get(name.lower()) or names.get(name.lower()[:10]) for name in pair)
        if start and end and start != end:
            return start, end
    return None


def read_levels(inputs: Inputs, table: Table, fields: tuple[str, str] | None, progress: Progress) -> Ints | None:
    """The level of each line's two ends, counted from the ground. NULL is the ground."""
    if fields is None:
        return None
    read = [table.try_numbers(field) for field in fields]
    values = np.column_stack([numbers.values for numbers in read])
    if any(numbers.unreadable.any() for numbers in read):
        values = _lettered(table, fields)
    levels, counts = np.unique(values[~np.isnan(values)], return_counts=True)
    if not len(levels):
        return None
    # Some layers count the ground as 1, or as M.
    blank, many = np.isnan(values).sum(), values.size / 4
    ground = 0.0 if counts[levels == 0].sum() + blank >= many else levels[counts.argmax()]
    groundless = counts[levels == ground].sum() + blank < many
    names = dict(zip(("start", "end"), fields, strict=True))
    if inputs.given("FROM_LEVEL_FIELD"):
        if groundless:
            text = tr(
                "'{start}' and '{end}' of '{layer}' hold heights and not levels: no one value stands for the ground. "
                "Clear FROM_LEVEL_FIELD and TO_LEVEL_FIELD, or name other fields."
            )
            raise InputError(text.format(layer=table.name, **names))
    elif groundless or (levels % 1).any() or np.abs(levels - ground).max() > _HIGHEST_LEVEL:
        text = tr(
            "'{start}' and '{end}' seem to hold heights and not levels, and are not used. To use them, name them in "
            "FROM_LEVEL_FIELD and TO_LEVEL_FIELD."
        )
        progress.info(text.format(**names))
        return None
    progress.info(tr("Lines join only where their levels in '{start}' and '{end}' agree.").format(**names))
    levels = np.union1d(levels, [ground])
    return np.searchsorted(levels, np.where(np.isnan(values), ground, values)) - np.searchsorted(levels, ground)


def _lettered(table: Table, fields: tuple[str, str]) -> Floats:
    words = [[as_id(cell).lower() for cell in table.columns[field]] for field in fields]
    counts = Counter(word for column in words for word in column if word)
    order = sorted(counts)
    ground = order.index(counts.most_common(1)[0][0])
    level = {word: float(rank - ground) for rank, word in enumerate(order)}
    return np.array([[level.get(word, np.nan) for word in column] for column in words]).T


def read_structures(
    table: Table, named: str | None, bridge: str | None, tunnel: str | None, progress: Progress
) -> Ints:
    """`named` holds such as 'bridge' or 'ferry', and the other two yes or no."""
    structure = np.full(len(table), Structure.GROUND, dtype=np.int64)
    marks = [(bridge, _YES - {"tunnel"}, Structure.BRIDGE), (tunnel, _YES - {"bridge"}, Structure.TUNNEL)]
    for field, words, kind in (*marks, *((named, {kind.name.lower()}, kind) for kind in list(Structure)[1:])):
        if field:
            different, which = distinct(table.columns[field])
            structure[np.array([as_id(cell).lower() in words for cell in different])[which]] = kind
    if structure.any():
        what = tr("Bridges, tunnels and ferries, which no point joins from beside them")
        progress.info(counted(table, structure != Structure.GROUND, what))
    return structure
