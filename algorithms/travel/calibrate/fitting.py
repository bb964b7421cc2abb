"""A log's calibration, with its check, and both in words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.calibration.fit import fit, refuse_unfit
from ....core.calibration.held_out import HeldOut, hold_out
from ....core.calibration.record import Check, Record
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ....core.travel.times import cutoff
from .trips import TripLog

_FEW_TRIPS = 300
# A smaller miss than this is of no use to know, however many trips show it.
_MISS_THAT_MATTERS = 0.05
_SKILL_THAT_MATTERS = 0.03


@dataclass(frozen=True)
class Fitted:
    log: TripLog
    record: Record
    held: HeldOut

    @property
    def routed_share(self) -> float:
        """What the routed minutes alone would promise."""
        return float((self.log.trips.routed <= cutoff(self.held.standard)).mean())

    def answer(self) -> str:
        check = self.record.check
        text = tr(
            "For trips kept out of the fit, the calibration predicts {predicted} within {minutes} minutes, and the log "
            "records {recorded}. Routed minutes alone would promise {routed}."
        )
        shares = {"predicted": check.predicted_share, "recorded": check.recorded_share, "routed": self.routed_share}
        text = text.format(minutes=number(check.standard), **{key: percent(share) for key, share in shares.items()})
        return f"{text} {check.caveat()}".strip()

    def formula(self) -> str:
        line = self.record.calibration
        low, high = line.scatter.ratio(np.array([0.1, 0.9])).tolist()
        text = tr(
            "A typical trip takes {fixed} minutes plus {factor} times the routed ones. Eight in ten take {low} to "
            "{high} times that."
        )
        return text.format(fixed=number(line.fixed), factor=number(line.factor), low=number(low), high=number(high))

    def against_constant(self) -> str:
        if self.held.brier < (1 - _SKILL_THAT_MATTERS) * self.held.constant_brier:
            text = tr(
                "Its chances tell late calls from timely ones better than one chance for all "
                "(Brier score {own} against {constant})."
            )
        elif self.held.brier < self.held.constant_brier:
            text = tr(
                "At this standard its chances tell late calls from timely ones hardly better than one chance for all "
                "(Brier score {own} against {constant})."
            )
        else:
            text = tr(
                "At this standard its chances tell late calls from timely ones no better than one chance for all "
                "(Brier score {own} against {constant})."
            )
        return text.format(own=number(self.held.brier, 4), constant=number(self.held.constant_brier, 4))


def fit_log(log: TripLog, standard: float, progress: Progress) -> Fitted:
    progress.status(tr("Fitting and checking"))
    trips = log.trips
    refuse_unfit(trips, log.incidents.table.name)
    held = hold_out(trips, standard, progress.part(0, 0.8))
    record = Record(
        fit(trips),
        log.whole_response,
        len(trips),
        log.nearest_share,
        float(np.quantile(trips.routed, 0.99)),
        log.travel.used(),
        _check(held, log.stationless),
        log.passing,
    )
    fitted = Fitted(log, record, held)
    _warn(fitted, progress)
    return fitted


def _check(held: HeldOut, stationless: Floats) -> Check:
    overall = held.agreement()
    in_time = np.concatenate((held.in_time, stationless <= cutoff(held.standard)))
    whole = float(in_time.mean()) if len(stationless) else None
    return Check(held.standard, overall.recorded, overall.predicted, len(stationless), whole)


def _warn(fitted: Fitted, progress: Progress) -> None:
    held, overall = fitted.held, fitted.held.agreement()
    if overall.count < _FEW_TRIPS:
        text = tr(
            "With only {count} trips, the recorded share itself is uncertain: {low} to {high}. Add more if you can."
        )
        progress.warn(text.format(count=overall.count, low=percent(overall.low), high=percent(overall.high)))
    for rows in held.by_distance(3):
        third = held.agreement(rows)
        if not third.holds and abs(third.predicted - third.recorded) > _MISS_THAT_MATTERS:
            text = tr(
                "For trips of {near} to {far} routed minutes it predicts {predicted} in time, but the log records "
                "{recorded}. Trust it less at that distance."
            )
            near, far = (number(float(edge(held.trips.routed[rows])), 1) for edge in (np.min, np.max))
            progress.warn(
                text.format(near=near, far=far, predicted=percent(third.predicted), recorded=percent(third.recorded))
            )
    if held.brier >= held.constant_brier and 0 < overall.recorded < 1:
        progress.warn(fitted.against_constant())
