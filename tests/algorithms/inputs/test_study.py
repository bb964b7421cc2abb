import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from support.layers import TEMPORARY, Run, column, layer, lines, points, wkt

TWO = [(0, 0), (1000, 0)]


def homes(places=TWO, code=("a", "b"), people=(1, 2)):
    return points("homes", places, code=list(code), people=list(people))


def without_crs():
    made = homes()
    made.setCrs(QgsCoordinateReferenceSystem())
    return made


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda: {"DEMAND": homes(people=[1, None])},
            r"'homes', field 'people', feature 2 \(code = b\): the value is NULL",
        ),
        (lambda: {"DEMAND": homes(people=[-3, 1])}, r"feature 1 \(code = a\): the value -3 is negative"),
        (lambda: {"DEMAND": homes(people=["1", "{many}"])}, r"feature 2 \(code = b\): '\{many\}' is not a number"),
        (lambda: {"DEMAND": homes(people=["1", "1,234"])}, "'1,234'"),
        (lambda: {"DEMAND": homes(people=[0, 0])}, "every weight is 0"),
        (lambda: {"DEMAND": homes(code="aa")}, r"field 'code', features 1 .*, 2 .*'a' is a duplicate"),
        (lambda: {"DEMAND": homes(code=["a", None])}, r"feature 2 \(code = NULL\): the id is NULL"),
        (lambda: {"DEMAND": homes([], [], [])}, "'homes' has no features"),
        (lambda: {"SITES": points("lots", [], name=[])}, "'lots' has no features"),
        (lambda: {"NETWORK": lines("roads", [])}, "'roads' has no features"),
        (lambda: {"NETWORK": homes()}, "'homes' does not hold lines"),
        (lambda: {"DEMAND": homes([(0, 0), None])}, r"feature 2 \(code = b\): there is no geometry"),
        (lambda: {"DEMAND": homes([(0, 0), (0, 2e7)])}, r"feature 2 .*not on Earth.*EPSG:4326"),
        (lambda: {"DEMAND": without_crs()}, "'homes' has no CRS"),
        (lambda: {"DEMAND": layer("homes", code=["a"], people=[1])}, "no geometry.*lon and lat"),
        (lambda: {"WEIGHT_FIELD": "pop"}, r"no field 'pop'.*\(WEIGHT_FIELD\) to one of: code, people"),
        (lambda: {"REQUIRED_FIELD": "name"}, "'lots', field 'name'.*'west' is neither yes nor no"),
        (lambda: {"MAX_MINUTES": "8,5"}, r"\(MAX_MINUTES\) must be a number.*not '8,5'"),
        (lambda: {"FACILITIES": 2.5}, r"\(FACILITIES\) must be a whole number"),
        (lambda: {"SPEED": 0}, r"\(SPEED\) must be a number"),
    ],
)
def test_bad_input_is_named(village, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("maxcover", **{**village, "MAX_MINUTES": 5, "FACILITIES": 1, **change()})


def test_polygons_count_at_an_inner_point_even_when_invalid(village):
    horseshoe = [(0, 0), (9000, 0), (9000, 9000), (0, 9000), (0, 8000), (8000, 8000), (8000, 1000), (0, 1000), (0, 0)]
    bow_tie = [(0, 0), (100, 100), (100, 0), (0, 100), (0, 0)]
    zones = layer("zones", "Polygon", [f"POLYGON(({wkt(ring)}))" for ring in (horseshoe, bow_tie)])
    run = Run(
        "evaluate", DEMAND=zones, SITES=points("s", [(4500, 4500)]), SPEED=60, MAX_MINUTES=9, OUTPUT_DEMAND=TEMPORARY
    )
    assert column(run["OUTPUT_DEMAND"], "minutes") == pytest.approx([4, 6.3], abs=0.1)


def test_selected_features_only(village):
    demand = QgsProject.instance().addMapLayer(village["DEMAND"])
    demand.selectByIds([2, 4])
    village["DEMAND"] = QgsProcessingFeatureSourceDefinition(demand.id(), True)
    run = Run("evaluate", **village, MAX_MINUTES=5, OUTPUT_DEMAND=TEMPORARY)
    assert sorted(column(run["OUTPUT_DEMAND"], "demand_id")) == ["b", "d"]


def test_no_means_no(village):
    with pytest.raises(QgsProcessingException, match="No site can reach"):
        Run("setcover", **village, MAX_MINUTES=0.5, SKIP_UNREACHABLE="no")


def test_a_misspelt_parameter_is_pointed_out(village):
    assert "ignored: ROADS" in Run("evaluate", **village, MAX_MINUTES=5, ROADS="roads.gpkg").feedback.warnings[0]


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("MultiPoint", "MULTIPOINT((0.01 0))"),
        ("PointZM", "POINT ZM(0.01 0 9 9)"),
        ("CurvePolygon", "CURVEPOLYGON(CIRCULARSTRING(0.009 0, 0.011 0, 0.009 0))"),
    ],
)
def test_any_kind_of_place(kind, shape):
    run = Run(
        "evaluate",
        DEMAND=layer("homes", kind, [shape]),
        SITES=points("s", [(0, 0)]),
        SPEED=60,
        MAX_MINUTES=9,
        OUTPUT_DEMAND=TEMPORARY,
    )
    assert run["MEAN_MINUTES"] == pytest.approx(1.113, abs=0.002)


def valencia(name, *others):
    return layer(name, "Point", [f"POINT({place})" for place in (*others, "-0.37 39.47", "-0.38 39.46", "-0.36 39.48")])


@pytest.mark.parametrize("stray", ["0 0", "39.47 -0.37"])
def test_a_point_far_from_the_rest_is_pointed_out(stray):
    run = Run("evaluate", DEMAND=valencia("homes", stray), SITES=valencia("lots"), MAX_MINUTES=9)
    assert "far from all the rest: 1 of 4 in 'homes' (feature 1)" in run.feedback.warnings[0]


def test_a_layer_with_x_and_y_swapped_is_pointed_out():
    run = Run("evaluate", DEMAND=valencia("homes"), SITES=layer("lots", "Point", ["POINT(39.47 -0.37)"]), MAX_MINUTES=9)
    assert "x and y swapped" in run.feedback.warnings[0]


def test_too_many_pairs_are_refused_at_once():
    many = points("many", [(k, 0) for k in range(10_001)])
    with pytest.raises(QgsProcessingException, match="coarser demand grid"):
        Run("pcenter", DEMAND=many, FACILITIES=2)
    with pytest.raises(QgsProcessingException, match="MAX_MINUTES as a cutoff"):
        Run("traveltimes", ORIGINS=many, DESTINATIONS=many, OUTPUT=TEMPORARY)
