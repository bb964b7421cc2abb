"""A replayed log beside its own record."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.relocation.policies import PolicyKind
from ....core.relocation.simulation import UNSERVED
from ....core.tables.ids import UNKNOWN
from ....core.text import number, percent, tr
from ....core.travel.times import cutoff
from ...inputs.places.names import site_names
from .experiment import Experiment
from .recorded import Sent

_CLOSE_POINTS = 3


@dataclass(frozen=True)
class Responses:
    """Of the calls that have a recorded one."""

    recorded: Floats
    simulated: Floats  # infinite where unserved
    target: Floats
    driving: bool  # both leave out the wait and the delay
    as_sent: Floats | None  # simulated, but at once and from the base that really came first

    def share(self, minutes: Floats) -> float:
        return float((minutes <= self.target * cutoff(1)).mean())

    def verdict(self) -> str:
        points = 100 * (self.share(self.simulated) - self.share(self.recorded))
        if abs(points) <= _CLOSE_POINTS:
            return tr("That is within {points} points.").format(points=_CLOSE_POINTS)
        text = (
            tr("The replay is {points} points too hopeful.")
            if points > 0
            else tr("The replay is {points} points too gloomy.")
        )
        return f"{text.format(points=number(abs(points), 1))} {self._cause()}"

    def _cause(self) -> str:
        if self.as_sent is None:
            return tr(
                "Use it to compare options, and check the calibration's days and the units before you forecast with it."
            )
        recorded, as_sent, simulated = map(self.share, (self.recorded, self.as_sent, self.simulated))
        if abs(as_sent - recorded) > abs(simulated - as_sent):
            text = tr(
                "From the bases that really went it would have {share}, so most of the miss is in the travel times. "
                "Give it a CALIBRATION from days like these, with the same timestamps, before you forecast with it."
            )
        else:
            text = tr(
                "From the bases that really went it would have {share}, so most of the miss is in which units are "
                "free. Check the vehicles, SHIFTS, times on scene, FILTER and the calibration's passed_over before you "
                "forecast with it."
            )
        return text.format(share=percent(as_sent))


@dataclass(frozen=True)
class Workloads:
    """By unit where the log's units are the fleet's own, and otherwise by base."""

    by_unit: bool
    ids: list[str]
    names: list[str]
    recorded: Ints
    simulated: Ints
    same_first: float | None

    @property
    def correlation(self) -> float | None:
        varied = np.ptp(self.recorded) and np.ptp(self.simulated)
        return float(np.corrcoef(self.recorded, self.simulated)[0, 1]) if varied else None


@dataclass(frozen=True)
class Replay:
    """Under the first policy, which is static if that was run."""

    kind: PolicyKind
    responses: Responses | None
    workloads: Workloads | None

    @staticmethod
    def of(experiment: Experiment) -> Replay | None:
        if (recorded := experiment.log.recorded) is None:
            return None
        kind, counted, responses = next(iter(experiment.results)), experiment.counted, None
        if recorded.response is not None and (known := ~np.isnan(recorded.response[counted])).any():
            minutes = [own.first.drive if recorded.driving else own.response for own in experiment.runs[kind]]
            simulated = np.nan_to_num(np.concatenate(minutes)[known], nan=math.inf)
            target = experiment.log.work.calls.target[counted][known]
            as_sent = None
            if recorded.sent is not None:
                own = _as_sent(experiment, recorded.sent, recorded.driving)[known]
                as_sent = np.where(np.isnan(own), simulated, own)
            responses = Responses(recorded.response[counted][known], simulated, target, recorded.driving, as_sent)
        return Replay(kind, responses, None if recorded.sent is None else _workloads(experiment, kind, recorded.sent))

    def values(self) -> dict[str, float | None]:
        own, work = self.responses, self.workloads
        return {
            "RECORDED_SHARE": None if own is None else own.share(own.recorded),
            "SIMULATED_SHARE": None if own is None else own.share(own.simulated),
            "WORKLOAD_CORRELATION": None if work is None else work.correlation,
            "SAME_FIRST_SHARE": None if work is None else work.same_first,
        }

    def said(self) -> str:
        sentences = []
        if own := self.responses:
            text = tr(
                "Of {count} calls with a recorded response, the log has {recorded} {within} and the replay {simulated}."
            )
            within = tr("within {minutes} minutes").format(minutes=number(own.target[0]))
            shares = {"recorded": percent(own.share(own.recorded)), "simulated": percent(own.share(own.simulated))}
            within = tr("within their targets") if np.ptp(own.target) else within
            sentences += [text.format(count=number(len(own.recorded)), within=within, **shares), own.verdict()]
            sentences += [tr("Both are of the driving alone, as the log's field is named.")] * own.driving
        if (work := self.workloads) and work.same_first is not None:
            text = (
                tr("The same unit came first at {share} of the calls.")
                if work.by_unit
                else tr("The same base's unit came first at {share} of the calls.")
            )
            sentences.append(text.format(share=percent(work.same_first)))
        if work and work.correlation is not None:
            sentences.append(
                tr("Recorded and simulated workloads have a correlation of {value}.").format(
                    value=number(work.correlation)
                )
            )
        return " ".join(sentences)


def _as_sent(experiment: Experiment, sent: Sent, driving: bool) -> Floats:
    """NaN where the log's first unit has no base."""
    work, rules, counted = experiment.log.work, experiment.trial.operation, experiment.counted
    base = sent.base[np.searchsorted(sent.call, counted)]
    leaves = (work.calls.minute[counted] + rules.delay).tolist()
    drive = work.calls.from_base[counted, base] * list(map(rules.slowness, leaves, work.routine[counted].tolist()))
    return np.where(base == UNKNOWN, np.nan, drive + (0 if driving else rules.delay))


def _workloads(experiment: Experiment, kind: PolicyKind, sent: Sent) -> Workloads:
    service, counted = experiment.service, experiment.counted
    by_unit = service.inputs.given("UNITS")
    ids, names = (service.crews.names,) * 2 if by_unit else (service.points.ids, site_names(service.points))
    owner = np.array([*(range(len(ids)) if by_unit else (unit.home for unit in service.crews.units)), UNSERVED])
    who = sent.vehicle if by_unit else sent.base
    first = np.searchsorted(sent.call, counted)
    ours = owner[np.concatenate([record.first.vehicle for record in experiment.runs[kind]])]
    if np.array_equal(np.bincount(sent.call), experiment.log.work.jobs):
        theirs = who[np.isin(sent.call, counted)]
        simulated = np.bincount(owner[:-1], experiment.results[kind].vehicle_calls, len(ids)).astype(np.int64)
    else:
        # The log names other units than the calls need, so only the first ones can be compared.
        theirs, simulated = who[first], np.bincount(ours[ours != UNSERVED], minlength=len(ids))
    recorded = np.bincount(theirs[theirs != UNKNOWN], minlength=len(ids))
    known = sent.arrived[first] & (who[first] != UNKNOWN)
    return Workloads(
        by_unit, ids, names, recorded, simulated, float((ours == who[first])[known].mean()) if known.any() else None
    )
