"""The study's named options, side by side."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QHeaderView, QLineEdit, QPushButton, QTableWidget, QWidget

from ...algorithms.host import basis
from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.plans.standing import Standing
from ...algorithms.study.options import Option, read_options, write_options
from ...algorithms.study.what_if import WhatIf
from ...core.text import number, tr
from ..layers import project_context
from ..widgets import fill_table, plain_label


class KeptOptions(QWidget):
    picked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.options: dict[str, Option] = {}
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
        self.table.cellClicked.connect(lambda row, _: self.picked.emit(["", *self.options][row]))
        self.table.itemSelectionChanged.connect(lambda: self.remove_button.setEnabled(bool(self.selected)))

    @property
    def selected(self) -> str:
        rows = self.table.selectionModel().selectedRows()
        return ["", *self.options][rows[0].row()] if rows else ""

    def keep(self, study: StudyFile, name: str, option: Option) -> str:
        """Never over another option. Returns the name that it got."""
        options = _stored(study)
        names = (f"{name} ({k})" if k > 1 else name for k in itertools.count(1))
        name = next(own for own in names if own not in options or _places(options[own]) == _places(option))
        self._store(study, {**options, name: option})
        return name

    def remove(self, study: StudyFile, name: str) -> None:
        self._store(study, {own: option for own, option in _stored(study).items() if own != name})

    def _store(self, study: StudyFile, options: dict[str, Option]) -> None:
        write_options(study, options, project_context())
        self.table.clearSelection()
        self.options = options

    def show_figures(self, what_if: WhatIf, standings: Mapping[str, Standing | None], current: str | None) -> None:
        """`current` is the option on the map: empty for today, and None for stations that are not kept."""
        today, notes = what_if.now, []
        rows = [[tr("Today"), number(len(what_if.today)), today.cells()[0], "", today.cells()[1]]]
        for name, option in self.options.items():
            figures = ["–"] * 3
            if (own := standings.get(name)) is not None:
                change = own.total * (own.share - today.share)
                sign = "+" if change > 0 else "−" if change < 0 else ""
                figures = [own.cells()[0], sign + number(abs(change), 0), own.cells()[1]]
            rows.append([name, number(len(option.opened)), *figures])
            if differs := basis.differences(option.made_on, what_if.made_on):
                text = tr("'{plan}' was chosen on other assumptions than it is measured on here: {differences}.")
                notes.append(text.format(plan=name, differences="; ".join(differs)))
        fill_table(self.table, [tr("Option"), tr("Stations"), tr("In time"), tr("Reached"), tr("Mean min")], rows)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.clearSelection()
        if current in ["", *self.options]:
            self.table.selectRow(["", *self.options].index(str(current)))
        self.note.setText("\n".join(notes))
        self.note.setVisible(bool(notes))
        self.compare_button.setEnabled(bool(self.options))
        self.remove_button.setEnabled(bool(self.selected))


def _stored(study: StudyFile) -> dict[str, Option]:
    """Read afresh, as a colleague may have added to a shared file."""
    return read_options(StudyFile.open(str(study.path)), project_context())


def _places(option: Option) -> set[object]:
    return {tuple(round(own, 6) for own in station.place) if station.place else station.id for station in option.opened}
