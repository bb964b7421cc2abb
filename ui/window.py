"""The plugin's menu and panels in the QGIS window."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial

from qgis.core import Qgis, QgsProcessingModelAlgorithm, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDockWidget, QMenu, QScrollArea, QWidget

from ..algorithms import models
from ..algorithms.base import ICON
from ..algorithms.host import dependencies
from ..core.text import tr
from . import example
from .install_dialog import InstallDialog, offer_packages
from .widgets import Shown


class Window:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._docks: dict[str, QDockWidget] = {}
        self._installer: InstallDialog | None = None
        self.menu = QMenu("Response Planner", iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        self._add(tr("Open the example study"), self.open_example, dependencies.SOLVING)
        self._add(tr("Plan panel"), self.show_plans, ())
        self._add(tr("Relocation board"), self.show_board, dependencies.SOLVING)
        in_modeler = self.menu.addMenu(tr("Open a ready model in the modeler"))
        for name, title in models.titles().items():
            in_modeler.addAction(title, partial(self.open_model, name))
        self.menu.addSeparator()
        self.menu.addAction(tr("Python packages…"), self.show_installer)
        iface.pluginMenu().addMenu(self.menu)
        offer_packages(iface, self.show_installer)
        QgsProject.instance().readProject.connect(self._on_project_opened)

    def close(self) -> None:
        QgsProject.instance().readProject.disconnect(self._on_project_opened)
        for dock in self._docks.values():
            dock.widget().widget().shut()
            self._iface.removeDockWidget(dock)
            dock.deleteLater()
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
            text = tr("This town is generated. Try the plan panel and the relocation board, in the same menu.")
            place = tr("Its layers are in {path}.").format(path=html.escape(str(package)))
            self._iface.messageBar().pushMessage("Response Planner", f"{text} {place}", Qgis.MessageLevel.Info, 15)

    def show_plans(self) -> QWidget:
        from .plan_panel import PlanPanel

        return self._show("plans", tr("Plan panel"), PlanPanel)

    def show_board(self) -> QWidget:
        from .board_panel import BoardPanel

        return self._show("board", tr("Relocation board"), BoardPanel)

    def open_model(self, name: str) -> QWidget:
        from processing.modeler.ModelerDialog import ModelerDialog

        model = models.load_model(name, QgsProcessingModelAlgorithm())
        # Saving then asks for a new file, and leaves the plugin's own alone.
        model.setSourceFilePath("")
        dialog = ModelerDialog.create(model)
        dialog.show()
        return dialog

    def _on_project_opened(self, *_: object) -> None:
        Shown.remove_emptied()
        if example.holds_emptied_example(QgsProject.instance()):
            text = tr(
                "The example study in this project is empty, as its layers were temporary. Remove its group, and use "
                "Plugins > Response Planner > Open the example study for one that lasts."
            )
            self._iface.messageBar().pushWarning("Response Planner", text)

    def _add(self, title: str, action: Callable[[], object], needs: tuple[str, ...]) -> None:
        self.menu.addAction(title, lambda: self.show_installer() if dependencies.missing(needs) else action())

    def _show(self, name: str, title: str, panel: Callable[[], QWidget]) -> QWidget:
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
        return self._docks[name].widget().widget()
