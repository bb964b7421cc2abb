from dataclasses import replace

import numpy as np
import pytest

from response_planner.core.errors import RecheckError
from response_planner.core.location.plan import Goal, Plan, Rules
from response_planner.core.location.recheck import recheck
from support.studies import study_of

STUDY = study_of([[1, 4, 9, np.inf], [6, 2, 7, np.inf], [1, 1, 1, 1]], [1, 2, 3, 4], required=[0], delay=1)
RULES = Rules(Goal.MOST_COVER, standard=5, max_sites=2)
PLAN = Plan(RULES, np.array([True, True, False]), 3, 3, np.zeros(4, dtype=bool))


def test_figures_match_a_case_worked_by_hand():
    outcome = recheck(PLAN, STUDY)
    assert outcome.site.tolist() == [0, 1, 1, -1]
    assert outcome.minutes.tolist() == [2, 3, 8, np.inf]
    assert outcome.cover_count.tolist() == [1, 2, 0, 0]
    assert outcome.load.tolist() == [1, 5, 0]
    assert outcome.worst_by_site[:2].tolist() == [2, 8]
    assert (outcome.covered_share, outcome.mean_minutes, outcome.worst_minutes) == (0.3, 32 / 6, 8)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"objective": 4, "bound": 4}, "objective is 3.0, not 4"),
        ({"bound": 2}, "better than its own bound"),
        ({"open": np.array([False, True, False])}, "required site is closed"),
        ({"open": np.ones(3, dtype=bool)}, "number of sites"),
        ({"assigned": np.array([0, 1, 2, -1])}, "closed or cannot reach"),
        ({"assigned": np.array([0, 1, 1, 1])}, "closed or cannot reach"),
        ({"skipped": np.ones(4, dtype=bool)}, "skipped although"),
        ({"rules": replace(RULES, serve_all=True)}, "not served"),
        ({"rules": replace(RULES, min_share=0.31)}, "too little"),
        ({"rules": replace(RULES, min_share=0.3, cover_count=2)}, "too little"),
    ],
)
def test_catches_a_false_plan(change, fault):
    with pytest.raises(RecheckError, match=fault):
        recheck(replace(PLAN, **change), STUDY)


def test_catches_an_overloaded_site():
    with pytest.raises(RecheckError, match="over its capacity"):
        recheck(PLAN, replace(STUDY, sites=replace(STUDY.sites, capacity=np.array([9, 4.9, 9]))))


def test_only_a_closed_gap_is_optimal():
    assert [replace(PLAN, bound=bound).status for bound in (3, 3.00001, None)] == ["optimal", "feasible", "feasible"]
