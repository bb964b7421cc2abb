"""Codes for no route and no data, and the real values that resemble them."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, layer, points

FLOAT_MAX, DOUBLE_MAX = float(np.finfo(np.float32).max), float(np.finfo(float).max)


def evaluate(costs, wide=False, unit=1):
    ids = [f"d{k}" for k in range(len(costs))]
    costs = [float(cost) for cost in costs]
    if wide:
        matrix = layer("od", site=["s"], **{name: [cost] for name, cost in zip(ids, costs, strict=True)})
    else:
        matrix = layer("od", from_id=["s"] * len(ids), to_id=ids, minutes=costs)
    places = {"SITES": layer("lots", code=["s"]), "DEMAND": layer("homes", code=ids)}
    options = {"SITE_ID_FIELD": "code", "DEMAND_ID_FIELD": "code", "MATRIX_UNIT": unit, "SPEED": 60}
    run = Run("evaluate", **places, **options, MATRIX=matrix, MAX_MINUTES=9, OUTPUT_DEMAND=TEMPORARY)
    return column(run["OUTPUT_DEMAND"], "minutes"), [text for text in run.feedback.warnings if "no route" in text]


@pytest.mark.parametrize("wide", [False, True], ids=["long", "wide"])
@pytest.mark.parametrize(
    "code", [2147483647, 2147483647 / 60, 99999, 9999, 9999.99, 999, 1e6, 1e30, -1, -9999, 65535, 255, DOUBLE_MAX]
)
def test_a_code_in_a_matrix_is_no_route(code, wide):
    minutes, (warning,) = evaluate([0, 3, 12, code, code], wide)
    assert minutes == [0, 3, 12, None, None]
    assert f"'od', {code:.10g} cannot be a journey" in warning
    assert "pairs: 2" in warning


def test_two_codes_in_one_matrix():
    assert evaluate([4, 9999, 1e30, -1])[0] == [4, None, None, None]


@pytest.mark.parametrize(
    ("costs", "unit", "each"),
    [
        ([20, 255, 255, 999], 2, 1 / 60),
        ([500, 10_000, 10_000], 4, 1 / 1000),
        ([7000, 9999, 8000], 4, 1 / 1000),
        ([200, 255, 300], 1, 1),
        ([5, 700], 1, 1),
        ([2e6, 3e6, 1e6], 1, 1),
    ],
)
def test_real_journeys_are_left_alone(costs, unit, each):
    assert evaluate(costs, unit=unit) == (pytest.approx(np.array(costs) * each), [])


def test_a_code_among_real_values_is_kept_and_named():
    minutes, (warning,) = evaluate([600, 12_000] + [9999] * 5, unit=4)
    assert minutes[-1] == pytest.approx(9.999)
    assert "9999 is used as it stands (pairs: 5)" in warning


def test_one_station_cannot_serve_two_islands():
    ids = {"from_id": list("aabb"), "to_id": list("abab")}
    matrix = layer("od", **ids, minutes=[0, 2147483647, 2147483647, 0])
    with pytest.raises(QgsProcessingException, match="separate parts"):
        Run("pmedian", DEMAND=layer("homes", code=["a", "b"]), DEMAND_ID_FIELD="code", MATRIX=matrix, FACILITIES=1)


def people(tmp_path, values, kind, offset=0):
    values, path = np.array(values, dtype=float).reshape(10, -1), str(tmp_path / "people.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, values.shape[1], 10, 1, kind)
    dataset.SetGeoTransform((500_000, 100, 0, 5_000_000, 0, -100))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    dataset.SetSpatialRef(crs)
    dataset.GetRasterBand(1).SetOffset(offset)
    dataset.GetRasterBand(1).WriteRaster(0, 0, values.shape[1], 10, values.tobytes(), buf_type=gdal.GDT_Float64)
    del dataset
    run = Run("demandgrid", POPULATION_RASTER=path, CELL_SIZE=500, OUTPUT=TEMPORARY)
    return sum(column(run["OUTPUT"], "weight")), run.feedback.warnings


@pytest.mark.parametrize(
    ("code", "kind"),
    [
        (4294967295, gdal.GDT_UInt32),
        (2147483647, gdal.GDT_Float32),
        (65535, gdal.GDT_UInt16),
        (32767, gdal.GDT_Int16),
        (255, gdal.GDT_Byte),
        (9999, gdal.GDT_Int16),
        (-1, gdal.GDT_Int16),
        (-9999, gdal.GDT_Float32),
        (1e30, gdal.GDT_Float32),
        (FLOAT_MAX, gdal.GDT_Float32),
        (-FLOAT_MAX, gdal.GDT_Float32),
        (-DOUBLE_MAX, gdal.GDT_Float64),
    ],
)
def test_an_undeclared_code_in_a_raster_is_no_data(tmp_path, code, kind):
    total, (warning,) = people(tmp_path, [code] * 10 + [2] * 90, kind)
    assert total == pytest.approx(180)
    assert "is taken to mean no data (cells: 10)" in warning


@pytest.mark.parametrize(
    ("values", "offset"), [(range(156, 256), 0), ([255] * 100, 0), ([10] * 99 + [1000], 0), (range(-50, 50), 50)]
)
def test_real_cells_are_left_alone(tmp_path, values, offset):
    assert people(tmp_path, values, gdal.GDT_Int16, offset) == (pytest.approx(sum(values) + 100 * offset), [])


def test_a_code_below_the_densest_cell_is_told_by_its_heap(tmp_path):
    assert people(tmp_path, [65535] * 30 + [200_000] + [2] * 69, gdal.GDT_Float32)[0] == pytest.approx(200_138)


def test_a_saturated_raster_is_counted_and_named(tmp_path):
    values = [254] * 2 + [255] * 98
    total, (warning,) = people(tmp_path, values, gdal.GDT_Byte)
    assert total == pytest.approx(sum(values))
    assert "255 is counted as people" in warning


def weighed(village, people):
    homes = points("homes", [(1000 * k, 0) for k in range(len(people))], code=list(range(len(people))), people=people)
    return Run("evaluate", **village | {"DEMAND": homes}, MAX_MINUTES=9)


@pytest.mark.parametrize("code", [2147483647, 4294967295, 1e30, FLOAT_MAX])
def test_a_weight_that_no_place_has_is_refused(village, code):
    with pytest.raises(QgsProcessingException, match=r"'people', feature 2 \(code = 1\): .* is a code for no data"):
        weighed(village, [30.0, code, 50.0])


@pytest.mark.parametrize("code", [255, 999, 9999, 99999, 65535])
def test_a_weight_that_may_be_a_code_is_counted_and_named(village, code):
    run = weighed(village, [30, code, code, 50])
    assert run["OBJECTIVE"] == 80 + 2 * code
    assert f"features 2 (code = 1), 3 (code = 2): {code} looks like a code for no data" in run.feedback.warnings[0]


@pytest.mark.parametrize("people", [[30, 9999, 8000], [1, 1_000_000, 2], [120, 255, 90], [3e9, 5e9, 1.0]])
def test_real_weights_are_left_alone(village, people):
    assert not weighed(village, people).feedback.warnings
