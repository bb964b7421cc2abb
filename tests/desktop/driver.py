"""Runs inside QGIS, and plays a script against its window.

A script is a generator. It yields a number of seconds to pause, or a condition to wait for. In between, QGIS's own
event loop runs, just as it does between a user's clicks.
"""

import faulthandler
import importlib
import json
import os
import sys
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QObject, QPointF, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QMouseEvent
from qgis.PyQt.QtWidgets import QApplication, QProgressDialog

# One step that takes longer than this has hung.
HANG_SECONDS = 180


class Desktop(QObject):
    def __init__(self, folder):
        super().__init__()
        self.folder, self.iface, self.project = Path(folder), utils.iface, QgsProject.instance()
        self.report = {"errors": [], "pages": 0, "finished": False}
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._advance)
        self._awaited = None
        self.cancels_progress = lambda: False
        QDesktopServices.setUrlHandler("file", self, "open_page")
        sys.excepthook = lambda *error: self.report["errors"].append("".join(traceback.format_exception(*error)))

    @pyqtSlot(QUrl)
    def open_page(self, url):
        assert Path(url.toLocalFile()).is_file()
        self.report["pages"] += 1

    @property
    def window(self):
        return utils.plugins["response_planner"].window

    @property
    def panel(self):
        return self.window.show_study()

    def idle(self):
        panel = self.panel
        return not panel.work.busy and not (panel.desk is not None and panel.desk.measuring.busy)

    def add_town(self):
        """The generated town's stations and people. Returns its OpenStreetMap file."""
        town = Path(sys.modules["response_planner"].__file__).parent / "resources" / "demo"
        for name in ("stations", "population"):
            self.project.addMapLayer(QgsVectorLayer(str(town / f"{name}.geojson"), name.title(), "ogr"))
        return str(town / "town.osm")

    def drag(self, start, end, button=Qt.MouseButton.LeftButton):
        """Press the mouse at one longitude and latitude on the map, and release it at another."""
        canvas = self.iface.mapCanvas()
        wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
        to_map = QgsCoordinateTransform(wgs84, canvas.mapSettings().destinationCrs(), self.project)
        kinds = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseMove, QEvent.Type.MouseButtonRelease)
        for kind, place in zip(kinds, (start, end, end), strict=True):
            pixel = canvas.getCoordinateTransform().transform(to_map.transform(QgsPointXY(*place)))
            event = QMouseEvent(kind, QPointF(pixel.x(), pixel.y()), button, button, Qt.KeyboardModifier.NoModifier)
            QApplication.sendEvent(canvas.viewport(), event)

    def save(self, path):
        self.project.setFileName(str(path))
        self.iface.actionSaveProject().trigger()

    def reopen(self, path):
        self.project.setDirty(False)
        assert self.iface.addProject(str(path))

    def play(self, steps):
        self._steps = steps
        self.write_report()
        self._timer.start(500)

    def write_report(self):
        (self.folder / "report.json").write_text(json.dumps(self.report))

    def _advance(self):
        if isinstance(modal := QApplication.activeModalWidget(), QProgressDialog):
            # A user could do nothing now but wait or cancel.
            if self.cancels_progress():
                modal.canceled.emit()
            self._timer.start(50)
            return
        try:
            if self._awaited is not None and not self._awaited():
                self._timer.start(10)
                return
            faulthandler.dump_traceback_later(HANG_SECONDS, exit=True, file=sys.__stderr__)
            pause = next(self._steps)
        except StopIteration:
            self.report["finished"] = True
            self._quit()
        except Exception:
            self.report["errors"].append(traceback.format_exc())
            self._quit()
        else:
            self._awaited = pause if callable(pause) else None
            self._timer.start(0 if callable(pause) else int(1000 * pause))

    def _quit(self):
        self.write_report()
        self.project.setDirty(False)
        self.iface.actionExit().trigger()


def start(script, folder, arguments):
    global desktop
    faulthandler.enable(sys.__stderr__)
    try:
        desktop = Desktop(folder)
        desktop.play(importlib.import_module(script).steps(desktop, **arguments))
    except Exception:
        # QGIS would show this in a dialog, and wait for a click.
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
