import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from scipy import stats

from support.layers import TEMPORARY, Run, column, layer, points, raster, rows, shapes, wkt
from support.roads import METRES_PER_DEGREE


def generate(**options):
    source = (
        {}
        if "POPULATION_RASTER" in options
        else {"DEMAND": points("homes", [(0, 0), (9, 9), (5, 5)], n=[1, 3, 0]), "WEIGHT_FIELD": "n"}
    )
    return Run("generatecalls", **{**source, **options}, OUTPUT=TEMPORARY)["OUTPUT"]


def test_the_studys_design():
    calls = generate(COUNT=4000)
    assert column(calls, "minute") == sorted(column(calls, "minute"))
    assert stats.kstest(column(calls, "minute"), "uniform", (0, 360)).pvalue > 0.01
    assert stats.kstest(column(calls, "scene"), "uniform", (15, 15)).pvalue > 0.01
    assert stats.binomtest(column(calls, "demand_id").count("2"), 4000, 0.75).pvalue > 0.01
    assert "3" not in column(calls, "demand_id")


def test_poisson_arrivals_follow_the_profile():
    factor = np.array([0] * 6 + [1] * 12 + [4] * 6)
    profile = layer("day", hour=range(23, -1, -1), factor=factor[::-1])
    options = {"START_HOUR": 3, "SCENE_MEAN": 12, "PRIORITY_SHARES": "3, 1"}
    calls = generate(RATE=2, DURATION=1440, REPLICATIONS=150, PROFILE=profile, **options)
    by_hour = np.bincount((np.array(column(calls, "minute")) // 60 + 3).astype(int) % 24)
    assert not by_hour[:6].any()
    assert stats.chisquare(by_hour[6:], by_hour.sum() * factor[6:] / 36).pvalue > 0.01
    by_day = np.bincount(column(calls, "replica"))[1:]
    assert (by_day.mean(), by_day.var()) == (pytest.approx(48, abs=1.7), pytest.approx(48, abs=17))
    assert stats.kstest(column(calls, "scene"), "expon", (0, 12)).pvalue > 0.01
    assert np.mean(column(calls, "priority")) == pytest.approx(1.25, abs=0.02)


def test_replications_split_by_seed():
    whole = rows(generate(RATE=3, REPLICATIONS=5, SEED=10))
    assert whole == rows(generate(RATE=3, REPLICATIONS=2, SEED=10)) + rows(generate(RATE=3, REPLICATIONS=3, SEED=12))
    assert len({row["minute"] for row in whole}) == len(whole)


def test_calls_fall_evenly_inside_polygons():
    triangle, square = [(0, 0), (200, 0), (0, 100), (0, 0)], [(9000, 0), (9100, 0), (9100, 300), (9000, 300), (9000, 0)]
    zones = layer("zones", "MultiPolygon", [None, f"MULTIPOLYGON((({wkt(triangle)})), (({wkt(square)})))"], n=[0, 1])
    calls = shapes(generate(DEMAND=zones, COUNT=3000))
    assert shapely.dwithin(shapes(zones)[1], calls, 1e-9).all()
    x, y = (shapely.get_coordinates(calls) * METRES_PER_DEGREE).T
    assert stats.binomtest(int((x < 1000).sum()), 3000, 0.25).pvalue > 0.01
    assert stats.kstest(y[x > 1000], "uniform", (0, 300)).pvalue > 0.01


def test_calls_fall_in_raster_cells(tmp_path):
    x, y = (
        shapely.get_coordinates(shapes(generate(POPULATION_RASTER=raster(tmp_path / "r.tif", [-9, 1, 3]), COUNT=2000)))
        * METRES_PER_DEGREE
    ).T
    assert (x.min(), x.max(), y.min(), y.max()) == pytest.approx((2000, 6000, 0, 1000), abs=20)
    assert stats.binomtest(int((x > 4000).sum()), 2000, 0.75).pvalue > 0.01


@pytest.mark.parametrize("options", [{}, {"COUNT": 5, "RATE": 5}])
def test_a_count_or_a_rate(options):
    with pytest.raises(QgsProcessingException, match="either the number of calls"):
        generate(**options)
