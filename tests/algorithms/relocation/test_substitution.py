import itertools
import shutil

import numpy as np
import pytest
import shapely
from pyproj import Geod
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, boxes, column, layer, points, raster, reprojected, rows, shapes

OUTPUTS = dict.fromkeys(("OUTPUT_PAIRS", "OUTPUT_BASES", "OUTPUT_ZONES"), TEMPORARY)
# A is 4 km wide and B 2 km, and they share 1 km. C is on its own.
CORNERS = [(0, 0, 4000, 1000), (3000, 0, 5000, 1000), (9000, 0, 10_000, 1000)]


def analyse(isochrones=None, **options):
    return Run(
        "substitution", ISOCHRONES=isochrones or boxes("reach", CORNERS, site_id=list("ABC")), **options, **OUTPUTS
    )


def pairs(run, field="area_pct"):
    return {row["base_id"] + row["other_id"]: row[field] for row in rows(run["OUTPUT_PAIRS"])}


def test_overlap_by_area_and_by_points():
    homes = points("homes", [(500, 500), (3500, 500), (4500, 500), (7000, 500)], people=[10, 30, 90, 1000])
    run = analyse(DEMAND=homes, WEIGHT_FIELD="people")
    assert (pairs(run), pairs(run, "class")) == ({"AB": 25, "BA": 50}, {"AB": 2, "BA": 3})
    assert (pairs(run, "pop_pct"), pairs(run, "pop_class")) == ({"AB": 75, "BA": 25}, {"AB": 4, "BA": 2})
    assert [(row["population"], row["exclusive"]) for row in rows(run["OUTPUT_BASES"])] == [(40, 10), (120, 90), (0, 0)]
    assert run["COVERED_POPULATION"] == 130
    assert [list(row.values()) for row in rows(run["OUTPUT_ZONES"])] == [
        pytest.approx(z) for z in ([1, 100, 5], [2, 30, 1])
    ]


def test_census_polygons_are_shared_out_by_area():
    tracts = boxes("tracts", [(2000, -1000, 6000, 1000), (100, 100, 200, 200)], people=[800, 7])
    run = analyse(DEMAND=reprojected(tracts, "EPSG:32631"), WEIGHT_FIELD="people")
    assert column(run["OUTPUT_BASES"], "population") == pytest.approx([207, 200, 0], abs=0.1)
    assert run["COVERED_POPULATION"] == pytest.approx(307, abs=0.1)


@pytest.mark.parametrize(("unit", "factor"), [(0, 1), (1, 2), (2, 200)])
def test_raster_cells_are_shared_out_by_area(tmp_path, unit, factor):
    run = analyse(POPULATION_RASTER=raster(tmp_path / "people.tif", [-9, 40, 100]), RASTER_UNIT=unit)
    assert column(run["OUTPUT_BASES"], "population") == pytest.approx([40 * factor, 70 * factor, 0])
    assert "beyond the raster 'people', where nobody is counted: feature 3" in run.log


def test_a_negative_cell_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match="row 0, column 1: the value -99 is negative"):
        analyse(POPULATION_RASTER=raster(tmp_path / "people.tif", [1, -99]))


def test_aucklands_density_raster_agrees_with_its_cells(data, tmp_path):
    city = layer("city", "Polygon", ["POLYGON((174.4 -37.3, 175.2 -37.3, 175.2 -36.4, 174.4 -36.4, 174.4 -37.3))"])
    # QGIS leaves its statistics beside any raster that it opens.
    density = shutil.copy(data / "auckland" / "population_density.tif", tmp_path)
    run = analyse(city, POPULATION_RASTER=density, RASTER_UNIT=1)
    assert run["COVERED_POPULATION"] == pytest.approx(1_278_390, rel=0.005)


def test_areas_are_true_in_degrees_at_high_latitude():
    south, north = shapely.box(10, 70, 20, 76), shapely.box(10, 73, 20, 80)
    whole, shared = (
        Geod(ellps="WGS84").geometry_area_perimeter(shapely.geometry.polygon.orient(shape).segmentize(0.01))[0]
        for shape in (south, south & north)
    )
    run = analyse(layer("reach", "Polygon", [south.wkt, north.wkt]))
    assert pairs(run)["12"] == pytest.approx(100 * shared / whole, 1e-6)
    assert pairs(run)["12"] < 46
    assert column(run["OUTPUT_BASES"], "area_km2")[0] == pytest.approx(whole / 1e6, 1e-6)


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:32631"])
def test_the_crs_does_not_matter(crs):
    run = analyse(reprojected(boxes("reach", CORNERS, site_id=list("ABC")), crs))
    assert pairs(run) == {"AB": 25, "BA": 50}
    assert column(run["OUTPUT_BASES"], "area_km2") == pytest.approx([4, 2, 1], 1e-4)


