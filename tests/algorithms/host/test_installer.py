"""QGIS's Python, in folders that are laid out as its installers lay them out."""

import os
import shlex
import sys
from pathlib import Path

import pytest

from response_planner.algorithms.host import installer

PYTHON = "python{}.{}".format(*sys.version_info)
BUNDLE = [f"Contents/MacOS/{PYTHON}", "Contents/MacOS/python"]
# The program that runs, Python's prefix, and the Pythons that are there, of which the last is the right one.
LAYOUTS = {
    "macOS": ("Contents/MacOS/QGIS", "Contents/Frameworks", BUNDLE),
    "macOS, qgis_process": (
        "Contents/MacOS/qgis_process.app/Contents/MacOS/qgis_process",
        "Contents/Frameworks",
        BUNDLE,
    ),
    "macOS, older bundle": ("Contents/MacOS/QGIS", "Contents/MacOS", [f"Contents/MacOS/bin/{PYTHON}"]),
    "macOS, conda": ("env/QGIS.app/Contents/MacOS/QGIS", "env", [f"env/bin/{PYTHON}"]),
    "OSGeo4W": ("bin/qgis-ltr-bin.exe", "apps/Python312", ["bin/python.exe", "apps/Python312/python.exe"]),
    "Linux": ("usr/bin/qgis", "usr", ["usr/bin/python3", f"usr/bin/{PYTHON}"]),
}


def lay_out(monkeypatch, folder, program, prefix, pythons):
    for file in (program, *pythons):
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        (folder / file).touch()
    monkeypatch.setattr(sys, "executable", str(folder / program))
    monkeypatch.setattr(sys, "base_prefix", str(folder / prefix))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_pip_runs_in_the_python_of_qgis(tmp_path, monkeypatch, layout):
    lay_out(monkeypatch, tmp_path, *LAYOUTS[layout])
    assert installer.pip_command([])[:3] == [str(tmp_path / LAYOUTS[layout][2][-1]), "-m", "pip"]


def test_a_bundle_with_a_space_in_its_name_does_without_the_wrapper(tmp_path, monkeypatch):
    bundle = tmp_path / "QGIS 2.app"
    lay_out(monkeypatch, bundle, *LAYOUTS["macOS"])
    (bundle / BUNDLE[0]).write_text('#!/bin/sh\necho "$PYTHONHOME" "$1"')
    (bundle / BUNDLE[0]).chmod(0o755)
    with os.popen(installer.as_typed(installer.pip_command([]))) as said:
        assert said.read() == f"{bundle}/Contents/Frameworks -m\n"


def test_where_none_is_found_the_command_still_names_the_version(tmp_path, monkeypatch):
    lay_out(monkeypatch, tmp_path, "qgis", "nowhere", [])
    assert installer.python_command() == [PYTHON]


def test_each_python_and_processor_has_its_own_folder(monkeypatch):
    folders = set()
    for version in ((3, 11), (3, 12)):
        for platform in ("macosx-12.0-arm64", "macosx-14.0-arm64", "macosx-12.0-x86_64"):
            with monkeypatch.context() as patch:
                patch.setattr(sys, "version_info", version)
                patch.setattr(installer.sysconfig, "get_platform", platform.__str__)
                folders.add(installer.package_folder(Path("profile")))
    assert len(folders) == 4


def test_the_command_can_be_pasted(monkeypatch):
    words = ["pip", "--target", "/Users/Ana María/$x", "shapely>=2.0,<2.2"]
    assert shlex.split(installer.as_typed(words)) == words
    monkeypatch.setattr(sys, "platform", "win32")
    words = [r"C:\Program Files\QGIS\python.exe", "--target", r"C:\R&D\python3.12-amd64", "pyomo>=6"]
    assert (
        installer.as_typed(words) == r'"C:\Program Files\QGIS\python.exe" --target "C:\R&D\python3.12-amd64" "pyomo>=6"'
    )
