"""A large GeoPackage is read by columns, and must give what QGIS gives."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingContext, QgsVectorLayer

from response_planner.algorithms.host.compat import new_field
from response_planner.algorithms.inputs import whole_columns
from response_planner.algorithms.inputs.feature_snapshot import FeatureSnapshot
from response_planner.algorithms.inputs.layer import Layer, as_wkb
from response_planner.algorithms.inputs.travel.road_lines import parts_of
from response_planner.core.errors import CancelledError
from response_planner.core.progress import SILENT, Listener, Progress

pytestmark = pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="needs GDAL 3.6")

SHAPES = [
    "LINESTRING (0 0, 1 0)",
    None,
    "LINESTRING EMPTY",
    "MULTILINESTRING ((0 0, 0 2), (3 3, 4 4, 5 0))",
    "LINESTRING Z (0 0 1, 7 0 2)",
    "CIRCULARSTRING (0 0, 1 1, 2 0)",
]
VALUES = {
    "whole": (ogr.OFTInteger64, [1, None, 2**40, 0, -1]),
    "real": (ogr.OFTReal, [0.1, 1 / 3, None, 0.0]),
    "text": (ogr.OFTString, ["yes", None, "", "Río 北", " a "]),
    "day": (ogr.OFTDate, ["2026-01-02"]),
}


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(whole_columns, "MANY_FEATURES", 0)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "roads.gpkg"))
    table = dataset.CreateLayer("roads", geom_type=ogr.wkbLineString)
    for name, (kind, _) in VALUES.items():
        table.CreateField(ogr.FieldDefn(name, kind))
    for row in range(24):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(3 * row + 2)
        for name, (_, values) in VALUES.items():
            feature[name] = values[row % len(values)]
        feature.SetGeometry(SHAPES[row % 6] and ogr.CreateGeometryFromWkt(SHAPES[row % 6]))
        table.CreateFeature(feature)
    del table, dataset
    return f"{tmp_path / 'roads.gpkg'}|layername=roads"


def test_columns_hold_what_features_do(path):
    roads = QgsVectorLayer(path)
    context, fields = QgsProcessingContext(), ["whole", "real", "text", "fid"]
    slow = Layer(FeatureSnapshot(roads), "roads", context).cells(fields, SILENT, as_wkb)
    fids, columns, shapes = whole_columns.StoredTable.of(roads).read(fields, True, SILENT)
    assert (fids, columns) == (slow.fids, slow.columns)
    for ours, theirs in zip(shapes, slow.shapes, strict=True):
        assert np.array_equal(*(np.frombuffer(b"".join(parts_of(own))) for own in (ours, theirs)))


def test_whatever_qgis_adds_to_the_file_is_left_to_qgis(path):
    roads = QgsVectorLayer(path)
    roads.addExpressionField("2", new_field("twice", int))
    stored = whole_columns.StoredTable.of(roads)
    assert [stored.read([name], False, SILENT) is None for name in ("real", "day", "twice")] == [False, True, True]
    roads.startEditing()
    assert whole_columns.StoredTable.of(roads) is None
    roads.rollBack()
    roads.setSubsetString("whole > 0")
    assert whole_columns.StoredTable.of(roads) is None


def test_a_cancel_stops_it(path):
    listener = Listener()
    listener.cancelled = lambda: True
    with pytest.raises(CancelledError):
        whole_columns.StoredTable.of(QgsVectorLayer(path)).read(["text"], True, Progress(listener))
