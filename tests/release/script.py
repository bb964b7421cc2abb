"""A user's script: every model, the router and the simulator, called by position and by keyword.

Its numbers are uneven so that no choice is a tie. Beyond the p-median, it keeps only what all best plans share.
"""

import numpy as np

from response_planner.core.calibration.forecast import Forecast
from response_planner.core.calibration.scatter import Scatter
from response_planner.core.errors import ImpossibleError
from response_planner.core.location.bilevel.bases import Method, ServiceCosts, bases_on_two_levels
from response_planner.core.location.biobjective import sweep, time_against_coverage
from response_planner.core.location.coverage import Coverage, coverage_of
from response_planner.core.location.credit import CreditGoal
from response_planner.core.location.doublestandard import double_standard
from response_planner.core.location.evaluate import evaluate
from response_planner.core.location.expectedcover import expected_cover
from response_planner.core.location.fire.problem import Category, Criterion, FireRules, caution_for
from response_planner.core.location.fire.stations import fire_stations
from response_planner.core.location.highway.exact import cover_exactly
from response_planner.core.location.highway.road import Highway, RoadType
from response_planner.core.location.highway.sequential import cover_in_sequence
from response_planner.core.location.highway.service import recheck_highway, service_of
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.probablecover import probable_cover
from response_planner.core.location.recheck import recheck
from response_planner.core.location.setcover import set_cover
from response_planner.core.location.study import Demand, Sites, Study
from response_planner.core.progress import SILENT, Listener, Progress
from response_planner.core.relocation.advice import advise
from response_planner.core.relocation.compliance import TableRules, compliance_table, recheck_table
from response_planner.core.relocation.fleet import ON_SCENE, Bases, Decision, Fleet, Freed, Reason
from response_planner.core.relocation.policies import ByCover, ByScenarios, ByTable, PolicyKind, Static
from response_planner.core.relocation.results import compare
from response_planner.core.relocation.scenarios import derive_scenarios
from response_planner.core.relocation.simulation import Calls, calls_ending, simulate
from response_planner.core.search import Limits, Search
from response_planner.core.travel.direction import Direction
from response_planner.core.travel.network import Access, Network
from response_planner.core.travel.roads import Frame, Roads
from response_planner.core.travel.router import RoadTimes
from response_planner.core.travel.straight import StraightLines
from response_planner.core.travel.table import TimeTable
from response_planner.core.travel.times import Faster


def uneven(count, root):
    """Numbers from 0 to 1 that, unlike a random stream, are the same in every NumPy."""
    return (np.arange(1, count + 1) ** 2 * np.sqrt(root)) % 1


def places(count, root):
    return 12 * np.column_stack((uneven(count, root), uneven(count, root + 1)))


def between(origins, destinations):
    return np.linalg.norm(origins[:, None] - destinations, axis=2)


HOMES, LOTS = places(20, 2), places(6, 5)
MINUTES, WEIGHT, COST = between(LOTS, HOMES), 10 + 90 * uneven(20, 7), 5 + 4 * uneven(6, 11)
NONE_REQUIRED = np.zeros(6, dtype=bool)
STUDY = Study(
    Demand("homes", [f"h{k}" for k in range(20)], WEIGHT, WEIGHT),
    Sites("lots", list("abcdef"), NONE_REQUIRED, COST),
    TimeTable.of(MINUTES),
)
LIMITED = Study(
    demand=Demand(name="homes", ids=STUDY.demand.ids, weight=WEIGHT, load=np.ones(20)),
    sites=Sites(name="lots", ids=list("abcdef"), required=np.arange(6) == 0, cost=COST, capacity=np.full(6, 8.0)),
    travel=TimeTable.of(minutes=MINUTES),
    delay=1.0,
)
CONTROL = {"limits": Limits(seconds=60, gap=0), "progress": Progress(listener=Listener())}


def read(result, names):
    return {name: np.asarray(getattr(result, name)).tolist() for name in names.split()}


def proof(plan, study=STUDY):
    recheck(plan, study)
    return read(plan, "status objective")


def classic_models():
    median, every = p_median(STUDY, 3), evaluate(STUDY, 4, SILENT)
    try:
        refusal = set_cover(STUDY, 0.01).status
    except ImpossibleError:
        refusal = "impossible"
    outcome = "site minutes covered cover_count load weight_by_site covered_share mean_minutes worst_minutes served"
    return {
        "median": read(median, "open objective bound gap status skipped heuristic"),
        "median outcome": read(recheck(plan=median, study=STUDY, progress=SILENT), outcome),
        "evaluate": read(every, "open objective bound"),
        "refusal": refusal,
        "positional": [proof(plan) for plan in (set_cover(STUDY, 8), maximal_cover(STUDY, 4, 2), p_center(STUDY, 2))],
        "keyword": [
            proof(plan, LIMITED)
            for plan in (
                set_cover(study=LIMITED, standard=8, cover_count=1, min_share=0.8, skip_unreachable=True, **CONTROL),
                maximal_cover(study=LIMITED, standard=5, facilities=2, **CONTROL),
                p_median(study=LIMITED, facilities=3, standard=12, skip_unreachable=True, **CONTROL),
                p_center(study=LIMITED, facilities=3, skip_unreachable=True, **CONTROL),
            )
        ],
    }


