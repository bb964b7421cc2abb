"""Runs on the files that a release wrote, and which of their answers are held.

Only figures that all equally good plans share are held, and no text that is translated. Where an answer was wrong and
is corrected, change its pin by hand and say why in the commit.
"""

from collections import Counter

from release.running import run
from release.town import (
    CANDIDATES,
    DEMAND,
    HOSPITALS,
    OVERLAPS,
    PEOPLE,
    ROADS,
    RULES,
    SAVED_STUDY,
    SERVICE,
    STATIONS,
    STUDY,
    TRIPS,
)
from support.layers import column

_PROOF = "STATUS OBJECTIVE"
_SERVED = "COVERED_SHARE MEAN_MINUTES WORST_MINUTES"
_TWO = {**STUDY, "FACILITIES": 2}
_SUMMARY = "OUTPUT_SUMMARY[calls,unserved,late,mean_min,p90_min,relocs]"
_SIMULATION = {**SERVICE, "CALLS": "@calls.geojson"}
_SCENARIOS = "SCENARIO_COUNT MOVE_MINUTES OUTPUT[rank,vacant,target,protects] OUTPUT_MOVES[rank,hospital,minutes]"
_SITING = {**CANDIDATES, **ROADS, "FACILITIES": 2}
_FIRE = {**_TWO, "COST_FIELD": "cost", "LOAD_COST_FIELD": "cost", "NUISANCE_FIELD": "capacity", "MAX_MINUTES": 14}
_COMPARED = "OUTPUT[plan,n_sites,cover_pct,expect_pct,mean_min,worst_min,gains,loses,differs]"
# The recommended policy is tuned by a search, which a later release may improve.
_STATIC_POLICY = "simulate:OUTPUT_SUMMARY[calls@0,late@0,mean_min@0]"
_TARGETS = "TARGET_COUNT MET_COUNT LATE_SHARE OUTPUT_TARGETS[interval,arrival,seconds,records,minutes,within_pct,met]"

