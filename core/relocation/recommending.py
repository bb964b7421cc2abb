"""The recommended policy: looking ahead, tuned on calls of its own, and static unless that is clearly better."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from .fleet import Policy
from .policies import Static
from .record import Record
from .results import Difference, is_late, late_change
from .trials import OwnCalls, Trial

# Each is a busy share, and the minutes ahead at which cover counts half.
_KNOBS = [(0.2, 4.0), (0.2, 7.0), (0.2, 14.0), (0.1, 40.0)]
# The calls of each round and how many go on from it, and then the calls of the check against static.
ROUNDS, CHECK_CALLS = ((4000, 2), (6000, 1)), 16_000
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


def late_share(records: Sequence[Record]) -> float:
    return float(np.concatenate([is_late(record) for record in records]).mean())


def recommend(
    trial: Trial, own: OwnCalls, rule: Callable[[float, float], Policy], progress: Progress
) -> Recommendation:
    """`rule` makes the policy from a busy share and halving minutes."""
    policies = {knobs: rule(*knobs) for knobs in _KNOBS}
    left = list(_KNOBS)
    for purpose, (count, going_on) in enumerate(ROUNDS):
        works, late = own.draw(count, purpose, trial.warm_up), {}
        part = progress.part(0.55 * purpose / len(ROUNDS), 0.55 * (purpose + 1) / len(ROUNDS))
        for k, knobs in enumerate(left):
            late[knobs] = late_share(trial.play(works, policies[knobs], part.part(k / len(left), (k + 1) / len(left))))
        left = sorted(left, key=late.__getitem__)[:going_on]
    works = own.draw(CHECK_CALLS, len(ROUNDS), trial.warm_up)
    static = trial.play(works, Static(), progress.part(0.55, 0.65))
    change = late_change(trial.play(works, policies[left[0]], progress.part(0.65, 1)), static)
    return Recommendation(*left[0], change, 100 * late_share(static))
