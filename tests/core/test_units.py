import numpy as np

from response_planner.core.demand.units import match_stations, tie_is_credible


def test_units_match_by_id_and_then_by_number():
    names = ["E01", "Engine 39", "Mill", "mill", "39.0", "E7", "E1-2", "M52", ""]
    stations = ["Station 1", "Station 39", "Mill", "North 7", "South 7"]
    assert match_stations(names, stations).tolist() == [0, 1, 2, 2, 1, -1, -1, -1, -1]


def test_a_number_that_is_no_station_is_found_out():
    rng = np.random.default_rng(0)
    stations, calls = rng.uniform(0, 0.1, (30, 2)), rng.uniform(0, 0.1, (300, 2))
    apart = np.linalg.norm(calls[:, None] - stations, axis=2)
    nearest, anywhere = apart.argmin(axis=1), rng.integers(0, 30, 300)
    assert tie_is_credible(calls, nearest, stations)
    assert not tie_is_credible(calls, anywhere, stations)
    assert not tie_is_credible(calls, anywhere, stations, apart.min(axis=1))
    assert tie_is_credible(calls, anywhere, stations, apart[np.arange(300), anywhere])
