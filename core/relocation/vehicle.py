"""A vehicle in the course of a simulation."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass, field

from ..travel.ways import Place, Route
from .fleet import ON_SCENE, Fleet
from .operation import IdleMoves, Unit
from .simulation import UNSERVED

OFF, WAITING, ROLLING, CALLED = range(4)


@dataclass(slots=True, eq=False)
class Vehicle:
    number: int
    unit: Unit
    fleet: Fleet
    state: int = OFF
    on_duty: bool = False
    base: int = UNSERVED  # where it holds a place
    job: int = UNSERVED  # its present or last
    turn: int = 0  # events of an earlier turn are void
    since: float = -math.inf
    # Where its patient goes, and when it leaves the scene and gets there.
    hospital: int = ON_SCENE
    transport: tuple[float, float] = (0.0, 0.0)
    # Its present drive.
    kind: str = ""
    place: Place = None
    stop: int = 0
    leaves: float = 0.0
    arrives: float = 0.0
    route: Route | None = None
    # Its present journey to a base, which is several drives if it was turned on the way.
    set_off: float = 0.0
    turned: int = 0
    moves: deque[tuple[float, float]] = field(default_factory=deque)  # when, and for how many minutes

    @property
    def base_or_home(self) -> int:
        return self.unit.home if self.base == UNSERVED else self.base

    def share(self, now: float) -> float:
        """Of its present drive."""
        return 1.0 if now >= self.arrives else max(0.0, now - self.leaves) / (self.arrives - self.leaves or 1)

    def minutes_to_move(self, limits: IdleMoves, now: float) -> float:
        """What its crew has left for a new move, or for the rest of the one that it is on. Below 0 if it may not."""
        if self.state == ROLLING:
            return limits.most_minutes - sum(own for _, own in self.moves) + self.arrives - now
        while self.moves and self.moves[0][0] <= now - limits.window:
            self.moves.popleft()
        return -1.0 if len(self.moves) >= limits.most_moves else limits.most_minutes - sum(own for _, own in self.moves)
