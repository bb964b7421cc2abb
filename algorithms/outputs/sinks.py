"""Writing rows to one destination, so that each format gives back what it was given."""

from __future__ import annotations

import math
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt import sip

from ...core.gdal_calls import gdal_options
from ...core.progress import Progress
from ...core.text import number, tr
from ..host import compat
from ..host.settings import Settings
from .loading import Style, load_instead
from .staging import checks
from .staging.places import FilePlace, destination_text, is_appended, output_place
from .staging.stored_styles import store_style

# What a spreadsheet would run on opening a CSV. An apostrophe keeps it text, and our readers drop that again.
_FORMULA = re.compile(r"[=@]|[-+](?![\d.,]*$)")
_SHAPEFILE_TEXT_BYTES = 254

Row = tuple[QgsGeometry | None, Sequence[Any]]
Shape = tuple[compat.WkbType, QgsCoordinateReferenceSystem]


def write_rows(
    staged: Settings,
    name: str,
    fields: list[QgsField],
    shape: Shape,
    rows: Iterable[Row],
    style: Style | None,
    progress: Progress,
) -> str:
    """Returns QGIS's name for what was written. Raises OSError unless all of it is there."""
    place, appended = output_place(staged, name), is_appended(staged.parameters[name])
    suffix = place.suffix if place else ""
    before = (checks.count_rows(place.path) or 0) if place and appended else 0
    if suffix == ".csv":
        fields, rows = list(map(_guarded_field, fields)), ((shape, list(map(_guarded, row))) for shape, row in rows)
    elif suffix == ".shp":
        rows = _noting_cuts(rows, fields, staged.label(name), progress)
    # Megabytes. With SQLite's own 2, a large GeoPackage's spatial index takes longer than its rows.
    with gdal_options(OGR_SQLITE_CACHE="64"):
        destination, count = _fill(staged, name, fields, shape, rows)
    if place is None:
        return destination
    if suffix == ".shp" and not place.path.exists():
        # Without shapes only the table is written.
        written, destination = destination, destination[:-3] + "dbf"
        load_instead({written: destination}, staged.context)
        place = FilePlace.at(destination)
    checks.settle(place.path.parent)
    checks.check_rows(place.path, before + count)
    if style and not appended:
        store_style(place.path, style)
        checks.settle(place.path.parent)
    return destination


def write_text(path: Path, text: str) -> None:
    with path.open("w", encoding="utf-8") as stream:
        stream.write(text)
        stream.flush()
        os.fsync(stream.fileno())


def _fill(staged: Settings, name: str, fields: list[QgsField], shape: Shape, rows: Iterable[Row]) -> tuple[str, int]:
    schema = QgsFields()
    for field in fields:
        schema.append(field)
    parameters = {name: _in_unicode(staged, name)}
    sink, destination = staged.algorithm.parameterAsSink(parameters, name, staged.context, schema, *shape)
    count, fast = 0, QgsFeatureSink.Flag.FastInsert
    try:
        bare = QgsFeature(schema)
        for geometry, attributes in rows:
            # A sink takes a copy, so rows without a geometry can share one feature.
            feature = bare if geometry is None else QgsFeature(schema)
            feature.setAttributes([None if type(v) is float and not math.isfinite(v) else v for v in attributes])
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, fast):
                raise OSError(sink.lastError())
            count += 1
        if not sink.flushBuffer():
            raise OSError(sink.lastError())
    finally:
        # Closes the file now, even while a traceback still refers to the sink.
        sip.delete(sink)
    return destination, count


def _in_unicode(staged: Settings, name: str) -> QgsProcessingOutputLayerDefinition:
    """Unless an encoding was chosen. Windows' own would turn other scripts into question marks."""
    value = staged.parameters[name]
    definition = QgsProcessingOutputLayerDefinition(value if hasattr(value, "sink") else destination_text(staged, name))
    chosen = definition.createOptions.get("fileEncoding", staged.context.defaultEncoding()) or ""
    if chosen.lower() in ("", "system") and not definition.useRemapping():
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
    return definition


def _guarded(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def _guarded_field(field: QgsField) -> QgsField:
    copy = QgsField(field)
    copy.setName(_guarded(field.name()))
    return copy


def _noting_cuts(rows: Iterable[Row], fields: list[QgsField], output: str, progress: Progress) -> Iterator[Row]:
    cut: Counter[str] = Counter()
    for row in rows:
        for field, value in zip(fields, row[1], strict=False):
            if isinstance(value, str) and len(value.encode(errors="replace")) > _SHAPEFILE_TEXT_BYTES:
                cut[field.name()] += 1
        yield row
    for field_name, count in cut.items():
        text = tr("{output}: values of '{field}' too long for a shapefile, and cut short: {count}. Use a GeoPackage.")
        progress.warn(text.format(output=output, field=field_name, count=number(count)))
