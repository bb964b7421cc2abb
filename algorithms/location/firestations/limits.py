"""Each cell's standard, reliability and longest distance."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ....core.arrays import Bools, Floats
from ....core.location.fire.problem import caution_for
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ....core.travel.earth import over_surface, to_space
from ....core.travel.router import RoadTimes
from ....core.travel.times import blocks, cutoff
from ...inputs.inputs import Inputs
from ...inputs.study import Case
from ...inputs.travel.source import read_access

_LIKELY_SECONDS = 60  # as a usual standard


def read_standard(inputs: Inputs, case: Case, progress: Progress) -> float | Floats:
    usual, table = inputs.number_or("MAX_MINUTES", math.inf), case.demand.table
    if (field := inputs.field("STANDARD_FIELD", case.demand.layer)) is None:
        return usual
    own = _above_zero(case, field, table.durations(field))
    given = ~np.isnan(own)
    if given.any() and (median := float(np.median(own[given]))) > _LIKELY_SECONDS:
        problem = tr("the usual standard is {minutes} minutes. If these are seconds, divide them by 60.")
        progress.warn(str(table.error(field, own > _LIKELY_SECONDS, problem.format(minutes=number(median)))))
    if math.isinf(usual) and not given.all():
        problem = tr("with NULL here and no MAX_MINUTES, any response counts as in time. Set one if it should not.")
        progress.warn(str(table.error(field, ~given, problem)))
    return np.where(given, own, usual)


def read_caution(inputs: Inputs, case: Case, progress: Progress) -> float | Floats:
    usual, variation, table = 1.0, inputs.number("TRAVEL_CV"), case.demand.table
    if inputs.given("RELIABILITY"):
        usual = caution_for(inputs.number("RELIABILITY"), variation)
        text = tr("To arrive in time that often, a mean response must be within {share} of each standard.")
        progress.info(text.format(share=percent(1 / usual)))
    if (field := inputs.field("RELIABILITY_FIELD", case.demand.layer)) is None:
        return usual
    signed = [isinstance(cell, str) and cell.rstrip().endswith("%") for cell in table.columns[field]]
    bare = [cell.rstrip("% \xa0") if own else cell for cell, own in zip(table.columns[field], signed, strict=True)]
    chances = replace(table, columns={**table.columns, field: bare}).numbers(field) / np.where(signed, 100, 1)
    if (wrong := (chances <= 0) | (chances >= 1)).any():
        problem = tr("a chance must be above 0 and below 1, as no journey is certain. Write 0.9 or 90%, or NULL.")
        raise table.error(field, wrong, problem)
    by_chance = {own: caution_for(own, variation) for own in set(chances[chances > 0].tolist())}
    return np.array([by_chance.get(own, usual) for own in chances.tolist()])


def read_near_enough(inputs: Inputs, case: Case, progress: Progress) -> Bools | None:
    if (field := inputs.field("DISTANCE_FIELD", case.demand.layer)) is None:
        return None
    limits, apart = _above_zero(case, field, case.demand.table.numbers(field)), _kilometres(inputs, case, progress)
    too_far = apart > limits[:, None] * cutoff(1)
    if not (too_far & np.isfinite(apart)).any():
        text = tr(
            "Field '{field}' of '{layer}' rules out no site, as none is over {km} km from a cell. If it is in metres, "
            "divide it by 1,000."
        )
        longest = number(apart.max(where=np.isfinite(apart), initial=0))
        progress.warn(text.format(field=field, layer=case.demand.layer.name, km=longest))
    return ~too_far


def straight_metres(case: Case) -> Floats:
    return over_surface(cdist(to_space(case.demand.lonlat()), to_space(case.sites.lonlat())))


def _above_zero(case: Case, field: str, values: Floats) -> Floats:
    if (wrong := (values <= 0) | np.isinf(values)).any():
        raise case.demand.table.error(field, wrong, tr("a limit must be above 0. Write NULL for none."))
    return values


def _kilometres(inputs: Inputs, case: Case, progress: Progress) -> Floats:
    """By the shortest way where there are roads, with a row for each cell."""
    if (network := case.source.network) is None:
        progress.info(tr("There are no roads, so DISTANCE_FIELD is measured in straight lines."))
        return straight_metres(case) / 1000
    # At 60 km/h, the leg to the road counts its kilometres too.
    access = replace(own := read_access(inputs), speed=60.0 * bool(own.speed))
    ends = ((case.sites, True), (case.demand, False))
    placed = (network.place(points.lonlat(), access, leaving=leaving, progress=progress) for points, leaving in ends)
    return np.vstack([rows for _, rows in blocks(RoadTimes(network.by_length, *placed), progress)]).T
