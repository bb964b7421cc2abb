"""Reading a large GeoPackage table a column at a time, which is many times as quick as a feature at a time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer

from ...core.gdal_calls import gdal_failures_as, open_dataset
from ...core.progress import Progress

MANY_FEATURES = 10_000
_PLAIN_TYPES = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)

Columns = tuple[list[int], dict[str, list[Any]], list[bytes]]  # the fids, the fields and the WKB


@dataclass(frozen=True)
class StoredTable:
    path: str
    name: str | None
    stored_fields: list[str]  # that the layer takes from the file as they are
    count: int

    @staticmethod
    def of(layer: QgsVectorLayer) -> StoredTable | None:
        """None unless the layer shows just what its file holds. GDAL reads columns from version 3.6."""
        if layer.providerType() != "ogr" or layer.isEditable() or layer.subsetString():
            return None
        uri, fields = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()), layer.fields()
        plain = not any(uri.get(key) for key in ("layerId", "geometryType", "openOptions", "vsiPrefix"))
        if not plain or layer.storageType() != "GPKG" or not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
            return None
        if layer.featureCount() < MANY_FEATURES:
            return None
        stored = [
            own.name() for k, own in enumerate(fields) if fields.fieldOrigin(k) == QgsFields.FieldOrigin.OriginProvider
        ]
        return StoredTable(uri["path"], uri.get("layerName") or None, stored, layer.featureCount())

    def read(self, fields: list[str], with_shapes: bool, progress: Progress) -> Columns | None:
        """None wherever QGIS's own reading might differ, or has the better error to give."""
        dataset = open_dataset(self.path, gdal.OF_VECTOR) if set(fields) <= set(self.stored_fields) else None
        if dataset is None or (self.name is None and dataset.GetLayerCount() != 1):
            return None
        try:
            with gdal_failures_as(ValueError):
                table = dataset.GetLayerByName(self.name) if self.name else dataset.GetLayer(0)
                return None if table is None else self._columns(table, fields, with_shapes, progress)
        except (ValueError, KeyError, ImportError):
            return None

    def _columns(self, table: ogr.Layer, fields: list[str], with_shapes: bool, progress: Progress) -> Columns | None:
        key, shape = table.GetFIDColumn(), table.GetGeometryColumn()
        for field in (own for own in table.schema if own.name in fields):
            if field.type not in _PLAIN_TYPES or field.GetSubType() != ogr.OFSTNone:
                return None
        table.SetIgnoredFields([own.name for own in table.schema if own.name not in fields])
        columns: dict[str, list[Any]] = {name: [] for name in (key, *fields, *[shape] * with_shapes)}
        # The stream must end before its dataset does, also when the run is cancelled.
        with table.GetArrowStreamAsNumPy() as stream:
            while batch := stream.GetNextRecordBatch():
                for name, cells in columns.items():
                    cells += _shapes(batch[name]) if name == shape else _values(batch[name])
                del batch
                progress.step(len(columns[key]) / self.count)
        if any(len(cells) != self.count for cells in columns.values()) or len(set(columns[key])) != self.count:
            return None
        return columns[key], {name: list(columns[name]) for name in fields}, columns.get(shape, [])


def _values(column: np.ndarray[Any, Any]) -> list[Any]:
    cells: list[Any] = column.tolist()
    if column.dtype.kind in "SO":
        return [cell.decode(errors="replace") if isinstance(cell, bytes) else cell for cell in cells]
    return cells


def _shapes(column: np.ndarray[Any, Any]) -> list[bytes]:
    return [cell or b"" for cell in column.tolist()]
