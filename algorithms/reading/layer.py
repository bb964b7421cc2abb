"""An input layer, and reading its features."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import listing, tr
from .. import compat
from .table import Table


class Layer:
    def __init__(self, source: Any, name: str, context: Any) -> None:
        self._source = source
        self.name = name
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self.geometry_type = QgsWkbTypes.geometryType(self.wkb_type)
        self.has_geometry = self.wkb_type != compat.WkbType.NoGeometry
        self.transform_context = context.transformContext()

    def find_field(self, *names: str) -> str | None:
        """The first of these that the layer has, in any letter case."""
        indices = (self.fields.lookupField(name) for name in names)
        return next((self.fields[index].name() for index in indices if index >= 0), None)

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

    def features(self, progress: Progress, request: Any = None) -> Iterator[Any]:
        """Every feature, whether or not its geometry is valid."""
        expected = max(1, self._source.featureCount())
        for count, feature in enumerate(
            self._source.getFeatures(request or QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
        ):
            if count % 1024 == 0:
                progress.step(count / expected)
            yield feature

    def read(
        self,
        fields: Iterable[str | None],
        progress: Progress,
        shape: Callable[[Any], Any] | None = None,
        may_be_empty: bool = False,
    ) -> Table:
        """The named fields, and what `shape` makes of each geometry. Refuses an empty layer."""
        indices = {name: self.fields.lookupField(name) for name in fields if name}
        request = QgsFeatureRequest().setSubsetOfAttributes(list(indices.values()))
        if shape is None:
            request.setFlags(request.flags() | compat.NO_GEOMETRY)
        fids, shapes = [], []
        columns: dict[str, list[Any]] = {name: [] for name in indices}
        appends = [(columns[name].append, index) for name, index in indices.items()]
        for feature in self.features(progress, request):
            fids.append(feature.id())
            attributes = feature.attributes()
            for append, index in appends:
                append(compat.plain(attributes[index]))
            if shape is not None:
                shapes.append(shape(feature.geometry()))
        if not fids and not may_be_empty:
            raise InputError(
                tr(
                    "Layer '{layer}' has no features. Check its filter and 'Selected features only', "
                    "or choose another layer."
                ).format(layer=self.name)
            )
        return Table(self.name, fids, columns, shapes)
