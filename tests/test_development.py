"""The development set-up: which Python the Makefile uses, and what makes the tests fail or skip."""

import os
import subprocess
import venv
import warnings

import pytest

from support.reference_data import reference_folder


@pytest.mark.parametrize(
    ("bindings", "expected"),
    [("", "python"), ("raise ImportError('built for another Python')", ".venv/bin/python"), (None, ".venv/bin/python")],
    ids=["with QGIS", "with another Python's QGIS", "without QGIS"],
)
def test_an_active_environment_is_used_only_if_it_loads_qgis(root, tmp_path, bindings, expected):
    venv.create(tmp_path / "active", symlinks=True)
    if bindings is not None:
        (tmp_path / "qgis").mkdir()
        (tmp_path / "qgis" / "core.py").write_text(bindings)
    path = os.pathsep.join((str(tmp_path / "active" / "bin"), os.environ["PATH"]))
    environment = {**os.environ, "PATH": path, "PYTHONPATH": str(tmp_path)}
    found = subprocess.run(["sh", root / "tools" / "find_python.sh"], env=environment, capture_output=True, text=True)
    assert (found.stdout.strip(), found.stderr) == (expected, "")


@pytest.mark.parametrize("category", [DeprecationWarning, PendingDeprecationWarning, FutureWarning])
def test_a_deprecation_in_the_plugin_is_an_error(category):
    with pytest.raises(category):
        warnings.warn_explicit("old", category, "solver.py", 1, module="response_planner.core.solver")


@pytest.mark.parametrize(
    ("required", "outcome"), [("", pytest.skip.Exception), ("1", pytest.fail.Exception)], ids=["skip", "fail"]
)
def test_missing_reference_data_fails_only_where_it_is_required(tmp_path, monkeypatch, required, outcome):
    monkeypatch.setenv("CI", "true")
    monkeypatch.setenv("RESPONSE_PLANNER_REQUIRE_DATA", required)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="It is absent") as raised:
        reference_folder(tmp_path / "data", "It is absent")
    assert raised.type is outcome
