"""Response Planner: where ambulance and fire stations belong."""

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .old_python import Refusal
    from .plugin import ResponsePlannerPlugin


def classFactory(iface: "QgisInterface") -> "ResponsePlannerPlugin | Refusal":
    from .old_python import LOWEST_PYTHON, Refusal

    if sys.version_info < LOWEST_PYTHON:
        return Refusal(iface)

    from .plugin import ResponsePlannerPlugin

    return ResponsePlannerPlugin(iface)
