import csv

import numpy as np
import pytest

from response_planner.core.location.coverage import Coverage
from response_planner.core.relocation.advice import advise
from response_planner.core.relocation.fleet import Bases, Fleet, Freed, Reason
from response_planner.core.relocation.policies import ByCover, ByScenarios, ByTable
from response_planner.core.relocation.scenarios import derive_scenarios
from support.fleets import bases_of


@pytest.mark.parametrize(
    ("home", "hospital", "vacant", "taken_by", "base", "reason"),
    [
        ("B5", "General", "B5", None, "B5", Reason.HOME),  # no scenario holds
        ("B5", "General", "B5 B7 B4", None, "B7", Reason.SCENARIO),
        ("B5", "General", "B5 B3 B7 B4", None, "B7", Reason.SCENARIO),  # the first that holds
        ("B5", "Clínico", "B5 B3 B4", None, "B3", Reason.SCENARIO),
        ("B5", "Doctor Peset", "B5 B3 B7", None, "B3", Reason.SCENARIO),
        ("B5", "Malvarrosa", "B5 B2 B6", None, "B2", Reason.SCENARIO),
        ("B5", "Malvarrosa", "B5 B7 B4 B2 B6", None, "B5", Reason.HOME),  # only the first counts, and it is too far
        ("B7", "General", "B7 B4", None, "B7", Reason.HOME),  # the target is its home
        ("B4", "General", "B7 B4", None, "B4", Reason.HOME),  # it stands at the hospital that is its home
        ("B4", "Clínico", "B7 B4", None, "B7", Reason.SCENARIO),  # but not at another
        ("B1", "Manises", "B8 B1", None, "B8", Reason.SCENARIO),  # Manises may leave home
        ("B3", "Manises", "B3 B8 B1", None, "B3", Reason.HOME),  # its return base has more people
        ("B3", "General", "B3 B7 B4", None, "B7", Reason.SCENARIO),  # as many is enough
        ("B7", "General", "B5 B2", "B5", "B5", Reason.TAKERS_HOME),
        ("B7", "General", "B11 B2", "B5", "B2", Reason.NEAREST_TO_HOME),
        ("B7", "Manises", "B5 B8 B1", "B5", "B8", Reason.SCENARIO),  # compared with the return base, not with home
    ],
)
def test_every_branch_of_the_scenario_policy_in_valencia(published, home, hospital, vacant, taken_by, base, reason):
    def table(name):
        return list(csv.DictReader((published / f"valencia_{name}.csv").read_text("utf-8").splitlines()))

    rows, overlaps = table("bases"), table("overlap")
    ids, population = [row["base_id"] for row in rows], [float(row["population"]) for row in rows]
    drives = {(row["from_id"], row["to_id"]): float(row["minutes"]) for row in table("hospital_times")}
    hospitals = sorted({name for name, _ in drives})
    pairs = [np.array([ids.index(row[field]) for row in overlaps]) for field in ("base_id", "other_id")]
    scenarios = derive_scenarios(np.array(population), *pairs, np.array([float(row["area_pct"]) for row in overlaps]))
    stays = {
        k: hospitals.index(row["hospital"])
        for k, row in enumerate(rows)
        if row["hospital"] and row["leave_home"] == "0"
    }

    # The study gives no times between bases, or to those that are no target, so these stand in.
    fleet = Fleet(bases_of([1] * 10), [int(name not in vacant.split()) for name in ids])
    if taken_by:
        fleet.holders[ids.index(home)] = [ids.index(taken_by)]
    freed = Freed(ids.index(home), hospitals.index(hospital), [drives.get((hospital, name), 15) for name in ids])
    decision = ByScenarios(scenarios, population, 11, stays).choose(fleet, freed)
    assert (ids[decision.base], decision.reason, decision.relocation) == (base, reason, reason is Reason.SCENARIO)


# Base 0 is staffed. Base 1 covers the same 100 people, base 2 another 20, and base 3, far off, another 25.
COVERAGE = Coverage.of(np.array([[1, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]) > 0, np.array([100.0, 20, 25]))
FLEET = Fleet(Bases([1, 1, 0, 0], [1] * 4, np.zeros((4, 4))), [1, 0, 0, 0])
FREED = Freed(1, 0, [1, 2, 3, 20])


@pytest.mark.parametrize(
    ("policy", "order"),
    [
        (ByCover(COVERAGE), [3, 2, 1]),
        (ByCover(COVERAGE, None, 10), [2, 1, 3]),
        (ByCover(COVERAGE, None, 1.5), [1, 2, 3]),
        (ByCover(COVERAGE, halving=30), [2, 3, 1]),
        (ByCover(COVERAGE, 0.22), [3, 1, 2]),
        (ByCover(COVERAGE, 0.5), [1, 3, 2]),
        (ByTable([[1, 0, 0, 0], [0, 0, 1, 1]]), [2, 3, 1]),
        (ByTable([[1, 0, 0, 0], [1, 0, 0, 1]], 10), [1, 2, 3]),
    ],
)
def test_choices_worked_by_hand(policy, order):
    ranked = advise(policy, FLEET, FREED, COVERAGE)
    assert [(place.decision.base, place.regained) for place in ranked] == [
        (base, [0, 0, 20, 25][base]) for base in order
    ]
    assert ranked[0].decision == policy.choose(FLEET, FREED)
    assert ranked[0].decision.relocation == (order[0] != 1)
