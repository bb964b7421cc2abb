"""The recommended policy: expected cover, tuned on calls of its own, and static unless that is clearly better."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from .fleet import Policy
from .policies import ByCover, Static
from .record import Record
from .results import Difference, is_late, late_change
from .trials import OwnCalls, Trial

# Each is a busy share, and the minutes of driving that halve a base's gain.
_KNOBS = [(busy, halving) for busy in (0.05, 0.2, 0.45) for halving in (4.0, 10.0, 25.0)] + [(0.2, 100.0)]
# The calls of each round and how many go on from it, and then the calls of the check against static.
ROUNDS, CHECK_CALLS = ((4000, 3), (12_000, 1)), 20_000
# Of static's late calls. A smaller gain is not worth sending crews away from home, and may not hold on other calls.
_WORTHWHILE = 0.01


@dataclass(frozen=True)
class Recommendation:
    busy_share: float
    halving: float
    change: Difference  # from static, in points, on calls that played no part in choosing the two above
    static_late: float  # in points, on the same calls

    @property
    def relocates(self) -> bool:
        return self.change.high < -_WORTHWHILE * self.static_late

    def policy(self, trial: Trial, max_move: float = math.inf) -> Policy:
        return ByCover(trial.coverage, self.busy_share, max_move, self.halving) if self.relocates else Static()


def late_share(records: Sequence[Record]) -> float:
    return float(np.concatenate([is_late(record) for record in records]).mean())


def recommend(trial: Trial, own: OwnCalls, max_move: float, progress: Progress) -> Recommendation:
    policies = {knobs: ByCover(trial.coverage, knobs[0], max_move, knobs[1]) for knobs in _KNOBS}
    left = list(_KNOBS)
    for purpose, (count, going_on) in enumerate(ROUNDS):
        works, late = own.draw(count, purpose, trial.warm_up), {}
        part = progress.part(0.7 * purpose / len(ROUNDS), 0.7 * (purpose + 1) / len(ROUNDS))
        for k, knobs in enumerate(left):
            late[knobs] = late_share(trial.play(works, policies[knobs], part.part(k / len(left), (k + 1) / len(left))))
        left = sorted(left, key=late.__getitem__)[:going_on]
    works = own.draw(CHECK_CALLS, len(ROUNDS), trial.warm_up)
    static = trial.play(works, Static(), progress.part(0.7, 0.82))
    change = late_change(trial.play(works, policies[left[0]], progress.part(0.82, 1)), static)
    return Recommendation(*left[0], change, 100 * late_share(static))
