import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from response_planner.core.demand.priorities import ranks_in_order, usual_ranks
from response_planner.core.demand.records import default_place, far_off, leading_rows, long_silence, numbered


@given(st.lists(st.tuples(st.integers(0, 4), st.booleans(), st.sampled_from([0, 1, 2, np.nan])), min_size=1))
def test_leaders_agree_with_a_plain_search(rows):
    keys, picked, rank = map(np.array, zip(*rows, strict=True))
    leaders = leading_rows(numbered(keys.tolist()), picked, rank.astype(float))
    for row in np.flatnonzero(picked):
        own = [k for k in range(len(rows)) if picked[k] and keys[k] == keys[row]]
        assert leaders[row] == min(own, key=lambda k: np.nan_to_num(rank[k], nan=9))


@pytest.mark.parametrize(("count", "span"), [(10, 30), (60, 365), (500, 31), (5000, 3650)])
def test_only_mistyped_years_are_far_off(count, span):
    for seed in range(50):
        days = 20_000 + np.random.default_rng(seed).uniform(0, span, count)
        assert not far_off(days).any()
        assert long_silence(days) is None
        days[3] += 3 * 365 + span
        days[5] = 0
        assert np.flatnonzero(far_off(days)).tolist() == [3, 5]


def test_missing_months_are_a_silence():
    assert long_silence(np.concatenate((np.arange(31), 365 + np.arange(31)))) == (30, 365)


def test_busy_places_are_no_default_place():
    for seed in range(50):
        rng = np.random.default_rng(seed)
        places, weight = rng.uniform(0, 0.1, (300, 2)), rng.gamma(2, size=300)
        calls = places[rng.choice(300, 3000, p=weight / weight.sum())]
        assert not default_place(calls).any()
        for place, count in (((0.05, 0.05), 300), ((0.2, 0.05), 110)):
            assert default_place(np.vstack((calls, [place] * count))).tolist() == [False] * 3000 + [True] * count


@pytest.mark.parametrize(
    "words",
    [
        ["1", "2", "3"],
        ["Priority 1", "priority 2", "PRIORITY 3"],
        ["P1", "P2", "P3"],
        ["Cat 1", "Category 2 - Emergency", "C3"],
        ["1 - Life threatening", "2 - Serious", "3 - Other"],
        ["High", "Medium", "Low priority"],
        ["Emergency", "Urgent", "Non-urgent"],
        ["Echo", "Charlie", "Alpha"],
        ["A1", "A2", "B"],
        ["Alta", "Media", "Baja"],
    ],
)
def test_usual_priorities(words):
    assert usual_ranks(sorted(words)) == {word: k for k, word in enumerate(words, 1)}


def test_priorities_that_run_either_way_need_an_order():
    assert usual_ranks(["Code 2", "Code 3"]) == {}
    assert ranks_in_order(["Code 2", "Code 3", "E", "?"], ["code 3|E", " Code 2"]) == {"Code 3": 1, "E": 1, "Code 2": 2}
