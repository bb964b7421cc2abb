"""The layer of candidate sites."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...inputs.layer import Layer
from ...outputs.geometry import point_geometry
from ...outputs.outputs import Look, Outputs
from ...outputs.styles import apply_rules, dot_size, symbol
from .sites import Named


def write_sites(sites: Named, roads: Layer, outputs: Outputs, progress: Progress) -> None:
    xy = reproject(sites.lonlat, wgs84(), roads.crs, roads.transform_context)
    rows = (
        (point_geometry(place), [f"C{k}", name, street or None, *sites.lonlat[k - 1].round(7).tolist()])
        for k, (place, name, street) in enumerate(zip(xy, sites.names, sites.streets, strict=True), 1)
    )
    fields = {"site_id": str, "name": str, "street": str, "lon": float, "lat": float}
    outputs.layer(
        "OUTPUT", fields, (compat.WkbType.Point, roads.crs), rows, Look(tr("Candidate sites"), _style, 2, is_input=True)
    )
    outputs.results["SITE_COUNT"] = len(xy)
    progress.info(tr("Candidate sites made: {count}.").format(count=number(len(xy))))


def _style(layer: QgsVectorLayer) -> None:
    apply_rules(layer, [(tr("Candidate sites"), "", symbol(layer, palette.PICKED, dot_size(layer)))])
