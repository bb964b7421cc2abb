"""On a Python that is too old, the plugin says so and does nothing else."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import pytest

import response_planner
from response_planner import old_python

PYENV = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
# No QGIS is built for these here, so a stand-in takes its place.
LOAD = """
import sys
from unittest.mock import Mock
qgis, iface = Mock(), Mock()
qgis.QTranslator().translate.return_value = ""
sys.modules.update(dict.fromkeys(["qgis", "qgis.core", "qgis.PyQt", "qgis.PyQt.QtCore"], qgis))
from response_planner import classFactory
classFactory(None).initProcessing()
classFactory(iface).initGui()
print(iface.messageBar().pushMessage.call_args[0][1])
"""


@pytest.mark.parametrize("python", sorted(PYENV.glob("versions/3.[6-9].*/bin/python")), ids=lambda p: p.parts[-3])
def test_a_real_old_python(root, tmp_path, python):
    (tmp_path / "response_planner").symlink_to(root)
    done = subprocess.run([python, "-B", "-c", LOAD], cwd=tmp_path, capture_output=True, text=True)
    assert f"needs Python 3.10 or later, and this QGIS has Python {python.parts[-3][:3]}." in done.stdout, done.stderr
    assert done.stderr == done.stdout


@pytest.mark.parametrize("file", ["__init__.py", "old_python.py"])
def test_what_runs_before_the_check_is_python_3_6(root, file):
    tree = ast.parse((root / file).read_text("utf-8"), feature_version=(3, 6))
    assert not [n for n in tree.body if isinstance(n, ast.ImportFrom) and (n.level or n.module == "__future__")]


@pytest.mark.parametrize(("language", "said"), [("en", "needs Python 3.10"), ("es", "necesita Python 3.10")])
def test_the_window_says_so(qgis_iface, monkeypatch, language, said):
    shown = []
    monkeypatch.setattr(qgis_iface.messageBar(), "pushMessage", lambda *message: shown.append(message))
    monkeypatch.setattr(old_python.QgsApplication, "locale", lambda: language)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 9, 18))
        plugin = response_planner.classFactory(qgis_iface)
    plugin.initProcessing()
    plugin.initGui()
    plugin.unload()
    assert [said in text for _, text, *_ in shown] == [True]


@pytest.mark.parametrize("file", ["metadata.txt", "README.md", "docs/install.md"])
def test_it_is_stated(root, file):
    assert "Python {}.{} or later".format(*old_python.LOWEST_PYTHON) in (root / file).read_text("utf-8")
