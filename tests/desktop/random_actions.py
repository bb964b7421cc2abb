"""A restless user: seeded random actions in the panels, most of them while earlier work is still running."""

import ctypes
import gc
import os
import random
import sqlite3
import sys
import threading
from collections import Counter
from contextlib import closing, suppress
from pathlib import Path

from qgis import utils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QPushButton

SAMPLES = 20


class User:
    """Each action returns whether it could be done. Like a user, it cannot press a button that is disabled."""

    def __init__(self, desktop, seed):
        self.desktop, self.random = desktop, random.Random(seed)
        self.study, self.project_file = desktop.folder / "town.gpkg", desktop.folder / "town.qgz"
        self.weights = {
            self.ask: 10,
            self.cancel: 10,
            self.keep: 8,
            self.remove_option: 12,
            self.pick_option: 6,
            self.untick: 8,
            self.drag: 10,
            self.back_to_today: 3,
            self.compare: 2,
            self.simulate: 1,
            self.open_study: 3,
            self.new_study: 1,
            self.set_up: 20,
            self.redraw: 6,
            self.remove_layer: 1,
            self.save: 3,
            self.reopen: 2,
            self.close_project: 1,
            self.reload_plugin: 1,
            self.collect_garbage: 1,
            self.use_board: 2,
            self.use_plan_panel: 1,
            self.print_layout: 0.3,
            self.open_tool: 0.5,
        }

    @property
    def desk(self):
        return self.desktop.panel.desk

    def act(self):
        while True:
            (action,) = self.random.choices(list(self.weights), list(self.weights.values()))
            if action():
                return action.__name__

    def press(self, button):
        if not button.isEnabled():
            return False
        button.click()
        return True

    def ask(self):
        if self.desk is None:
            return False
        self.desk.questions.to_add.setValue(self.random.randint(1, 2))
        return self.press(self.random.choice(list(self.desk.questions.buttons.values())))

    def cancel(self):
        work = self.desktop.panel.work
        return work.busy and self.press(work.cancel_button)

    def keep(self):
        if self.desk is None or not self.desk.kept.isEnabled() or len(self.desk.kept.options) > 8:
            return False
        self.desk.kept.name.setText(self.random.choice(["", "Plan", "<b>Plan", "O'Neill"]))
        self.press(self.desk.kept.keep_button)
        if "Read the study again" in self.desk.answer.text():
            return True
        with closing(sqlite3.connect(self.desk.study.path)) as database, suppress(sqlite3.OperationalError):
            stored = {name for (name,) in database.execute("SELECT option FROM study_options")}
            assert stored == set(self.desk.kept.options), (stored, list(self.desk.kept.options))
        return True

    def pick_option(self):
        if self.desk is None or not (table := self.desk.kept.table).isEnabled() or not table.rowCount():
            return False
        table.selectRow(row := self.random.randrange(table.rowCount()))
        table.cellClicked.emit(row, 0)
        return True

    def remove_option(self):
        has_several = self.desk is not None and len(self.desk.kept.options) > 3
        return has_several and self.pick_option() and self.press(self.desk.kept.remove_button)

    def untick(self):
        if self.desk is None:
            return False
        item = self.desk.trial.ticks.item(self.random.randrange(self.desk.trial.ticks.count()))
        item.setCheckState(
            Qt.CheckState.Unchecked if item.checkState() == Qt.CheckState.Checked else Qt.CheckState.Checked
        )
        return True

    def drag(self):
        if self.desk is None or len(self.desk.trial.stations) > 12:
            return False
        if not self.desk.trial.tool_button.isChecked():
            self.press(self.desk.trial.tool_button)
        if self.desk.map.demand.layer is not None:
            self.desk.map.zoom(self.desktop.iface.mapCanvas())
        end = self.random.choice(self.desk.what_if.lonlat.tolist())
        self.desktop.drag(self.random.choice([end, self.random.choice(self.desk.trial.stations).place]), end)
        return True

    def back_to_today(self):
        return self.desk is not None and self.press(self.desk.trial.today_button)

    def compare(self):
        return self.desk is not None and self.press(self.desk.kept.compare_button)

    def simulate(self):
        """These take minutes, so a later action nearly always cancels them."""
        fleet = self.desk and self.desk.fleet
        return fleet is not None and self.press(self.random.choice([fleet.simulate_button, fleet.size_button]))

    def open_study(self):
        self.desktop.panel.open_study(str(self.study))
        return True

    def new_study(self):
        self.desktop.panel.close_study()
        return True

    def set_up(self):
        """From the form: mostly open the study, and now and then make it again over itself."""
        panel = self.desktop.panel
        if panel.desk is not None or panel.work.busy:
            return False
        if self.study.exists() and self.random.random() < 0.8:
            return self.open_study()
        for layer in list(self.desktop.project.mapLayers().values()):
            if layer.source().endswith(".geojson"):
                self.desktop.project.removeMapLayer(layer)
        panel.form.osm.setFilePath(self.desktop.add_town())
        panel.form.delay.setValue(3)
        panel.form.file.setFilePath(str(self.study))
        # Replacing a study takes a second click.
        return self.press(panel.form.make_button) and (panel.work.busy or self.press(panel.form.make_button))

    def redraw(self):
        canvas = self.desktop.iface.mapCanvas()
        canvas.zoomByFactor(self.random.choice([0.8, 1.25]))
        canvas.refreshAllLayers()
        return True

    def remove_layer(self):
        if layers := sorted(self.desktop.project.mapLayers().values(), key=lambda layer: layer.name()):
            self.desktop.project.removeMapLayer(self.random.choice(layers))
        return bool(layers)

    def save(self):
        self.desktop.save(self.project_file)
        return True

    def reopen(self):
        if self.project_file.exists():
            self.desktop.reopen(self.project_file)
        return self.project_file.exists()

    def close_project(self):
        self.desktop.project.setDirty(False)
        self.desktop.iface.newProject(False)
        return True

    def reload_plugin(self):
        utils.reloadPlugin("response_planner")
        return True

    def collect_garbage(self):
        gc.collect()
        return True

    def use_board(self):
        board = self.desktop.window.show_board()
        if board.staffed.count():
            state = self.random.choice([Qt.CheckState.Checked, Qt.CheckState.Unchecked])
            board.staffed.item(self.random.randrange(board.staffed.count())).setCheckState(state)
            return True
        board.setup.study.setFilePath(str(self.study))
        return self.press(board.setup.load_button)

    def use_plan_panel(self):
        self.desktop.window.show_plans().setCurrentIndex(self.random.randrange(2))
        return True

    def print_layout(self):
        """Then delete it again, with its copies of layers, so that the project does not grow."""
        project = self.desktop.project
        self.desktop.window.print_map()
        for designer in self.desktop.iface.openLayoutDesigners():
            designer.close()
        project.layoutManager().clear()
        for group in project.layerTreeRoot().findGroups():
            if group.name().startswith("Printed map"):
                project.removeMapLayers(group.findLayerIds())
                project.layerTreeRoot().removeChildNode(group)
        return True

    def open_tool(self):
        if self.desk is None:
            return False
        (menu,) = (button.menu() for button in self.desktop.panel.findChildren(QPushButton) if button.menu())
        tools = [action for group in menu.actions()[1].menu().actions() for action in group.menu().actions()]
        self.random.choice(tools).trigger()
        for widget in QApplication.topLevelWidgets():
            if widget.inherits("QgsProcessingAlgorithmDialogBase"):
                widget.close()
        return True

    def check(self):
        panel = self.desktop.panel
        shown = [panel.problem.text(), *([panel.desk.answer.text()] if panel.desk else [])]
        for box in (box for box in QApplication.topLevelWidgets() if isinstance(box, QMessageBox)):
            shown.append(box.text())
            box.close()
        assert "Traceback" not in "".join(shown), shown
        assert not self.desktop.report["errors"]
        if panel.desk is not None:
            assert round(panel.desk.what_if.now.share, 3) == 0.782


