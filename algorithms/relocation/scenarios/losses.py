"""The demand that no base covers while some are vacant."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

from ....core.location.coverage import Coverage
from ....core.progress import SILENT, Progress
from ....core.text import tr
from ....core.travel.times import cutoff
from ...inputs.inputs import Inputs
from ...inputs.places.points import Points
from ...inputs.study import read_demand
from ...inputs.travel.source import TravelSource

Lost = Callable[[tuple[int, ...]], float]


def read_losses(inputs: Inputs, bases: Points, travel: Callable[[], TravelSource], progress: Progress) -> Lost | None:
    if inputs.given("DEMAND") and inputs.given("MINUTES"):
        points, demand = read_demand(inputs, progress.part(0, 0.3))
        drives = travel().to_calls(bases, points, progress.part(0.3, 1))
        coverage = Coverage.grouped(drives <= cutoff(inputs.number("MINUTES")), demand.weight)[0]
        coverage = coverage.only(coverage.options > 0)
        everywhere = np.arange(len(bases.ids))
        return cache(lambda vacant: float(coverage.weight[coverage.counts(~np.isin(everywhere, vacant)) == 0].sum()))
    if inputs.given("DEMAND"):
        progress.warn(tr("DEMAND is not used without MINUTES. Set that to the minutes of the isochrones."))
    if (field := bases.layer.find_field("exclusive")) is None:
        return None
    alone = bases.layer.read([field], SILENT).numbers(field)
    if np.isnan(alone).any():
        return None
    text = tr(
        "The cover lost counts only the people that a vacant base alone reaches. Set DEMAND and MINUTES for all of it."
    )
    progress.info(text)
    return lambda vacant: float(alone[list(vacant)].sum())
