"""Places where the roads, or a point's way onto them, may not be what the planner thinks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from ..arrays import Floats
from ..text import tr


class Fault(Enum):
    """The values are public: the layer of faults holds them."""

    FAR_FROM_ROAD = "far_from_road"
    NO_ROAD = "no_road"
    NO_WAY_OUT = "no_way_out"
    IN_CLOSURE = "in_closure"
    IDLE_CLOSURE = "idle_closure"
    SEPARATE_PIECE = "separate_piece"
    CROSSING = "crossing"
    LOOSE_END = "loose_end"
    LOST_BAN = "lost_ban"
    BROKEN_LINE = "broken_line"

    @property
    def label(self) -> str:
        return {
            Fault.FAR_FROM_ROAD: tr("Point far from any road"),
            Fault.NO_ROAD: tr("Point with no road"),
            Fault.NO_WAY_OUT: tr("Point with no way out"),
            Fault.IN_CLOSURE: tr("Point on a closed road"),
            Fault.IDLE_CLOSURE: tr("Closure that meets no road"),
            Fault.SEPARATE_PIECE: tr("Roads cut off from the rest"),
            Fault.CROSSING: tr("Crossing without a junction"),
            Fault.LOOSE_END: tr("End that is not joined"),
            Fault.LOST_BAN: tr("Turn ban that no longer fits"),
            Fault.BROKEN_LINE: tr("Broken line"),
        }[self]


@dataclass(frozen=True)
class Faults:
    """All those of one kind in one layer."""

    kind: Fault
    layer: str
    fids: Sequence[int]
    lonlat: Floats  # NaN where a broken line has no place
    metres: Floats | None = None  # of the gap, the leg or the piece
