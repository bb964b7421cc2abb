"""Names on a map, clear of each other and of the places that they name."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Bbox

from ...core import palette
from ...core.arrays import Floats
from .charts import literal

_LONGEST = 42  # letters
_MARK = 5  # points from a marker's centre to its edge
# From the marker, in points. Beyond the first, a line leads back to it.
_DISTANCES = (7, 18, 32, 50)
_DIRECTIONS = ((1, 0.6), (-1, 0.6), (1, -0.6), (-1, -0.6), (0, 1), (0, -1), (1, 0), (-1, 0))


def place_labels(axes: Axes, labels: Sequence[tuple[Floats, str]]) -> None:
    """One that finds no room is left out."""
    if not labels:
        return
    axes.apply_aspect()
    renderer, pixels = axes.figure.canvas.get_renderer(), axes.figure.dpi / 72
    spots = axes.transData.transform(np.array([xy for xy, _ in labels]))
    taken = [Bbox([spot - _MARK * pixels, spot + _MARK * pixels]) for spot in spots]
    legend = axes.get_legend().get_window_extent(renderer)
    for (xy, name), spot in zip(labels, spots, strict=True):
        shown = literal(name if len(name) <= _LONGEST else name[: _LONGEST - 1] + "…")
        text = axes.annotate(shown, xy, (0, 0), textcoords="offset pixels", size=7.5, weight="bold", va="bottom")
        size = text.get_window_extent(renderer).size
        found = next(
            (
                (distance, box)
                for distance, box in _places(spot, size, pixels)
                if not box.padded(pixels).count_overlaps([*taken, legend])
                and box.y0 >= axes.bbox.y0
                and _is_plainly_its_own(box, spot, spots, distance)
            ),
            None,
        )
        if found is None:
            text.remove()
            continue
        distance, box = found
        taken.append(box)
        text.set(color=palette.INK, path_effects=[withStroke(linewidth=2.5, foreground="white")], zorder=9)
        text.set_position(box.p0 - spot)
        if distance > _DISTANCES[0]:
            line = axes.transData.inverted().transform([spot, np.clip(spot, box.p0, box.p1)])
            axes.plot(*line.T, color=palette.INK, linewidth=0.5, zorder=2.8, clip_on=False)


def _places(spot: Floats, size: Floats, pixels: float) -> Iterator[tuple[int, Bbox]]:
    for distance in _DISTANCES:
        for direction in np.array(_DIRECTIONS):
            corner = spot + distance * pixels * direction + size * (np.sign(direction) - 1) / 2
            yield distance, Bbox([corner, corner + size])


def _is_plainly_its_own(box: Bbox, spot: Floats, spots: Floats, distance: int) -> bool:
    """Without a line, a name belongs to the nearest marker."""
    own, others = (np.linalg.norm(np.clip(xy, box.p0, box.p1) - xy, axis=-1) for xy in (spot, spots))
    return distance > _DISTANCES[0] or bool((others[(spots != spot).any(axis=1)] > 1.3 * own).all())
