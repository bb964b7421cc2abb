"""Why a highway cannot be covered."""

from __future__ import annotations

import numpy as np

from ...errors import ImpossibleError
from ...text import listing, number, rounded_up, tr
from .road import Highway
from .service import service_of


def check_required(road: Highway, facilities: float) -> None:
    if road.required.sum() > facilities:
        text = tr("{count} nodes are required (id {ids}), but FACILITIES is {facilities}. Raise it, or require fewer.")
        ids = listing([road.ids[k] for k in np.flatnonzero(road.required).tolist()])
        raise ImpossibleError(text.format(count=road.required.sum(), ids=ids, facilities=number(facilities)))


def check_standard(road: Highway, standard: float, whole_road: bool) -> None:
    if road.range_km(standard) <= 0:
        raise ImpossibleError(tr("The delay leaves no time to drive. Raise MAX_MINUTES above DELAY."))
    best = service_of(road, road.nodes, standard)
    if whole_road and not road.anywhere and not best.covered.all():
        stretches = [f"{road.ids[k]}–{road.ids[k + 1]}" for k in np.unique(best.arcs.stretch[~best.covered])]
        raise ImpossibleError(
            tr(
                "Even with a station at every node, some stretches cannot be covered within {minutes} minutes: "
                "{stretches}. The smallest standard that works is {needed} minutes. Raise MAX_MINUTES, or add a "
                "place to turn."
            ).format(minutes=number(standard), stretches=listing(stretches), needed=rounded_up(best.minutes.max()))
        )