# A case starts with the algorithm or model file that it runs. LAYER[a,b] asks for those fields of an output.
# A field a@0 asks for its first row only.
CASES = {
    "traveltimes on the roads": ({**TRIPS, **ROADS}, "OUTPUT[minutes]"),
    "evaluate on the roads": (
        {**DEMAND, **STATIONS, **ROADS, "MAX_MINUTES": 4},
        f"{_SERVED} OUTPUT_SITES[site_id,load]",
    ),
    "setcover on the matrix": ({**STUDY, "MAX_MINUTES": 5, "MIN_SHARE": 0.9, "COST_FIELD": "cost"}, _PROOF),
    "maxcover on the matrix": ({**_TWO, "MAX_MINUTES": 4}, f"{_PROOF} COVERED_SHARE"),
    "pmedian on the matrix": ({**STUDY, "FACILITIES": 3}, f"{_PROOF} MEAN_MINUTES OUTPUT_SITES[site_id,load]"),
    "pcenter on the matrix": (_TWO, f"{_PROOF} WORST_MINUTES"),
    "biobjective on the matrix": ({**_TWO, "MAX_MINUTES": 4, "STEPS": 1}, f"{_PROOF} COVERED_SHARE"),
    "bilevel on the matrix": ({**_TWO, "MAX_MINUTES": 14, "COST_FIELD": "cost"}, _PROOF),
    "expectedcover on the matrix": ({**STUDY, "MAX_MINUTES": 4, "VEHICLES": 3, "BUSY_SHARE": 0.3}, _PROOF),
    "doublestandard on the matrix": (
        {**STUDY, "MAX_MINUTES": 5, "LONG_MINUTES": 20, "VEHICLES": 3, "MIN_SHARE": 0.5},
        _PROOF,
    ),
    "compliancetable on the matrix": ({**STUDY, "MAX_MINUTES": 4, "VEHICLES": 3, "BUSY_SHARE": 0.3}, _PROOF),
    # What an option's number does is held too, since its label may change.
    **{
        f"firestations with criterion {k}": (
            {**_FIRE, "CRITERION": k, **({"MAX_MINUTES": 4} if k == 2 else {})},
            _PROOF,
        )
        for k in range(7)
    },
    **{
        f"evaluate with matrix unit {k}": ({**STUDY, "MATRIX_UNIT": k, "MAX_MINUTES": 4}, "MEAN_MINUTES")
        for k in range(6)
    },
    **{
        f"simulate with policy {k}": (
            {**_SIMULATION, **RULES, "POLICIES": [k]},
            f"{_SUMMARY} OUTPUT_CALLS[base_id,response]",
        )
        for k in range(5)
    },
    **{
        f"scenarios by measure {k}": ({**OVERLAPS, **HOSPITALS, **ROADS, "THRESHOLD": 55, "MEASURE": k}, _SCENARIOS)
        for k in range(2)
    },
    "simulate with a queue": ({**_SIMULATION, **RULES, "QUEUE": True, "HANDOVER": 20}, _SUMMARY),
    "evaluate the plan's layers": (
        {
            **DEMAND,
            **ROADS,
            "DEMAND": "@plan_demand.geojson",
            "DEMAND_ID_FIELD": "demand_id",
            "SITES": "@plan_sites.shp",
            "SITE_ID_FIELD": "site_id",
            "MAX_MINUTES": 4,
        },
        f"{_SERVED} OUTPUT_DEMAND[site_id]",
    ),
    "evaluate the plan's lines as a matrix": (
        {
            **DEMAND,
            "SITES": "@plan_sites.shp",
            "SITE_ID_FIELD": "site_id",
            "MATRIX": "@plan_lines.shp",
            "MATRIX_FROM_FIELD": "site_id",
            "MATRIX_TO_FIELD": "demand_id",
            "MATRIX_COST_FIELD": "minutes",
            "MAX_MINUTES": 4,
        },
        _SERVED,
    ),
    "substitution of the isochrones": (
        {"ISOCHRONES": "@isochrones.shp", **PEOPLE},
        "COVERED_POPULATION OUTPUT_PAIRS[base_id,other_id,area_pct,pop_pct] OUTPUT_BASES[population,exclusive]",
    ),
    "responsestats with the isochrones": (
        {
            "CALLS": "@call_log.csv",
            "UNIT_FIELD": "unit",
            "RESPONSE_FIELD": "response",
            "MAX_MINUTES": 5,
            "ISOCHRONES": "@isochrones.shp",
        },
        "CALL_COUNT LATE_SHARE OUTPUT[unit,mean] OUTPUT_LATE[could_base]",
    ),
    "own.model3": (
        {"DEMAND": "@grid.geojson", "SITES": "@candidates.geojson", **ROADS, "FACILITIES": 2},
        "evaluate:served[site_id,minutes,covered]",
    ),
    "osmtostations.model3": (
        {
            "INPUT": "@town.osm.gz",
            **PEOPLE,
            **CANDIDATES,
            "FACILITIES": 1,
            "MAX_MINUTES": 4,
            "DELAY": 0,
            "MINUTES": "2",
        },
        "importosm:OUTPUT[speed_kmh,direction] maxcover:OUTPUT_SITES[site_id] isochrones:OUTPUT[site_id,minutes]",
    ),
    "relocationstudy.model3": (
        {**STATIONS, **PEOPLE, **HOSPITALS, **ROADS, "MINUTES": "5", "THRESHOLD": 20, "MAX_MINUTES": 7, "RATE": 4},
        "isochrones:OUTPUT[site_id] substitution:OUTPUT_BASES[base_id] scenarios:OUTPUT[target] "
        "simulate:OUTPUT_SUMMARY[calls,late,mean_min]",
    ),
    "incidentstosweep.model3": (
        {"DEMAND": "@call_log.csv", **_SITING, "STANDARDS": "3, 5"},
        "demandgrid:OUTPUT[weight] sweep:OUTPUT_TABLE[standard,facilities,covered]",
    ),
    # Since 0.2.0.
    "changes on the matrix study": ({"STUDY": "@matrix_study.gpkg", "ADD": 1}, f"{_PROOF} TODAY_SHARE"),
    "compareplans on the matrix study": ({"STUDY": "@matrix_study.gpkg"}, _COMPARED),
    "compareplans of a plan's layer": ({**SAVED_STUDY, "PLANS": ["@plan_sites.shp"]}, "OUTPUT[n_sites,expect_pct]"),
    "evaluate with the calibration table": (
        {**DEMAND, **STATIONS, **ROADS, "CALIBRATION": "@calibration.csv", "MAX_MINUTES": 7},
        f"{_SERVED} EXPECTED_SHARE EXPECTED_P90 OUTPUT_DEMAND[p_on_time]",
    ),
    "performance against the ambulance table": (
        {"CALLS": "@dispatch_log.csv", "STANDARD_TABLE": "@ambulance_standard.xlsx"},
        _TARGETS,
    ),
    **{
        f"simulate the study with dispatch {k}": (
            {**SAVED_STUDY, "CALLS": "@calls.geojson", "POLICIES": [0], "DISPATCH": k, "QUEUE": True},
            _SUMMARY,
        )
        for k in range(3)
    },
    "fleetstudy.model3": ({**SAVED_STUDY, "RATE": 0.5, "SCENE_MEAN": 20}, _STATIC_POLICY),
}

