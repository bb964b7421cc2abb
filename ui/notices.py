"""Messages in the QGIS window."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis

from ..core.text import tr


def show_missing_packages(iface: Any, advice: str) -> None:
    iface.messageBar().pushMessage(
        "Response Planner",
        tr("Some Python packages are missing. 'Show more' says how to install them."),
        html.escape(advice).replace("\n", "<br>"),
        Qgis.MessageLevel.Warning,
        0,
    )
