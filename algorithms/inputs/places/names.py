"""What people call the points, as against their ids."""

from __future__ import annotations

from collections import Counter

from ....core.progress import SILENT
from ....core.tables.values import as_id
from ....core.text import tr
from .points import Points


def label_field(sites: Points, otherwise: str = "site_id") -> str:
    """Ids mean little on a map, so a name serves where there is one."""
    return sites.layer.find_field("name", "nombre", "station", "estacion") or otherwise


def site_names(sites: Points) -> list[str]:
    """No two alike."""
    name_field = label_field(sites)
    if name_field == "site_id":
        return sites.ids
    # The sites may be only some of the layer's features.
    table = sites.layer.read([name_field], SILENT)
    names = dict(zip(table.fids, table.columns[name_field], strict=True))
    return told_apart([as_id(names[fid]) for fid in sites.table.fids], sites.ids)


def told_apart(names: list[str], ids: list[str]) -> list[str]:
    uses, pairs = Counter(names), zip(names, ids, strict=True)
    return [f"{name} ({own})" if name not in ("", own) and uses[name] > 1 else name or own for name, own in pairs]


def spoken(name: str) -> str:
    """A bare number would read as a count in "Close 4"."""
    return tr("station {name}").format(name=name) if name.isdecimal() else name
