"""The study's named options, side by side."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QHeaderView, QLineEdit, QPushButton, QTableWidget, QWidget

from ...algorithms.host import basis
from ...algorithms.host.study_tables import OPTIONS
from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.outputs.staging.open_layers import reload_layers
from ...algorithms.plans.standing import Standing
from ...algorithms.study.option_store import Saved, add_option, remove_option
from ...algorithms.study.options import Option
from ...algorithms.study.what_if import WhatIf
from ...core.text import number, tr
from ..layers import project_context
from ..widgets import fill_table, plain_label


class KeptOptions(QWidget):
    picked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.options: dict[str, Option] = {}
        self._rows: list[str] = []  # the option in each row of the table, which follows `options` a moment later
        self.table, self.name, self.note = QTableWidget(), QLineEdit(), plain_label()
        self.name.setPlaceholderText(tr("A name for what is on the map"))
        self.keep_button, self.remove_button = QPushButton(tr("Keep")), QPushButton(tr("Remove"))
        self.compare_button = QPushButton(tr("Compare and print"))
        grid = QGridLayout(self)
        grid.addWidget(self.table, 0, 0, 1, 3)
        grid.addWidget(self.note, 1, 0, 1, 3)
        for column, widget in enumerate((self.name, self.keep_button, self.remove_button)):
            grid.addWidget(widget, 2, column)
        grid.addWidget(self.compare_button, 3, 0, 1, 3)
        self.table.cellClicked.connect(self._pick)
        self.table.itemSelectionChanged.connect(self._follow_selection)

    @property
    def selected(self) -> str:
        rows = self.table.selectionModel().selectedRows()
        return self._rows[rows[0].row()] if rows else ""

    def keep(self, study: StudyFile, name: str, option: Option) -> Saved:
        return self._follow(study, add_option(study, name, option))

    def remove(self, study: StudyFile, name: str) -> Saved:
        return self._follow(study, remove_option(study, name))

    def _follow(self, study: StudyFile, saved: Saved) -> Saved:
        self.table.clearSelection()
        self.options = saved.options
        reload_layers([study.source(OPTIONS)], project_context())
        return saved

    def _pick(self, row: int, column: int) -> None:
        if (name := self._rows[row]) in ("", *self.options):
            self.picked.emit(name)

    def _follow_selection(self) -> None:
        self.remove_button.setEnabled(bool(self.selected))

    def withdraw_figures(self) -> None:
        for row in range(self.table.rowCount()):
            for column in range(2, self.table.columnCount()):
                self.table.item(row, column).setText("–")

    def show_figures(
        self, what_if: WhatIf, standings: Mapping[str, Standing | str | None], current: str | None
    ) -> None:
        """`current` is the option on the map: empty for today, and None for stations that are not kept."""
        today, notes = what_if.now, []
        rows = [[tr("Today"), number(len(what_if.today)), today.cells()[0], "", today.cells()[1]]]
        for name, option in self.options.items():
            figures = ["–"] * 3
            if isinstance(standing := standings.get(name), str):
                notes.append(tr("'{option}' has no figures: {reason}").format(option=name, reason=standing))
            elif standing is not None:
                change = standing.total * (standing.share - today.share)
                sign = "+" if change > 0 else "−" if change < 0 else ""
                figures = [standing.cells()[0], sign + number(abs(change), 0), standing.cells()[1]]
            rows.append([name, number(len(option.opened)), *figures])
            if differs := basis.differences(option.made_on, what_if.made_on):
                text = tr("'{plan}' was chosen on other assumptions than it is measured on here: {differences}.")
                notes.append(text.format(plan=name, differences="; ".join(differs)))
        self._rows = ["", *self.options]
        fill_table(self.table, [tr("Option"), tr("Stations"), tr("In time"), tr("Reached"), tr("Mean min")], rows)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.clearSelection()
        if current in self._rows:
            self.table.selectRow(self._rows.index(str(current)))
        self.note.setText("\n".join(notes))
        self.note.setVisible(bool(notes))
        self.compare_button.setEnabled(bool(self.options))
        self.remove_button.setEnabled(bool(self.selected))
