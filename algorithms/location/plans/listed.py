"""The front of time against coverage, and the sweep's table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ....core import palette
from ....core.arrays import Bools
from ....core.location.biobjective import Choice, SweepRow
from ....core.location.plan import Plan
from ....core.location.recheck import Outcome, recheck
from ....core.progress import Progress
from ....core.search import PROOF_GAP, relative_gap
from ....core.text import number, percent, tr
from ...inputs.study import Case
from ...outputs import styles
from ...outputs.outputs import Look, Outputs
from ...reports import summary
from ...reports.sections import Section, one_decimal
from .layers import label_field, site_names

_PLAN_FIELDS = {"n_sites": int, "covered": float, "cover_pct": float, "total_min": float, "mean_min": float}
_PLAN_FIELDS |= {"worst_min": float, "sites": str, "status": str, "gap": float}


@dataclass(frozen=True)
class _Listed:
    """One of several plans, rechecked."""

    plan: Plan
    outcome: Outcome
    covered: float
    gap: float

    @staticmethod
    def of(case: Case, plan: Plan, progress: Progress, cover_bound: float | None = None) -> _Listed:
        outcome = recheck(plan, case.study, progress.part(0, 0))
        covered = float(case.study.demand.weight[outcome.covered].sum())
        cover_gap = 0.0 if cover_bound is None else relative_gap(covered, cover_bound)
        return _Listed(plan, outcome, covered, cover_gap if cover_gap > PROOF_GAP else plan.gap or 0.0)

    @property
    def proved(self) -> bool:
        return self.gap <= PROOF_GAP

    def values(self, case: Case) -> list[Any]:
        plan, outcome = self.plan, self.outcome
        return [
            *(int(plan.open.sum()), self.covered, 100 * outcome.covered_share),
            *(plan.objective, outcome.mean_minutes, outcome.worst_minutes),
            ";".join(case.sites.ids[site] for site in np.flatnonzero(plan.open)),
            *("optimal" if self.proved else "feasible", self.gap),
        ]

    def cells(self, names: list[str]) -> list[str]:
        return [
            ", ".join(names[site] for site in np.flatnonzero(self.plan.open)),
            *(
                percent(self.outcome.covered_share),
                one_decimal(self.plan.objective),
                one_decimal(self.outcome.mean_minutes),
            ),
            tr("yes") if self.proved else tr("gap {gap}").format(gap=percent(self.gap)),
        ]


def _columns() -> list[str]:
    return [tr("Stations"), tr("Covered"), tr("Total minutes"), tr("Mean minutes"), tr("Proved")]


def _warn_unproved(listed: Sequence[_Listed], progress: Progress) -> None:
    if count := sum(not item.proved for item in listed):
        text = tr(
            "Rows that are not proved best: {count} of {total}. See their gap, or raise TIME_LIMIT, which all share."
        )
        progress.warn(text.format(count=count, total=len(listed)))


def write_front(case: Case, choice: Choice, chosen: Outcome, outputs: Outputs, progress: Progress) -> list[Section]:
    """Writes the table, and returns its part of the report."""
    front = [_Listed.of(case, plan, progress) for plan in choice.front]
    _warn_unproved(front, progress)
    rows = [[row, *item.values(case), int(item.plan is choice.plan)] for row, item in enumerate(front, 1)]
    outputs.table("OUTPUT_FRONT", {"row": int, **_PLAN_FIELDS, "chosen": int}, rows, Look(tr("Front")))
    if not front:
        return []

    def draw(axes: Any) -> None:
        shares = [100 * item.outcome.covered_share for item in front]
        axes.plot(
            shares, [item.plan.objective for item in front], "o:", color=palette.SERIES[0], label=tr("Best plans")
        )
        axes.scatter(
            [100 * chosen.covered_share], [choice.plan.objective], label=tr("This plan"), s=220, **palette.STAR
        )
        axes.set(
            xlabel=tr("Demand covered (%)"),
            ylabel=summary.quantity(choice.plan).capitalize(),
            xlim=(0, None),
            ylim=(0, None),
        )
        axes.legend(frameon=False)
        axes.grid(alpha=0.25)

    names, text = site_names(case.sites), tr("Each point is the quickest plan found that covers so much.")
    return [
        Section(
            tr("What more coverage costs"), text, draw, columns=_columns(), rows=[item.cells(names) for item in front]
        )
    ]


def write_sweep(case: Case, rows: list[SweepRow], subset: Bools | None, outputs: Outputs, progress: Progress) -> None:
    listed = [_Listed.of(case, row.plan, progress, row.cover_bound) for row in rows]
    _warn_unproved(listed, progress)
    keys = [(k, item.plan.rules.standard, int(item.plan.rules.max_sites)) for k, item in enumerate(listed, 1)]
    counted = [None if subset is None else int((subset & (item.outcome.cover_count > 0)).sum()) for item in listed]
    key_fields = {"row": int, "standard": float, "facilities": int}
    table = [[*key, *item.values(case), count] for key, item, count in zip(keys, listed, counted, strict=True)]
    outputs.table("OUTPUT_TABLE", {**key_fields, **_PLAN_FIELDS, "subset": int}, table, Look(tr("Coverage table")))

    required = case.study.sites.required
    sites = [
        (
            j,
            None,
            [
                *key,
                case.sites.ids[j],
                int(required[j]),
                float(item.outcome.load[j]),
                float(item.outcome.worst_by_site[j]),
            ],
        )
        for key, item in zip(keys, listed, strict=True)
        for j in np.flatnonzero(item.plan.open).tolist()
    ]
    labels = [
        tr("{minutes} min, {count}: {share}").format(
            minutes=number(standard), count=count, share=percent(item.outcome.covered_share)
        )
        for (_, standard, count), item in zip(keys, listed, strict=True)
    ]
    look = Look(
        tr("Stations of each row"), partial(styles.sweep_sites, rows=labels, label_field=label_field(case.sites))
    )
    site_fields = {**key_fields, "site_id": str, "required": int, "load": float, "worst_min": float}
    outputs.repeat("OUTPUT_SITES", case.sites, site_fields, sites, look, progress)
    outputs.results["STATUS"] = "optimal" if all(item.proved for item in listed) else "feasible"
    if outputs.wanted("REPORT"):
        _report_sweep(case, listed, counted, outputs)
    for label in labels:
        progress.info(label)


def _report_sweep(case: Case, listed: list[_Listed], counted: list[int | None], outputs: Outputs) -> None:
    from ...reports.page import write_report
    from .report import coverage_curve, plan_map

    by_standard: dict[float, list[_Listed]] = {}
    for item in listed:
        by_standard.setdefault(item.plan.rules.standard, []).append(item)
    within = {standard: tr("within {minutes} minutes").format(minutes=number(standard)) for standard in by_standard}

    def draw(axes: Any) -> None:
        for k, (standard, items) in enumerate(by_standard.items()):
            counts, shares = (
                [item.plan.rules.max_sites for item in items],
                [100 * item.outcome.covered_share for item in items],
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
    columns = [tr("Minutes"), tr("Most"), *_columns(), *[tr("Subset covered")] * with_subset]
    figures = [(percent(items[-1].outcome.covered_share), within[standard]) for standard, items in by_standard.items()]
    answer = tr("With up to {count} stations, the plans cover {shares}.").format(
        count=number(listed[-1].plan.rules.max_sites), shares=", ".join(" ".join(figure) for figure in figures)
    )
    last, unproved = listed[-1], sum(not item.proved for item in listed)
    proof = (
        tr("Not every row is proved best. The table gives each one's gap.")
        if unproved
        else tr("Every row is proved best: no other choice of as many stations covers more.")
    )
    sections = [
        Section(tr("How sure is this?"), proof),
        Section(tr("Coverage by number of stations"), draw=draw),
        *plan_map(case, last.plan, last.outcome, tr("Map of the last row")),
        *coverage_curve(case, last.plan, last.outcome),
        Section(tr("Plans"), columns=columns, rows=rows, text_columns=3),
    ]
    write_report(outputs, answer, figures, sections)
