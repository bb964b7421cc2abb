"""The fewest vehicles that meet a target. A search by simulation, which proves nothing about other layouts."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Ints
from ..location.coverage import Coverage
from ..location.vehicles import fill_greedily
from ..progress import Progress
from .fleet import Bases
from .operation import Unit, Workload
from .policies import Static
from .recommending import late_share
from .record import Record
from .results import busy_share, is_late
from .trials import Trial

_BUSY_SHARES = (0.15, 0.4, 0.65)
_TRIED_MOVES = 6
_CURVE_REACH = 2


@dataclass(frozen=True)
class Layouts:
    """Where so many vehicles should live, chosen under the static policy on `works`."""

    trial: Trial
    works: list[Workload]
    room: Ints  # the most that may call a base home
    capacity: Ints | None  # the most that may stand at it, where that is given
    others: list[Unit]  # on shifts or of another kind, and there whatever the size
    today: Ints
    kind: int = 0
    _found: dict[int, Ints] = field(default_factory=dict)

    def trial_with(self, homes: Ints) -> Trial:
        rules = self.trial.operation
        own = [Unit(base, self.kind) for base, count in enumerate(homes.tolist()) for _ in range(count)]
        units, bases = sorted([*own, *self.others], key=lambda unit: unit.home), []
        for kind, present in enumerate(rules.bases):
            counts = np.bincount([unit.home for unit in units if unit.kind == kind], minlength=len(homes))
            capacity = counts.clip(1) if self.capacity is None else self.capacity
            bases.append(Bases(counts.tolist(), capacity.tolist(), present.between))
        return replace(self.trial, operation=replace(rules, units=units, bases=bases))

    def of(self, count: int, progress: Progress) -> Ints:
        if count not in self._found:
            self._found[count] = self._search(count, progress)
        return self._found[count]

    def _search(self, count: int, progress: Progress) -> Ints:
        tried: dict[tuple[int, ...], list[Record]] = {}

        def attempt(homes: Ints) -> None:
            if (key := tuple(homes.tolist())) not in tried:
                tried[key] = self.trial_with(homes).play(self.works, Static(), progress.part(0, 0))

        def best() -> tuple[int, ...]:
            return min(tried, key=lambda key: late_share(tried[key]))

        for homes in self._starts(count, progress.part(0, 0)):
            attempt(homes)
        for _ in range(_TRIED_MOVES):
            moves = self._moves(np.array(best()), tried[best()])
            if (moved := next((own for own in moves if tuple(own.tolist()) not in tried), None)) is not None:
                attempt(moved)
        return np.array(best())

    def _starts(self, count: int, progress: Progress) -> Iterator[Ints]:
        coverage = self.trial.coverage
        for busy in _BUSY_SHARES:
            worth = (1 - busy) * busy ** np.arange(count + 1)
            yield _swapped(
                coverage, fill_greedily(coverage, 0 * self.room, count, self.room, worth, progress), self.room, worth
            )
        # So that a larger fleet is seldom laid out worse than a smaller one, nor today's worse than it is.
        smaller = [homes for homes in (self.today, *self._found.values()) if homes.sum() <= count]
        if smaller:
            yield fill_greedily(coverage, max(smaller, key=np.sum), count, self.room, worth, progress)

    def _moves(self, homes: Ints, records: list[Record]) -> Iterator[Ints]:
        """From the bases with the idlest vehicles to those whose near calls are most often late."""
        units = self.trial_with(homes).operation.units
        shares = busy_share(records, len(units)) * [unit.kind == self.kind for unit in units]
        busy = np.bincount([unit.home for unit in units], shares, len(homes))
        late = np.zeros(len(homes))
        for record in records:
            drives = record.calls.from_base
            avoidable = is_late(record) & (drives.min(axis=1) + record.delay <= record.calls.target)
            late += np.bincount(drives.argmin(axis=1)[avoidable], minlength=len(homes))
        givers = [base for base in np.argsort(busy / homes.clip(1) ** 2, kind="stable").tolist() if homes[base]]
        takers = [base for base in np.argsort(-late, kind="stable").tolist() if homes[base] < self.room[base]]
        pairs = ((a + b, giver, taker) for a, giver in enumerate(givers[:4]) for b, taker in enumerate(takers[:4]))
        for _, giver, taker in sorted(pairs):
            yield homes - (np.arange(len(homes)) == giver) + (np.arange(len(homes)) == taker)


def _swapped(coverage: Coverage, homes: Ints, room: Ints, worth: np.ndarray) -> Ints:
    """Each base's vehicle in turn goes where it adds most, until none moves."""
    for _ in range(10):
        before = homes.copy()
        for base in np.flatnonzero(homes).tolist():
            homes[base] -= 1
            gain = coverage.by_site @ (coverage.weight * worth[(coverage.matrix @ homes).astype(int)])
            gain[base] *= 1 + 1e-9
            homes[np.where(homes < room, gain, -1).argmax()] += 1
        if (homes == before).all():
            break
    return homes


def fewest(meets: Callable[[int], bool], start: int, most: int) -> int | None:
    """The least size that met the target, one fewer having failed. Its neighbours are tried too, for the curve."""
    known: dict[int, bool] = {}

    def tried(count: int) -> bool:
        if count not in known:
            known[count] = meets(count)
        return known[count]

    high, low = min(max(1, start), most), 0
    while not tried(high):
        if high == most:
            return None
        low, high = high, min(most, math.ceil(1.4 * high))
    while high - low > 1:
        middle = max((low + high) // 2, int(0.8 * high))
        low, high = (low, middle) if tried(middle) else (middle, high)
    while True:
        for count in range(max(1, high - _CURVE_REACH), min(most, high + _CURVE_REACH) + 1):
            tried(count)
        if (least := min(count for count, met in known.items() if met)) == high:
            return high
        high = least
