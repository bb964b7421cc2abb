"""Fitting a calibration to recorded trips.

    minimise  Σ | log recorded − log (fixed + factor × routed) |,    fixed ≥ 0, factor ≥ 0

That is the median on logarithms, so no single trip can pull it far. The scatter is the fit's own residuals.
A trait, such as the priority, gets multipliers only if they clearly help with trips that they were not fitted on.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from scipy import optimize, stats

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..progress import SILENT, Progress
from ..text import number, tr
from .fitted import Calibration, Multipliers, Trait, adjusted
from .scatter import Scatter

FEWEST_TRIPS = 50
_FEWEST_IN_GROUP = 30
_FOLDS = 5
# The line is as good as known from this many, and the time that a larger log takes stays bounded.
_MOST_FOR_LINE = 20_000
_RESAMPLES = 100


@dataclass(frozen=True)
class Trips:
    routed: Floats
    recorded: Floats  # above 0
    batch: Ints  # trips that share their luck, such as those of one day, are held out together
    traits: Mapping[str, Trait] = field(default_factory=dict)
    nearest: Floats | None = None  # routed minutes from the nearest station, where another may have responded

    def __len__(self) -> int:
        return len(self.routed)

    def only(self, rows: Bools | Ints) -> Trips:
        traits = {name: values[rows] for name, values in self.traits.items()}
        return Trips(
            self.routed[rows],
            self.recorded[rows],
            self.batch[rows],
            traits,
            None if self.nearest is None else self.nearest[rows],
        )

    def folds(self) -> list[Bools]:
        fold = np.unique(self.batch, return_inverse=True)[1] % _FOLDS
        return [fold == k for k in range(fold.max() + 1)]


def refuse_unfit(trips: Trips, log_name: str) -> None:
    if len(trips) < FEWEST_TRIPS:
        text = tr(
            "'{layer}' has only {count} usable trips, and a calibration needs at least {fewest}. Export a longer "
            "period, or loosen FILTER."
        )
        raise InputError(text.format(layer=log_name, count=len(trips), fewest=FEWEST_TRIPS))
    varied = np.ptp(trips.routed) > 0 and np.ptp(trips.recorded) > 0
    related = float(stats.spearmanr(trips.routed, trips.recorded)[0]) if varied else 0.0
    if related < max(0.05, 3 / math.sqrt(len(trips) - 1)) or fit_line(trips.routed, trips.recorded)[1] < 1e-3:
        text = tr(
            "Distance explains nothing in '{layer}': its {count} trips take no longer when they go farther (rank "
            "correlation {value}). Check the time fields, the calls' places and which station each unit is tied to. "
            "Units that start from the street, or calls that wait in a queue, should be left out with FILTER."
        )
        raise InputError(text.format(layer=log_name, count=number(len(trips)), value=number(related)))


def fit(trips: Trips) -> Calibration:
    step = rounding_step(trips.recorded)
    recorded = _unrounded(trips.recorded, step)
    fixed, factor = fit_line(trips.routed, recorded)
    typical = _typical(fixed, factor, trips.routed)
    scatter, adjustments = Scatter.of(recorded / typical, typical), {}
    for name, values in trips.traits.items():
        if _helps(values, recorded / typical, trips.folds()):
            adjustments[name] = _medians(values, recorded / typical)
            typical = typical * adjusted(adjustments[name], values)
    remaining = Scatter.of(recorded / typical, typical) if adjustments else None
    from_nearest = None
    if trips.nearest is not None and (trips.nearest < trips.routed).any():
        typical = _typical(fixed, factor, trips.nearest)
        from_nearest = Scatter.of(recorded / typical, typical)
    return Calibration(fixed, factor, scatter, step, adjustments, remaining, from_nearest)


def fit_line(routed: Floats, recorded: Floats) -> tuple[float, float]:
    """For a given share of fixed time the best scale is a median, so only that share is searched for."""
    if len(routed) > _MOST_FOR_LINE:
        rows = np.random.default_rng(0).choice(len(routed), _MOST_FOR_LINE, replace=False)
        routed, recorded = routed[rows], recorded[rows]
    logs, unit = np.log(recorded), float(routed.mean()) or 1.0

    def residuals(share: float) -> Floats:
        return logs - np.log(_typical(share, (1 - share) / unit, routed))

    def error(share: float) -> float:
        own = residuals(share)
        return float(np.abs(own - np.median(own)).mean())

    coarse = np.linspace(0, 1, 11)
    near = float(coarse[np.argmin([error(share) for share in coarse])])
    bounds = max(0.0, near - 0.1), min(1.0, near + 0.1)
    share = float(optimize.minimize_scalar(error, bounds=bounds, method="bounded", options={"xatol": 1e-6}).x)
    scale = math.exp(np.median(residuals(share)))
    return scale * share, scale * (1 - share) / unit


def line_intervals(trips: Trips, progress: Progress = SILENT) -> Floats:
    """The 95% intervals of the fixed part and of the factor, as two rows, by resampling the trips."""
    generator, lines = np.random.default_rng(0), []
    recorded = _unrounded(trips.recorded, rounding_step(trips.recorded))
    for done in range(_RESAMPLES):
        progress.step(done / _RESAMPLES)
        rows = generator.integers(len(trips), size=min(len(trips), _MOST_FOR_LINE))
        lines.append(fit_line(trips.routed[rows], recorded[rows]))
    # The outer percentiles of so few resamples would be too narrow.
    half, found = 2 * np.std(lines, axis=0, ddof=1), np.array(fit_line(trips.routed, recorded))
    return np.column_stack((found - half, found + half)).clip(0)


def rounding_step(recorded: Floats) -> float:
    """1 for a log in whole minutes, and 0 for one that is exact to a few seconds."""
    steps = (1.0, 0.5, 0.25, 0.1)
    return next(
        (step for step in steps if (np.abs(recorded / step - np.round(recorded / step)) < 1e-6).mean() > 0.98), 0.0
    )


def _unrounded(recorded: Floats, step: float) -> Floats:
    """Spread over what they were rounded from. The median of whole minutes would move only in jumps."""
    return recorded + np.minimum(step, recorded) * np.random.default_rng(0).uniform(-0.5, 0.5, len(recorded))


def _typical(fixed: float, factor: float, routed: Floats) -> Floats:
    return np.maximum(fixed + factor * routed, 1e-6)


def _large_groups(values: Trait) -> list[int | str]:
    kinds, counts = np.unique(values, return_counts=True)
    return kinds[counts >= _FEWEST_IN_GROUP].tolist()


def _medians(values: Trait, ratios: Floats) -> Multipliers:
    return {kind: float(np.median(ratios[values == kind])) for kind in _large_groups(values)}


def _helps(values: Trait, ratios: Floats, folds: list[Bools]) -> bool:
    """Whether the held-out error falls by over twice its standard error, and by a part worth having."""
    if len(folds) < 2 or len(_large_groups(values)) < 2:
        return False
    plain, after = np.zeros(len(ratios)), np.zeros(len(ratios))
    for out in folds:
        plain[out] = np.abs(np.log(ratios[out] / np.median(ratios[~out])))
        after[out] = np.abs(np.log(ratios[out] / adjusted(_medians(values[~out], ratios[~out]), values[out])))
    gain = plain - after
    return bool(gain.mean() > max(2 * gain.std() / math.sqrt(len(gain)), 0.002 * plain.mean()))