def test_across_the_180th_meridian():
    ring = "POLYGON(({0} 0, {1} 0, {1} 1, {0} 1, {0} 0))"
    run = analyse(layer("reach", "Polygon", [ring.format(179, -179), ring.format(-179.5, -178.5)]))
    assert pairs(run) == {"12": 25, "21": 50}


def test_identical_nested_touching_and_missing():
    corners = [(0, 0, 1000, 1000), (0, 0, 1000, 1000), (0, 0, 100, 1000), (1000, 0, 2000, 1000), None]
    run = analyse(boxes("reach", corners, site_id=list("ABCDE")))
    assert pairs(run) == pytest.approx({"AB": 100, "BA": 100, "AC": 10, "BC": 10, "CA": 100, "CB": 100})
    assert column(run["OUTPUT_ZONES"], "area_km2") == pytest.approx([1, 0.9, 0.1])
    assert column(run["OUTPUT_BASES"], "excl_km2") == pytest.approx([0, 0, 0, 1, 0], abs=1e-7)
    assert "no area, kept as covering nothing: feature 5" in run.log


@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_overlaying_pair_by_pair(seed):
    rng = np.random.default_rng(seed)
    circles = shapely.buffer(shapely.points(rng.random((8, 2)) / 20), rng.uniform(0.005, 0.02, 8))
    run = analyse(layer("reach", "Polygon", [circle.wkt for circle in circles]))
    direct = {
        f"{a + 1}{b + 1}": 100 * (circles[a] & circles[b]).area / circles[a].area
        for a, b in itertools.permutations(range(8), 2)
        if circles[a].intersects(circles[b])
    }
    assert pairs(run) == pytest.approx(direct, abs=0.006)
    zones = shapes(run["OUTPUT_ZONES"])
    assert shapely.is_valid(zones).all()
    assert shapely.area(zones) @ column(run["OUTPUT_ZONES"], "n_cover") == pytest.approx(
        shapely.area(circles).sum(), 1e-5
    )


def test_an_invalid_polygon_is_repaired_with_a_note():
    run = analyse(
        layer(
            "reach",
            "Polygon",
            ["POLYGON((0 0, .02 .02, .02 0, 0 .02, 0 0))", "POLYGON((0 0, .01 0, .01 .02, 0 .02, 0 0))"],
        )
    )
    assert pairs(run) == {"12": 50, "21": 50}
    assert "repaired for this run: feature 1" in run.feedback.warnings[0]


@pytest.mark.parametrize("names", [{"base": list("AABB")}, {"ID": [None] * 4}])
def test_ors_tools_layers_as_they_are(names):
    corners = [CORNERS[0], (0, 0, 100, 100), CORNERS[1], (3000, 0, 3100, 100)]
    place = {"CENTER_LON": ["0.001"] * 4, "CENTER_LAT": ["0.002"] * 4}
    tools = boxes("ors", corners, **names, **place, AA_MINS=[7, 3, 7, 3], TOTAL_POP=["500.0", "9", None, "8"])
    run = analyse(tools)
    assert (list(pairs(run).values()), list(pairs(run, "pop_pct").values())) == ([25, 50], [None, None])
    assert column(run["OUTPUT_BASES"], "base_id") == (["A", "B"] if "base" in names else ["1", "3"])
    assert (column(run["OUTPUT_BASES"], "population"), run["COVERED_POPULATION"]) == ([500, None], None)
    assert shapes(run["OUTPUT_BASES"])[0].coords[0] == (0.001, 0.002)
    assert "several ranges in 'AA_MINS' (3, 7)" in run.feedback.warnings[0]
    assert column(analyse(tools, MINUTES=3)["OUTPUT_BASES"], "population") == [9, 8]
    with pytest.raises(QgsProcessingException, match="Set MINUTES to one of: 3, 7"):
        analyse(tools, MINUTES=5)


@pytest.mark.parametrize("count", [3, 45])
def test_the_report_shows_the_matrix(tmp_path, count):
    corners = [(k * 500, 0, k * 500 + 1000, 1000) for k in range(count)]
    analyse(boxes("reach", corners, site_id=[f"<{k}>" for k in range(count)]), REPORT=str(tmp_path / "report.html"))
    html = (tmp_path / "report.html").read_text("utf-8")
    assert (html.count('class3">50<'), html.count("<img")) == ((4, 1) if count == 3 else (0, 2))
    assert "&lt;2&gt;" in html
