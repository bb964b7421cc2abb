"""Where the plugin keeps files of its own."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication


def own_folder(name: str) -> Path:
    """In the user's QGIS profile. It may not exist yet."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "response_planner" / name
