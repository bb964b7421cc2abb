"""A run of every algorithm, to see the geometry and fields of what it writes.

A case is named after its algorithm. Further cases have options that bring further fields.
An output that a case sets to None is not asked for.
"""

from release.answers import FIGURES, figures_in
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
    SAVED_STUDY,
    SERVICE,
    STATIONS,
    STUDY,
    TIMED_LOG,
    TODAY,
    TRIPS,
)
from support.layers import boxes, layer, lines, points

_TWO = {**STUDY, "FACILITIES": 2}
_COVER = {**_TWO, "MAX_MINUTES": 4}
_SWEEP = {"FACILITIES": 1, "STANDARDS": "4"}
_LOG = {"CALLS": "@call_log.csv", "DATE_FIELD": "time"}
_SIMULATION = {**SERVICE, **RULES, "CALLS": "@calls.geojson"}
_DISPATCHES = {"CALLS": "@dispatch_log.csv", "UNIT_FIELD": "unit", "INCIDENT_FIELD": "incident"}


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
        "firestations": {**_TWO, "OUTPUT_FRONT": None},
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
        # Since 0.2.0.
        "calibrate": {**TIMED_LOG, **STATIONS, **ROADS},
        "candidates": {**ROADS, **PEOPLE, "SPACING": 1500},
        "changes": {**SAVED_STUDY, "MOVE": 1},
        "compareplans": SAVED_STUDY,
        "createstudy": {**STUDY, **TODAY, "MAX_MINUTES": 5},
        "districts": {**SAVED_STUDY, "DEPTH": 2},
        "evaluate with a calibration": SAVED_STUDY,
        "firestations with two criteria": {
            **_TWO,
            "CRITERION": 0,
            "SECOND_CRITERION": 1,
            "COST_FIELD": "cost",
            "STEPS": 1,
        },
        "fleetsize": {**SAVED_STUDY, "CALLS": "@calls.geojson", "POLICIES": [0], "MIN_SHARE": 0.4},
        "fleetstudy": {**SAVED_STUDY, "RATE": 0.5},
        "performance": {**_DISPATCHES, **STATIONS, "STANDARD_TABLE": "@fire_standard.csv"},
        "probablecover": {**SAVED_STUDY, "FACILITIES": 2},
        "responseforce": {**STUDY, **TODAY, "STAFF": 2, "MAX_MINUTES": 7, "ADD": 1},
        "simulate with a replay": {
            **SERVICE,
            **_DISPATCHES,
            "BASE_ID_FIELD": None,
            "POLICIES": [0],
            "CALL_TIME_FIELD": "received",
            "SCENE_FIELD": "arrived",
            "SCENE_END_FIELD": "available",
            "START_FIELD": "received",
            "END_FIELD": "arrived",
        },
    }


def written(case, sinks, folder):
    """Run a case. Return a description of each of `sinks` that it writes, and the figures held of it."""
    results = run(case.split()[0], cases()[case], folder, sinks)
    described = {sink: describe_layer(results[sink]) for sink in sinks if results[sink]}
    return described, figures_in(results, FIGURES.get(case, ""))
