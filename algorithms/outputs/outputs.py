"""A run's outputs: all of them, or none."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.arrays import Bools
from ...core.errors import PlannerError
from ...core.progress import Progress
from ...core.text import tr
from ..host import compat
from ..host.settings import Settings
from . import destinations
from .originals import Originals, own_fields

# What a spreadsheet would run on opening a CSV. An apostrophe keeps it text, and our readers drop that again.
_FORMULA = re.compile(r"[=@]|[-+](?![\d.,]*$)")

Style = Callable[[QgsVectorLayer], None]
Row = tuple[QgsGeometry | None, Sequence[Any]]


@dataclass(frozen=True)
class Look:
    """How a layer appears when it loads. A higher rank is drawn on top."""

    title: str
    style: Style | None = None
    rank: int = 0


class Outputs:
    """Used as a context manager: an error inside it removes whatever was written."""

    def __init__(self, settings: Settings, warnings: list[str]) -> None:
        self.settings = settings
        self.warnings = warnings
        self.results: dict[str, Any] = {}
        self._written: list[str] = []
        self._looks: dict[str, Look] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure is not None:
            for destination in self._written:
                destinations.discard(destination, self.settings.context)

    def wanted(self, name: str) -> bool:
        return self.settings.given(name)

    def check_destinations(self) -> None:
        destinations.check_destinations(self.settings)

    def table(self, name: str, fields: Mapping[str, type], rows: Iterable[Sequence[Any]], look: Look) -> None:
        no_crs = QgsCoordinateReferenceSystem()
        self.layer(name, fields, (compat.WkbType.NoGeometry, no_crs), ((None, row) for row in rows), look)

    def layer(
        self,
        name: str,
        fields: Mapping[str, type],
        shape: tuple[compat.WkbType, QgsCoordinateReferenceSystem],
        rows: Iterable[Row],
        look: Look,
    ) -> None:
        """`shape` is the WKB type and the CRS."""
        self._write(name, [compat.new_field(*field) for field in fields.items()], shape, rows, look)

    def copy(
        self,
        name: str,
        points: Originals,
        columns: Mapping[str, tuple[type, Sequence[Any]]],
        look: Look,
        progress: Progress,
        only: Bools | None = None,
    ) -> None:
        """An input's features with their own fields, and ours after them. `columns` has a value for every feature."""
        if not self.wanted(name):
            return
        layer = points.layer
        row_of = {fid: row for row, fid in enumerate(points.table.fids) if only is None or only[row]}
        values = [column.tolist() if isinstance(column, np.ndarray) else column for _, column in columns.values()]

        def rows() -> Iterator[Row]:
            for feature in layer.features(progress):
                if (row := row_of.pop(feature.id(), None)) is not None:
                    yield feature.geometry(), feature.attributes() + [column[row] for column in values]
            if row_of:
                raise PlannerError(tr("Layer '{layer}' changed during the run. Run it again.").format(layer=layer.name))

        ours = [compat.new_field(field, kind) for field, (kind, _) in columns.items()]
        self._write(
            name,
            own_fields(points, list(columns), self._is_shapefile(name), progress) + ours,
            (layer.wkb_type, layer.crs),
            rows(),
            look,
        )

    def repeat(
        self,
        name: str,
        points: Originals,
        fields: Mapping[str, type],
        rows: Sequence[tuple[int | None, QgsGeometry | None, Sequence[Any]]],
        look: Look,
        progress: Progress,
        shape: tuple[compat.WkbType, QgsCoordinateReferenceSystem] | None = None,
    ) -> None:
        """Like `copy`, for rows that may use a feature twice or none: its row, a geometry, and our values.

        With `shape` the geometries are those given, and otherwise the features' own.
        """
        if not self.wanted(name):
            return
        layer, wanted = points.layer, {points.table.fids[row] for row, _, _ in rows if row is not None}
        features = {feature.id(): feature for feature in layer.features(progress) if feature.id() in wanted}

        def joined() -> Iterator[Row]:
            for row, geometry, values in rows:
                feature = QgsFeature(layer.fields) if row is None else features[points.table.fids[row]]
                yield geometry if shape else feature.geometry(), [*feature.attributes(), *values]

        # A GeoPackage would refuse the same fid twice.
        schema = own_fields(points, [*fields, "fid"], self._is_shapefile(name), progress) + [
            compat.new_field(*field) for field in fields.items()
        ]
        self._write(name, schema, shape or (layer.wkb_type, layer.crs), joined(), look)

    def page(self, name: str, html: str) -> None:
        settings = self.settings
        path = settings.algorithm.parameterAsFileOutput(settings.parameters, name, settings.context)
        self._written.append(path)
        try:
            Path(path).write_text(html, encoding="utf-8")
        except OSError as error:
            raise self._write_error(name, error.strerror or "") from error
        self.results[name] = path

    def dress_layers(self, context: QgsProcessingContext) -> None:
        """Name and style the layers that will load, and store the style with those in files. Main thread only."""
        for name, look in self._looks.items():
            destination = self.results[name]
            place = destinations.FilePlace.of(destination)
            if look.style and place and place.path.suffix.lower() in (".gpkg", ".shp", ".geojson", ".fgb"):
                layer = QgsVectorLayer(destination, look.title, "ogr")
                if layer.isValid() and layer.isSpatial():
                    look.style(layer)
                    compat.save_default_style(layer)
            if context.willLoadLayerOnCompletion(destination):
                details = context.layerToLoadOnCompletionDetails(destination)
                if details.name in ("", name, self.settings.algorithm.parameterDefinition(name).description()):
                    details.name = look.title
                compat.draw_above(details, look.rank)
                if look.style:
                    styler = _Styler(look.style)
                    details.setPostProcessor(styler)
                    # The context deletes it. Until then its Python half has to stay alive.
                    sip.transferto(styler, styler)

    def _write(
        self,
        name: str,
        fields: list[QgsField],
        shape: tuple[compat.WkbType, QgsCoordinateReferenceSystem],
        rows: Iterable[Row],
        look: Look,
    ) -> None:
        settings, schema = self.settings, QgsFields()
        for field in fields:
            schema.append(field)
        sink, destination = settings.algorithm.parameterAsSink(
            settings.parameters, name, settings.context, schema, *shape
        )
        if sink is None:
            if name == "OUTPUT":
                raise PlannerError(settings.algorithm.invalidSinkError(settings.parameters, name))
            return
        self._written.append(destination)
        as_csv, fast = destination.lower().endswith(".csv"), QgsFeatureSink.Flag.FastInsert
        try:
            for geometry, attributes in rows:
                if as_csv:
                    attributes = [f"'{v}" if isinstance(v, str) and _FORMULA.match(v) else v for v in attributes]
                feature = QgsFeature(schema)
                feature.setAttributes([None if type(v) is float and not math.isfinite(v) else v for v in attributes])
                if geometry is not None:
                    feature.setGeometry(geometry)
                if not sink.addFeature(feature, fast):
                    raise self._write_error(name, sink.lastError())
            if not sink.flushBuffer():
                raise self._write_error(name, sink.lastError())
        finally:
            # Closes the file now, even while a traceback still refers to the sink.
            sip.delete(sink)
        if destination.lower().endswith(".shp") and shape[0] == compat.WkbType.NoGeometry:
            # Without shapes only the table is written.
            written, destination = destination, destination[:-3] + "dbf"
            destinations.load_instead(written, destination, settings.context)
        self.results[name], self._looks[name] = destination, look

    def _is_shapefile(self, name: str) -> bool:
        """Its field names are cut to ten characters, which can make two the same."""
        return destinations.destination_of(self.settings, name).lower().endswith(".shp")

    def _write_error(self, name: str, reason: str) -> PlannerError:
        return PlannerError(
            tr("{output} could not be written ({reason}). Choose another file or format.").format(
                output=self.settings.label(name), reason=reason
            )
        )


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()
