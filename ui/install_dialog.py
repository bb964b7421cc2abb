"""Installing or repairing Python packages in the profile, once the user agrees."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import Qgis, QgsSettings
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QProcess
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QProgressBar, QVBoxLayout, QWidget

from ..algorithms.host import dependencies, installer
from ..algorithms.host.probe import loaded_modules
from ..algorithms.host.requirements import Requirement
from ..core.text import tr
from .widgets import plain_label

_OFFERED = "response_planner/packages_offered"


def offer_packages(iface: QgisInterface, show_dialog: Callable[[], object]) -> None:
    """As the plugin loads: the dialog for a fault that is new, and only a reminder for one that was left."""
    found = dependencies.faults(dependencies.ALL, quick=True)
    settings = QgsSettings()
    offered = settings.value(_OFFERED, "", str).splitlines()
    settings.setValue(_OFFERED, "\n".join(fault.text for fault in found))
    if any(fault.text not in offered for fault in found):
        show_dialog()
    elif found:
        text = tr("Some tools wait for {names}. See Plugins > Response Planner > Python packages.")
        names = ", ".join(fault.requirement.name for fault in found)
        iface.messageBar().pushMessage("Response Planner", text.format(names=names), Qgis.MessageLevel.Info, 10)


class InstallDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Response Planner")
        self.resize(660, 380)
        self.message, self.details, self._progress = plain_label(), QPlainTextEdit(), QProgressBar()
        self.details.setReadOnly(True)
        self._progress.setRange(0, 0)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.install_button = buttons.addButton("", QDialogButtonBox.ButtonRole.ActionRole)
        self.install_button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.details, self._progress, buttons):
            layout.addWidget(widget)

        # One pip for each, so that a package that cannot be had does not hold back the rest. The first is running.
        self._queue: list[Requirement] = []
        self._await_restart: set[str] = set()
        self.process = QProcess(self)
        self.process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        self.process.readyRead.connect(
            lambda: self.details.appendPlainText(bytes(self.process.readAll()).decode(errors="replace").rstrip())
        )
        self.process.finished.connect(self._on_finished)
        self.process.errorOccurred.connect(self._on_error)
        self.refresh()

    @property
    def busy(self) -> bool:
        return bool(self._queue)

    def refresh(self) -> None:
        if not self.busy:
            self.details.clear()
            self._describe()

    def reject(self) -> None:
        self._queue.clear()
        self.process.kill()
        self.process.waitForFinished(2000)
        super().reject()

    def _describe(self, tried: bool = False) -> None:
        found = dependencies.faults(name for name in dependencies.ALL if name not in self._await_restart)
        for_pip = [fault for fault in found if not fault.requirement.from_qgis]
        self._wanted = [fault.requirement for fault in for_pip]
        self._progress.hide()
        repair = any(fault.present for fault in for_pip)
        self.install_button.setText(tr("Download and repair") if repair else tr("Download and install"))
        self.install_button.setVisible(bool(for_pip))
        self.install_button.setEnabled(True)

        names = ", ".join(fault.requirement.name for fault in found)
        lines = []
        if for_pip and not tried:
            text = tr(
                "These Python packages are missing or do not work: {names}. Only what needs them is blocked. "
                "Response Planner can download them from the Python Package Index into your QGIS profile. "
                "QGIS's own packages, NumPy among them, are left as they are."
            )
            lines.append(text.format(names=names))
        elif found:
            lines.append(
                tr("These could not be installed from here: {names}. Do it by hand, as below.").format(names=names)
            )
        if self._await_restart:
            text = tr("Installed: {names}. Restart QGIS to use them.")
            lines.append(text.format(names=", ".join(sorted(self._await_restart))))
        self.message.setText("\n".join(lines) or tr("All the packages are there. Response Planner is ready."))
        if found:
            self.details.appendPlainText(
                "\n".join([*(fault.text for fault in found), "", *dependencies.remedies(found)])
            )

    def _install(self) -> None:
        self._queue = list(self._wanted)
        self.install_button.setEnabled(False)
        self._progress.show()
        self.details.clear()
        self._start_next()

    def _start_next(self) -> None:
        if not self._queue:
            self._describe(tried=True)
            return
        self.message.setText(tr("Installing {name}. This can take a minute.").format(name=self._queue[0].name))
        program, *arguments = installer.pip_command(self._queue[:1])
        self.process.start(program, arguments)

    def _on_finished(self, code: int, status: QProcess.ExitStatus) -> None:
        if self._queue:
            requirement = self._queue.pop(0)
            if code == 0 and status == QProcess.ExitStatus.NormalExit and loaded_modules(requirement):
                self._await_restart.add(requirement.name)
            self._start_next()

    def _on_error(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self._queue.clear()
            self.details.appendPlainText(f"{self.process.program()}: {self.process.errorString()}")
            self._describe(tried=True)
