"""Installing the missing Python packages into the profile, once the user agrees."""

from __future__ import annotations

import sys

from qgis.PyQt.QtCore import QProcess
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QProgressBar, QVBoxLayout, QWidget

from ..algorithms.host import dependencies
from ..core.text import tr
from .widgets import plain_label


class InstallDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Response Planner")
        self.resize(620, 340)
        self.message, self.details, self._busy = plain_label(), QPlainTextEdit(), QProgressBar()
        self.details.setReadOnly(True)
        self._busy.setRange(0, 0)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.install_button = buttons.addButton(tr("Download and install"), QDialogButtonBox.ButtonRole.ActionRole)
        self.install_button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.details, self._busy, buttons):
            layout.addWidget(widget)

        self.process = QProcess(self)
        self.process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        self.process.readyRead.connect(
            lambda: self.details.appendPlainText(bytes(self.process.readAll()).decode(errors="replace").rstrip())
        )
        self.process.stateChanged.connect(self._on_state)
        self._describe()

    def reject(self) -> None:
        self.process.kill()
        self.process.waitForFinished(2000)
        super().reject()

    def _describe(self, tried: bool = False) -> None:
        absent = dependencies.missing(dependencies.ALL)
        command = dependencies.pip_command(absent)
        self._busy.hide()
        self.install_button.setVisible(bool(command))
        self.install_button.setEnabled(True)
        if not absent:
            stale = tried and self._replaces_loaded
            self.message.setText(
                tr("Installed. Restart QGIS to use them.")
                if stale
                else tr("All the packages are there. Response Planner is ready.")
            )
        elif command and not tried:
            text = tr(
                "Response Planner needs some Python packages: {names}. It can download them from the Python Package "
                "Index into your QGIS profile. QGIS's own packages, NumPy among them, are left as they are."
            )
            self.message.setText(text.format(names=", ".join(absent)))
        else:
            self.message.setText(
                tr("These could not be installed from here: {names}. Do it by hand, as below.").format(
                    names=", ".join(absent)
                )
            )
        if absent:
            self.details.appendPlainText(dependencies.advice(dependencies.ALL))

    def _install(self) -> None:
        absent = dependencies.missing(dependencies.ALL)
        self._replaces_loaded = any(name in sys.modules for name in absent)
        program, *arguments = dependencies.pip_command(absent)
        self.install_button.setEnabled(False)
        self._busy.show()
        self.details.clear()
        self.message.setText(tr("Installing. This takes about a minute."))
        self.process.start(program, arguments)

    def _on_state(self, state: QProcess.ProcessState) -> None:
        if state == QProcess.ProcessState.NotRunning:
            self._describe(tried=True)
