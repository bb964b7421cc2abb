"""As much of an input as an output needs to carry its features over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Protocol

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
)

from ...core.progress import Progress
from ...core.tables.table import Table
from ...core.text import tr
from ..host import compat


class InputLayer(Protocol):
    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: compat.WkbType
    transform_context: QgsCoordinateTransformContext

    def find_field(self, *names: str) -> str | None: ...

    def features(self, progress: Progress) -> Iterator[QgsFeature]: ...

    def read(self, fields: Iterable[str | None], progress: Progress) -> Table: ...


class Originals(Protocol):
    """The features that a run read from a layer."""

    @property
    def layer(self) -> InputLayer: ...

    @property
    def table(self) -> Table: ...


def own_fields(points: Originals, ours: list[str], shapefile: bool, progress: Progress) -> list[QgsField]:
    """The input's fields. One that has the name of ours, as when one plan feeds the next, gets a number."""
    reserved = {name.lower() for name in ours}
    if (fid := points.layer.find_field("fid")) and not _is_key(points, fid, progress):
        reserved.add("fid")
    taken = reserved | {name.lower() for name in points.layer.fields.names()}
    fields = [QgsField(field) for field in points.layer.fields]
    for field in fields:
        if (old := field.name()).lower()[: 10 if shapefile else None] in reserved:
            new = next(name for k in range(1, len(taken) + 1) if (name := f"{old[:7]}_{k}").lower() not in taken)
            taken.add(new.lower())
            field.setName(new)
            progress.info(
                tr("Field '{old}' of '{layer}' is kept as '{new}', because the output needs that name.").format(
                    old=old, layer=points.layer.name, new=new
                )
            )
    return fields


def _is_key(points: Originals, field: str, progress: Progress) -> bool:
    """Whether a GeoPackage can take this field as its feature id."""
    values = points.layer.read([field], progress.part(0, 0)).columns[field]
    return all(type(value) is int and value >= 0 for value in values) and len(set(values)) == len(values)
