"""Reading the project's layers for a panel, and making the layers that it shows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..algorithms.host import compat
from ..algorithms.inputs.feature_snapshot import FeatureSnapshot
from ..algorithms.inputs.layer import Layer
from ..algorithms.outputs.attributes import storable
from ..algorithms.outputs.failures import write_failure
from ..algorithms.outputs.sinks import Row, Shape
from ..core.progress import SILENT
from ..core.tables.table import Table


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def read(layer: QgsVectorLayer, fields: Iterable[str | None], with_geometry: bool = False) -> Table:
    features = FeatureSnapshot(layer)
    try:
        shape = (lambda geometry: geometry) if with_geometry else None
        return Layer(features, layer.name(), project_context()).read(fields, SILENT, shape)
    finally:
        features.release()


def temporary(name: str, shape: Shape, fields: Mapping[str, type], rows: Iterable[Row]) -> QgsVectorLayer:
    schema = QgsFields()
    for field in fields.items():
        schema.append(compat.new_field(*field))
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, schema, *shape)
    add_rows(layer, rows)
    return layer


def add_rows(layer: QgsVectorLayer, rows: Iterable[Row]) -> None:
    features, schema = [], layer.fields()
    for geometry, values in rows:
        features.append(QgsFeature(schema))
        features[-1].setGeometry(geometry or QgsGeometry())
        features[-1].setAttributes(storable(values))
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()


def save_into(package: Path, table: str, layer: QgsVectorLayer) -> str:
    """For a GeoPackage of our own. Returns the new table's source."""
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.layerName = table
    options.actionOnExistingFile = actions.CreateOrOverwriteLayer if package.exists() else actions.CreateOrOverwriteFile
    error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(package), layer.transformContext(), options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise write_failure(f"'{package}'", reason, package)
    return f"{package}|layername={table}"


def shape_of(layer: QgsVectorLayer) -> Shape:
    return layer.wkbType(), layer.crs()
