"""The report of response statistics."""

from __future__ import annotations

from functools import partial

from matplotlib.axes import Axes
from matplotlib.cbook import boxplot_stats

from ....core import palette
from ....core.demand.responses import Contrast, Described
from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from ...reports.charts import literal
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from .measuring import Performance
from .wording import SIGNIFICANT, answer, comparison

_MOST_SHOWN = 60


def write_responses_report(result: Performance, pairs: list[Contrast], chance: float, outputs: Outputs) -> None:

    names, overall = list(result.units), result.overall
    figures = [(number(len(overall.minutes)), tr("calls")), (one_decimal(overall.mean), tr("mean minutes"))]
    figures.append((one_decimal(overall.percentiles[3]), tr("minutes for 90%")))
    busiest = dict(sorted(result.units.items(), key=lambda item: -len(item[1].minutes))[:_MOST_SHOWN])
    boxes = partial(
        _boxes, dict(sorted(busiest.items(), key=lambda item: -item[1].mean)), outputs.settings.number("MAX_MINUTES")
    )
    rows = [
        [
            name,
            number(len(unit.minutes)),
            *map(one_decimal, (unit.mean, unit.sd, *unit.percentiles[1:4:2])),
            percent(unit.late / len(unit.minutes)),
        ]
        for name, unit in result.units.items()
    ]
    differing = sorted((pair for pair in pairs if pair.p_value < SIGNIFICANT), key=lambda pair: -abs(pair.difference))[
        :20
    ]
    sections = [
        Section(
            tr("Responses"),
            tr("A box holds the middle half of a unit's calls. The triangle is the mean."),
            boxes,
            1.2 + 0.3 * len(busiest),
        ),
        Section(
            tr("Units"),
            columns=[tr("Unit"), tr("Calls"), tr("Mean"), tr("Deviation"), tr("Median"), tr("90% within"), tr("Late")],
            rows=rows,
        ),
        Section(
            tr("Do the units differ?"),
            comparison(chance),
            columns=[tr("Unit"), tr("Compared with"), tr("Minutes slower")],
            rows=[(names[pair.unit], names[pair.other], one_decimal(pair.difference)) for pair in differing],
            text_columns=2,
        ),
    ]
    write_report(outputs, answer(result, outputs), figures, sections)


def _boxes(units: dict[str, Described], standard: float, axes: Axes) -> None:

    boxes = boxplot_stats([unit.minutes for unit in units.values()], labels=[literal(name) for name in units])
    style = {"flierprops": {"markersize": 2, "alpha": 0.4}, "medianprops": {"color": palette.TIME_COLOURS[3]}}
    axes.bxp(
        boxes, vert=False, showmeans=True, meanprops={"markerfacecolor": palette.INK, "markeredgewidth": 0}, **style
    )
    axes.axvline(standard, color=palette.UNCOVERED, linewidth=1)
    axes.set(xlabel=tr("Response (minutes)"), xlim=(0, None))
