"""What loads in place of the plugin when QGIS's Python is too old.

This file and __init__.py must run on Python 3.6, so they import nothing else of the plugin.
"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QTranslator

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

LOWEST_PYTHON = (3, 10)


class Refusal:
    def __init__(self, iface: "QgisInterface") -> None:
        self._iface = iface
        self._text = tr(
            "Response Planner needs Python {needed} or later, and this QGIS has Python {found}. "
            "Install a newer QGIS from qgis.org. Help > About shows which Python it has."
        ).format(needed="{}.{}".format(*LOWEST_PYTHON), found="{}.{}".format(*sys.version_info))

    def initProcessing(self) -> None:
        # QGIS on Windows has no console. qgis_process passes no interface.
        if self._iface is None and sys.stderr is not None:
            print(self._text, file=sys.stderr, flush=True)

    def initGui(self) -> None:
        self._iface.messageBar().pushMessage("", self._text, Qgis.MessageLevel.Critical, 0)

    def unload(self) -> None:
        """Nothing was added."""


def tr(text: str) -> str:
    translator = QTranslator()
    locale = QgsApplication.instance().translation() or QgsApplication.locale()
    translator.load(f"response_planner_{locale}", str(Path(__file__).parent / "resources" / "i18n"))
    return translator.translate("ResponsePlanner", text.encode()) or text
