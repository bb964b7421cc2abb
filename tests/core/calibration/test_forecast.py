from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from response_planner.core.calibration.forecast import Forecast
from response_planner.core.calibration.scatter import Scatter

SCATTER = replace(Scatter.of(np.random.default_rng(0).lognormal(0, 0.4, 5000)), narrowing=0.5, at=3)


def test_without_scatter_a_chance_is_plain_cover():
    minutes, weight = np.array([3, 8, 8.001, np.inf]), np.array([8, 1, 0.5, 0.5])
    assert Forecast(delay=3).chance(minutes, 8).tolist() == [1, 1, 0, 0]
    assert Forecast(delay=3).chance(minutes, 2).tolist() == [0] * 4
    assert Forecast(delay=3).percentile(minutes, weight) == pytest.approx(8)
    assert Forecast().percentile(minutes, weight, 0.96) == np.inf


def test_share_and_percentile_agree_with_drawing():
    rng, forecast = np.random.default_rng(1), Forecast(SCATTER, delay=1.5)
    minutes, weight = 1.5 + rng.uniform(1, 7, 40), rng.uniform(0, 1, 40)
    typical = rng.choice(minutes, 400_000, p=weight / weight.sum())
    drawn = 1.5 + (typical - 1.5) * SCATTER.ratio(rng.random(len(typical))) ** np.sqrt(3 / (typical - 1.5))
    assert forecast.share(minutes, weight, 8) == pytest.approx((drawn <= 8).mean(), abs=0.003)
    assert forecast.percentile(minutes, weight) == pytest.approx(np.quantile(drawn, 0.9), abs=0.03)
    assert np.average(forecast.outcomes(minutes).mean(axis=1), weights=weight) == pytest.approx(drawn.mean(), abs=0.02)


@given(st.floats(0, 30), st.floats(0, 5), st.sampled_from([0, 1]))
def test_a_nearer_station_is_never_worse(standard, delay, step):
    chance = Forecast(SCATTER, delay, step).chance(np.append(delay + np.linspace(0, 200, 500), np.inf), standard)
    assert (np.diff(chance) <= 0).all()
    assert chance[-1] == 0


@pytest.mark.parametrize("narrowing", [0.025, 0.3, 0.5])
def test_at_each_level_a_nearer_place_is_never_the_slower(narrowing):
    wild = Scatter(SCATTER.levels, SCATTER.ratios**3, narrowing, at=4)
    minutes = np.linspace(0, 30, 601)
    outcomes = Forecast(wild).outcomes(minutes)
    assert (np.diff(outcomes, axis=0) >= -1e-12).all()
    assert outcomes[:, 120] == pytest.approx(minutes * wild.ratio(np.array(120.5 / 200), minutes))
