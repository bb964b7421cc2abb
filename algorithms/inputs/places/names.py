"""What people call the points, as against their ids."""

from __future__ import annotations

from ....core.progress import SILENT
from ....core.tables.values import as_id
from .points import Points


def label_field(sites: Points) -> str:
    """Feature ids mean little on a map, so a name serves where no id field was chosen."""
    return (None if sites.table.id_field else sites.layer.find_field("name", "nombre")) or "site_id"


def site_names(sites: Points) -> list[str]:
    name_field = label_field(sites)
    if name_field == "site_id":
        return sites.ids
    # The sites may be only some of the layer's features.
    table = sites.layer.read([name_field], SILENT)
    names = dict(zip(table.fids, table.columns[name_field], strict=True))
    return [as_id(names[fid]) or site_id for fid, site_id in zip(sites.table.fids, sites.ids, strict=True)]
