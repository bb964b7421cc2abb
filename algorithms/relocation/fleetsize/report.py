"""The report of a search for the fewest vehicles."""

from __future__ import annotations

from functools import partial

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ....core import palette
from ....core.text import number, percent, tr
from ...inputs.places.names import site_names
from ...outputs.outputs import Outputs
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from ..policy_parameters import policy_names
from ..simulate import wording
from .search import Sized, Sizes


def write_sizes_report(sizes: Sizes, best: Sized, answer: str, outputs: Outputs) -> None:
    service = sizes.setting.service
    counted = tr("round the clock") if sizes.part_time else tr("vehicles")
    figures = [(number(best.count), counted), (number(sizes.today.sum()), tr("today"))]
    figures += [(number(sizes.part_time), tr("more on shifts, in both"))] * bool(sizes.part_time)
    by_base = zip(site_names(service.points), sizes.today.tolist(), best.homes.tolist(), strict=True)
    bases = [[name, number(now), number(count)] for name, now, count in by_base if now or count]
    rows = [
        [
            *(policy_names()[own.kind], number(own.count), percent(own.result.late.mean())),
            *(
                one_decimal(own.result.mean),
                one_decimal(own.result.percentile(90)),
                percent(own.result.utilisation.mean()),
            ),
        ]
        for own in sizes.tried
    ]
    columns = [tr("Policy"), tr("Vehicles"), tr("Late"), tr("Mean minutes"), tr("90% within"), tr("Busy")]
    sure = tr("Each fleet's bases come from a search by simulation, so a layout with fewer vehicles may exist.")
    sections = [
        Section(
            tr("Late calls by size of fleet"), tr("The bands are 95% intervals."), partial(_draw, sizes), lead=True
        ),
        Section(
            tr("Bases and their vehicles"),
            columns=[tr("Base"), tr("Today"), tr("Vehicles")],
            rows=bases,
            style="dense",
            lead=True,
        ),
        Section(tr("How sure is this?"), f"{sure} {sizes.recommendation}".strip()),
        Section(tr("Every fleet that was tried"), columns=columns, rows=rows, style="dense"),
    ]
    outputs.settings.small_print.insert(0, wording.rules(sizes.setting.trial))
    write_report(outputs, answer, figures, sections)


def _draw(sizes: Sizes, axes: Axes) -> None:
    for kind in sizes.setting.kinds:
        own, colour = [sized for sized in sizes.tried if sized.kind is kind], (palette.INK, *palette.SERIES)[kind]
        counts = [sized.count for sized in own]
        axes.plot(
            counts,
            [100 * sized.result.late.mean() for sized in own],
            "o-",
            color=colour,
            markersize=4,
            label=policy_names()[kind],
        )
        axes.fill_between(
            counts,
            [sized.late.low for sized in own],
            [sized.late.high for sized in own],
            color=colour,
            alpha=0.15,
            linewidth=0,
        )
    axes.axhline(100 * (1 - sizes.target), color=palette.UNCOVERED, linestyle="--", label=tr("Target"))
    axes.set(xlabel=tr("Vehicles"), ylabel=tr("Late calls (%)"), ylim=(0, None))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.legend(frameon=False)
    axes.grid(alpha=0.25)
