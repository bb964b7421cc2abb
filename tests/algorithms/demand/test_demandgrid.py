import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, boxes, column, layer, raster, rows, shapes

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_CELLS", "OUTPUT_ASIDE"), TEMPORARY)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32630"])
@pytest.mark.parametrize("shape", [0, 1])
def test_each_cell_holds_the_incidents_inside_it(shape, crs):
    rng = np.random.default_rng(shape)
    places = shapely.points(
        rng.random((400, 2)) * 0.02 + (-0.4, 39.4) if crs == "EPSG:4326" else rng.random((400, 2)) * 2000 + (7e5, 4e6)
    )
    hurt = rng.integers(1, 4, 400)
    run = Run(
        "demandgrid",
        DEMAND=layer("crashes", "Point", shapely.to_wkt(places, -1).tolist(), crs=crs, hurt=hurt),
        WEIGHT_FIELD="hurt",
        SHAPE=shape,
        **OUTPUTS,
    )
    cells = np.array(shapes(run["OUTPUT_CELLS"]))
    assert column(run["OUTPUT"], "weight") == (shapely.contains(cells[:, None], places) @ hurt).tolist()
    assert run["TOTAL_WEIGHT"] == hurt.sum()
    assert shapely.distance(shapely.centroid(cells), shapes(run["OUTPUT"])).max() < (
        1e-7 if crs == "EPSG:4326" else 1e-3
    )
    assert crs == "EPSG:4326" or shapely.area(cells) == pytest.approx(250_000 * (3**0.5 / 2) ** shape, 1e-5)


def test_a_crash_table_with_a_filter_bad_places_and_a_study_area():
    lon, lat = [-0.37, -0.37, -0.38, -0.2, 0, 39.47, None, -0.37], [39.47, 39.47, 39.46, 39.47, 0, -0.37, None, 39.47]
    table = layer("crashes", Lon=lon, Lat=lat, hurt=[1, 2, 1, 1, 1, 1, 1, None])
    city = layer("city", "Polygon", ["POLYGON((-0.4 39.4, -0.3 39.4, -0.3 39.5, -0.4 39.5, -0.4 39.4))"])
    run = Run("demandgrid", DEMAND=table, FILTER='"hurt" > 0', WEIGHT_FIELD="hurt", STUDY_AREA=city, **OUTPUTS)
    assert (sorted(column(run["OUTPUT"], "weight")), run["ASIDE_COUNT"], run["ASIDE_WEIGHT"]) == ([1, 3], 4, 4)
    assert [reason.split()[1] for reason in column(run["OUTPUT_ASIDE"], "reason")] == ["outside", "far", "far", "no"]


def test_polygons_are_shared_out_by_area():
    tracts = boxes("tracts", [(0, 0, 1500, 1000), (1000, 0, 2000, 500)], people=[300, 40])
    run = Run("demandgrid", DEMAND=tracts, WEIGHT_FIELD="people", CELL_SIZE=1000, **OUTPUTS)
    assert {row["cell_id"]: row["weight"] for row in rows(run["OUTPUT"])} == pytest.approx({"c0r0": 200, "c1r0": 140})


@pytest.mark.parametrize("shape", [0, 1])
def test_totals_are_kept_inside_and_outside_the_study_area(tmp_path, shape):
    area = {
        "STUDY_AREA": boxes("area", [(-99, -99, 3000, 2000)]),
        "SHAPE": shape,
        "CELL_SIZE": 330,
        "OUTPUT": TEMPORARY,
    }
    tracts = {"DEMAND": boxes("tracts", [(0, 0, 2000, 1000), (2000, 0, 4000, 1000)], n=[10, 60]), "WEIGHT_FIELD": "n"}
    for source in (tracts, {"POPULATION_RASTER": raster(tmp_path / "r.tif", [10, 60])}):
        run = Run("demandgrid", **source, **area)
        assert sum(column(run["OUTPUT"], "weight")) + run["ASIDE_WEIGHT"] == pytest.approx(70, 1e-12)
        assert run["TOTAL_WEIGHT"] == pytest.approx(40, abs=0.7)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"FILTER": '"nope" > 1'}, "FILTER cannot be used.*nope"),
        ({"FILTER": "n > 9"}, "picks no record"),
        ({"CELL_SIZE": 1}, "raise CELL_SIZE"),
    ],
)
def test_mistakes(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("demandgrid", DEMAND=boxes("tracts", [(0, 0, 9000, 9000)], n=[1]), **options, OUTPUT=TEMPORARY)
