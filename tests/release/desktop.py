"""The options and projects that a release saves through its panels, and what the panels show when a project is opened.

Widgets are found by their type and their English text, as a user finds them, so the panels' code is free to change.
"""

import re
from collections import defaultdict
from contextlib import contextmanager

from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QDoubleSpinBox,
    QLabel,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSpinBox,
    QStackedWidget,
    QTableWidget,
    QWidget,
)

from response_planner.ui.window import Window
from support.panels import Desktop, cells, settle

PROJECTS = ("option.qgz", "trial.qgz")
_OWN_OPTION = "Sin estación «Mill»"
# A table's other words are translated, and may be reworded.
_NAMES = {"Add 2", "Move 1", _OWN_OPTION, "Central", "Market", "Bridge", "Mill"}
LAYERS = {
    "Bases": "stations.geojson",
    "Clinics": "hospitals.geojson",
    "People": "grid.geojson",
    "Streets": "roads.gpkg",
    "Lots": "candidates.geojson",
    "Fit": "calibration.csv",
    "Before": "today_demand.geojson",
    "After": "later_demand.geojson",
    "Sweep": "sweep.csv",
}


@contextmanager
def _window(iface):
    desktop = Desktop(iface)
    window = Window(desktop)
    try:
        yield window, desktop.mainWindow()
    finally:
        window.close()
        QgsProject.instance().clear()


def keep_options(iface, study):
    """Keep three options in a study: the answers to two questions, and one made by closing a station."""
    with _window(iface) as (window, _):
        panel = _open_study(window, study)
        for question in ("Where to add?", "Which to move?", "Back to today"):
            _click(panel, question)
            settle(panel)
        _untick(panel, "Mill")
        settle(panel)
        (name,) = (box for box in _widgets(panel, QLineEdit) if box.placeholderText())
        name.setText(_OWN_OPTION)
        _click(panel, "Keep")
        settle(panel)


def save_projects(iface, folder):
    """Save two projects whose panels hold choices that differ from the defaults."""
    for setting in ("anonymize_new_projects", "anonymize_saved_projects"):
        QgsSettings().setValue(f"projects/{setting}", True, QgsSettings.Section.Core)
    # The present project already has the user's name as its author.
    QgsProject.instance().clear()
    for name, fill in zip(PROJECTS, (_show_an_option, _show_a_trial), strict=True):
        with _window(iface) as (window, _):
            for title, file in LAYERS.items():
                QgsProject.instance().addMapLayer(QgsVectorLayer(str(folder / file), title, "ogr"))
            fill(window, _open_study(window, folder / "study.gpkg"))
            settle(window.show_study())
            assert QgsProject.instance().write(str(folder / name))


def _show_an_option(window, study):
    """A kept option is on the map, the board uses the study, and the plan panel compares two runs."""
    (options,) = _widgets(study, QTableWidget)
    options.cellClicked.emit(2, 0)
    _type(study, QSpinBox, 3, 2, 4)
    _type(study, QDoubleSpinBox, 2.5, 25, 70, 12, 60)
    _choose(study, 1)
    board = window.show_board()
    _click(board, "Load the board")
    _untick(board, "Market", "Bridge")
    _choose(board, 2, 1, 0)
    plans = window.show_plans()
    _choose_layers(plans, "Before", "After", "Sweep", "Lots")


def _show_a_trial(window, study):
    """Stations that are not kept are on the map, the board uses layers, and the plan panel is closed."""
    (options,) = _widgets(study, QTableWidget)
    options.cellClicked.emit(1, 0)
    settle(study)
    _untick(study, "Central")
    board = window.show_board()
    (path,) = (box for box in _widgets(board, QLineEdit) if box.text().endswith(".gpkg"))
    path.setText("")
    _choose_layers(board, "Bases", "Clinics", "People", "Streets", "Fit")
    _type(board, QDoubleSpinBox, 6.5, 1.5, 3)
    _click(board, "Load the board")
    _untick(board, "Central", "Mill")
    dock = window.show_plans()
    _choose_layers(dock, "After", "Before", "Sweep", "Lots")
    while not isinstance(dock, QDockWidget):
        dock = dock.parentWidget()
    dock.hide()


