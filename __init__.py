"""Response Planner: where ambulance and fire stations belong."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import ResponsePlannerPlugin

    return ResponsePlannerPlugin(iface)
