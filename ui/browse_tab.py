"""Click a point of a front, or a row of a sweep, to see that plan's stations on the map."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFormLayout, QTableWidget, QWidget

from ..algorithms.outputs import styles
from ..algorithms.reports.sections import one_decimal
from ..core import palette
from ..core.errors import InputError, PlannerError
from ..core.tables.ids import UNKNOWN, match_ids
from ..core.tables.values import as_id
from ..core.text import listing, number, percent, tr
from . import layers
from .layer_choice import LayerChoice, field_choice, has_fields
from .point_chart import PointChart
from .widgets import Shown, fill_table, plain_label

_FIELDS = ("sites", "n_sites", "cover_pct", "total_min", "mean_min")


class BrowseTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plans = LayerChoice(has_fields(*_FIELDS), for_results=True)
        self.sites = LayerChoice(lambda layer: layer.isSpatial(), [tr("Candidate sites"), "candidat"], guess=False)
        self.site_id = field_choice(self.sites, "site_id", "name", "cell_id")
        self.message, self.chart, self.table, self.shown = plain_label(), PointChart(), QTableWidget(), Shown()
        self._site_lists: list[str] = []
        form = QFormLayout(self)
        for label, widget in (
            (tr("Front or coverage table"), self.plans),
            (tr("Candidate sites"), self.sites),
            (tr("Site id field"), self.site_id),
        ):
            form.addRow(label, widget)
        for widget in (self.chart, self.message, self.table):
            form.addRow(widget)
        self.plans.layerChanged.connect(self.refresh)
        self.chart.picked.connect(self.table.selectRow)
        self.table.itemSelectionChanged.connect(self._show_plan)
        self.site_id.fieldChanged.connect(self._show_plan)
        self.refresh()

    def refresh(self, *_: object) -> None:
        self._site_lists = []
        fill_table(self.table, [], [])
        self.chart.plot([], [], [], ("", ""))
        layer = self.plans.currentLayer()
        try:
            if layer is None:
                raise InputError(tr("Run 'Time against coverage' or the sweep, then choose its table."))
            is_sweep = has_fields("standard", "facilities")(layer)
            # Tables of version 0.1.0 have only the figures of the points that were assigned.
            shown = (
                ["reach_pct", "wmean_min"] if has_fields("reach_pct", "wmean_min")(layer) else ["cover_pct", "mean_min"]
            )
            table = layers.read(layer, [*_FIELDS, *shown, *["standard", "facilities"] * is_sweep])
            count, covered, total, reach, mean = (table.numbers(field).tolist() for field in (*_FIELDS[1:4], *shown))
            standards = table.numbers("standard").tolist() if is_sweep else []
        except PlannerError as error:
            self.message.setText(str(error))
            return
        self._site_lists = [as_id(value) for value in table.columns["sites"]]
        rows = [
            [number(stations), percent(share / 100), one_decimal(minutes)]
            for stations, share, minutes in zip(count, reach, mean, strict=True)
        ]
        columns = [tr("Stations"), tr("Within reach") if "reach_pct" in shown else tr("Covered"), tr("Mean minutes")]
        if is_sweep:
            rows, columns = (
                [[number(minutes), *row] for minutes, row in zip(standards, rows, strict=True)],
                [tr("Minutes"), *columns],
            )
            self.chart.plot(
                table.numbers("facilities").tolist(), reach, standards, (tr("Stations"), tr("Demand covered (%)"))
            )
        else:
            self.chart.plot(covered, total, [0.0] * len(rows), (tr("Demand assigned (%)"), tr("Total minutes")))
        fill_table(self.table, columns, rows)
        self.message.setText(tr("Click a point or a row to see that plan's stations on the map."))

    def _show_plan(self, *_: object) -> None:
        row, layer = self.table.currentRow(), self.sites.currentLayer()
        if not 0 <= row < len(self._site_lists):
            return
        self.chart.mark(row)
        self.shown.remove()
        wanted = [text for text in self._site_lists[row].split(";") if text]
        field = self.site_id.currentField() if self.site_id.layer() is layer else ""
        try:
            if layer is None:
                raise InputError(tr("Choose the layer of candidate sites that the table was made from."))
            sites = layers.read(layer, [field], with_geometry=True)
            index = match_ids(wanted, [as_id(value) for value in (sites.columns[field] if field else sites.fids)])
            if (index == UNKNOWN).any():
                text = tr(
                    "'{layer}' has no site '{id}'. Choose the layer and the id field that the table was made with."
                )
                raise InputError(text.format(layer=layer.name(), id=wanted[index.argmin()]))
        except PlannerError as error:
            self.message.setText(str(error))
            return
        rows = [(sites.shapes[site], [name]) for site, name in zip(index, wanted, strict=True)]
        stations = layers.temporary(tr("Chosen plan"), layers.shape_of(layer), {"site_id": str}, rows)
        # Unlike the stars of any plan that is on the map already.
        styles.apply_rules(
            stations, [(tr("Station"), "", styles.symbol(stations, palette.PICKED, 8, "triangle", palette.INK))]
        )
        styles.label_with(stations, "site_id")
        self.shown.show(stations)
        self.message.setText(tr("On the map: {sites}.").format(sites=listing(wanted, 20)))
