"""Overlaps between bases from routed times, for when there are no isochrones."""

from __future__ import annotations

from ..arrays import Floats, Ints
from ..location.coverage import Coverage


def overlaps_of(coverage: Coverage) -> tuple[Ints, Ints, Floats]:
    """Each base, another, and the percentage of the first one's demand that the other also covers."""
    shared = (coverage.by_site @ coverage.matrix.multiply(coverage.weight[:, None])).tocoo()
    shared.eliminate_zeros()
    return shared.row, shared.col, (100 * shared.data / shared.diagonal()[shared.row]).round(9)
