"""The plugin as users get it: in a QGIS profile, away from the checkout."""

import configparser
import importlib.metadata
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from qgis.core import QgsProject

from response_planner.algorithms.host.requirements import LISTED
from response_planner.tools.headless import QgisProcess
from response_planner.tools.install import FROM_PIP
from response_planner.tools.package import build_zip
from support.packages import place


def only_requirements(folder):
    """A folder with the packages that pip supplies, and none of the development tools."""
    folder.mkdir()
    for name in FROM_PIP:
        distribution = importlib.metadata.distribution(name)
        # One that lists no files is the system's own, and is found without a link.
        for top in {file.parts[0] for file in distribution.files or ()} - {".."}:
            (folder / top).symlink_to(distribution.locate_file(top))
    return folder


def without_solver(folder):
    """A folder that hides Pyomo and highspy from a QGIS that shares this Python's packages, as in conda."""
    own, others = Path(sysconfig.get_path("purelib")), folder / "others"
    others.mkdir(parents=True)
    for entry in own.iterdir():
        if not entry.name.startswith(("pyomo", "highspy")):
            (others / entry.name).symlink_to(entry)
    swap = f"import sys\nsys.path[:] = [{str(others)!r} if entry == {str(own)!r} else entry for entry in sys.path]\n"
    (folder / "sitecustomize.py").write_text(swap, "utf-8")
    return folder


def unzip(root, plugins):
    with zipfile.ZipFile(build_zip(plugins.parent / "plugin.zip")) as archive:
        archive.extractall(plugins)


def clone(root, plugins):
    if not (root / ".git").exists():
        pytest.skip("Not a git checkout")
    subprocess.run(["git", "clone", "--quiet", root, plugins / "response_planner"], check=True)


def installed(root, tmp_path, install, packages):
    qgis = QgisProcess(tmp_path / "configuration", packages)
    plugins = qgis.profile / "python" / "plugins"
    plugins.mkdir(parents=True)
    install(root, plugins)
    qgis.enable()
    town = plugins / "response_planner" / "resources" / "demo"
    return qgis, {"DEMAND": town / "population.geojson", "SITES": town / "candidates.geojson", "MAX_MINUTES": 2}


@pytest.mark.parametrize("install", [unzip, clone])
def test_runs_with_only_its_requirements(root, tmp_path, install):
    qgis, town = installed(root, tmp_path, install, only_requirements(tmp_path / "packages"))
    results = qgis.run("maxcover", **town, FACILITIES=3, OUTPUT_SITES=tmp_path / "s.gpkg", REPORT=tmp_path / "r.html")
    assert (results["STATUS"], results["SITE_COUNT"]) == ("optimal", 3)
    assert "Proved optimal" in (tmp_path / "r.html").read_text("utf-8")


