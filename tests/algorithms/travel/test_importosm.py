import gzip
from xml.sax.saxutils import quoteattr

import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, points, rows
from support.roads import lonlat

NODES = {1: (-1000, 0), 2: (0, 0), 3: (1000, 0), 4: (0, -1000), 5: (0, 0), 6: (0, 1000)}


def osm(*ways, nodes=NODES):
    text = '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n'
    for node, place in nodes.items():
        if not any(node in refs for refs, _ in ways):
            continue
        text += '<node id="{}" lon="{:.7f}" lat="{:.7f}"/>\n'.format(node, *lonlat(place) + 0.1)
    for way, (refs, tags) in enumerate(ways, 1):
        parts = [f'<nd ref="{ref}"/>' for ref in refs] + [f'<tag k="{k}" v={quoteattr(v)}/>' for k, v in tags.items()]
        text += f'<way id="{way}">{"".join(parts)}</way>\n'
    return text + "</osm>\n"


@pytest.fixture
def imported(tmp_path):
    def run(text, name="town.osm", **options):
        content = text.encode()
        (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
        return Run("importosm", INPUT=str(tmp_path / name), OUTPUT=TEMPORARY, **options)

    return run


def drive(roads, start, end):
    start, end = (points("p", [(NODES[node][0] + 11_132, NODES[node][1] + 11_057)]) for node in (start, end))
    run = Run("traveltimes", ORIGINS=start, DESTINATIONS=end, NETWORK=roads, ACCESS_SPEED=0, OUTPUT=TEMPORARY)
    return column(run["OUTPUT"], "minutes")[0]


@pytest.mark.parametrize("name", ["town.osm", "mi pueblo ñ.osm.gz"])
def test_keeps_roads_and_counts_the_rest(imported, name):
    street = 'Calle "Mayor" \\ =>ñ'
    text = osm(
        ([1, 2], {"highway": "primary", "maxspeed": "30 mph", "oneway": "-1", "name": street}),
        ([2, 3], {"highway": "residential", "maxspeed": "signals"}),
        ([3, 6, 1, 3], {"highway": "tertiary", "junction": "roundabout", "amenity": "parking"}),
        ([2, 4], {"highway": "footway"}),
        ([2, 6], {"highway": "service", "access": "private"}),
        ([1, 4], {"waterway": "river"}),
    )
    run = imported(text, name)
    found = [(row["name"], row["speed_kmh"], row["speed_from"], row["direction"]) for row in rows(run["OUTPUT"])]
    assert found == [
        (street, 48.28032, "maxspeed", "backward"),
        (None, 30, "class", "both"),
        (None, 45, "class", "forward"),
    ]
    assert "footway (1)" in run.log
    assert "closed to vehicles: 1" in run.log
    assert imported(text, INCLUDE_PRIVATE=True)["OUTPUT"].featureCount() == 4


def test_the_output_routes_with_no_settings(imported):
    roads = imported(osm(([1, 2, 3], {"highway": "primary", "maxspeed": "20", "oneway": "yes"})))["OUTPUT"]
    assert (drive(roads, 1, 3), drive(roads, 3, 1)) == (pytest.approx(6, abs=0.01), None)


@pytest.mark.parametrize(("refs", "joined"), [([4, 6], False), ([4, 5, 6], False), ([4, 2, 6], True)])
def test_a_bridge_joins_only_at_a_shared_node(imported, refs, joined):
    roads = imported(osm(([1, 2, 3], {"highway": "primary"}), (refs, {"highway": "primary", "bridge": "yes"})))[
        "OUTPUT"
    ]
    assert drive(roads, 1, 6) == (pytest.approx(2, abs=0.01) if joined else None)
    assert drive(roads, 4, 6) == pytest.approx(2, abs=0.01)


def test_ids_out_of_order_lose_nothing(imported):
    text = osm(([9, -4, 2], {"highway": "primary"}), nodes={9: (0, 0), -4: (100, 0), 2: (200, 50)})
    assert len(next(imported(text)["OUTPUT"].getFeatures()).geometry().asPolyline()) == 3


def test_the_speed_table_decides_classes_and_speeds(imported):
    text = osm(([1, 2], {"highway": "track", "maxspeed": "10"}), ([2, 3], {"highway": "primary"}))
    assert column(imported(text, SPEEDS=["track", "25"], USE_MAXSPEED=False)["OUTPUT"], "speed_kmh") == [25]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("not a map", {}, "not OpenStreetMap"),
        (osm(*[([1, 2], {"highway": "primary"})] * 3)[:-30], {}, "cannot be read in full"),
        (osm(([1, 2], {"highway": "footway"})), {}, "holds no open road"),
        (osm(), {"SPEEDS": ["primary", "fast"]}, "row 'primary', 'fast'"),
    ],
    ids=["other file", "cut short", "no roads", "bad speed"],
)
def test_bad_input(imported, text, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(text, **options)
