"""Benchmarks print ratios from one run. They check answers, never times."""

import subprocess
import sys

import pytest

FIRST_RELEASE = "591a9f9"


@pytest.fixture(scope="session")
def release(root, tmp_path_factory):
    """The name under which the first release can be imported."""
    folder = tmp_path_factory.mktemp("release") / "first_release"
    folder.mkdir()
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=root, capture_output=True)
    if archive.returncode:
        pytest.skip("This checkout lacks the first release's commit")
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    sys.path.append(str(folder.parent))
    yield folder.name
    sys.path.remove(str(folder.parent))


@pytest.fixture(scope="session")
def auckland_study(data):
    """The parameters of Auckland on its arcs."""
    city = f"{data}/auckland/auckland.gpkg|layername="
    roads = {"NETWORK": f"{data}/auckland/auckland_arcs.gpkg", "MINUTES_FIELD": "minutes", "DEFAULT_DIRECTION": 1}
    return {
        "DEMAND": city + "demand",
        "WEIGHT_FIELD": "population",
        "SITES": city + "candidates",
        "ACCESS_SPEED": 0,
        **roads,
    }
