"""Any input of points takes a table with coordinates."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from response_planner.algorithms.host import compat
from support.layers import TEMPORARY, Run, column, layer, reprojected, shapes

PLACES = [(-3.75, 40.5), (-3.7, 40.425)]
UTM = "name,x,y\nA,436448,4483523\nB,440618,4475164"


def demand(table, **options):
    sites = layer("stations", "Point", ["POINT(-3.75 40.5)"])
    return Run("evaluate", DEMAND=table, SITES=sites, MAX_MINUTES=2, OUTPUT_DEMAND=TEMPORARY, **options)


def assert_placed(output, within=1e-9):
    found = [(point.x, point.y) for point in shapes(reprojected(output, "EPSG:4326"))]
    assert found == [pytest.approx(place, abs=within) for place in PLACES]


@pytest.mark.parametrize(
    "text",
    [
        "name,lon,lat\nA,-3.75,40.5\nB,-3.7,40.425",
        "name;Latitud;Longitud\nA;40,500;-3,750\nB;40,425;-3,700",
        "name;lat;lng\nA;40.500;-3.750\nB;40.425;-3.700",
        "name,lon,lat\nA,(3.75),４０．５\nB,3.7-,40.425",
        "stations,,\nindex,x,y\n1,-3.75,40.5\n2,-3.7,40.425",
        "name,POINT_X,POINT_Y\nA,-3.75,40.5\nB,-3.7,40.425",
        "name,StationLatitude,StationLongitude\nA,40.5,-3.75\nB,40.425,-3.7",
        "name,lon,lat\nA,3°45'00\"W,40°30'00\"N\nB,3°42'00\"W,40°25'30\"N",
        "name;lon;lat\nA;O 3º 45,0';N 40º 30,0'\nB;-3 42;40:25:30",
        "name,lon,lat\nA,3.75 W,40.5 N\nB,3.7° W,40.425° N",
        'name,Location\nA,"(40.50, -3.75)"\nB,"1 Main St\n(40.425, -3.70)"',
        'name,lon_lat\nA,"-3.75, 40.50"\nB,"-3.70, 40.425"',
        "name,where\nA,40°30'N 3°45'W\nB,40°25'30\"N 3°42'W",
        "name,WKT\nA,POINT (-3.75 40.5)\nB,POINT (-3.7 40.425)",
        "name,the_geom\nA,SRID=4326;POINT Z(-3.75 40.5 600)\nB,SRID=4326;point(-3.7 40.425)",
    ],
)
def test_spellings(save, text):
    run = demand(save(text))
    assert_placed(run["OUTPUT_DEMAND"])
    assert run["COVERED_SHARE"] == 0.5
    assert "in EPSG:4326" in run.log


def test_a_layer_without_geometry():
    assert_placed(demand(layer("homes", lon=[-3.75, -3.7], lat=[40.5, 40.425]))["OUTPUT_DEMAND"])


def test_a_guess_is_a_warning(save):
    assert "taken as longitude and latitude" in demand(save("x,y\n-3.75,40.5")).feedback.warnings[0]
    assert "Latitude is taken to come first" in demand(save('id,at\n1,"40.50, -3.75"')).feedback.warnings[0]


def test_projected_coordinates_need_their_crs(save):
    with pytest.raises(QgsProcessingException, match=r"\(x, y\) are not degrees. Set TABLE_CRS"):
        demand(save(UTM))
    with pytest.raises(QgsProcessingException, match="must be a CRS"):
        demand(save(UTM), TABLE_CRS="metres")
    assert_placed(demand(save(UTM), TABLE_CRS="EPSG:25830")["OUTPUT_DEMAND"], 1e-4)
    assert_placed(demand(save("x,y,epsg\n436448,4483523,25830\n440618,4475164,25830"))["OUTPUT_DEMAND"], 1e-4)
    save(QgsCoordinateReferenceSystem("EPSG:25830").toWkt(), "table.prj")
    grouped = "name;Este;Norte\nA;436.448;4.483.523\nB;440.618,0;4.475.164"
    assert_placed(demand(save(grouped), TABLE_CRS="EPSG:3857")["OUTPUT_DEMAND"], 1e-4)


def test_one_table_in_metres_and_one_in_degrees(save):
    sites = save("name,lon,lat\nS,-3.75,40.5", "sites.csv")
    assert Run("evaluate", DEMAND=save(UTM), SITES=sites, TABLE_CRS="EPSG:25830", MAX_MINUTES=2)["COVERED_SHARE"] == 0.5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (UTM, "not degrees"),
        ("name,lon,lat\nA,west,north\nB,,", "No coordinates can be read"),
        ("name,lon,lat\nA,-3.75,40.5\nB,?,40.4", "field 'lon, lat', feature 2: the coordinates are empty or cannot"),
        ("name,home_x,home_y,work_x,work_y\nA,1,2,3,4\nB,1,2,3,4", r"home_x \+ home_y, work_x \+ work_y"),
    ],
)
def test_bad_coordinates_stop_only_a_run_that_needs_them(save, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        demand(save(text))
    matrix = layer("od", from_id=[1, 1], to_id=["A", "B"], minutes=[1, 5])
    assert demand(save(text), MATRIX=matrix, DEMAND_ID_FIELD="name")["COVERED_SHARE"] == 0.5


def test_x_field_alone_may_hold_both(save):
    calls = save('minutes,lon,lat,scene\n9,0,0,"(40.5, -3.75)"\n9,0,0,"(40.425, -3.7)"')
    options = {
        "CALLS": calls,
        "RESPONSE_FIELD": "minutes",
        "MAX_MINUTES": 8,
        "OUTPUT": TEMPORARY,
        "OUTPUT_LATE": TEMPORARY,
    }
    assert_placed(Run("responsestats", X_FIELD="scene", **options)["OUTPUT_LATE"])
    with pytest.raises(QgsProcessingException, match="does not hold both coordinates"):
        Run("responsestats", X_FIELD="minutes", **options | {"CALLS": save("minutes,a\n9,1")})


def test_polygons_as_wkt(save):
    ring = "((-3.76 40.49, -3.74 40.49, -3.74 40.51, -3.76 40.49))"
    table = save(f'people,shape\n5,"POLYGON{ring}"\n7,"MULTIPOLYGON({ring})"')
    assert Run("demandgrid", DEMAND=table, WEIGHT_FIELD="people", OUTPUT=TEMPORARY)["TOTAL_WEIGHT"] == pytest.approx(12)


def test_the_setting_for_invalid_geometries():
    rings = ["POLYGON((0 0, .01 0, .01 .01, 0 0))", "POLYGON((0 0, .01 .01, .01 0, 0 .01, 0 0))"]
    zones = QgsProject.instance().addMapLayer(layer("zones", "Polygon", rings, name=["whole", "crossed"]))

    def run(check):
        source = QgsProcessingFeatureSourceDefinition(zones.id(), False, -1, compat._OWN_GEOMETRY_CHECK, check)
        return Run("evaluate", DEMAND=source, MAX_MINUTES=8, OUTPUT_DEMAND=TEMPORARY)

    assert column(run(compat.KEEP_INVALID)["OUTPUT_DEMAND"], "name") == ["whole", "crossed"]
    skipping = run(compat.SKIP_INVALID)
    assert column(skipping["OUTPUT_DEMAND"], "name") == ["whole"]
    assert "are skipped, as QGIS's settings ask: 1 (feature 2)" in skipping.feedback.warnings[0]
    with pytest.raises(QgsProcessingException, match=r"'zones', feature 2: the polygon is invalid.*Fix geometries"):
        run(compat.STOP_AT_INVALID)


@pytest.mark.parametrize(
    "form",
    [
        '{"type": "Point", "coordinates": [X, Y, 600]}',
        '{"coordinates": [[X, Y]], "type": "MultiPoint"}',
        '{"type": "Feature", "geometry": {"type": "Point", "coordinates": [X, Y]}}',
        "{'type': 'Point', 'coordinates': [X, Y]}",
    ],
)
def test_geojson(save, form):
    cells = [form.replace("X", str(x)).replace("Y", str(y)).replace('"', '""') for x, y in PLACES]
    output = demand(save("name,geometry\n" + "\n".join(f'A,"{cell}"' for cell in cells)))["OUTPUT_DEMAND"]
    assert [shape.centroid.coords[0] for shape in shapes(output)] == PLACES


@pytest.mark.parametrize(
    ("text", "longitude", "doubted"),
    [
        ("Breite;Länge\n40°30'N;3°45'O", 3.75, False),
        ("Breite;Länge\n40,5000;3,7500", 3.75, False),
        ("breedtegraad;lengtegraad\nN 40 30;O 3 45", 3.75, False),
        ("id;Koordinaten\nA;40°30'N 3°45'O", 3.75, False),
        ("lat;lon\n40°30'N;3°45'O\n40°30'N;0°15'W", 3.75, False),
        ("lat;lon\n40°30'N;3°45'O\n40°30'N;0°15'E", -3.75, False),
        ("Latitud;Longitud\n40°30'N;3°45'O", -3.75, False),
        ("lat;lon\n40°30'N;3°45'O", -3.75, True),
    ],
)
def test_o_is_east_or_west(save, text, longitude, doubted):
    run = demand(save(text))
    assert shapes(run["OUTPUT_DEMAND"])[0].coords[0] == (longitude, 40.5)
    assert any("O is read as" in warning for warning in run.feedback.warnings) == doubted


def test_a_length_and_a_width_are_no_place(save):
    with pytest.raises(QgsProcessingException, match="geometry"):
        demand(save("Halle;Länge;Breite\nA;40,5;12\nB;22;8,5"))
