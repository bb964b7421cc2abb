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
from .record import Record
from .simulation import UNSERVED, Log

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


def is_late(log: Log | Record) -> Bools:
    return ~(log.response <= log.calls.target * (1 + 1e-9) + 1e-9)


def window(record: Record) -> tuple[float, float]:
    """The time that averages are taken over: from the first call to the last, or to the end of a lone one."""
    start, end = record.calls.minute[[0, -1]]
    return start, end if end > start else max(start + 1e-9, record.busy[:, 2].max(initial=start))


def busy_share(records: Sequence[Record], vehicles: int) -> Floats:
    """By vehicle: the time that it can take no call, over its time on duty."""
    busy, span = np.zeros(vehicles), np.zeros(vehicles)
    for record in records:
        start, end = window(record)
        busy += np.bincount(
            record.busy[:, 0].astype(np.int64), np.diff(record.busy[:, 1:].clip(start, end))[:, 0], vehicles
        )
        span += end - start if record.on_duty is None else record.on_duty(start, end)
    return np.divide(busy, span, out=np.zeros(vehicles), where=span > 0)


def covered_share(records: Sequence[Record], coverage: Coverage) -> float:
    """The weight within the standard of a vehicle that waits at a base, averaged over time."""
    covered = span = 0.0
    for record in records:
        (start, end), waits = window(record), record.waits
        moment = np.concatenate(([start], waits[:, 1], waits[:, 2])).clip(start, end)
        base = np.concatenate(([0], waits[:, 0], waits[:, 0])).astype(np.int64)
        change = np.repeat([0, 1, -1], [1, len(waits), len(waits)])
        order = np.argsort(moment, kind="stable")
        lasts, idle = np.diff(np.append(moment[order], end)), np.zeros(coverage.matrix.shape[1], dtype=np.int64)
        for block in row_blocks(len(order), len(idle) + len(coverage.weight)):
            steps = np.zeros((len(order[block]), len(idle)), dtype=np.int64)
            steps[np.arange(len(steps)), base[order[block]]] = change[order[block]]
            states = idle + steps.cumsum(axis=0)
            covered += coverage.weight @ (coverage.matrix @ (states > 0).T > 0) @ lasts[block]
            idle = states[-1]
        span += end - start
    return float(covered / span / coverage.weight.sum())


def late_change(records: Sequence[Record], static: Sequence[Record]) -> Difference:
    """In percentage points. Below 0 is better."""
    pairs = zip(records, static, strict=True)
    return Difference.paired(np.array([100 * (is_late(a).mean() - is_late(b).mean()) for a, b in pairs]))


def compare(
    logs: Mapping[PolicyKind, Sequence[Log | Record]], bases: Bases, coverage: Coverage | None
) -> dict[PolicyKind, Result]:
    """`logs` has each policy's replications, all in the same order."""
    records = {
        kind: [Record.of(log, bases.homes) if isinstance(log, Log) else log for log in own]
        for kind, own in logs.items()
    }
    responses = np.array([np.concatenate([record.response for record in own]) for own in records.values()])
    common, vehicles = ~np.isnan(responses).any(axis=0), sum(bases.vehicles)
    results = {}
    for (kind, own), response, rpd in zip(records.items(), responses, relative_deviation(responses), strict=True):
        late = mean = None
        if kind is not PolicyKind.STATIC and (static := records.get(PolicyKind.STATIC)):
            late = late_change(own, static)
            mean = Difference.paired(
                np.array([known_mean(a.response - b.response) for a, b in zip(own, static, strict=True)])
            )
        sent, relocations = (
            np.concatenate([record.trips.vehicle for record in own]),
            np.vstack([record.relocations for record in own]),
        )
        results[kind] = Result(
            response=response,
            late=np.concatenate([is_late(record) for record in own]),
            rpd=rpd,
            common_mean=known_mean(response[common]),
            utilisation=busy_share(own, vehicles),
            vehicle_calls=np.bincount(sent[sent != UNSERVED], minlength=vehicles),
            relocations=len(relocations),
            relocation_minutes=float((relocations[:, 2] - relocations[:, 1]).sum()),
            covered_share=math.nan if coverage is None else covered_share(own, coverage),
            late_change=late,
            mean_change=mean,
        )
    return results
