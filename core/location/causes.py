"""Why a problem has no plan, in the planner's terms and with what would work."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..errors import ImpossibleError
from ..progress import Progress
from ..text import listing, number, percent, rounded_up, tr
from .plan import SUM_TOLERANCE, Rules
from .study import Study


def check_site_count(study: Study, rules: Rules) -> None:
    sites = study.sites
    if sites.required.sum() > rules.max_sites:
        raise ImpossibleError(
            tr(
                "{count} sites in '{layer}' are required (id {ids}), but the number of stations is {facilities}, "
                "and required sites count in it. Raise FACILITIES to at least {count}, or require fewer sites."
            ).format(
                count=sites.required.sum(),
                layer=sites.name,
                ids=listing([sites.ids[k] for k in np.flatnonzero(sites.required).tolist()]),
                facilities=rules.max_sites,
            )
        )
    if rules.min_sites > study.site_count:
        raise ImpossibleError(
            tr(
                "{facilities} stations were asked for, but the number of sites in '{layer}' is {count}. "
                "Lower FACILITIES or add candidate sites."
            ).format(facilities=rules.min_sites, layer=sites.name, count=study.site_count)
        )
    if rules.cover_count > study.site_count:
        raise ImpossibleError(
            tr(
                "Each point should have {times} stations in reach, but the number of sites in '{layer}' is {count}. "
                "Lower COVER_COUNT or add candidate sites."
            ).format(times=rules.cover_count, layer=sites.name, count=study.site_count)
        )


def skip_or_refuse(
    study: Study,
    rules: Rules,
    out_of_reach: Bools,
    skip: bool | None,
    progress: Progress,
    caution: float = 1.0,
    parameter: str = "MAX_MINUTES",
) -> Bools:
    """The points to leave out of the rules. Raises if they cannot be left out and make the rules impossible.

    `skip` is None for a model that cannot leave points out. Responses count `caution` times over.
    """
    weight = study.demand.weight
    if not out_of_reach.any():
        return out_of_reach
    something_left = not out_of_reach.all() if rules.serve_all else weight[~out_of_reach].any()
    if skip and something_left:
        progress.warn(
            tr("Demand points left out of the model because the sites cannot reach them: {points}.").format(
                points=study.demand.describe(out_of_reach)
            )
        )
        return out_of_reach
    spare = (1 - rules.min_share + SUM_TOLERANCE * (rules.min_share < 1)) * weight.sum()
    if not rules.serve_all and weight[out_of_reach].sum() <= spare:
        return np.zeros_like(out_of_reach)
    blocking = out_of_reach if rules.serve_all else out_of_reach & (weight > 0)
    needs = caution * _minutes_needed(study, rules.cover_count, progress)
    raise ImpossibleError(
        " ".join(_reach_sentences(study, rules, blocking, needs, bool(something_left and skip is not None), parameter))
    )


def nothing_in_reach(study: Study, standard: float, progress: Progress) -> str:
    quickest = _minutes_needed(study, 1, progress)[study.demand.weight > 0].min()
    if np.isinf(quickest):
        return tr("No site has a route to any demand. Check the layers' CRS and the roads, or the matrix.")
    return tr(
        "No site reaches any demand within {minutes} minutes. The quickest response is {quickest} minutes, of which "
        "{delay} are the delay. Raise MAX_MINUTES."
    ).format(minutes=number(standard), quickest=rounded_up(quickest), delay=number(study.delay))


def _reach_sentences(
    study: Study, rules: Rules, blocking: Bools, needs: Floats, can_skip: bool, parameter: str
) -> list[str]:
    if rules.cover_count > 1:
        problem = tr("Some demand points have fewer than {times} sites within {minutes} minutes: {points}.")
    elif np.isfinite(rules.standard):
        problem = tr("No site can reach some demand points within {minutes} minutes: {points}.")
    else:
        problem = tr("No site can reach some demand points: {points}.")
    sentences = [
        problem.format(times=rules.cover_count, minutes=number(rules.standard), points=study.demand.describe(blocking))
    ]
    weight = study.demand.weight
    if not rules.serve_all:
        sentences.append(
            tr("With every site open, {share} of the demand is covered.").format(
                share=percent(weight[~blocking].sum() / weight.sum())
            )
        )
    standard = needs.max() if rules.serve_all else _weighted_quantile(needs, weight, rules.min_share)
    if np.isfinite(standard):
        sentences.append(
            tr("The smallest standard ({parameter}) at which the sites reach enough is {minutes} minutes.").format(
                parameter=parameter, minutes=rounded_up(standard)
            )
        )
    else:
        sentences.append(
            tr(
                "No standard is long enough, as there is no route to these: {points}. "
                "Check the roads around them and SNAP_LIMIT, or the matrix."
            ).format(points=study.demand.describe(blocking & np.isinf(needs)))
        )
        if (routed := blocking & np.isfinite(needs)).any():
            sentences.append(
                tr("The smallest standard that reaches the others is {minutes} minutes.").format(
                    minutes=rounded_up(needs[routed].max())
                )
            )
    if can_skip:
        sentences.append(tr("You can also add sites near them, or leave them out with SKIP_UNREACHABLE."))
    return sentences


def _minutes_needed(study: Study, times: int, progress: Progress) -> Floats:
    """For each point, the response of its `times`-th nearest site."""
    nearest = np.full((times, study.demand_count), np.inf)
    for _, minutes in study.responses(progress):
        nearest = np.partition(np.vstack((nearest, minutes)), times - 1, axis=0)[:times]
    return nearest.max(axis=0)


def _weighted_quantile(values: Floats, weight: Floats, share: float) -> float:
    values, weight = values[weight > 0], weight[weight > 0]
    if share == 1:
        return float(values.max())
    order = np.argsort(values)
    reached = np.cumsum(weight[order])
    return float(values[order][np.searchsorted(reached, (share - SUM_TOLERANCE) * reached[-1])])