def shown_by(iface, project):
    """Open a project, and return lists of its open docks, its own layers, and each kind of value in each panel."""
    with _window(iface) as (window, main):
        assert QgsProject.instance().read(str(project))
        QCoreApplication.processEvents()
        docks = sorted(dock.objectName() for dock in main.findChildren(QDockWidget) if not dock.isHidden())
        settle(window.show_study())
        layers = (layer for title in LAYERS for layer in QgsProject.instance().mapLayersByName(title))
        found = {"docks": [" ".join(docks)], "layers": [f"{layer.name()}: {layer.featureCount()}" for layer in layers]}
        for name, show in (("study", window.show_study), ("board", window.show_board), ("plans", window.show_plans)):
            found |= {f"{name} {kind}": values for kind, values in _values(show()).items()}
        return found


def _values(panel):
    found = defaultdict(list)
    for widget in _widgets(panel, QWidget):
        if isinstance(widget, QgsMapLayerComboBox):
            found["layers"].append(widget.currentLayer().name() if widget.currentLayer() else "")
        elif isinstance(widget, QgsFieldComboBox):
            found["fields"].append(widget.currentField())
        elif isinstance(widget, QComboBox):
            found["choices"].append(widget.currentIndex())
        elif isinstance(widget, QSpinBox | QDoubleSpinBox):
            found["numbers"].append(widget.value())
        elif isinstance(widget, QListWidget):
            found["ticks"].append("".join("-x"[item.checkState() == Qt.CheckState.Checked] for item in _items(widget)))
        elif isinstance(widget, QTableWidget):
            found["rows"] += [" | ".join(filter(_is_name_or_figure, row)) for row in cells(widget)]
        elif isinstance(widget, QLabel):
            # Sorted, because a reworded sentence may give its figures in another order.
            found["shares"] = sorted([*found["shares"], *re.findall(r"[\d.]+%", widget.text())])
    return found


def _is_name_or_figure(text):
    return text in _NAMES or re.fullmatch(r"[+−]?[\d.,]+%?", text)


def _widgets(parent, kind):
    """The widgets of a type that a user can reach, in order, including those in other tabs and in collapsed groups."""
    if isinstance(parent, QgsCollapsibleGroupBoxBasic):
        parent.setCollapsed(False)
    if isinstance(parent, QStackedWidget):
        children = [parent.widget(k) for k in range(parent.count())]
    else:
        children = [child for child in parent.children() if isinstance(child, QWidget) and not _was_hidden(child)]
    return [parent] * isinstance(parent, kind) + [found for child in children for found in _widgets(child, kind)]


def _was_hidden(widget):
    """Qt also calls a widget hidden while it waits to be shown for the first time."""
    return widget.isHidden() and widget.testAttribute(Qt.WidgetAttribute.WA_WState_ExplicitShowHide)


def _open_study(window, path):
    panel = window.show_study()
    panel.open_study(str(path))
    settle(panel)
    return panel


def _items(ticks):
    return [ticks.item(row) for row in range(ticks.count())]


def _click(panel, text):
    (button,) = (button for button in _widgets(panel, QPushButton) if button.text() == text)
    button.click()


def _untick(panel, *names):
    (ticks,) = _widgets(panel, QListWidget)
    for name in names:
        (item,) = ticks.findItems(name, Qt.MatchFlag.MatchExactly)
        item.setCheckState(Qt.CheckState.Unchecked)


def _type(panel, kind, *values):
    for box, value in zip(_widgets(panel, kind), values, strict=True):
        box.setValue(value)


def _choose(panel, *indexes):
    boxes = (box for box in _widgets(panel, QComboBox) if not isinstance(box, QgsMapLayerComboBox | QgsFieldComboBox))
    for box, index in zip(boxes, indexes, strict=True):
        box.setCurrentIndex(index)


def _choose_layers(panel, *titles):
    for box, title in zip(_widgets(panel, QgsMapLayerComboBox), titles, strict=True):
        box.setLayer(QgsProject.instance().mapLayersByName(title)[0])
        assert box.currentLayer().name() == title
