"""Advice for a freed vehicle, as layers and in words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.progress import Progress
from ....core.relocation.advice import Destination, uncovered_groups
from ....core.relocation.fleet import Decision, Fleet, Reason
from ....core.text import number, tr
from ...inputs.places.points import Points
from ...outputs.outputs import Look, Outputs
from ..service import Covered, Service
from . import styles

_FIELDS = {"rank": int, "base_id": str, "minutes": float, "regained": float, "relocation": int, "reason": str}


def reason_for(decision: Decision, first: bool) -> str:
    text = {
        Reason.HOME: tr("It is the vehicle's home."),
        Reason.TAKERS_HOME: tr("It is the home of the vehicle that took this one's."),
        Reason.NEAREST_TO_HOME: tr("It is the nearest base to the vehicle's home that has room."),
        Reason.SCENARIO: tr("It is the target of scenario {detail}, whose bases are all vacant."),
        Reason.MARGINAL_COVER: tr("It regains the most uncovered demand: {detail}."),
        Reason.EXPECTED_COVER: tr("It adds the most expected cover: {detail}."),
        Reason.COMPLIANCE: tr("It is the nearest base that the compliance table lacks with {detail} available."),
        Reason.COVER_AHEAD: tr("It adds the most expected cover, on the way and once there: {detail}."),
    }[decision.reason].format(detail=number(decision.detail, 0))
    return text if first else tr("Leaving out those above: {reason}").format(reason=text)


def write_advice(
    service: Service,
    fleet: Fleet,
    ranked: Sequence[Destination],
    demand: Points,
    covered: Covered,
    outputs: Outputs,
    progress: Progress,
) -> None:
    ids, best, coverage = service.points.ids, ranked[0], covered.coverage
    rows = [
        (
            place.decision.base,
            None,
            [
                rank,
                ids[place.decision.base],
                place.minutes,
                place.regained,
                int(place.decision.relocation),
                reason_for(place.decision, rank == 1),
            ],
        )
        for rank, place in enumerate(ranked, 1)
    ]
    outputs.repeat(
        "OUTPUT", service.points, _FIELDS, rows, Look(tr("Destinations"), styles.destinations, 2), progress.part(0, 0.1)
    )
    uncovered = uncovered_groups(fleet, coverage)
    regained = np.isin(covered.group, coverage.groups_of(best.decision.base)).astype(int)
    columns = {"demand_id": (str, demand.ids), "regained": (int, regained)}
    look = Look(tr("Uncovered demand"), styles.uncovered, 1)
    outputs.copy("OUTPUT_UNCOVERED", demand, columns, look, progress.part(0.1, 1), only=uncovered[covered.group])  # type: ignore[arg-type]
    base, reason, lost = (
        ids[best.decision.base],
        reason_for(best.decision, True),
        float(coverage.weight[uncovered].sum()),
    )
    outputs.results.update(BASE_ID=base, REASON=reason, UNCOVERED_POPULATION=lost, REGAINED_POPULATION=best.regained)
    text = tr("Go to {base}, {minutes} minutes away. {reason} Of the {lost} now uncovered, that regains {regained}.")
    progress.info(
        text.format(
            base=base,
            minutes=number(best.minutes, 1),
            reason=reason,
            lost=number(lost, 0),
            regained=number(best.regained, 0),
        )
    )
