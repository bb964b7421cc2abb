"""Every request here goes to the loopback server."""

import base64
import json

import pytest
import shapely
from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsProcessingException, QgsSettings

from response_planner.algorithms.travel.ors import connection
from response_planner.core.travel.ors import session
from support.layers import TEMPORARY, Feedback, Run, column, layer, rows, shapes, times
from support.ors_server import OrsServer, engine_error, seconds

KEY = "s3cret-key"


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr(connection, "store_folder", lambda: tmp_path / "store")
    monkeypatch.setattr(session, "FIRST_WAIT_SECONDS", 0.001)
    for name in ("ORS_API_KEY", "http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"):
        monkeypatch.delenv(name, raising=False)
    running = OrsServer()
    yield running
    running.close()


def places(name, coordinates):
    return layer(name, "Point", [f"POINT({x} {y})" for x, y in coordinates])


def line(count, **latitudes):
    return [(k / 10, latitudes.get(f"at{k}", 1)) for k in range(count)]


def matrix(server, origins=None, destinations=None, feedback=None, **options):
    ends = {"ORIGINS": places("from", origins or line(2)), "DESTINATIONS": places("to", destinations or line(3))}
    return Run("orsmatrix", feedback, **{**ends, "URL": server.url, **options}, OUTPUT=TEMPORARY)


def isochrones(server, sites, **options):
    return Run("orsisochrones", SITES=places("bases", sites), URL=server.url, **options, OUTPUT=TEMPORARY)


def truth(origins, destinations):
    return pytest.approx(
        {
            (str(i + 1), str(j + 1)): None if max(a[1], b[1]) >= 30 else seconds(a, b) / 60
            for i, a in enumerate(origins)
            for j, b in enumerate(destinations)
        }
    )


def test_a_large_matrix_is_split_and_counted_first(server):
    run = matrix(server, line(70), line(100))
    assert times(run["OUTPUT"]) == truth(line(70), line(100))
    assert server.statuses == [200] * 3
    assert run.feedback.lines[0].endswith(": 3, of which 0 are already stored and 3 are to send.")


def test_a_job_over_budget_sends_nothing(server):
    with pytest.raises(QgsProcessingException, match="at least 3 requests"):
        matrix(server, line(70), line(100), MAX_REQUESTS=2)
    assert not server.requests


@pytest.mark.parametrize("limit", ["pairs", "visited_pairs"])
def test_a_stricter_server_gets_smaller_blocks(server, limit):
    setattr(server, limit, 10)
    assert times(matrix(server, line(6), line(7))["OUTPUT"]) == truth(line(6), line(7))


@pytest.mark.parametrize(
    ("latitude", "most_requests"), [(60, 2), (40, 1), (30, 24)], ids=["outside", "off road", "fails"]
)
def test_a_bad_point_costs_only_its_own_pairs(server, latitude, most_requests):
    origins, destinations = line(9, at4=latitude), line(30, at17=latitude)
    run = matrix(server, origins, destinations)
    assert times(run["OUTPUT"]) == truth(origins, destinations)
    assert "'from' (feature 5)" in run.feedback.warnings[0]
    assert "'to' (feature 18)" in run.feedback.warnings[1]
    assert len(server.requests) <= most_requests


def test_a_server_that_fails_everything_is_not_probed_for_ever(server):
    server.script = dict.fromkeys(range(999), engine_error(500, 6099, "No."))
    with pytest.raises(QgsProcessingException, match="fails every request"):
        matrix(server, line(40), line(40))
    assert len(server.requests) < 30


def test_a_rerun_sends_only_what_is_missing(server):
    server.script = {2: (403, {"error": "Quota exceeded"})}
    with pytest.raises(QgsProcessingException, match=r"quota is spent.*rerun carries on"):
        matrix(server, line(70), line(100))
    assert times(matrix(server, line(70), line(100))["OUTPUT"]) == truth(line(70), line(100))
    assert server.statuses == [200, 200, 403, 200]
    matrix(server, line(70), line(100), REUSE=False)
    assert len(server.requests) == 7


def test_a_rerun_does_not_hunt_a_bad_point_again(server):
    matrix(server, line(9, at4=60))
    matrix(server, line(9, at4=60))
    assert server.statuses == [404, 200]


@pytest.mark.parametrize(
    "passing",
    [(429, {"error": "Rate limit exceeded"}), (429, "slow down", {}), (503, "<html>", {}), "hang"],
    ids=["429", "429 not JSON", "503", "timeout"],
)
def test_passing_trouble_is_waited_out(server, passing):
    server.script = {0: passing, 1: passing}
    run = matrix(server, TIMEOUT=0.5 if passing == "hang" else 60)
    assert times(run["OUTPUT"]) == truth(line(2), line(3))


