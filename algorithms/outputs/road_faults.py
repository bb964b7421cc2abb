"""The layer of faults, which every algorithm that takes roads offers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from qgis.core import QgsProcessingParameterDefinition, QgsVectorLayer

from ...core import palette
from ...core.text import tr
from ...core.travel.faults import Fault, Faults
from ..host import compat, define
from ..host.crs import wgs84
from .geometry import point_geometry
from .outputs import Look, Outputs, Row
from .styles import apply_rules, symbol

_NAME = "OUTPUT_FAULTS"
_FIELDS = {"fault": str, "meaning": str, "layer": str, "feature": int, "metres": float}
_MARKERS = {
    Fault.FAR_FROM_ROAD: (palette.PALE_ORANGE, 1.8, "circle"),
    Fault.NO_ROAD: (palette.UNSERVED, 2.2, "circle"),
    Fault.NO_WAY_OUT: (palette.UNSERVED, 3.4, "diamond"),
    Fault.IN_CLOSURE: (palette.SERIES[3], 2.2, "circle"),
    Fault.IDLE_CLOSURE: (palette.SERIES[0], 3.6, "pentagon"),
    Fault.SEPARATE_PIECE: (palette.SERIES[2], 3.0, "square"),
    Fault.CROSSING: (palette.SERIES[0], 3.0, "diamond"),
    Fault.LOOSE_END: (palette.UNCOVERED, 3.8, "triangle"),
    Fault.LOST_BAN: (palette.SERIES[1], 3.4, "hexagon"),
    Fault.BROKEN_LINE: (palette.SERIES[5], 4.4, "star"),
}


def sinks_for(definitions: Iterable[QgsProcessingParameterDefinition]) -> list[QgsProcessingParameterDefinition]:
    # Roads that are only drawn come without these, and are not checked.
    if not any(definition.name() in ("SNAP_LIMIT", "TOLERANCE") for definition in definitions):
        return []
    return [define.sink(_NAME, tr("Faults in the roads"), compat.POINTS, by_default=False)]


def write(found: list[Faults], outputs: Outputs) -> None:
    if outputs.wanted(_NAME):
        look = Look(tr("Faults in the roads"), _style, 9)
        outputs.layer(_NAME, _FIELDS, (compat.WkbType.Point, wgs84()), _rows(found), look)


def _rows(found: list[Faults]) -> Iterator[Row]:
    # A layer that is routed to several times has its faults found as often.
    seen = set()
    for faults in found:
        metres = np.full(len(faults.fids), np.nan) if faults.metres is None else faults.metres.round(2)
        label = faults.kind.label
        for fid, lonlat, length in zip(faults.fids, faults.lonlat, metres.tolist(), strict=True):
            if (key := (faults.kind, faults.layer, fid, lonlat.tobytes())) not in seen:
                seen.add(key)
                yield point_geometry(lonlat), (faults.kind.value, label, faults.layer, fid, length)


def _style(layer: QgsVectorLayer) -> None:
    present = layer.uniqueValues(layer.fields().lookupField("fault"))
    kinds = [kind for kind in Fault if kind.value in present] or list(Fault)
    apply_rules(
        layer,
        [(kind.label, f"\"fault\" = '{kind.value}'", symbol(layer, *_MARKERS[kind], "#ffffff")) for kind in kinds],
    )
