"""Good maximal covers without proof: add the best site, swap sites while that helps, and shake the plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..search import Search
from .coverage import Coverage


@dataclass(frozen=True)
class CoverSwaps:
    coverage: Coverage
    required: Bools
    count: int
    search: Search

    def improve(self, start: Bools) -> Bools:
        """Filled up to `count`. Each site in turn then makes way for the best, until none does."""
        chosen = start.copy()
        counts = self.coverage.counts(chosen)
        gain = self.coverage.by_site @ (self.coverage.weight * (counts == 0))
        while chosen.sum() < min(self.count, len(chosen)) and not counts.all():
            self.search.progress.check()
            self._open(int(np.where(chosen, -np.inf, gain).argmax()), chosen, counts, gain)
        # The running gains drift by far less than this.
        least, settled = 1e-12 * self.coverage.weight.sum(), set[int]()
        while waiting := [site for site in np.flatnonzero(chosen & ~self.required).tolist() if site not in settled]:
            for site in waiting:
                if self.search.expired():
                    return chosen
                groups = self.coverage.groups_of(site)
                without = gain + self.coverage.reached_of(groups[counts[groups] == 1])
                other = int(np.where(chosen, -np.inf, without).argmax())
                if chosen[other] or without[other] <= without[site] + least:
                    settled.add(site)
                    continue
                chosen[site], gain[:], settled = False, without, {other}
                counts[groups] -= 1
                self._open(other, chosen, counts, gain)
        return chosen

    def shake(self, start: Bools, rounds: int) -> Bools:
        """Ends when that many rounds in a row bring nothing. The seed is fixed, so that a run can be repeated."""
        rng, best, idle = np.random.default_rng(0), start, 0
        most = self.coverage.covered_weight(best)
        while idle < rounds and not self.search.expired() and (best & ~self.required).any() and not best.all():
            trial, free = best.copy(), np.flatnonzero(best & ~self.required)
            moved = min(len(free), int((~best).sum()), int(rng.integers(2, 5)))
            trial[rng.choice(free, moved, replace=False)] = False
            trial[rng.choice(np.flatnonzero(~best), moved, replace=False)] = True
            covered = self.coverage.covered_weight(trial := self.improve(trial))
            best, most, idle = (trial, covered, 0) if covered > most else (best, most, idle + 1)
        return best

    def _open(self, site: int, chosen: Bools, counts: Floats, gain: Floats) -> None:
        groups = self.coverage.groups_of(site)
        gain -= self.coverage.reached_of(groups[counts[groups] == 0])
        chosen[site] = True
        counts[groups] += 1
