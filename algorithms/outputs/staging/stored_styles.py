"""A layer's style, stored with its file."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip

from ....core.file_locks import retry_if_locked
from ....core.progress import Progress
from ....core.text import tr
from ...host import compat
from .open_layers import closing_connections

_STYLED = (".gpkg", ".shp", ".geojson", ".fgb")
# QGIS drops the comment when it saves a style, so a file that has it holds no work of the user's.
_MARK = f"<!-- {compat.STYLE_NAME} -->\n".encode()


def store_style(path: Path, style: Callable[[QgsVectorLayer], None]) -> None:
    if path.suffix.lower() not in _STYLED:
        return
    layer = QgsVectorLayer(str(path), path.stem, "ogr")
    try:
        if layer.isValid() and layer.isSpatial():
            style(layer)
            compat.save_default_style(layer)
    finally:
        # Windows cannot move an open file.
        with closing_connections(layer):
            sip.delete(layer)
    if (beside := path.with_suffix(".qml")).exists():
        beside.write_bytes(beside.read_bytes() + _MARK)


def spare_own_style(staged: Path, target: Path, progress: Progress) -> bool:
    """Whether there is one."""
    ours, earlier = staged.with_suffix(".qml"), target.with_suffix(".qml")
    if ours.exists() and earlier.exists() and not earlier.read_bytes().endswith(_MARK):
        retry_if_locked(ours.unlink)
        text = tr("'{style}' is kept, as it may be your own style. Delete it, and the next run stores its own.")
        progress.warn(text.format(style=earlier))
        return True
    return False
