"""What PyQt6 refuses, found in the source without it."""

import ast
import importlib

import pytest

from response_planner.tools.package import shipped_files

_REMOVED = {"exec_", "print_", "QRegExp", "QDesktopWidget", "setMargin", "toTime_t", "fromTime_t", "qApp"}


def refused(source):
    tree, classes = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            module = getattr(node, "module", None) or node.names[0].name
            if module.startswith(("PyQt5", "PyQt6", "sip")):
                yield module
            if module.startswith("qgis.") and isinstance(node, ast.ImportFrom):
                classes |= {name.name: getattr(importlib.import_module(module), name.name, None) for name in node.names}
    for node in ast.walk(tree):
        if (name := getattr(node, "attr", getattr(node, "id", None))) in _REMOVED:
            yield name
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            kind = type(getattr(classes.get(node.value.id), node.attr, None))
            if type(kind).__name__ in ("enumtype", "EnumType", "EnumMeta"):
                yield f"{node.value.id}.{node.attr}"


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ("from qgis.PyQt.QtCore import Qt\nQt.Checked, Qt.CheckState.Checked", ["Qt.Checked"]),
        ("from qgis.core import Qgis\nQgis.Info, Qgis.MessageLevel.Info", ["Qgis.Info"]),
        ("from PyQt5 import QtCore", ["PyQt5"]),
        ("dialog.exec_()", ["exec_"]),
    ],
)
def test_the_check_finds(source, found):
    assert list(refused(source)) == found


def test_the_source_is_fit_for_qt6(root):
    found = [
        (file.as_posix(), name)
        for file in shipped_files()
        if file.suffix == ".py"
        for name in refused((root / file).read_text("utf-8"))
    ]
    assert found == []
