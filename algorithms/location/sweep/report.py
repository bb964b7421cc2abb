"""A sweep's report."""

from __future__ import annotations

from matplotlib.axes import Axes

from ....core import palette
from ....core.text import number, percent, tr
from ...inputs.places.names import site_names
from ...inputs.study import Case
from ...outputs.outputs import Outputs
from ...plans.listed import Listed, headings
from ...plans.report import coverage_curve, plan_map
from ...reports.page import write_report
from ...reports.sections import Section


def write_sweep_report(case: Case, listed: list[Listed], counted: list[int | None], outputs: Outputs) -> None:

    by_standard: dict[float, list[Listed]] = {}
    for item in listed:
        by_standard.setdefault(item.plan.rules.standard, []).append(item)
    within = {standard: tr("within {minutes} minutes").format(minutes=number(standard)) for standard in by_standard}

    def draw(axes: Axes) -> None:
        for k, (standard, items) in enumerate(by_standard.items()):
            counts, shares = (
                [item.plan.rules.max_sites for item in items],
                [100 * item.reach.covered_share for item in items],
            )
            axes.plot(
                counts,
                shares,
                marker="osD^v"[k % 5],
                color=palette.SERIES[k % len(palette.SERIES)],
                label=within[standard],
            )
        axes.set(xlabel=tr("Stations"), ylabel=tr("Demand covered (%)"), ylim=(0, 102))
        axes.xaxis.get_major_locator().set_params(integer=True)
        axes.legend(frameon=False)
        axes.grid(alpha=0.25)

    names, with_subset = site_names(case.sites), counted[0] is not None
    rows = [
        [
            number(item.plan.rules.standard),
            number(item.plan.rules.max_sites),
            *item.cells(names),
            *[str(count)] * with_subset,
        ]
        for item, count in zip(listed, counted, strict=True)
    ]
    columns = [tr("Standard"), tr("Stations allowed"), *headings(case), *[tr("Subset covered")] * with_subset]
    best = {standard: items[-1] for standard, items in by_standard.items()}
    figures = [
        (percent(item.reach.covered_share if item.expected is None else item.expected.share), within[standard])
        for standard, item in best.items()
    ]
    if case.forecast is None:
        answer = tr("With up to {count} stations, the plans cover {shares}.")
    else:
        answer = tr("With up to {count} stations, expect {shares}.")
    answer = answer.format(count=number(listed[-1].plan.rules.max_sites), shares=", ".join(map(" ".join, figures)))
    answer += f" {tr('Each standard has a plan of its own.')}" * (len(best) > 1)
    last, unproved = listed[-1], sum(not item.proved for item in listed)
    proof = (
        tr("Not every row is proved best. The table gives each one's gap.")
        if unproved
        else tr("Every row is proved best: no other choice of as many stations covers more.")
    )
    sections = [
        Section(tr("How sure is this?"), proof),
        Section(tr("Coverage by number of stations"), draw=draw),
        *plan_map(case, last.plan, last.reach, tr("Map of the last row")),
        *coverage_curve(case, last.plan, last.reach),
        Section(tr("Plans"), columns=columns, rows=rows, text_columns=3),
    ]
    write_report(outputs, answer, figures, sections)