@pytest.mark.parametrize("reply", [(429, {}, {"Retry-After": "100"}), "hang"], ids=["waiting", "mid-request"])
def test_a_cancel_is_heard_while_waiting(server, reply):
    server.script, feedback, asked = {0: reply}, Feedback(), iter(range(10**9))
    feedback.isCanceled = lambda: bool(server.requests) and next(asked) > 4
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        matrix(server, feedback=feedback)
    assert len(server.requests) == 1


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        ((401, {"error": "Authorization field missing"}), "wants a key"),
        ((403, {"error": "Access to this API has been disallowed"}), "key was refused"),
        (
            (403, {"error": "x"}, {"x-ratelimit-remaining": "0", "x-ratelimit-reset": "1800000000"}),
            "after 2027-01-15 08:00",
        ),
        ((403, {"error": "Daily quota reached or API key unauthorized"}), "Either the key is wrong or"),
        ((429, {}), "kept asking to slow down"),
        ((503, "down", {}), "not working properly"),
        ((500, {"error": {"message": "no code"}}), "HTTP 500: no code"),
        (engine_error(400, 6003, "Parameter 'profile' has incorrect value"), "code 6003.*PROFILE"),
        ((404, "<html>", {}), "ends in /ors"),
        ((302, "", {"Location": "/login"}), "HTTP 302"),
        ((200, "<html>Sign in</html>", {}), "not JSON"),
        ((200, {"durations": [[1]]}), "not what openrouteservice sends"),
        ("hang", "timed out"),
    ],
)
def test_lasting_trouble_is_explained_and_not_stored(server, reply, message):
    server.script = dict.fromkeys(range(20), reply)
    with pytest.raises(QgsProcessingException, match=message):
        matrix(server, TIMEOUT=0.1 if reply == "hang" else 60)
    server.script = {}
    assert times(matrix(server)["OUTPUT"]) == truth(line(2), line(3))


def test_a_key_from_the_environment_is_sent_and_never_shown(server, monkeypatch, tmp_path):
    server.key = KEY
    monkeypatch.setenv("ORS_API_KEY", f"wrong-{KEY}")
    with pytest.raises(QgsProcessingException, match="key was refused") as refused:
        matrix(server)
    monkeypatch.setenv("ORS_API_KEY", f"{KEY}\n")
    run = matrix(server)
    assert KEY not in str(refused.value) + run.log + "".join(file.read_text() for file in tmp_path.glob("store/*"))
    assert server.statuses == [403, 200]


def test_the_environment_key_is_not_given_to_a_strange_address(monkeypatch):
    monkeypatch.setenv("ORS_API_KEY", KEY)
    assert connection.environment_key("https://maps.example.org/ors") == ""
    monkeypatch.setenv("ORS_API_URL", "https://maps.example.org/ors/")
    assert connection.environment_key("https://maps.example.org/ors") == KEY


def test_a_key_from_the_authentication_store(server):
    manager, configuration = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.setMasterPassword("test", True)
    configuration.setName("ors")
    configuration.setConfigMap({"username": "me", "password": KEY})
    assert manager.storeAuthenticationConfig(configuration)[0]
    server.key = KEY
    assert KEY not in matrix(server, AUTH=configuration.id()).log
    with pytest.raises(QgsProcessingException, match="No key could be read"):
        matrix(server, AUTH="absent1")


def test_a_key_in_the_address_is_refused_without_repeating_it(server):
    with pytest.raises(QgsProcessingException, match="plain address") as refused:
        matrix(server, URL=f"{server.url}?api_key={KEY}")
    assert KEY not in str(refused.value)


def test_the_proxy_settings_of_qgis_apply(server):
    proxy, settings = OrsServer(), QgsSettings()
    values = {
        "Enabled": True,
        "Type": "HttpProxy",
        "Host": "127.0.0.1",
        "Port": proxy.port,
        "User": "me",
        "Password": "p@ss",
    }
    try:
        for name, value in values.items():
            settings.setValue(f"proxy/proxy{name}", value)
        matrix(server)
        path, headers, _ = proxy.requests[0]
        assert (path.startswith(server.url), server.requests) == (True, [])
        assert headers["Proxy-Authorization"] == "Basic " + base64.b64encode(b"me:p@ss").decode()
        settings.setValue("proxy/noProxyUrls", [server.url])
        matrix(server, REUSE=False)
        assert (len(proxy.requests), len(server.requests)) == (1, 1)
    finally:
        settings.remove("proxy")
        proxy.close()


@pytest.mark.parametrize("sizes", [{}, {"SITES_PER_REQUEST": 5, "RANGES_PER_REQUEST": 10}], ids=["right", "too large"])
def test_isochrones_are_split_to_the_limits(server, sizes):
    run = isochrones(server, line(5), MINUTES="4, 7.5", **sizes)
    assert [(row["minutes"], row["site_id"]) for row in rows(run["OUTPUT"])] == [
        (m, s) for m in (7.5, 4) for s in "12345"
    ]
    assert shapes(run["OUTPUT"])[7].bounds == pytest.approx((0.196, 0.996, 0.204, 1.004))
    assert sizes or server.statuses == [200] * 6


