import pytest

from support.layers import TEMPORARY, Run, column


@pytest.mark.parametrize(
    ("name", "options", "answer"),
    [
        ("setcover", {"MAX_MINUTES": 5000}, 8),
        ("maxcover", {"MAX_MINUTES": 5000, "FACILITIES": 4}, 875_247),
        ("pmedian", {"FACILITIES": 4}, 2_848_268_129.7145),
        ("pcenter", {"FACILITIES": 4}, 7403.0638),
    ],
)
def test_san_francisco(data, name, options, answer):
    folder = data / "san_francisco"
    run = Run(
        name,
        DEMAND=str(folder / "SF_demand_205_centroid_uniform_weight.csv"),
        DEMAND_ID_FIELD="NAME",
        WEIGHT_FIELD="POP2000",
        SITES=str(folder / "SF_store_site_16_longlat.csv"),
        SITE_ID_FIELD="NAME",
        MATRIX=str(folder / "SF_network_distance_candidateStore_16_censusTract_205_new.csv"),
        MATRIX_FROM_FIELD="name",
        MATRIX_TO_FIELD="DestinationName",
        MATRIX_COST_FIELD="distance",
        MATRIX_UNIT=1,
        OUTPUT_DEMAND=TEMPORARY,
        **options,
    )
    assert run["STATUS"] == "optimal"
    assert run["OBJECTIVE"] == pytest.approx(answer, abs=1e-3)
    assert column(run["OUTPUT_DEMAND"], "demand_id")[0] == "060816029.00"


def test_auckland_on_its_arcs(data):
    city = f"{data}/auckland/auckland.gpkg|layername="
    shared = {
        "DEMAND": city + "demand",
        "WEIGHT_FIELD": "population",
        "NETWORK": f"{data}/auckland/auckland_arcs.gpkg",
        "MINUTES_FIELD": "minutes",
        "DEFAULT_DIRECTION": 1,
        "ACCESS_SPEED": 0,
        "MAX_MINUTES": 8,
    }
    today = Run("evaluate", **shared, SITES=city + "stations")
    best = Run("maxcover", **shared, SITES=city + "candidates", FACILITIES=14)
    assert today["COVERED_SHARE"] == pytest.approx(0.919, abs=0.003)
    assert today["MEAN_MINUTES"] == pytest.approx(4.74, abs=0.03)
    assert (best["STATUS"], best["COVERED_SHARE"]) == ("optimal", pytest.approx(0.976, abs=0.003))


def test_porto_alegre_from_its_raw_files(data):
    roads = Run("importosm", INPUT=f"{data}/porto_alegre/poa.osm.pbf", OUTPUT=TEMPORARY)["OUTPUT"]
    table = {
        "INPUT": f"{data}/porto_alegre/poa_hexgrid.csv",
        "XFIELD": "lon",
        "YFIELD": "lat",
        "TARGET_CRS": "EPSG:4326",
    }
    cells = Run("native:createpointslayerfromtable", **table, OUTPUT=TEMPORARY)["OUTPUT"]
    shared = {"DEMAND": cells, "DEMAND_ID_FIELD": "id", "WEIGHT_FIELD": "population", "MAX_MINUTES": 5, "FACILITIES": 2}
    run = Run("maxcover", **shared, NETWORK=roads, OUTPUT_DEMAND=TEMPORARY)
    assert "footway" not in column(roads, "highway")
    assert (run["STATUS"], run["SITE_COUNT"], run["OUTPUT_DEMAND"].featureCount()) == ("optimal", 2, 1227)
    # They lie on the delta's islands, whose bridges are outside the extract.
    assert column(run["OUTPUT_DEMAND"], "minutes").count(None) == 13
