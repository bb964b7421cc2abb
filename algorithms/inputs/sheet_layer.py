"""A table file that our own reader opened, as a layer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
)

from ...core.progress import Progress
from ...core.tables.sheets import Sheet, as_text
from ...core.tables.table import Table
from ..host import compat
from .layer import Layer


class _SheetSource:
    """As much of a feature source as `Layer` asks for. Its fields are text, so that copies keep 007 and 1.10."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._fields, taken = sheet, QgsFields(), set()
        for k, written in enumerate(sheet.header, 1):
            name = written or f"field_{k}"
            # Most formats take two names that differ in letter case for one.
            while name.lower() in taken:
                name = f"{name}_{k}"
            taken.add(name.lower())
            self._fields.append(compat.new_field(name, str))

    def fields(self) -> QgsFields:
        return self._fields

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem()

    def wkbType(self) -> compat.WkbType:
        return compat.WkbType.NoGeometry

    def featureCount(self) -> int:
        return len(self._sheet.columns[0])

    def getFeatures(self, request: QgsFeatureRequest, *_: object) -> Iterator[QgsFeature]:
        typed = not self._sheet.separator
        for fid, row in enumerate(zip(*self._sheet.columns, strict=True), 1):
            feature = QgsFeature(self._fields, fid)
            feature.setAttributes(list(map(as_text, row) if typed else row))
            yield feature


class SheetLayer(Layer):
    def __init__(self, sheet: Sheet, name: str, context: QgsProcessingContext) -> None:
        super().__init__(_SheetSource(sheet), name, context)
        self._columns = dict(zip(self.fields.names(), sheet.columns, strict=True))
        self._count = len(sheet.columns[0])
        self.remarks = sheet.remarks
        self.habits.semicolons = sheet.separator == ";"

    def cells(
        self, fields: Iterable[str | None], progress: Progress, shape: Callable[[QgsGeometry], Any] | None = None
    ) -> Table:
        """Whole columns, without making a feature of each row."""
        fids, shapes = list(range(1, self._count + 1)), []
        if shape is not None:
            for fid in fids:
                if fid % 1024 == 1:
                    progress.step(fid / self._count)
                shapes.append(shape(self.placement.geometry(fid) if self.placement else QgsGeometry()))
        progress.step(1)
        columns = {name: self._columns[self.find_field(name) or name].copy() for name in fields if name}
        return Table(self.name, fids, columns, shapes, habits=self.habits)

    def sample(self) -> dict[str, list[Any]]:
        return {name: cells[:200] for name, cells in self._columns.items()}

    def _text_columns(self) -> dict[str, list[Any]]:
        return self._columns
