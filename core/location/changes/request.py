"""The changes that a planner asks for, and whether they can be made."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ...arrays import Bools
from ...errors import ImpossibleError, InputError
from ...text import tr
from ..study import Sites


class ChangeGoal(IntEnum):
    COVER = 0
    MEAN = 1
    WORST = 2
    CHANCE = 3


@dataclass(frozen=True)
class Request:
    existing: Bools  # by site. The rest are candidates.
    add: int = 0
    close: int = 0
    move: int = 0  # at most

    def possible_moves(self, sites: Sites) -> int:
        """Raises if even the additions and closures cannot be made."""
        stations, candidates = int(self.existing.sum()), int((~self.existing).sum())
        closable = int((self.existing & ~sites.required).sum())
        if (sites.required & ~self.existing).any():
            raise InputError(tr("Only one of today's stations can be required to stay."))
        if self.close > closable or self.close >= stations + self.add:
            text = tr(
                "{close} of today's {count} stations cannot be closed: {required} must stay open, and a plan needs at "
                "least one. Lower CLOSE."
            )
            raise ImpossibleError(text.format(close=self.close, count=stations, required=stations - closable))
        if self.add > candidates:
            text = tr(
                "{add} new stations were asked for, but the number of candidate sites, apart from today's stations, "
                "is {count}. Lower ADD or add sites."
            )
            raise ImpossibleError(text.format(add=self.add, count=candidates))
        return min(self.move, closable - self.close, candidates - self.add)