# What is held of the runs in layers.py, by the name of the case.
FIGURES = {
    "advise": "OUTPUT[base_id,minutes,regained]",
    "calibrate": "CALL_COUNT RECORDED_SHARE PREDICTED_SHARE FIXED_MINUTES FACTOR LOG_SPREAD",
    "candidates": "SITE_COUNT",
    "changes": f"{_PROOF} TODAY_SHARE TODAY_EXPECTED_SHARE TODAY_MEAN_MINUTES",
    "compareplans": f"BEST_PLAN {_COMPARED} OUTPUT_AREAS[weight,covered]",
    "createstudy": "TODAY_SHARE TOTAL_WEIGHT SITE_COUNT",
    "demandgrid": "OUTPUT[weight]",
    "demandprofile": "OUTPUT_HOURLY[calls,factor] OUTPUT_ZONES[calls,per_1000]",
    "districts": "OUTPUT[site_id] OUTPUT_CARDS[site_id,minutes]",
    "fleetsize": "VEHICLES STATIC_VEHICLES",
    "fleetstudy": _STATIC_POLICY,
    "generatecalls": "OUTPUT[replica,minute,scene,priority]",
    "highway": _PROOF,
    "importosm": "OUTPUT[speed_kmh,direction]",
    "incidentstosweep": "sweep:OUTPUT_TABLE[standard,facilities,covered]",
    "isochrones": "OUTPUT[site_id,minutes,site_lon]",
    "orsisochrones with population": "OUTPUT[minutes,total_pop]",
    "orsmatrix": "OUTPUT[minutes]",
    "osmtostations": "maxcover:OUTPUT_SITES[site_id,load]",
    "performance": f"CALL_COUNT P50_MINUTES P90_MINUTES CONCURRENT_SHARE {_TARGETS}",
    "probablecover": f"{_PROOF} MEAN_CREDIT",
    "relocationstudy": "scenarios:OUTPUT[target] simulate:OUTPUT_SUMMARY[calls,late,mean_min]",
    "responseforce": f"{_PROOF} COVERED_SHARE TODAY_SHARE",
    "simulate with a replay": "RECORDED_SHARE SIMULATED_SHARE",
    "sweep": "OUTPUT_TABLE[standard,facilities,covered]",
}


def answers_of(case, folder):
    parameters, wanted = CASES[case]
    layers = [key for key, fields in _asked(wanted).items() if fields]
    return figures_in(run(case.split()[0], parameters, folder, layers), wanted)


def figures_in(results, wanted):
    return {
        key: {name: _field(results[key], name) for name in fields.split(",")} if fields else results[key]
        for key, fields in _asked(wanted).items()
    }


def _asked(wanted):
    return dict(item.rstrip("]").partition("[")[::2] for item in wanted.split())


def _field(layer, asked):
    name, _, row = asked.partition("@")
    return column(layer, name)[int(row)] if row else _digest(column(layer, name))


def _digest(values):
    if len(values) <= 12:
        return values
    known = [value for value in values if value is not None]
    if any(isinstance(value, str) for value in known):
        return [[value, count] for value, count in sorted(Counter(known).items())]
    return {"rows": len(values), "known": len(known), "sum": sum(known), "squares": sum(value**2 for value in known)}
