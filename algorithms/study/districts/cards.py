"""Run cards: each box's stations in their order of arrival."""

from __future__ import annotations

import numpy as np

from ....core.progress import Progress
from ....core.text import tr
from ....core.travel.districts import NOBODY, in_order
from ....core.travel.table import TimeTable
from ....core.travel.times import Travel, blocks
from ...inputs.places.names import site_names
from ...outputs.outputs import Look, Outputs
from .reading import Ground

_FIELDS = {"box_id": str, "rank": int, "site_id": str, "minutes": float, "name": str}


def write_cards(ground: Ground, depth: int, outputs: Outputs, progress: Progress) -> None:
    sites, boxes = ground.sites, ground.boxes
    if boxes is None:
        progress.info(tr("No boxes were given, so each district has a card, by the mean minutes to its roads."))
        districts = np.unique(ground.owner[ground.owner != NOBODY]).tolist()
        box_ids, travel = (
            [sites.ids[site] for site in districts],
            _to_districts(ground, districts, progress.part(0, 0.8)),
        )
    else:
        box_ids, travel = boxes.ids, ground.source.between(sites, boxes, progress.part(0, 0.3))
    order, minutes = in_order(ground.source.pace.responding(travel), min(depth, len(sites.ids)), progress.part(0.8, 1))
    if boxes is not None and (order[0] == NOBODY).any():
        text = tr("Boxes that no station has a route to, kept as one row with no site_id: {points}.")
        progress.warn(text.format(points=boxes.describe(order[0] == NOBODY)))
    ids, names = [*sites.ids, None], [*site_names(sites), None]
    rows = (
        (box, rank, ids[site], time, names[site])
        for box, own, times in zip(box_ids, order.T.tolist(), minutes.T.tolist(), strict=True)
        for rank, (site, time) in enumerate(zip(own, times, strict=True), 1)
        if site != NOBODY or rank == 1
    )
    outputs.table("OUTPUT_CARDS", _FIELDS, rows, Look(tr("Run cards")))


def _to_districts(ground: Ground, districts: list[int], progress: Progress) -> Travel:
    means = np.full((len(ground.sites.ids), len(districts)), np.inf)
    members = [np.flatnonzero(ground.owner == site) for site in districts]
    for origins, times in blocks(ground.to_seeds, progress):
        for column, seeds in enumerate(members):
            # One dead end that only its own station reaches should not strike the others off the card.
            reached = np.isfinite(own := times[:, seeds])
            most = reached.mean(axis=1) > 0.5
            means[origins[most], column] = own[most].mean(axis=1, where=reached[most])
    return TimeTable.of(means)
