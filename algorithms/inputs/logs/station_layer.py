"""SITES, where a log's run may do without them."""

from __future__ import annotations

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ..inputs import Inputs
from ..places import strays
from ..places.points import Points, read_points
from .stations import STATION_NAMES


def read_stations(inputs: Inputs, calls: Floats, progress: Progress) -> Points | None:
    """`calls` has the longitudes and latitudes of those that have any."""
    if (layer := inputs.optional_layer("SITES")) is None:
        return None
    id_field = inputs.field("SITE_ID_FIELD", layer) or layer.find_field(
        *STATION_NAMES, "name", "nombre", "id", "number"
    )
    # A feature id must not be taken for a station's number.
    if id_field is None:
        raise inputs.needs_field("SITE_ID_FIELD", layer)
    sites = read_points(layer, id_field, [], progress)
    if len(calls) and layer.has_geometry and (why := strays.far_apart(calls, sites.lonlat())):
        text = tr("The stations of '{layer}' are not where the calls are.").format(layer=layer.name)
        raise InputError(f"{text} {why}")
    return sites
