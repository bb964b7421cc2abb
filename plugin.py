"""Loading and unloading, with or without a window."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from .algorithms import dependencies
from .algorithms.provider import Provider
from .core.text import use_translator


class ResponsePlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        use_translator(lambda text: QCoreApplication.translate("ResponsePlanner", text))

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if advice := dependencies.advice(dependencies.ALL):
            from .ui.notices import show_missing_packages

            show_missing_packages(self._iface, advice)

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
