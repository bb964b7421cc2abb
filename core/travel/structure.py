"""What carries a road. Only one on the ground can be joined from beside it."""

from enum import IntEnum


class Structure(IntEnum):
    GROUND = 0
    BRIDGE = 1
    TUNNEL = 2
    FERRY = 3
