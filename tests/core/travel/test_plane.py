import numpy as np
import pytest
import shapely

from response_planner.core.travel.plane import crossings, enclosed


@pytest.mark.parametrize("seed", range(10))
def test_crossings_agree_with_geos(seed):
    rng = np.random.default_rng(seed)
    start = rng.random((300, 2)) * 1000 - 500
    end = start + rng.normal(size=(300, 2)) * rng.choice([5, 50, 500], (300, 1))
    lines = shapely.linestrings(np.stack((start, end), axis=1))
    pairs, shares = crossings(start, end, np.ones(300, dtype=bool))
    assert pairs.tolist() == np.argwhere(np.triu(shapely.intersects(lines[:, None].copy(), lines), 1)).tolist()
    places = start[pairs] + (end - start)[pairs] * shares[..., None]
    np.testing.assert_allclose(places[:, 0], places[:, 1], atol=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_enclosed_agrees_with_geos(seed):
    rng = np.random.default_rng(seed)
    area = shapely.box(0, 0, 1, 1).difference(shapely.MultiPoint(rng.random((12, 2))).buffer(0.1))
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(area))]
    points = rng.random((2000, 2)) * 1.2 - 0.1
    found = enclosed(points, np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings]))
    assert found.tolist() == shapely.contains_xy(area, *points.T).tolist()
