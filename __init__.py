"""Response Planner: where ambulance and fire stations belong."""

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .old_python import Refusal
    from .plugin import ResponsePlannerPlugin

# When QGIS reloads or upgrades a plugin, it forgets only some of its modules. The rest would mix old code with new.
for _stale in [name for name in sys.modules if name.startswith(__name__ + ".")]:
    del sys.modules[_stale]


def classFactory(iface: "QgisInterface") -> "ResponsePlannerPlugin | Refusal":
    from .old_python import LOWEST_PYTHON, Refusal

    if sys.version_info < LOWEST_PYTHON:
        return Refusal(iface)

    from .plugin import ResponsePlannerPlugin

    return ResponsePlannerPlugin(iface)
