"""An input layer, and reading its features."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any, Protocol

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...core.arrays import Floats
from ...core.collector import collector_paused
from ...core.errors import InputError
from ...core.progress import SILENT, Progress
from ...core.tables.habits import Habits
from ...core.tables.remarks import Remarks
from ...core.tables.table import Table
from ...core.tables.values import as_id, loose
from ...core.text import listing, number, tr
from ..host import compat
from .whole_columns import StoredTable

MOST_FEATURES = 20_000_000


@dataclass(frozen=True)
class Placement:
    """Geometry made from a table's own columns."""

    fields: list[str]
    fids: list[int]
    xy: Floats  # NaN where there is none
    shapes: list[QgsGeometry] | None  # where the cells hold more than a point's coordinates

    @cached_property
    def _rows(self) -> dict[int, int]:
        return {fid: row for row, fid in enumerate(self.fids)}

    def geometry(self, fid: int) -> QgsGeometry:
        if (row := self._rows.get(fid)) is None:
            return QgsGeometry()
        if self.shapes is not None:
            return self.shapes[row]
        x, y = self.xy[row].tolist()
        return QgsGeometry() if math.isnan(x) else QgsGeometry.fromPointXY(QgsPointXY(x, y))


def as_wkb(geometry: QgsGeometry) -> bytes:
    """The one `shape` that can be read for a whole layer at once."""
    return bytes(geometry.asWkb())


class FeatureSource(Protocol):
    """The part of QGIS's interface for a source of features that `Layer` uses."""

    def fields(self) -> QgsFields: ...

    def sourceCrs(self) -> QgsCoordinateReferenceSystem: ...

    def wkbType(self) -> compat.WkbType: ...

    def featureCount(self) -> int: ...

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]: ...


