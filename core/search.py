"""The clock and the stopping rule of an optimisation."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from .progress import SILENT, Progress
from .text import number, percent, tr

T = TypeVar("T")

# A gap this small is rounding in sums of floats, not room for a better plan.
PROOF_GAP = 1e-9
REPORT_SECONDS = 5.0


class OutOfTimeError(Exception):
    """The time limit passed while a model was being built."""


@dataclass(frozen=True)
class Limits:
    seconds: float = 600.0
    gap: float = 0.0


DEFAULT_LIMITS = Limits()


def relative_gap(objective: float, bound: float) -> float:
    """How far the best possible plan could be from this one, as a share of this one's value."""
    if objective == bound:
        return 0.0
    if objective == 0 or not math.isfinite(objective):
        return 1.0
    return abs(objective - bound) / abs(objective)


@dataclass(frozen=True)
class Search:
    """Limits whose clock is running."""

    limits: Limits
    progress: Progress
    started: float
    deadline: float
    _reported: list[float] = field(default_factory=lambda: [time.monotonic()])  # shared by all its portions
    _sought: tuple[str, float] | None = None

    @staticmethod
    def begin(limits: Limits = DEFAULT_LIMITS, progress: Progress = SILENT) -> Search:
        now = time.monotonic()
        return Search(limits, progress, now, now + limits.seconds)

    def remaining(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    def expired(self) -> bool:
        """Whether time is up. Also moves the progress bar, and raises on a cancel."""
        # Most searches end long before the limit, so the bar moves fastest at first.
        self.progress.step(math.sqrt((time.monotonic() - self.started) / max(self.limits.seconds, 1e-3)))
        return self.remaining() == 0

    def report(self, objective: float, bound: float) -> None:
        """A line for the log, every few seconds."""
        if time.monotonic() - self._reported[0] < REPORT_SECONDS or not math.isfinite(objective + bound):
            return
        self._reported[0] = time.monotonic()
        quantity, per = self._sought or (tr("Objective"), 1.0)
        figures = {"objective": number(objective / per), "bound": number(bound / per)}
        text = tr("Searching. {quantity}: {objective} so far, and no plan can beat {bound} (gap {gap})")
        self.progress.status(text.format(quantity=quantity, **figures, gap=percent(relative_gap(objective, bound))))

    def seeking(self, quantity: str, per: float = 1.0) -> Search:
        """The same search, whose objective over `per` the log shows as `quantity`."""
        return replace(self, _sought=(quantity, float(per) or 1.0))

    def quiet(self) -> Search:
        """For a step whose figures are not those of the plan, and would mislead in the log."""
        return replace(self, _reported=[math.inf])

    def portion(self, share: float) -> Search:
        """The same search with only `share` of the time that is left."""
        return replace(self, deadline=time.monotonic() + share * self.remaining())

    def unhurried(self) -> Search:
        """The same search with a few seconds more, for a small step that finishes what was found."""
        return replace(self, deadline=max(self.deadline, time.monotonic() + 5))

    def loosely(self, share: float) -> Search:
        """For a relaxation that only gives a start and a first bound."""
        limits = replace(self.limits, gap=max(self.limits.gap, 0.002))
        return replace(self.portion(share).quiet(), limits=limits)

    def exact(self) -> Search:
        """The same search with no gap allowed."""
        return replace(self, limits=replace(self.limits, gap=0.0))

    def watch(self, items: Iterable[T]) -> Iterator[T]:
        """Yield `items`, giving up with OutOfTimeError when time is up."""
        for count, item in enumerate(items):
            if count % 128 == 0 and self.expired():
                raise OutOfTimeError
            yield item