@pytest.mark.parametrize("name", FROM_PIP)
def test_a_package_loads_without_the_dependencies_that_pip_is_told_to_skip(name):
    """They are hidden, since the system's Python may have them by chance. `make test-lowest` tries old versions."""
    asked = map(Requirement, importlib.metadata.requires(name) or [])
    skipped = {r.name for r in asked if not r.marker or r.marker.evaluate({"extra": ""})} - {*LISTED, "numpy"}
    hidden = [dependency.replace("-", "_") for dependency in skipped]
    # openrouteservice 2.4 counts on importlib.metadata being loaded, as it is in the plugin.
    script = (
        f"import sys, importlib.metadata; sys.modules.update(dict.fromkeys({hidden})); import {LISTED[name].module}"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_loads_without_the_solver_and_says_what_to_install(root, tmp_path):
    qgis, town = installed(root, tmp_path, unzip, without_solver(tmp_path / "hiding"))
    assert "responseplanner:maxcover" in qgis.call("list").stdout
    with pytest.raises(RuntimeError, match=r"pip install .*pyomo.*highspy"):
        qgis.run("maxcover", **town, FACILITIES=3)
    # Version 0.1.0 installed into this folder.
    shutil.copytree(
        only_requirements(tmp_path / "packages"), qgis.profile / "python", symlinks=True, dirs_exist_ok=True
    )
    assert qgis.run("maxcover", **town, FACILITIES=3)["STATUS"] == "optimal"


def test_a_solver_left_by_another_python_is_named_and_the_advised_folder_mends_it(root, tmp_path):
    qgis, town = installed(root, tmp_path, unzip, only_requirements(tmp_path / "packages"))
    place(qgis.profile / "python", "highspy", "99", "from ._core import Highs", tag="cp39-cp39-win_amd64")
    with pytest.raises(RuntimeError, match=r"highspy was installed for Python 3\.9") as refusal:
        qgis.run("maxcover", **town, FACILITIES=3)
    assert "Traceback" not in str(refusal.value)
    folder = Path(re.search(r"--target (\S+)", str(refusal.value))[1])
    shutil.copytree(tmp_path / "packages", folder, symlinks=True)
    assert qgis.run("maxcover", **town, FACILITIES=3)["STATUS"] == "optimal"


def test_qgis_process_says_that_python_is_too_old(root, tmp_path):
    def as_on_an_old_python(root, plugins):
        unzip(root, plugins)
        check = plugins / "response_planner" / "old_python.py"
        check.write_text(check.read_text("utf-8") + "LOWEST_PYTHON = (3, 99)\n", "utf-8")

    qgis, town = installed(root, tmp_path, as_on_an_old_python, tmp_path / "nothing")
    with pytest.raises(RuntimeError, match=r"needs Python 3\.99 or later, and this QGIS has Python 3\.") as refusal:
        qgis.run("maxcover", **town, FACILITIES=3)
    assert "Traceback" not in str(refusal.value)


def test_the_zip_has_one_folder_and_no_development_files(tmp_path):
    names = [Path(name) for name in zipfile.ZipFile(build_zip(tmp_path / "plugin.zip")).namelist()]
    assert {name.parts[0] for name in names} == {"response_planner"}
    assert {"LICENSE", "CHANGELOG.md", "metadata.txt"} <= {name.name for name in names}
    assert not [name for name in names if name.suffix in (".pyc", ".so", ".sh") or {"tests", "tools"} & set(name.parts)]
    assert (tmp_path / "plugin.zip").stat().st_size < 20e6


def test_neither_a_clone_nor_the_zip_gives_qpip_anything_to_install(root, tmp_path):
    """qpip installs a plugin's requirements.txt with all dependencies, and so puts a NumPy in front of QGIS's."""
    assert not (root / "requirements.txt").exists()
    assert "[project]" not in (root / "pyproject.toml").read_text("utf-8")
    assert not [
        name for name in zipfile.ZipFile(build_zip(tmp_path / "p.zip")).namelist() if "requirements.txt" in name
    ]


def test_the_metadata_has_what_the_plugin_repository_requires(root):
    metadata = configparser.ConfigParser()
    metadata.read(root / "metadata.txt", "utf-8")
    required = "name qgisMinimumVersion description about version author email repository tracker homepage"
    assert [key for key in required.split() if not metadata["general"].get(key)] == []
    assert (root / metadata["general"]["icon"]).exists()
    assert metadata["general"]["qgisMaximumVersion"] == "3.99", "Claim QGIS 4 only once the tests have run on it"
    assert [name for name in LISTED if name not in metadata["general"]["about"]] == [], "Name these in `about`"


@pytest.mark.parametrize(
    ("imports", "forbidden"),
    [
        (
            # Newer versions of QGIS import shapely themselves.
            "import qgis.core\nsys.modules.pop('shapely', None)\nimport response_planner.plugin",
            ["scipy", "pyomo", "highspy", "matplotlib", "shapely", "response_planner.ui"],
        ),
        (
            "import pkgutil, response_planner.core as core\n"
            "for module in pkgutil.walk_packages(core.__path__, 'response_planner.core.'): __import__(module.name)",
            ["qgis", "PyQt5", "PyQt6"],
        ),
    ],
    ids=["loading is light", "the core is free of QGIS"],
)
def test_what_gets_imported(root, tmp_path, imports, forbidden):
    (tmp_path / "response_planner").symlink_to(root)
    script = f"import sys\n{imports}\nprint([name for name in {forbidden} if name in sys.modules])"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.strip() == "[]", done.stderr


def test_the_demo_leaves_a_package_a_project_and_a_map(root, tmp_path):
    command = [sys.executable, "-m", "tools.study", "demo", tmp_path]
    done = subprocess.run(
        command, cwd=root, env={**os.environ, "QT_QPA_PLATFORM": "offscreen"}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "Status: optimal" in done.stdout
    assert "vacant, staff" in done.stdout
    assert "reach 92.7% of the people within 5 minutes (today: 78.2%)" in done.stdout
    assert "Calibrated to its log, 4 stations are expected to reach" in done.stdout
    assert "'add_2' reaches the most, with 6 stations" in done.stdout
    assert "personas más" in (tmp_path / "es" / "comparison.html").read_text("utf-8")
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
    project = QgsProject()
    assert project.read(str(tmp_path / "study.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    stations = project.mapLayersByName("Best stations")[0]
    assert (stations.featureCount(), stations.labelsEnabled()) == (4, True)
