"""Reading the project's layers for a panel, and making the layers that it shows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProject,
    QgsVectorLayer,
)

from ..algorithms.host import compat
from ..algorithms.inputs.layer import Layer
from ..core.progress import SILENT
from ..core.tables.table import Table


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def read(layer: QgsVectorLayer, fields: Iterable[str | None], with_geometry: bool = False) -> Table:
    context = project_context()
    return Layer(QgsProcessingFeatureSource(layer, context), layer.name(), context).read(
        fields, SILENT, (lambda geometry: geometry) if with_geometry else None
    )


def temporary(
    name: str, like: QgsVectorLayer, fields: Mapping[str, type], rows: Iterable[tuple[QgsGeometry, Sequence[Any]]]
) -> QgsVectorLayer:
    """With the geometry type and CRS of `like`."""
    schema = QgsFields()
    for field in fields.items():
        schema.append(compat.new_field(*field))
    layer, features = QgsMemoryProviderUtils.createMemoryLayer(name, schema, like.wkbType(), like.crs()), []
    for geometry, values in rows:
        features.append(QgsFeature(schema))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(list(values))
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer
