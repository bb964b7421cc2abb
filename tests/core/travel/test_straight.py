import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod

from response_planner.core.travel.straight import StraightLines


@given(st.floats(-180, 180), st.floats(-89, 89), st.floats(0, 360), st.floats(1, 100_000))
def test_agrees_with_the_geodesic(lon, lat, bearing, metres):
    end = Geod(ellps="WGS84").fwd(lon, lat, bearing, metres)[:2]
    minutes = StraightLines(np.array([(lon, lat)]), np.array([end]), speed=60).minutes(np.array([0]))
    assert minutes[0, 0] * 1000 == pytest.approx(metres, abs=0.02)
