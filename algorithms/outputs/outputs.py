"""A run's outputs: all of them, or none."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
)

from ...core.arrays import Bools
from ...core.errors import PlannerError
from ...core.progress import Progress
from ...core.text import tr
from ..host import compat
from ..host.settings import Settings
from .loading import Caption, Look, dress
from .originals import Originals, own_fields
from .sinks import Row, Shape, closing_rows, write_rows, write_text
from .staging.guard import check_destinations
from .staging.open_layers import reload_layers
from .staging.places import output_place
from .staging.stage import Stage


class Outputs:
    """A context manager. What is written inside it is staged, and `publish` puts it all in place."""

    def __init__(self, settings: Settings, warnings: list[str], progress: Progress) -> None:
        self.settings = settings
        self.warnings = warnings
        self.results: dict[str, Any] = {}
        self._progress = progress
        self._stage = Stage(settings)
        self._written: dict[str, str] = {}
        self._looks: dict[str, Look] = {}

    def __enter__(self) -> Outputs:
        check_destinations(self.settings)
        self._stage.__enter__()
        return self

    def __exit__(self, *details: Any) -> None:
        self._stage.__exit__(*details)

    def wanted(self, name: str) -> bool:
        return self.settings.given(name)

    def table(self, name: str, fields: Mapping[str, type], rows: Iterable[Sequence[Any]], look: Look) -> None:
        no_crs = QgsCoordinateReferenceSystem()
        with closing_rows(rows):
            self.layer(name, fields, (compat.WkbType.NoGeometry, no_crs), ((None, row) for row in rows), look)

    def layer(
        self,
        name: str,
        fields: Mapping[str, type],
        shape: Shape,
        rows: Iterable[Row],
        look: Look,
    ) -> None:
        """`shape` is the WKB type and the CRS."""
        self.features(name, [compat.new_field(*field) for field in fields.items()], shape, rows, look)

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
        self.features(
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
        shape: Shape | None = None,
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
        self.features(name, schema, shape or (layer.wkb_type, layer.crs), joined(), look)

    def page(self, name: str, html: str) -> None:
        staged = self._staged(name)
        path = staged.algorithm.parameterAsFileOutput(staged.parameters, name, staged.context)
        with self._stage.writing(name):
            write_text(Path(path), html)
        self._written[name] = path

    def publish(self) -> None:
        self.results.update(self._stage.publish(self._written, self._progress))

    def dress_layers(self, context: QgsProcessingContext) -> None:
        """Name and style the layers that will load. Main thread only."""
        settings, loading = self.settings, []
        for name, look in self._looks.items():
            if context.willLoadLayerOnCompletion(destination := self.results[name]):
                details = context.layerToLoadOnCompletionDetails(destination)
                unnamed = details.name in ("", name, settings.algorithm.parameterDefinition(name).description())
                loading.append(
                    (details, replace(look, style=None) if name in self._stage.own_styles else look, unnamed)
                )
        name = settings.algorithm.displayName()
        dress(loading, Caption(name, settings.title or name, settings.answer, settings.credit()))
        reload_layers([self.results[name] for name in self._looks], context)

    def features(self, name: str, fields: list[QgsField], shape: Shape, rows: Iterable[Row], look: Look) -> None:
        if not self.wanted(name):
            if name == "OUTPUT":
                raise PlannerError(self.settings.algorithm.invalidSinkError(self.settings.parameters, name))
            return
        staged = self._staged(name)
        with closing_rows(rows), self._stage.writing(name):
            self._written[name] = write_rows(staged, name, fields, shape, rows, look.style, self._progress)
        self._looks[name] = look

    def _staged(self, name: str) -> Settings:
        return Settings(self.settings.algorithm, {name: self._stage.redirect(name)}, self.settings.context)

    def _is_shapefile(self, name: str) -> bool:
        """Its field names are cut to ten characters, which can make two the same."""
        place = output_place(self.settings, name)
        return place is not None and place.suffix == ".shp"
