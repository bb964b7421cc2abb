"""A response force, today and as planned."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.location.force_audit import Muster
from ....core.location.plan import Plan
from ....core.text import listing, number, percent, tr
from ...inputs.places.names import spoken
from ...plans.standing import compared, weights_of
from .reading import Force


@dataclass(frozen=True)
class Result:
    force: Force
    plan: Plan
    today: Muster
    planned: Muster

    def covered(self, muster: Muster) -> float:
        return float(np.average(muster.complete, weights=self.force.study.demand.weight))

    def share(self, muster: Muster) -> float:
        """As expected, where there is a calibration."""
        return (
            self.covered(muster)
            if muster.chance is None
            else float(np.average(muster.chance, weights=self.force.study.demand.weight))
        )

    def answer(self) -> str:
        if self.planned.chance is None:
            lead = tr("The share with a whole force within {minutes} minutes is {share}")
        else:
            lead = tr("The share expected to have a whole force within {minutes} minutes is {share}")
        share, weights = self.share(self.planned), weights_of(self.force.demand)
        lead, total = lead.format(minutes=number(self.plan.rules.standard), share=percent(share)), weights.values.sum()
        if not (
            new := [spoken(self.force.names[site]) for site in np.flatnonzero(self.plan.open & ~self.force.existing)]
        ):
            return tr("{lead}: {amount} of {total}.").format(
                lead=lead, amount=weights.amount(share * total), total=number(total, 0)
            )
        return (
            f"{tr('Open {new}').format(new=listing(new, 5))}. {compared(lead, share, self.share(self.today), weights)}"
        )
