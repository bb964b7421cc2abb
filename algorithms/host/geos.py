"""Loading shapely so that it uses its own GEOS.

A wheel of shapely brings its own GEOS. On Linux the QGIS program's copy would take over most of its
calls, while those that the older copy lacks went to the wheel's, and the mixture crashes QGIS.
"""

from __future__ import annotations

import importlib
import os
import sys

from ...core.errors import PlannerError
from ...core.text import tr


def import_shapely() -> None:
    """Main thread only, and before anything imports shapely."""
    if "shapely" not in sys.modules and hasattr(os, "RTLD_DEEPBIND"):
        flags = sys.getdlopenflags()
        sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
        try:
            importlib.import_module("shapely")
        finally:
            sys.setdlopenflags(flags)


def load_shapely() -> None:
    """Imports it, and refuses one that something else imported in the way that crashes."""
    import_shapely()
    import shapely

    try:
        # Harmless, and fails just when a shapely built for GEOS 3.12 or later is talking to an older one.
        shapely.to_wkb(shapely.Point(0, 0))
    except shapely.errors.GEOSException:
        raise PlannerError(
            tr(
                "Another plugin has loaded shapely in a way that would crash QGIS. Turn that plugin off and restart, "
                "or install shapely again with pip's option --no-binary shapely."
            )
        ) from None
