"""QGIS with the plugin loaded, for a tool that has no window."""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider

from .package import PACKAGE, ROOT


@contextmanager
def running_qgis() -> Iterator[None]:
    """In a profile of its own, and so in English."""
    with tempfile.TemporaryDirectory() as configuration:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = configuration
        application = QgsApplication([], True)
        application.initQgis()
        yield
        application.exitQgis()


@contextmanager
def loaded_provider() -> Iterator[QgsProcessingProvider]:
    with running_qgis():
        spec: Any = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
        provider = importlib.import_module(f"{PACKAGE}.algorithms.provider").Provider()
        provider.register()
        yield provider
        QgsApplication.processingRegistry().removeProvider(provider)
