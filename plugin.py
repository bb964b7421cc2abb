"""Loading and unloading, with or without a window."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .algorithms.host.installer import use_package_folder
from .algorithms.host.language import speak
from .algorithms.provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ui.window import Window


class ResponsePlannerPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self.window: Window | None = None
        speak()
        use_package_folder()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            self._provider.register()

    def initGui(self) -> None:
        from .ui.window import Window

        self.initProcessing()
        self.window = Window(self._iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.close()
            self.window = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
