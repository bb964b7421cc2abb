"""A run of every algorithm, to see the geometry and fields of what it writes.

A case is named after its algorithm. Further cases have options that bring further fields.
"""

from release.running import run
from release.toolbox import describe_layer
from release.town import (
    CALLS,
    CANDIDATES,
    FLEET,
    HOSPITALS,
    OVERLAPS,
    PEOPLE,
    ROADS,
    RULES,
    SERVICE,
    STATIONS,
    STUDY,
    TRIPS,
)
from support.layers import boxes, layer, lines, points

_TWO = {**STUDY, "FACILITIES": 2}
_COVER = {**_TWO, "MAX_MINUTES": 4}
_SWEEP = {"FACILITIES": 1, "STANDARDS": "4"}
_LOG = {"CALLS": "@call_log.csv", "DATE_FIELD": "time"}
_SIMULATION = {**SERVICE, **RULES, "CALLS": "@calls.geojson"}


def cases():
    # The loopback server's map does not hold the town.
    places = points("places", [(0, 0), (900, 0)], name=["a", "b"])
    west, south = -33 * 111_319.5, 40 * 110_574.3
    strips = [(west + 3000 * k, south, west + 3000 * (k + 1), south + 9000) for k in range(4)]
    zones = {"ZONES": boxes("zones", strips, name=list("abcd"), people=[10, 40, 30, 20]), "ZONE_ID_FIELD": "name"}
    spots = ["POINT(-32.954 40.029)", "POINT(-32.933 40.028)"]
    bases = layer("bases", "Point", spots, name=["a", "b"], idle=[0, 1])
    return {
        "importosm": {"INPUT": "@town.osm.gz"},
        "traveltimes": {**TRIPS, **ROADS},
        "isochrones": {**STATIONS, **ROADS, "MINUTES": "3", "CELL_SIZE": 200},
        "orsmatrix": {"ORIGINS": places, "DESTINATIONS": places},
        "orsisochrones": {"SITES": places},
        "orsisochrones with population": {"SITES": places, "POPULATION": True},
        "evaluate": {**STUDY, "MAX_MINUTES": 4},
        "setcover": {**STUDY, "MAX_MINUTES": 6, "MIN_SHARE": 0.8},
        "maxcover": _COVER,
        "pmedian": _TWO,
        "pcenter": _TWO,
        "biobjective": {**_COVER, "STEPS": 1},
        "sweep": {**STUDY, **_SWEEP},
        "firestations": _TWO,
        "bilevel": {**_TWO, "MAX_MINUTES": 20, "CALLS_PER_VEHICLE": 9000},
        "highway": {"NODES": "@highway.csv", "FORWARD_FIELD": "forward_km", "MAX_MINUTES": 25},
        "highway in sequence on a map": {
            "NODES": points("turns", [(0, 0), (4000, 0), (9000, 0)], name=list("abc")),
            "ROAD": lines("road", [[(0, 0), (9000, 0)]]),
            "MAX_MINUTES": 9,
            "METHOD": 1,
        },
        "expectedcover": FLEET,
        "doublestandard": {**STUDY, "VEHICLES": 3, "MAX_MINUTES": 5, "LONG_MINUTES": 20, "MIN_SHARE": 0.5},
        "substitution": {"ISOCHRONES": "@isochrones.shp", **PEOPLE},
        "scenarios": {**OVERLAPS, **HOSPITALS, **ROADS},
        "compliancetable": FLEET,
        "simulate": _SIMULATION,
        "advise": {**SERVICE, "PRESENT_FIELD": "idle", "BASES": bases, "HOME": "a", "AT_HOSPITAL": "General"},
        "generatecalls": CALLS,
        "demandgrid": {"DEMAND": "@call_log.csv", "STUDY_AREA": boxes("area", strips[:2], name=["a", "b"])},
        "demandprofile": {**_LOG, **zones, "TYPE_FIELD": "type", "POPULATION_FIELD": "people"},
        "responsestats": {
            **_LOG,
            "UNIT_FIELD": "unit",
            "RESPONSE_FIELD": "response",
            "MAX_MINUTES": 5,
            "ISOCHRONES": "@isochrones.shp",
        },
        "osmtostations": {
            "INPUT": "@town.osm.gz",
            **PEOPLE,
            **CANDIDATES,
            "FACILITIES": 1,
            "MAX_MINUTES": 4,
            "MINUTES": "2",
        },
        "relocationstudy": {
            **STATIONS,
            **PEOPLE,
            **HOSPITALS,
            **ROADS,
            "MINUTES": "5",
            "THRESHOLD": 20,
            "MAX_MINUTES": 7,
            "RATE": 4,
        },
        "incidentstosweep": {"DEMAND": "@call_log.csv", **CANDIDATES, **_SWEEP},
    }


def written(case, sinks, folder):
    """Each of `sinks` that the case writes, described."""
    results = run(case.split()[0], cases()[case], folder, sinks)
    return {sink: describe_layer(results[sink]) for sink in sinks if results[sink]}