def credit_model():
    options = {"long_standard": 7, "forecast": Forecast(Scatter.of(0.5 + uneven(200, 2))), **CONTROL}
    plans = [probable_cover(STUDY, 4, 2, goal=goal, **options) for goal in CreditGoal]
    return {
        "plans": [proof(plan) for plan in (probable_cover(study=STUDY, standard=4, facilities=2), *plans)],
        "credits": [plan.audit.credit(np.array([3.0, 6.0])).tolist() for plan in plans],
    }


def fleet_models():
    expected = expected_cover(STUDY, 4, 3, 0.3)
    room = {"most_at_site": np.ones(6), **CONTROL}
    rules = TableRules(3, 0.3, 1, np.full(6, 2), NONE_REQUIRED)
    table = compliance_table(coverage_of(STUDY, 4, SILENT)[0], rules, Search.begin(Limits(60), SILENT))
    return {
        "expected": [
            proof(expected),
            proof(expected_cover(study=STUDY, standard=4, vehicles=5, busy_share=0.6, **room)),
        ],
        "placed": int(expected.audit.placed.sum()),
        "double": [
            proof(double_standard(STUDY, 7, 12, 4)),
            proof(double_standard(study=STUDY, standard=4, long_standard=12, vehicles=4, min_share=0.5, **room)),
        ],
        "table": read(table, "status objective"),
        "levels": table.vehicles.sum(axis=1).tolist(),
        "levels rechecked": len(recheck_table(table, rules, STUDY, 4, SILENT)),
    }


def published_models():
    choice = time_against_coverage(
        study=STUDY, standard=4, facilities=2, min_share=0.3, weighted_time=True, steps=2, **CONTROL
    )
    kinds = (Category("post", ~NONE_REQUIRED, 1.0, 400.0), Category(name="main", allowed=~NONE_REQUIRED, cost=4.5))
    rules = FireRules(criterion=Criterion.MEAN_RESPONSE, budget=22, categories=kinds, caution=caution_for(0.9, 0.25))
    fire = fire_stations(study=STUDY, fire=rules, **CONTROL)
    costs = ServiceCosts(0.01, COST / 100)
    levels = [
        bases_on_two_levels(study=STUDY, standard=9, facilities=3, share=0.9, costs=costs, method=method, **CONTROL)
        for method in (Method.BENDERS, Method.SINGLE_LEVEL)
    ]
    return {
        "biobjective": [proof(time_against_coverage(STUDY, 4, 2).plan), proof(choice.plan)],
        "front": [proof(plan) for plan in choice.front],
        "sweep": [{**proof(row.plan), "cover_bound": row.cover_bound} for row in sweep(STUDY, [3, 5], 2)],
        "weighted sweep": [
            proof(row.plan) for row in sweep(study=STUDY, standards=[4], facilities=1, weighted_time=True)
        ],
        "fire": [proof(fire_stations(STUDY, FireRules(Criterion.TOTAL_COST, None, 8))), proof(fire)],
        "categories": int((fire.audit.category >= 0).sum()),
        "bilevel": [proof(plan) for plan in (bases_on_two_levels(STUDY, 8, 4), *levels)],
        "shares": levels[0].audit.shares.sum(axis=0).tolist(),
    }


def highway():
    ids, free, km = list("abcdefgh"), np.zeros(8, dtype=bool), 4 + 9 * uneven(7, 13)
    divided = Highway(ids, free, km, km * 1.1)
    open_road = Highway(
        ids=ids, required=free, forward=km, backward=km, kind=RoadType.UNDIVIDED, speed=80, delay=1, anywhere=True
    )
    best = cover_exactly(road=open_road, facilities=2, **CONTROL)
    return {
        "fewest": read(cover_exactly(divided, 18), "status objective bound gap"),
        "best worst": [best.objective, recheck_highway(best, open_road).worst_minutes],
        "sequence": read(cover_in_sequence(divided, 18), "status objective"),
        "service": read(
            service_of(road=divided, stations=np.array([1.0, 5.0]), standard=12),
            "station minutes covered covered_share mean_minutes worst_minutes",
        ),
    }


