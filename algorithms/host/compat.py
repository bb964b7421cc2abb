"""Everything that differs between QGIS versions."""

from __future__ import annotations

from datetime import date, datetime, time, timedelta, timezone
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsField,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLegendStyle,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsTextFormat,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant
from qgis.PyQt.QtGui import QFont

STYLE_NAME = "Response Planner"
_VERSION = Qgis.QGIS_VERSION_INT
# Whether temporary layers and GeoPackages can be given fields of JSON objects.
WRITES_NESTED_FIELDS = _VERSION >= 34400
# From this version a dialog asks its algorithm for values to fill in, through `autogenerateParameterValues`.
DIALOGS_ASK_FOR_VALUES = _VERSION >= 34400

if _VERSION >= 33600:
    SourceType = Qgis.ProcessingSourceType
    ANY_TABLE = Qgis.ProcessingSourceType.Vector
    ANY_GEOMETRY = Qgis.ProcessingSourceType.VectorAnyGeometry
    POINTS = Qgis.ProcessingSourceType.VectorPoint
    LINES = Qgis.ProcessingSourceType.VectorLine
    POLYGONS = Qgis.ProcessingSourceType.VectorPolygon
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    HIDDEN = Qgis.ProcessingParameterFlag.Hidden
    OPTIONAL = Qgis.ProcessingParameterFlag.Optional
    WHOLE_NUMBER = Qgis.ProcessingNumberParameterType.Integer
    REAL_NUMBER = Qgis.ProcessingNumberParameterType.Double
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    _GeometryCheck = Qgis.InvalidGeometryCheck
    KEEP_INVALID, SKIP_INVALID = _GeometryCheck.NoCheck, _GeometryCheck.SkipInvalid
    STOP_AT_INVALID = _GeometryCheck.AbortOnInvalid
    _OWN_GEOMETRY_CHECK = Qgis.ProcessingFeatureSourceDefinitionFlag.OverrideDefaultGeometryCheck
else:
    SourceType = QgsProcessing.SourceType
    ANY_TABLE = QgsProcessing.SourceType.TypeVector
    ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
    POINTS = QgsProcessing.SourceType.TypeVectorPoint
    LINES = QgsProcessing.SourceType.TypeVectorLine
    POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    HIDDEN = QgsProcessingParameterDefinition.Flag.FlagHidden
    OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
    WHOLE_NUMBER = QgsProcessingParameterNumber.Type.Integer
    REAL_NUMBER = QgsProcessingParameterNumber.Type.Double
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    _GeometryCheck = QgsFeatureRequest.InvalidGeometryCheck
    KEEP_INVALID, SKIP_INVALID = _GeometryCheck.GeometryNoCheck, _GeometryCheck.GeometrySkipInvalid
    STOP_AT_INVALID = _GeometryCheck.GeometryAbortOnInvalid
    _OWN_GEOMETRY_CHECK = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck

if _VERSION >= 33000:
    WkbType = Qgis.WkbType
    POINT_GEOMETRY = Qgis.GeometryType.Point
    LINE_GEOMETRY = Qgis.GeometryType.Line
    POLYGON_GEOMETRY = Qgis.GeometryType.Polygon
    METRES = Qgis.DistanceUnit.Meters
else:
    from qgis.core import QgsUnitTypes

    WkbType = QgsWkbTypes.Type
    POINT_GEOMETRY = QgsWkbTypes.GeometryType.PointGeometry
    LINE_GEOMETRY = QgsWkbTypes.GeometryType.LineGeometry
    POLYGON_GEOMETRY = QgsWkbTypes.GeometryType.PolygonGeometry
    METRES = QgsUnitTypes.DistanceUnit.DistanceMeters

if _VERSION >= 33800:
    _FIELD_TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        datetime: QMetaType.Type.QDateTime,
    }
else:
    _FIELD_TYPES = {
        str: QVariant.Type.String,
        int: QVariant.Type.LongLong,
        float: QVariant.Type.Double,
        datetime: QVariant.Type.DateTime,
    }


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def plain(value: Any) -> Any:
    """An attribute value with NULL as None."""
    return None if isinstance(value, QVariant) and value.isNull() else value


def plain_column(values: list[Any]) -> list[Any]:
    return list(map(plain, values)) if QVariant in set(map(type, values)) else values


def geometry_check(source: object, context: QgsProcessingContext) -> object:
    """What to do with invalid geometries: the input's own setting, or else that of Processing."""
    if isinstance(source, QgsProcessingFeatureSourceDefinition) and source.flags & _OWN_GEOMETRY_CHECK:
        return source.geometryCheck
    return context.invalidGeometryCheck()


def python_time(value: object) -> date | time | object:
    """Qt's dates and times as Python's. One in local time has no offset, whatever this computer's zone."""
    if isinstance(value, QDateTime | QDate | QTime) and not value.isValid():
        return None
    if isinstance(value, QDateTime):
        local = value.timeSpec() == Qt.TimeSpec.LocalTime
        zone = None if local else timezone(timedelta(seconds=value.offsetFromUtc()))
        return datetime.combine(value.date().toPyDate(), value.time().toPyTime(), zone)
    return value.toPyDate() if isinstance(value, QDate) else value.toPyTime() if isinstance(value, QTime) else value


def set_label_font(label: QgsLayoutItemLabel, font: QFont) -> None:
    """Set the font and size of a label in a print layout."""
    if _VERSION >= 32400:
        label.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        label.setFont(font)


def set_legend_font(legend: QgsLayoutItemLegend, font: QFont) -> None:
    """Set the font and size of the text beside a legend's symbols."""
    part = QgsLegendStyle.Style.SymbolLabel
    if _VERSION >= 33000:
        style = legend.style(part)
        style.setTextFormat(QgsTextFormat.fromQFont(font))
        legend.setStyle(part, style)
    else:
        legend.setStyleFont(part, font)


def save_default_style(layer: QgsVectorLayer) -> None:
    """Into a GeoPackage itself, or beside any other file."""
    if layer.storageType() == "GPKG":
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        save(STYLE_NAME, "", True, "")
    else:
        layer.saveNamedStyle(layer.styleURI())
