"""The plugin's menu and panels in the QGIS window."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial

from qgis.core import Qgis, QgsProcessingModelAlgorithm, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QMenu, QScrollArea, QWidget

from ..algorithms import models
from ..algorithms.base import ICON
from ..algorithms.host import dependencies, manual
from ..algorithms.host.geos import load_shapely
from ..core.errors import PlannerError
from ..core.text import tr
from . import example, memory
from .background import stop_all_workers
from .install_dialog import InstallDialog, offer_packages
from .widgets import Shown

_STUDY_NEEDS = (*dependencies.SOLVING, *dependencies.OVERLAY, *dependencies.REPORTING)


class Window:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._docks: dict[str, QDockWidget] = {}
        self._installer: InstallDialog | None = None
        self.menu = QMenu("Response Planner", iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        self._study_action = self._add(tr("Study panel"), self.show_study, _STUDY_NEEDS)
        self._study_action.setIcon(QIcon(ICON))
        self._study_action.setToolTip("Response Planner")
        self._add(tr("Open the example study"), self.open_example, _STUDY_NEEDS)
        self._add(tr("Relocation board"), self.show_board, dependencies.SOLVING)
        self._add(tr("Plan panel"), self.show_plans, ())
        self._add(tr("Print layout of the map"), self.print_map, ())
        in_modeler = self.menu.addMenu(tr("Open a ready model in the modeler"))
        for name, title in models.titles().items():
            in_modeler.addAction(title, partial(self.open_model, name))
        self.menu.addSeparator()
        # The page to open is translated too, as Spanish has one of its own.
        self.menu.addAction(tr("Manual"), lambda: QDesktopServices.openUrl(QUrl(manual.url(tr("README")))))
        self.menu.addAction(tr("Python packages…"), self.show_installer)
        iface.pluginMenu().addMenu(self.menu)
        iface.addToolBarIcon(self._study_action)
        offer_packages(iface, self.show_installer)
        # Removing a layer while QGIS is reading a project makes its next save crash, so the panels wait their turn.
        self._restoring = QTimer(self.menu)
        self._restoring.setSingleShot(True)
        self._restoring.timeout.connect(self._restore)
        project = QgsProject.instance()
        self._following = [
            (project.readProject, self._on_project_opened),
            (project.writeProject, self._remember),
            (project.cleared, self._close_panels),
        ]
        for signal, slot in self._following:
            signal.connect(slot)
        if memory.recall():
            # The plugin was loaded, or loaded again, with this project already open.
            self._on_project_opened()

    def close(self) -> None:
        for signal, slot in self._following:
            signal.disconnect(slot)
        self._remember()
        self._close_panels()
        stop_all_workers()
        self._iface.removeToolBarIcon(self._study_action)
        if self._installer is not None:
            self._installer.reject()
            self._installer.deleteLater()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def show_installer(self) -> InstallDialog:
        if self._installer is None:
            self._installer = InstallDialog(self._iface.mainWindow())
        else:
            self._installer.refresh()
        self._installer.show()
        return self._installer

    def open_example(self) -> None:
        if package := example.open_example(self._iface):
            self.show_study().open_study(str(package))
            text = tr("This town is generated. Ask it a question in the study panel.")
            place = tr("Its layers are in {path}.").format(path=html.escape(str(package)))
            self._iface.messageBar().pushMessage("Response Planner", f"{text} {place}", Qgis.MessageLevel.Info, 15)

    def show_study(self) -> QWidget:
        load_shapely()
        from .study.panel import StudyPanel

        return self._show("study", tr("Study"), partial(StudyPanel, self._iface))

    def print_map(self) -> None:
        from .print_layout import open_layout

        try:
            open_layout(self._iface)
        except PlannerError as error:
            self._iface.messageBar().pushWarning("Response Planner", html.escape(str(error)))

    def show_plans(self) -> QWidget:
        from .plan_panel import PlanPanel

        return self._show("plans", tr("Plan panel"), PlanPanel)

    def show_board(self) -> QWidget:
        from .board_panel import BoardPanel

        is_new, board = "board" not in self._docks, self._show("board", tr("Relocation board"), BoardPanel)
        if is_new and "study" in self._docks:
            board.setup.study.setFilePath(self._panel("study").path)
        return board

    def open_model(self, name: str) -> QWidget:
        from processing.modeler.ModelerDialog import ModelerDialog

        model = models.load_model(name, QgsProcessingModelAlgorithm())
        # Saving then asks for a new file, and leaves the plugin's own alone.
        model.setSourceFilePath("")
        dialog = ModelerDialog.create(model)
        dialog.show()
        return dialog

    def _on_project_opened(self, *_: object) -> None:
        self._restoring.start(0)

    def _restore(self) -> None:
        Shown.remove_emptied()
        self._recall()
        if example.holds_emptied_example(QgsProject.instance()):
            text = tr(
                "The example study in this project is empty, as its layers were temporary. Remove its group, and use "
                "Plugins > Response Planner > Open the example study for one that lasts."
            )
            self._iface.messageBar().pushWarning("Response Planner", text)

    def _remember(self, *_: object) -> None:
        if self._docks:
            memory.store(
                {
                    name: {**self._panel(name).state(), "shown": not dock.isHidden()}
                    for name, dock in self._docks.items()
                }
            )

    def _recall(self) -> None:
        if (panels := memory.recall()) is None:
            text = tr("This project's panels were stored by a later version of Response Planner, and are not opened.")
            self._iface.messageBar().pushWarning("Response Planner", text)
        elif not dependencies.missing(_STUDY_NEEDS):
            for name, show in (("plans", self.show_plans), ("board", self.show_board), ("study", self.show_study)):
                if name in panels:
                    show().restore(panels[name])
                    self._docks[name].setVisible(panels[name].get("shown", True))

    def _close_panels(self) -> None:
        """They belong to the project that is going."""
        self._restoring.stop()
        for name, dock in self._docks.items():
            self._panel(name).shut()
            self._iface.removeDockWidget(dock)
            dock.deleteLater()
        self._docks = {}

    def _panel(self, name: str) -> QWidget:
        return self._docks[name].widget().widget()

    def _add(self, title: str, action: Callable[[], object], needs: tuple[str, ...]) -> QAction:
        return self.menu.addAction(title, lambda: self.show_installer() if dependencies.missing(needs) else action())

    def _show(self, name: str, title: str, panel: Callable[[], QWidget]) -> QWidget:
        if self._restoring.isActive():
            # A script has opened a project and asks for a panel at once.
            self._restoring.stop()
            self._restore()
        if name not in self._docks:
            dock = self._docks[name] = QDockWidget(title, self._iface.mainWindow())
            dock.setObjectName(f"response_planner_{name}")
            area = QScrollArea()
            area.setWidgetResizable(True)
            area.setMinimumWidth(400)
            area.setWidget(panel())
            dock.setWidget(area)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
            for other in self._docks.values():
                if other is not dock:
                    self._iface.mainWindow().tabifyDockWidget(other, dock)
        self._docks[name].show()
        self._docks[name].raise_()
        return self._panel(name)
