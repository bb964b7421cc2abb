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

# Each is a busy share, and the time ahead at which cover counts half, in standards. The first suits most services.
_KNOBS = [(0.2, 0.9), (0.2, 0.5), (0.2, 2.0), (0.1, 5.0)]
# The calls that pick a rival to the first, those on which the two meet, and those of the check against static.
ROUNDS, CHECK_CALLS = (4000, 6000), 16_000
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
    trial: Trial, own: OwnCalls, rule: Callable[[float, float], Policy], standard: float, progress: Progress
) -> Recommendation:
    """`rule` makes the policy from a busy share and halving minutes."""
    chosen, *others = [(busy, max(0.1, round(halving * standard, 1))) for busy, halving in _KNOBS]
    policies = {knobs: rule(*knobs) for knobs in (chosen, *others)}
    picking, meeting, checking = (
        own.draw(count, purpose, trial.warm_up) for purpose, count in enumerate((*ROUNDS, CHECK_CALLS))
    )
    late = [
        late_share(trial.play(picking, policies[knobs], progress.part(0.09 * k, 0.09 * (k + 1))))
        for k, knobs in enumerate(others)
    ]
    rival = others[int(np.argmin(late))]
    lead = late_change(
        trial.play(meeting, policies[rival], progress.part(0.27, 0.4)),
        trial.play(meeting, policies[chosen], progress.part(0.4, 0.53)),
    )
    # Settings often differ by less than the noise, so the rival must lead by about a standard error.
    if lead.mean + lead.high < 0:
        chosen = rival
    static = trial.play(checking, Static(), progress.part(0.53, 0.63))
    change = late_change(trial.play(checking, policies[chosen], progress.part(0.63, 1)), static)
    return Recommendation(*chosen, change, 100 * late_share(static))