class Layer:
    def __init__(self, source: FeatureSource, name: str, context: QgsProcessingContext) -> None:
        self._source = source
        self.name = name
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self.transform_context = context.transformContext()
        self.habits = Habits(name, read_all=self._text_columns, read_fids=lambda: self.cells([], SILENT).fids)
        self.rights: list[str] = []  # from the layer's metadata
        self.aliases: dict[str, str] = {}
        self.remarks = Remarks()  # for the log of the first read
        self.placement: Placement | None = None
        self.stated_crs = QgsCoordinateReferenceSystem()  # of coordinate columns, by a file beside the table
        self.unplaced = ""  # why its coordinate columns cannot be used
        self.invalid_shapes = compat.KEEP_INVALID  # what QGIS's settings say to do with invalid polygons
        self.written_times: Callable[[str, Progress], dict[int, object]] = lambda field, progress: {}
        self.stored: StoredTable | None = None
        self._invalid: set[int] | None = None
        self._is_table = not self.has_geometry
        if source.featureCount() > MOST_FEATURES:
            raise self._too_large()

    @property
    def geometry_type(self) -> QgsWkbTypes.GeometryType:
        return QgsWkbTypes.geometryType(self.wkb_type)

    @property
    def has_geometry(self) -> bool:
        return bool(self.wkb_type != compat.WkbType.NoGeometry)

    def has_over(self, count: int) -> bool:
        known = self._source.featureCount()
        return bool(known > count) if known >= 0 else any(True for _ in islice(self.features(SILENT), count, None))

    def place(self, placement: Placement, wkb_type: compat.WkbType, crs: QgsCoordinateReferenceSystem) -> None:
        self.placement, self.wkb_type, self.crs = placement, wkb_type, crs

    def find_field(self, *names: str) -> str | None:
        """The first of these that the layer has, whatever the letter case, accents and spaces."""
        own = self.fields.names()
        alike = {loose(as_id(name)): name for name in reversed(own)}
        found = (name if name in own else alike.get(loose(name)) or self.aliases.get(name) for name in names)
        return next(filter(None, found), None)

    def required_fields(self, *names: str) -> list[str]:
        """The fields of a table whose layout is fixed."""
        found = [field for name in names if (field := self.find_field(name))]
        if len(found) < len(names):
            raise InputError(
                tr("Layer '{layer}' needs the fields {needed}, but has: {fields}. Rename them, or use another.").format(
                    layer=self.name, needed=", ".join(names), fields=listing(self.fields.names(), 30)
                )
            )
        return found

    def features(self, progress: Progress, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """Every feature, whether or not its geometry is valid."""
        expected, request = self._source.featureCount(), request or QgsFeatureRequest()
        placement = None if request.flags() & compat.NO_GEOMETRY else self.placement
        for count, feature in enumerate(self._source.getFeatures(request)):
            if count % 1024 == 0:
                progress.step(count / expected if expected > 0 else count / (count + 100_000))
                if count > MOST_FEATURES:
                    raise self._too_large()
            if placement is not None:
                feature.setGeometry(placement.geometry(feature.id()))
            yield feature

    def read(
        self,
        fields: Iterable[str | None],
        progress: Progress,
        shape: Callable[[QgsGeometry], Any] | None = None,
        may_be_empty: bool = False,
    ) -> Table:
        """The named fields, and what `shape` makes of each geometry. Refuses an empty layer."""
        table = self._valid(self.cells(fields, progress, shape), shape is not None, progress.part(1, 1))
        if progress.listener is not SILENT.listener:
            self.habits.progress = progress
            self.remarks.tell(progress)
        if not table.fids and not may_be_empty:
            raise InputError(
                tr(
                    "Layer '{layer}' has no features. Check its filter and 'Selected features only', "
                    "or choose another layer."
                ).format(layer=self.name)
            )
        return table

    @collector_paused()
    def cells(
        self, fields: Iterable[str | None], progress: Progress, shape: Callable[[QgsGeometry], Any] | None = None
    ) -> Table:
        """As `read`, with nothing said or refused."""
        indices = {name: self.fields.lookupField(name) for name in fields if name}
        stored = self.stored if shape in (None, as_wkb) and not self._is_table else None
        if stored and (whole := stored.read(list(indices), shape is not None, progress)):
            return Table(self.name, *whole, habits=self.habits)
        request = QgsFeatureRequest()
        if not self._is_table:
            request.setSubsetOfAttributes(list(indices.values()))
        if shape is None:
            request.setFlags(request.flags() | compat.NO_GEOMETRY)
        fids, shapes = [], []
        columns: dict[str, list[Any]] = {name: [] for name in indices}
        appends = [(columns[name].append, index) for name, index in indices.items()]
        for feature in self.features(progress, request):
            if self._is_table:
                attributes = feature.attributes()
                if attributes and all(compat.plain(value) in (None, "") for value in attributes):
                    continue
            fids.append(feature.id())
            for append, index in appends:
                append(feature.attribute(index))
            if shape is not None:
                shapes.append(shape(feature.geometry()))
        columns = {name: compat.plain_column(cells) for name, cells in columns.items()}
        for name, index in indices.items():
            if self.fields.at(index).isDateOrTime():
                written = self.written_times(name, progress)
                columns[name] = [
                    written.get(fid) or compat.python_time(value)
                    for fid, value in zip(fids, columns[name], strict=True)
                ]
        return Table(self.name, fids, columns, shapes, habits=self.habits)

    def _valid(self, table: Table, shapes_used: bool, progress: Progress) -> Table:
        """Applies QGIS's setting for invalid geometries to polygons. Broken lines are the road reader's to count."""
        skip = self.invalid_shapes == compat.SKIP_INVALID
        stop = self.invalid_shapes == compat.STOP_AT_INVALID and shapes_used
        if self.geometry_type != compat.POLYGON_GEOMETRY or not (skip or stop):
            return table
        first_time = self._invalid is None
        if self._invalid is None:
            valid = self.cells([], progress, lambda geometry: geometry.isEmpty() or geometry.isGeosValid())
            self._invalid = {fid for fid, is_valid in zip(valid.fids, valid.shapes, strict=True) if not is_valid}
        rows = [row for row, fid in enumerate(table.fids) if fid in self._invalid]
        if rows and stop:
            problem = tr(
                "the polygon is invalid. Run 'Fix geometries', or set 'Invalid feature filtering' for this input to "
                "'Do not filter', and it is repaired for the run."
            )
            raise table.error(None, rows, problem)
        if rows and first_time:
            text = tr("Invalid polygons in '{layer}' are skipped, as QGIS's settings ask: {count} ({features}).")
            self.remarks.warnings.append(
                text.format(layer=self.name, count=number(len(rows)), features=table.features(rows))
            )
        return table.only([row for row, fid in enumerate(table.fids) if fid not in self._invalid]) if rows else table

    def sample(self) -> dict[str, list[Any]]:
        """The first cells of every field."""
        rows = [feature.attributes() for feature in islice(self.features(SILENT), 200)]
        return {name: [compat.plain(row[k]) for row in rows] for k, name in enumerate(self.fields.names())}

    def _text_columns(self) -> dict[str, list[Any]]:
        names = [field.name() for field in self.fields if not field.isNumeric() and not field.isDateOrTime()]
        return self.cells(names, SILENT).columns

    def _too_large(self) -> InputError:
        return InputError(too_many_features(self.name))


def too_many_features(name: str) -> str:
    text = tr(
        "Layer '{layer}' has over {most} features. Clip it, use a coarser grid, or cut a matrix at a longest time."
    )
    return text.format(layer=name, most=number(MOST_FEATURES))
