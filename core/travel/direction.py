"""Which ways a road may be driven. The first three numbers are those of DEFAULT_DIRECTION."""

from enum import IntEnum


class Direction(IntEnum):
    BOTH = 0
    FORWARD = 1  # as the line was drawn
    BACKWARD = 2
    CLOSED = 3
