"""The plan panel: compare a plan with today, and browse the plans of a front or a sweep."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTabWidget

from ..core.text import tr
from . import memory
from .browse_tab import BrowseTab
from .compare_tab import CompareTab


class PlanPanel(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.compare, self.browse = CompareTab(), BrowseTab()
        self.addTab(self.compare, tr("Compare with today"))
        self.addTab(self.browse, tr("Browse plans"))

    def shut(self) -> None:
        self.compare.shown.remove()
        self.browse.shown.remove()

    def state(self) -> memory.State:
        return {"compare": memory.choices_of(self.compare), "browse": memory.choices_of(self.browse)}

    def restore(self, state: memory.State) -> None:
        for name in ("compare", "browse"):
            memory.choose(getattr(self, name), state.get(name, {}))
