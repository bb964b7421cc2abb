"""Layers of sites that come from two inputs: today's stations and the candidates."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...core.arrays import Bools
from ..host import compat
from ..host.crs import wgs84
from ..inputs.choices import Choices
from ..inputs.places.points import CLOSED, KEPT, NEW
from ..outputs.geometry import point_geometry
from ..outputs.outputs import Look, Outputs


def change_of(existing: Bools, chosen: Bools) -> list[str]:
    return np.where(chosen, np.where(existing, KEPT, NEW), CLOSED).tolist()


def write_sites(
    choices: Choices,
    name: str,
    fields: Mapping[str, type],
    rows: Iterable[tuple[int, Sequence[object]]],
    look: Look,
    outputs: Outputs,
) -> None:
    """Each row is a site and its own values."""
    crs = next((own.layer.crs for own in choices.places if own.layer.crs.isValid()), choices.places[0].layer.crs)
    xy, ids = choices.sites_in(crs), choices.study.sites.ids
    shape = (compat.WkbType.Point if np.isfinite(xy).any() else compat.WkbType.NoGeometry, crs)
    # In fields too, so that a CSV keeps the places.
    lonlat = choices.sites_in(wgs84()).round(7) if crs.isValid() else np.full(xy.shape, np.nan)
    placed = (
        (point_geometry(xy[site]), [ids[site], choices.names[site], *values, *lonlat[site].tolist()])
        for site, values in rows
    )
    outputs.layer(
        name,
        {"site_id": str, "name": str, **fields, "lon": float, "lat": float},
        shape,
        placed,
        look if np.isfinite(xy).any() else Look(look.title),
    )