def router():
    """A block with one one-way side, and a spur that stops 3 m short of it."""
    corners = [(0, 0), (2, 0), (2, 0), (2, 1), (2, 1), (0, 1), (0, 0), (2.003, 1), (3, 1)]
    lonlat = np.array(corners) / 111 + (10, 0)
    sizes, direction = np.array([2, 2, 3, 2]), np.array([Direction.FORWARD, *[Direction.BOTH] * 3])
    speed, minutes = np.array([60.0, 30, 45, 50]), np.array([np.nan, np.nan, np.nan, 4])
    roads = Roads(lonlat, lonlat, sizes, np.arange(4), speed, minutes, direction, np.zeros(4, dtype=bool), Frame())
    stops, each = np.array([(0.3, -0.1), (1.7, 0.05), (2.9, 1.1)]) / 111 + (10, 0), np.arange(3)
    apart, joined, access = Network(roads), Network(roads=roads, tolerance=5, gap_speed=30), Access(limit=500, speed=5)
    plain = RoadTimes(
        apart, apart.place(stops[:2], Access(), leaving=True), apart.place(stops[:2], Access(), leaving=False)
    )
    mended = RoadTimes(
        network=joined,
        origins=joined.place(lonlat=stops, access=access, leaving=True),
        destinations=joined.place(lonlat=stops, access=access, leaving=False),
    )
    table = TimeTable((2, 2), np.array([0, 1]), np.array([1, 0]), np.array([3.0, 4.0]))
    return {
        "shapes": [list(travel.shape) for travel in (plain, mended, table)],
        "roads": plain.minutes(each[:2]).tolist(),
        "gap closed": mended.minutes(origins=each, limit=60).tolist(),
        "straight": StraightLines(stops, stops, 50).minutes(each).tolist(),
        "faster": Faster(StraightLines(origins=stops, destinations=stops, speed=50), np.array([1, 2, 4.0]))
        .minutes(each)
        .tolist(),
        "no way": np.isinf(table.minutes(each[:2])).tolist(),
    }


class Nearest:
    """A policy of the script's own."""

    def choose(self, fleet, freed):
        return Decision(min(fleet.options(freed.drive), key=freed.drive.__getitem__), Reason.HOME)


def simulator():
    count, posts, clinics = 40, LOTS[:4], places(2, 13)
    scenes, ones = places(count, 17), np.ones(count)
    hospital, transport = calls_ending(between(scenes, clinics), uneven(count, 19) < 0.8)
    ends = np.where((hospital == ON_SCENE)[:, None], scenes, clinics[hospital])
    minute, priority = np.cumsum(30 * uneven(count, 21)), 1 + np.arange(count) % 2
    calls = Calls(
        minute,
        priority,
        9 * ones,
        15 * ones,
        hospital,
        transport,
        5 * ones,
        between(scenes, posts),
        between(ends, posts),
    )
    bases = Bases([1, 1, 1, 0], [1, 1, 2, 1], between(posts, posts))
    coverage, people = Coverage.of(MINUTES[:4].T <= 5, WEIGHT), np.array([900.0, 700, 400, 100])
    scenarios = derive_scenarios(
        people, np.array([0, 0, 1]), np.array([1, 2, 3]), np.array([70.0, 55, 60]), threshold=50
    )
    policies = {
        PolicyKind.STATIC: Static(),
        PolicyKind.SCENARIOS: ByScenarios(scenarios, people, 20, {}),
        PolicyKind.MARGINAL: ByCover(coverage),
        PolicyKind.EXPECTED: ByCover(coverage=coverage, busy_share=0.4, max_move=20, halving=10),
        PolicyKind.COMPLIANCE: ByTable([[0, 0, 0, 1], [0, 1, 0, 1], [1, 1, 0, 1]], max_move=20),
    }
    results = compare({kind: [simulate(calls, bases, policy)] for kind, policy in policies.items()}, bases, coverage)
    log = simulate(calls=calls, bases=bases, policy=Nearest(), delay=1, queue=True, progress=SILENT)
    freed = Freed(home=0, hospital=0, drive=between(clinics, posts)[0].tolist())
    advice = advise(policies[PolicyKind.MARGINAL], Fleet(bases, [0, 1, 0, 0]), freed, coverage)
    figures = "mean unserved common_mean relocations relocation_minutes covered_share utilisation vehicle_calls"
    return {
        "scenarios": [read(scenario, "vacant target protects") for scenario in scenarios],
        **{kind.name: {**read(result, figures), "p50": result.percentile(50)} for kind, result in results.items()},
        "log": read(log, "vehicle base next_base served"),
        "times": {
            name: float(np.sum(times))
            for name, times in read(log, "assigned left arrived response departed freed idle").items()
        },
        "advice": [
            [place.decision.base, place.decision.reason.name, place.minutes, place.regained] for place in advice
        ],
    }


PARTS = {
    part.__name__: part
    for part in (classic_models, credit_model, fleet_models, published_models, highway, router, simulator)
}
