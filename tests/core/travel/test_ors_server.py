"""What is known of the public service. Nothing here opens a connection."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from response_planner.core.errors import InputError
from response_planner.core.travel.ors import server
from response_planner.core.travel.ors.isochrones import check_range
from response_planner.core.travel.ors.matrix import block_shape


@pytest.mark.parametrize(
    ("typed", "url", "public"),
    [
        ("https://api.heigit.org", "https://api.heigit.org/openrouteservice", True),
        (" https://api.heigit.org/openrouteservice/v2/ ", "https://api.heigit.org/openrouteservice", True),
        ("http://localhost:8082/ors/", "http://localhost:8082/ors", False),
    ],
)
def test_addresses(typed, url, public):
    assert (server.base_url(typed), server.is_public(url)) == (url, public)


def test_the_public_range_limit_depends_on_the_profile():
    check_range(server.Server(server.PUBLIC_URL, "foot-walking", server.PUBLIC_LIMITS), 61)
    with pytest.raises(InputError, match="at most 60 minutes"):
        check_range(server.Server(server.PUBLIC_URL, "driving-car", server.PUBLIC_LIMITS), 61)


@given(st.integers(1, 40), st.integers(1, 40), st.integers(1, 100))
def test_no_block_shape_takes_fewer_requests(origins, destinations, most):
    def requests(rows, columns):
        return math.ceil(origins / rows) * math.ceil(destinations / columns)

    rows, columns = block_shape(origins, destinations, most)
    assert rows * columns <= most
    assert requests(rows, columns) == min(requests(r, c) for r in range(1, 41) for c in range(1, 41) if r * c <= most)
