"""The language of everything that the plugin says: QGIS's own, where there is a translation."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ...core.text import use_translator

_FOLDER = Path(__file__).parents[2] / "resources" / "i18n"


def speak(locale: str | None = None) -> None:
    # Only the window sets a translation, and only that follows the --lang option.
    locale = locale or QgsApplication.instance().translation() or QgsApplication.locale()
    translator = QTranslator()
    if translator.load(f"response_planner_{locale}", str(_FOLDER)):
        # Asked directly, and not installed, so that unloading the plugin leaves nothing behind.
        use_translator(lambda text: translator.translate("ResponsePlanner", text.encode()) or text)
    else:
        use_translator(str)
