"""An input layer, and reading its features."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.numbers import Decimal
from ...core.tables.table import Table
from ...core.text import listing, number, tr
from ..host import compat

MOST_FEATURES = 20_000_000


class Layer:
    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        name: str,
        context: QgsProcessingContext,
        decimal: Decimal = Decimal.DETECT,
        semicolons: bool = False,
    ) -> None:
        self._source = source
        self.name = name
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self.geometry_type = QgsWkbTypes.geometryType(self.wkb_type)
        self.has_geometry = self.wkb_type != compat.WkbType.NoGeometry
        self.transform_context = context.transformContext()
        self.notes: list[str] = []
        self.aliases: dict[str, str] = {}
        self._decimal, self._semicolons = decimal, semicolons
        if source.featureCount() > MOST_FEATURES:
            raise self._too_large()

    def find_field(self, *names: str) -> str | None:
        """The first of these that the layer has, whatever the letter case, accents and spaces."""
        own = self.fields.names()
        loose = {_loose(name): name for name in reversed(own)}
        found = (name if name in own else loose.get(_loose(name)) or self.aliases.get(name) for name in names)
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
        expected = self._source.featureCount()
        for count, feature in enumerate(
            self._source.getFeatures(request or QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
        ):
            if count % 1024 == 0:
                progress.step(count / expected if expected > 0 else count / (count + 100_000))
                if count > MOST_FEATURES:
                    raise self._too_large()
            yield feature

    def read(
        self,
        fields: Iterable[str | None],
        progress: Progress,
        shape: Callable[[QgsGeometry], Any] | None = None,
        may_be_empty: bool = False,
    ) -> Table:
        """The named fields, and what `shape` makes of each geometry. Refuses an empty layer."""
        indices = {name: self.fields.lookupField(name) for name in fields if name}
        request = QgsFeatureRequest()
        if self.has_geometry:
            request.setSubsetOfAttributes(list(indices.values()))
        if shape is None:
            request.setFlags(request.flags() | compat.NO_GEOMETRY)
        fids, shapes = [], []
        columns: dict[str, list[Any]] = {name: [] for name in indices}
        appends = [(columns[name].append, index) for name, index in indices.items()]
        for feature in self.features(progress, request):
            attributes = feature.attributes()
            if not self.has_geometry and attributes and all(compat.plain(value) in (None, "") for value in attributes):
                continue
            fids.append(feature.id())
            for append, index in appends:
                append(compat.plain(attributes[index]))
            if shape is not None:
                shapes.append(shape(feature.geometry()))
        for note in self.notes:
            progress.info(note)
        if not fids and not may_be_empty:
            raise InputError(
                tr(
                    "Layer '{layer}' has no features. Check its filter and 'Selected features only', "
                    "or choose another layer."
                ).format(layer=self.name)
            )
        return Table(self.name, fids, columns, shapes, decimal=self._decimal, semicolons=self._semicolons)

    def _too_large(self) -> InputError:
        text = tr(
            "Layer '{layer}' has over {most} features. Clip it, use a coarser grid, or cut a matrix at a longest time."
        )
        return InputError(text.format(layer=self.name, most=number(MOST_FEATURES)))


def _loose(name: str) -> str:
    letters = (letter for letter in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(letter))
    return re.sub(r"[\s_-]+", "_", "".join(letters).strip())
