"""On generated trips whose parameters are known."""

import numpy as np
import pytest
from scipy import stats

from response_planner.core.calibration.fit import Trips, fit, fit_line, line_intervals, refuse_unfit
from response_planner.core.calibration.fitted import PERIOD, PRIORITY, period_of
from response_planner.core.calibration.held_out import hold_out
from response_planner.core.errors import InputError


def generated(seed, count=6000, fixed=1.2, factor=1.4, spread=0.35, routine=1.0, night=1.0):
    rng = np.random.default_rng(seed)
    routed, priority, hour = rng.gamma(3, 0.8, count), rng.integers(1, 3, count), rng.uniform(0, 24, count)
    recorded = (fixed + factor * routed) * rng.lognormal(0, spread, count)
    recorded *= np.where(priority == 2, routine, 1) * np.where(hour < 4, night, 1)
    return Trips(routed, recorded, rng.integers(0, 30, count), {PRIORITY: priority, PERIOD: period_of(hour)})


@pytest.mark.parametrize(("fixed", "factor", "spread"), [(1.2, 1.4, 0.35), (0, 0.8, 0.2), (4, 2, 0.25), (1, 1, 0)])
def test_the_parameters_are_recovered(fixed, factor, spread):
    found = fit(generated(1, fixed=fixed, factor=factor, spread=spread))
    assert (found.fixed, found.factor) == pytest.approx((fixed, factor), rel=0.05, abs=0.03)
    assert found.scatter.log_spread == pytest.approx(spread, abs=0.015)


@pytest.mark.parametrize("narrowing", [0, 0.2, 0.4])
def test_a_scatter_that_narrows_is_recovered(narrowing):
    exact = generated(1, count=20_000, spread=0)
    luck = np.random.default_rng(2).normal(0, 0.3 * (exact.recorded / 4) ** -narrowing)
    found = fit(Trips(exact.routed, exact.recorded * np.exp(luck), exact.batch)).scatter
    assert found.narrowing == pytest.approx(narrowing, abs=0.06)
    assert found.chance(9, np.array([7.0])) == pytest.approx(
        stats.lognorm.cdf(9, 0.3 * 1.75**-narrowing, scale=7), abs=0.01
    )


def test_the_line_is_the_best_on_a_fine_grid():
    trips = generated(2, count=101)
    fixed, factor = np.meshgrid(np.linspace(0.01, 3, 300), np.linspace(0.5, 2.5, 300))

    def error(fixed, factor):
        return np.abs(np.log(trips.recorded / (fixed + factor * trips.routed))).mean(axis=-1)

    assert error(*fit_line(trips.routed, trips.recorded)) <= error(fixed[..., None], factor[..., None]).min() + 1e-5


def test_outliers_do_not_move_the_line():
    trips = generated(3)
    trips.recorded[:150], trips.recorded[150:300], trips.routed[300:360] = 600, 0.02, 300
    found = fit(trips)
    assert (found.fixed, found.factor) == pytest.approx((1.2, 1.4), rel=0.08)


def test_only_traits_that_help_are_kept():
    assert sum(bool(fit(generated(seed, count=1000)).adjustments) for seed in range(30)) <= 1
    found = fit(generated(4, routine=1.5, night=1.25))
    assert found.adjustments[PRIORITY][2] / found.adjustments[PRIORITY][1] == pytest.approx(1.5, rel=0.03)
    assert found.adjustments[PERIOD][0] / found.adjustments[PERIOD][12] == pytest.approx(1.25, rel=0.05)
    assert found.remaining.log_spread == pytest.approx(0.35, abs=0.02)
    assert found.scatter.log_spread > 0.39


def test_the_chances_are_the_true_ones():
    _, forecast = fit(generated(5, count=30_000)).for_calls({})
    typical = np.linspace(2, 12, 21)
    assert forecast.chance(typical, 6) == pytest.approx(stats.lognorm.cdf(6, 0.35, scale=typical), abs=0.01)


def test_a_log_in_whole_minutes_is_predicted_as_it_is_recorded():
    exact = generated(6, fixed=2, spread=0.2)
    trips = Trips(exact.routed, exact.recorded.round(), exact.batch)
    found, agreement = fit(trips), hold_out(trips, 6).agreement()
    assert (found.step, found.fixed, found.factor) == pytest.approx((1, 2, 1.4), rel=0.05)
    assert agreement.predicted == pytest.approx(agreement.recorded, abs=0.01)
    assert agreement.recorded > (exact.recorded <= 6).mean() + 0.05


def test_a_trip_plays_no_part_in_its_own_prediction():
    trips = generated(7, count=1500, routine=1.5)
    before, own = hold_out(trips, 6), trips.folds()[0]
    trips.recorded[own] *= 3
    after = hold_out(trips, 6)
    assert (after.chance[own] == before.chance[own]).all()
    assert (after.chance[~own] != before.chance[~own]).any()
    assert before.brier < before.constant_brier


def test_intervals():
    held = hold_out(generated(8, count=400), 5)
    wilson = stats.binomtest(int(held.in_time.sum()), 400).proportion_ci(method="wilson")
    assert (held.agreement().low, held.agreement().high) == pytest.approx(wilson, abs=1e-4)
    intervals = [line_intervals(generated(seed, count=300))[1] for seed in range(100, 112)]
    assert sum(low <= 1.4 <= high < low + 0.6 for low, high in intervals) >= 9


def test_refusals():
    with pytest.raises(InputError, match="only 49 usable trips"):
        refuse_unfit(generated(9, count=49), "log")
    for seed in range(20):
        refuse_unfit(generated(seed, count=100), "log")
        with pytest.raises(InputError, match="Distance explains nothing"):
            refuse_unfit(generated(seed, count=500, factor=0), "log")
