"""The features of a vector layer, in a form that any thread may read."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..host import compat


class FeatureSnapshot:
    """Make it on the layer's thread. It stays readable when the layer is changed or removed, until `release`.

    `options` holds an input's "Selected features only", feature limit and filter.
    """

    def __init__(self, layer: QgsVectorLayer, options: QgsProcessingFeatureSourceDefinition | None = None) -> None:
        self._fields, self._crs, self._wkb_type = layer.fields(), layer.crs(), layer.wkbType()
        self._selected = set(layer.selectedFeatureIds()) if options and options.selectedFeaturesOnly else None
        self._limit = options.featureLimit if options and options.featureLimit >= 0 else None
        self._filter = str(getattr(options, "filterExpression", ""))
        count = layer.featureCount() if self._selected is None else len(self._selected)
        self._count = -1 if self._filter else count if self._limit is None else min(count, self._limit)
        # In older QGIS the layer's source reads the project's variables each time, and the provider's never does.
        as_stored = not layer.isEditable() and len(self._fields) == len(layer.dataProvider().fields())
        self._source = layer.dataProvider().featureSource() if as_stored else QgsVectorLayerFeatureSource(layer)
        self._open_iterators: dict[int, QgsFeatureIterator] = {}

    def fields(self) -> QgsFields:
        return QgsFields(self._fields)

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def wkbType(self) -> compat.WkbType:
        return self._wkb_type

    def featureCount(self) -> int:
        """The number of features, or -1 if only reading them would tell."""
        return int(self._count)

    def getFeatures(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        if self._source is None:
            raise RuntimeError("A layer was read after its run had ended.")
        if self._selected is not None and not self._selected:
            return
        request = QgsFeatureRequest(request)
        if self._filter:
            request.setFilterExpression(self._filter)
        elif self._selected is not None:
            request.setFilterFids(list(self._selected))
        iterator = features = self._source.getFeatures(request)
        if (selected := self._selected) is not None:
            features = (feature for feature in iterator if feature.id() in selected)
        self._open_iterators[id(iterator)] = iterator
        try:
            yield from islice(features, self._limit)
        finally:
            if self._open_iterators.pop(id(iterator), None) is not None:
                iterator.close()

    def release(self) -> None:
        """Give back the layer's connections. QGIS has four for each file, and waits for ever for a fifth."""
        while self._open_iterators:
            self._open_iterators.popitem()[1].close()
        self._source = None