def test_a_site_that_fails_keeps_its_rows_and_spares_the_others(server):
    run = isochrones(server, line(4, at1=40), MINUTES="4 7")
    assert [shape is None for shape in shapes(run["OUTPUT"])] == [False, True, False, False] * 2
    assert "(feature 2)" in run.feedback.warnings[0]


def test_a_range_too_large_for_the_server(server):
    with pytest.raises(QgsProcessingException, match="Lower MINUTES"):
        isochrones(server, line(4), MINUTES="61")


@pytest.mark.parametrize(("source", "expected"), [(True, 4200), (None, None), ("broken", None)])
def test_population_where_the_server_has_it(server, source, expected):
    server.population = source
    run = isochrones(server, line(3), POPULATION=True)
    assert column(run["OUTPUT"], "total_pop") == [expected] * 3
    assert None not in shapes(run["OUTPUT"])
    assert ("no population" in run.log) == (expected is None)


@pytest.mark.parametrize("name", ["heidelberg_driving_v7", "sf_total_pop_1", "sf_total_pop_2", "sf_total_pop_3"])
def test_recorded_replies(server, data, name):
    reply = json.loads((data / "ors_responses" / f"isochrones_{name}.json").read_text())
    query, server.script = reply["metadata"]["query"], {0: (200, reply)}
    minutes = ", ".join(str(value / 60) for value in query["range"])
    run = isochrones(server, query["locations"], MINUTES=minutes, POPULATION=True, RANGES_PER_REQUEST=10)
    found = {
        (int(row["site_id"]) - 1, round(row["minutes"] * 60)): (shape, row["total_pop"])
        for row, shape in zip(rows(run["OUTPUT"]), shapes(run["OUTPUT"]), strict=True)
    }
    assert len(found) == len(reply["features"])
    for feature in reply["features"]:
        shape, people = found[feature["properties"]["group_index"], feature["properties"]["value"]]
        assert shape.equals(shapely.geometry.shape(feature["geometry"]))
        assert people == feature["properties"].get("total_pop")


def test_the_leg_to_the_road_is_reported_and_can_be_charged(server):
    server.snapped = {0: 100, 0.2: 1500}
    run = matrix(server)
    assert times(run["OUTPUT"]) == truth(line(2), line(3))
    assert "'from' to the server's roads: a median of 50 m, and at most 100 m" in run.log
    (warning,) = run.feedback.warnings
    assert "(up to 1,500 m)" in warning
    assert "'to' (feature 3). Set ACCESS_SPEED" in warning

    run = matrix(server, ACCESS_SPEED=30)
    assert not run.feedback.warnings
    assert column(run["OUTPUT"], "minutes") == pytest.approx(
        [0, 100 / 60 + 0.2, 200 / 60 + 3.2, 200 / 60 + 0.2, 0, 100 / 60 + 3]
    )


def test_a_point_beyond_the_snap_limit_is_unreachable(server):
    server.snapped = {0.2: 1500}
    run = matrix(server, SNAP_LIMIT=1000)
    assert [minutes is None for minutes in column(run["OUTPUT"], "minutes")] == [False, False, True] * 2
    assert "too far from the server's roads, kept as unreachable: 1 of 3 in 'to'" in run.feedback.warnings[0]


def test_a_station_far_from_its_isochrones_start_is_named(server):
    server.snapped = {0.1: 400}
    (warning,) = isochrones(server, line(2)).feedback.warnings
    assert "(up to 400 m)" in warning
    assert "'bases' (feature 2)" in warning


def test_a_reply_that_lacks_an_isochrone_fails_that_site_alone(server):
    server.locations, server.ranges, server.lacking = 5, 10, {0.1: 240}
    sizes = {"MINUTES": "4, 7", "SITES_PER_REQUEST": 5, "RANGES_PER_REQUEST": 10}
    run = isochrones(server, line(3), **sizes)
    centres = [shape and round(shape.centroid.x, 6) for shape in shapes(run["OUTPUT"])]
    assert centres == [0, 0.1, 0.2, 0, None, 0.2]
    assert "no isochrone for some minutes, kept as rows without a shape: 1 of 3 in 'bases' (feature 2)" in run.log
    server.lacking = {}
    assert all(shapes(isochrones(server, line(3), **sizes)["OUTPUT"]))


@pytest.mark.parametrize("geometry", [None, {"type": "Polygon", "coordinates": [[]]}])
def test_an_isochrone_without_a_shape_fails_that_site_alone(server, geometry):
    feature = {"properties": {"group_index": 0, "value": 420}, "geometry": geometry}
    server.script = {0: (200, {"features": [feature]})}
    run = isochrones(server, line(2), SITES_PER_REQUEST=1)
    assert [shape is None for shape in shapes(run["OUTPUT"])] == [True, False]
