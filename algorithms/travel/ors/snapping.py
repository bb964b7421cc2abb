"""How far the server moved each point to put it on a road."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress
from ....core.text import number, tr
from ...inputs.places.points import Points

# About a minute at our router's default speed between a point and its road.
_FAR_METRES = 300


def report(points: Points, metres: Floats, remedy: str | None, progress: Progress) -> None:
    """`metres` is NaN where it is not known. With a `remedy`, the times leave this leg out."""
    if np.isnan(metres).all():
        return
    median, most = (number(float(value), 0) for value in np.nanpercentile(metres, (50, 100)))
    text = tr("From the points of '{layer}' to the server's roads: a median of {median} m, and at most {most} m.")
    progress.info(text.format(layer=points.layer.name, median=median, most=most))
    if remedy is not None and (far := metres > _FAR_METRES).any():
        text = tr(
            "Points over {far} m from the server's roads (up to {most} m), whose times leave out that leg: {points}."
        ).format(far=number(_FAR_METRES), most=most, points=points.describe(far))
        progress.warn(f"{text} {remedy}")