def resources():
    gc.collect()
    # Return freed memory to the system, so that what is measured is what is in use.
    ctypes.CDLL("libc.so.6").malloc_trim(0)
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return {
        "megabytes": round(pages * os.sysconf("SC_PAGE_SIZE") / 1e6),
        "descriptors": len(os.listdir("/proc/self/fd")),
        "threads": threading.active_count(),
        "objects": len(gc.get_objects()),
        "widgets": len(QApplication.allWidgets()),
    }


def at_rest(user):
    """Every sample is taken in the same state: an empty project, in which the study has just been opened."""
    user.close_project()
    user.open_study()
    yield user.desktop.idle
    yield lambda: threading.active_count() == 1
    yield 1


def steps(desktop, actions, seed, without=()):
    user, done, samples = User(desktop, seed), Counter(), []
    user.weights = {action: weight for action, weight in user.weights.items() if action.__name__ not in without}
    desktop.report |= {"actions": done, "samples": samples}
    desktop.cancels_progress = lambda: user.random.random() < 0.2
    user.set_up()
    yield desktop.idle
    for count in range(1, actions + 1):
        name = user.act()
        print(count, name, file=sys.__stdout__, flush=True)
        done[name] += 1
        patient = user.random.random() < 0.08
        yield user.random.choice([0, 0, 0.01, 0.05, 0.2])
        for _ in range(50 * patient):
            if not desktop.idle():
                yield 0.1
        user.check()
        if count % max(1, actions // SAMPLES) == 0:
            yield from at_rest(user)
            samples.append({"actions": count, **resources()})
            desktop.write_report()
