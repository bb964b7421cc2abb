"""Points that cannot be where they claim: at 0, 0, or with x and y swapped."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.text import number, tr
from ....core.travel.earth import metres_between, to_space

# A point is a stray when it is this far from the rest, and many times farther than most.
_FAR_METRES = 200_000.0
_TIMES_USUAL = 20


def _centre_and_limit(lonlat: Floats) -> tuple[Floats, float]:
    space = to_space(lonlat)
    centre = np.median(space, axis=0)
    return centre, max(_FAR_METRES, _TIMES_USUAL * float(np.quantile(metres_between(centre, space), 0.6)))


def strays(lonlat: Floats, xy: Floats) -> Bools:
    """`xy` is in the layer's own CRS, where a missing place is often written as 0, 0."""
    blank = ~xy.any(axis=1)
    if blank.all() or ((~blank).sum() < 3 and not blank.any()):
        return np.zeros(len(xy), dtype=bool)
    centre, limit = _centre_and_limit(lonlat[~blank])
    return metres_between(centre, to_space(lonlat)) > limit


def advice() -> str:
    return tr("Check them for coordinates of 0, 0 and for x and y swapped.")


def far_apart(one: Floats, other: Floats) -> str:
    """Why two layers cannot be of one place; empty if they can."""
    (centre, limit), (other_centre, other_limit) = _centre_and_limit(one), _centre_and_limit(other)
    metres = float(metres_between(centre, other_centre))
    if metres <= 2.5 * max(limit, other_limit):
        return ""
    text = tr("They lie {km} km apart.").format(km=number(metres / 1000, 0))
    swapped = np.abs(other[:, 0]).max() <= 90 and metres_between(centre, _centre_and_limit(other[:, ::-1])[0]) < limit
    remedy = tr("One has x and y swapped: mend it with 'Swap X and Y coordinates'.")
    return f"{text} {remedy if swapped else tr('Check the CRS of both.')}"
