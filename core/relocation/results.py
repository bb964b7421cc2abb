"""What the simulated policies achieved, and whether their differences are more than noise."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ..arrays import Bools, Floats, Ints, row_blocks
from ..location.coverage import Coverage
from .fleet import Bases
from .policies import PolicyKind
from .simulation import Log

CONFIDENCE = 0.95


@dataclass(frozen=True)
class Difference:
    """From the static policy: the mean over replications, and its confidence interval."""

    mean: float
    low: float  # NaN with a single replication
    high: float

    @staticmethod
    def paired(differences: Floats) -> Difference:
        differences = differences[~np.isnan(differences)]
        count = len(differences)
        if count < 2:
            return Difference(float(differences[0]) if count else math.nan, math.nan, math.nan)
        mean = float(differences.mean())
        half = float(stdtrit(count - 1, (1 + CONFIDENCE) / 2) * differences.std(ddof=1) / math.sqrt(count))
        return Difference(mean, mean - half, mean + half)

    @property
    def verdict(self) -> str:
        if math.isnan(self.low):
            return "untested"
        return "better" if self.high < 0 else "worse" if self.low > 0 else "noise"


@dataclass(frozen=True)
class Result:
    """One policy over all replications. NaN stands for what cannot be known."""

    response: Floats  # by call; NaN if unserved
    late: Bools  # unserved calls included
    rpd: Floats  # by call; NaN unless every policy served it
    common_mean: float  # over the calls that every policy served
    utilisation: Floats  # by vehicle
    vehicle_calls: Ints
    relocations: int
    relocation_minutes: float
    covered_share: float
    late_change: Difference | None  # in percentage points
    mean_change: Difference | None  # in minutes, over the calls that both served

    @property
    def unserved(self) -> int:
        return int(np.isnan(self.response).sum())

    @property
    def mean(self) -> float:
        return known_mean(self.response)

    def percentile(self, percent: float) -> float:
        """Of all calls, an unserved one being slower than any other. NaN if it falls among those."""
        place = (len(self.response) - 1) * percent / 100
        low, high = np.sort(self.response)[[math.floor(place), math.ceil(place)]]
        return float(low + (high - low) * (place % 1))


def known_mean(values: Floats) -> float:
    known = values[~np.isnan(values)]
    return float(known.mean()) if len(known) else math.nan


def relative_deviation(responses: Floats) -> Floats:
    """RPD = 100 (response − best) / best, with a row for each policy."""
    best = responses.min(axis=0)
    return np.divide(100 * (responses - best), best, out=np.where(responses == best, 0.0, np.nan), where=best > 0)


def is_late(log: Log) -> Bools:
    return ~(log.response <= log.calls.target * (1 + 1e-9) + 1e-9)


def window(log: Log) -> tuple[float, float]:
    """The time that averages are taken over: from the first call to the last, or to the end of a lone one."""
    start, end = log.calls.minute[[0, -1]]
    return start, end if end > start else max(start + 1e-9, np.nanmax(np.append(log.idle, start)))


def busy_share(logs: Sequence[Log], vehicles: int) -> Floats:
    """By vehicle: the part of the time that it is anything but idle."""
    busy, span = np.zeros(vehicles), 0.0
    for log in logs:
        start, end = window(log)
        minutes = log.idle.clip(start, end) - log.assigned.clip(start, end)
        busy, span = busy + np.bincount(log.vehicle[log.served], minutes[log.served], vehicles), span + end - start
    return busy / span


def covered_share(logs: Sequence[Log], bases: Bases, coverage: Coverage) -> float:
    """The weight within the standard of an idle vehicle, averaged over time."""
    covered = span = 0.0
    for log in logs:
        (start, end), served = window(log), log.served
        moment = np.concatenate(([start], log.assigned[served], log.idle[served])).clip(start, end)
        base = np.concatenate(([0], log.base[served], log.next_base[served]))
        change = np.repeat([0, -1, 1], [1, served.sum(), served.sum()])
        order = np.argsort(moment, kind="stable")
        lasts, idle = np.diff(np.append(moment[order], end)), np.array(bases.vehicles)
        for block in row_blocks(len(order), len(idle) + len(coverage.weight)):
            steps = np.zeros((len(order[block]), len(idle)), dtype=np.int64)
            steps[np.arange(len(steps)), base[order[block]]] = change[order[block]]
            states = idle + steps.cumsum(axis=0)
            covered += coverage.weight @ (coverage.matrix @ (states > 0).T > 0) @ lasts[block]
            idle = states[-1]
        span += end - start
    return float(covered / span / coverage.weight.sum())


def compare(
    logs: Mapping[PolicyKind, Sequence[Log]], bases: Bases, coverage: Coverage | None
) -> dict[PolicyKind, Result]:
    """`logs` has each policy's replications, all in the same order."""
    responses = np.array([np.concatenate([log.response for log in own]) for own in logs.values()])
    common, vehicles = ~np.isnan(responses).any(axis=0), sum(bases.vehicles)
    results = {}
    for (kind, own), response, rpd in zip(logs.items(), responses, relative_deviation(responses), strict=True):
        late_change = mean_change = None
        if kind is not PolicyKind.STATIC and PolicyKind.STATIC in logs:
            pairs = list(zip(own, logs[PolicyKind.STATIC], strict=True))
            late_change = Difference.paired(np.array([100 * (is_late(a).mean() - is_late(b).mean()) for a, b in pairs]))
            mean_change = Difference.paired(np.array([known_mean(a.response - b.response) for a, b in pairs]))
        results[kind] = Result(
            response=response,
            late=np.concatenate([is_late(log) for log in own]),
            rpd=rpd,
            common_mean=known_mean(response[common]),
            utilisation=busy_share(own, vehicles),
            vehicle_calls=np.bincount(np.concatenate([log.vehicle[log.served] for log in own]), minlength=vehicles),
            relocations=sum(int(log.relocated.sum()) for log in own),
            relocation_minutes=sum(float((log.idle - log.freed)[log.relocated].sum()) for log in own),
            covered_share=math.nan if coverage is None else covered_share(own, bases, coverage),
            late_change=late_change,
            mean_change=mean_change,
        )
    return results
