"""Writing rows to one destination, so that each format gives back what it was given."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt import sip

from ...core.gdal_calls import gdal_options
from ...core.progress import Progress
from ...core.text import number, tr
from ..host import compat
from ..host.settings import Settings
from .attributes import is_nested, nested_as_text, storable
from .failures import refused_feature, refused_fields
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
    if not (compat.WRITES_NESTED_FIELDS and suffix in ("", ".gpkg")):
        fields, rows = _without_nesting(fields, rows)
    if suffix == ".csv":
        fields, rows = list(map(_guarded_field, fields)), ((shape, list(map(_guarded, row))) for shape, row in rows)
    elif suffix == ".shp":
        rows = _noting_cuts(rows, fields, staged.label(name), progress)
    # Megabytes. With SQLite's own 2, a large GeoPackage's spatial index takes longer than its rows.
    with gdal_options(OGR_SQLITE_CACHE="64"):
        try:
            destination, count = _fill(staged, name, fields, shape, rows)
        except OSError:
            if place is not None:
                # GDAL seldom says that the disk is full. If it is, this raises the system's own error.
                checks.settle(place.path.parent)
            raise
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


@contextmanager
def closing_rows(rows: Iterable[Any]) -> Iterator[None]:
    """Close a generator of rows when the block ends, even if the write failed or was cancelled.

    A suspended generator may hold a feature iterator. QGIS allows four for each file, and a fifth waits for ever.
    """
    try:
        yield
    finally:
        if isinstance(rows, Generator):
            rows.close()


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
    try:
        sink, destination = staged.algorithm.parameterAsSink(parameters, name, staged.context, schema, *shape)
    except QgsProcessingException as error:
        # The hidden file's name would mean nothing to the user.
        reason = str(error).rpartition(f"{destination_text(staged, name)}: ")[2]
        raise refused_fields(reason, fields) from None
    count, fast = 0, QgsFeatureSink.Flag.FastInsert
    try:
        bare = QgsFeature(schema)
        for geometry, attributes in rows:
            # A sink takes a copy, so rows without a geometry can share one feature.
            feature = bare if geometry is None else QgsFeature(schema)
            feature.setAttributes(storable(attributes))
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, fast):
                raise refused_feature(sink.lastError(), count + 1, fields, feature.attributes())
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


def _without_nesting(fields: list[QgsField], rows: Iterable[Row]) -> tuple[list[QgsField], Iterable[Row]]:
    """Turn each field of JSON objects into a field of JSON text."""
    if not (nested := [column for column, field in enumerate(fields) if is_nested(field)]):
        return fields, rows
    flat = [compat.new_field(field.name(), str) if is_nested(field) else field for field in fields]
    return flat, ((geometry, nested_as_text(values, nested)) for geometry, values in rows)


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
