"""A file's dates and times as they were written, where QGIS's own reading loses part of them."""

from __future__ import annotations

import re
from datetime import datetime, timedelta, timezone

from osgeo import gdal, ogr
from qgis.core import QgsFeatureRequest, QgsProviderRegistry, QgsVectorLayer

from ...core.gdal_calls import open_dataset
from ...core.progress import Progress
from ..host import compat
from .feature_snapshot import FeatureSnapshot

# GDAL counts offsets in quarters of an hour from this. Below 2, there is none.
_UTC_FLAG = 100


def untyped_twin(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A delimited text layer opened again, with every field as text."""
    plain = re.sub(
        r"&(detectTypes|field|subset|watchFile|spatialIndex)=[^&]*", "", layer.source().replace("?", "?&", 1)
    )
    return QgsVectorLayer(f"{plain.replace('?&', '?', 1)}&detectTypes=no", "", "delimitedtext")


def as_text(twin: FeatureSnapshot, field: str, progress: Progress) -> dict[int, object]:
    """A field's text by feature id. QGIS takes 07:32 for seven hours, though it may be a response of seven minutes."""
    index = twin.fields().indexOf(field)
    if index < 0:
        return {}
    written: dict[int, object] = {}
    for feature in twin.getFeatures(QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([index])):
        progress.check()
        if isinstance(text := feature[index], str):
            written[feature.id()] = text
    return written


def with_offsets(uri: str, field: str, progress: Progress) -> dict[int, object]:
    """By feature id, the times that have an offset from UTC, which some versions of QGIS drop."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    # A query numbers its rows afresh.
    is_query = str(parts.get("subset") or "").lstrip().lower().startswith("select")
    dataset = None if is_query else open_dataset(parts.get("path") or "", gdal.OF_VECTOR)
    if dataset is None:
        return {}
    name, number = parts.get("layerName"), compat.plain(parts.get("layerId"))
    table = dataset.GetLayerByName(name) if name else dataset.GetLayer(number or 0)
    index = -1 if table is None else table.GetLayerDefn().GetFieldIndex(field)
    if index < 0 or table.GetLayerDefn().GetFieldDefn(index).GetType() != ogr.OFTDateTime:
        return {}
    written: dict[int, object] = {}
    for feature in table:
        progress.check()
        if feature.IsFieldSetAndNotNull(index):
            year, month, day, hour, minute, second, flag = feature.GetFieldAsDateTime(index)
            if flag > 1 and year > 0:
                start = datetime(
                    year, month, day, hour, minute, tzinfo=timezone((flag - _UTC_FLAG) * timedelta(minutes=15))
                )
                written[feature.GetFID()] = start + timedelta(seconds=round(second, 3))
    return written
