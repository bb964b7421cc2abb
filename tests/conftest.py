import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings
from osgeo import gdal, ogr, osr
from qgis.core import QgsProject

from support.reference_data import reference_folder

ROOT = Path(__file__).resolve().parent.parent

# The checkout is the package, whatever its folder is called.
_spec = importlib.util.spec_from_file_location("response_planner", ROOT / "__init__.py")
sys.modules["response_planner"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["response_planner"])

# conda-forge's PROJ downloads datum grids by default. No result of a test may depend on the network.
os.environ["PROJ_NETWORK"] = "OFF"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing, qgis_iface):
    loaded = sys.modules["response_planner"].classFactory(qgis_iface)
    importlib.import_module("response_planner.algorithms.host.language").speak("en")
    loaded.initProcessing()
    # QGIS 3.44 hands the layer tree to C++ as it loads results, and pytest-qgis has only a mock of one.
    loading = importlib.import_module("processing.gui.Postprocessing")
    if hasattr(loading, "QgsProcessingGuiUtils"):
        loading.iface = None
    # Newer QGIS turns GDAL's exceptions on as Processing loads, and older QGIS leaves them off.
    if mode := os.environ.get("GDAL_EXCEPTIONS"):
        for module in (gdal, ogr, osr):
            {"on": module.UseExceptions, "off": module.DontUseExceptions}[mode]()
    yield loaded
    loaded.unload()
    # A layer that is freed after QGIS has shut down crashes the interpreter.
    gc.collect()


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def published():
    return ROOT / "resources" / "published"


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("RESPONSE_PLANNER_DATA", ROOT.parent / "shared" / "data"))
    return reference_folder(folder, f"The reference data is not in {folder}. See docs/development.md.")


@pytest.fixture(scope="session")
def cases(data):
    return reference_folder(data.parent / "cases", "The hard cases are not beside the reference data")


@pytest.fixture
def quick_tuning(monkeypatch):
    """The recommended policy and the layouts of `fleetsize`, chosen on far fewer calls."""
    package = "response_planner"
    monkeypatch.setattr(f"{package}.core.relocation.recommending.ROUNDS", (500, 1000))
    monkeypatch.setattr(f"{package}.core.relocation.recommending.CHECK_CALLS", 3000)
    monkeypatch.setattr(f"{package}.algorithms.relocation.fleetsize.search.LAYOUT_CALLS", 400)
