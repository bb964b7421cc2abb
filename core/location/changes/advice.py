"""The order in which to make a plan's changes, and the sites that could stand in for its new ones."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools
from ...progress import Progress
from .losses import Losses, ties
from .request import Request

MOST_ALTERNATIVES = 5
# Of what the chosen site brings.
NEARLY_AS_GOOD = 0.8


@dataclass(frozen=True)
class Step:
    """A move has both sites."""

    closes: int | None
    opens: int | None

    def after(self, chosen: Bools) -> Bools:
        sites = np.arange(len(chosen))
        return (chosen & (sites != self.closes)) | (sites == self.opens)


@dataclass(frozen=True)
class Alternative:
    instead_of: int
    site: int
    keeps: float  # the share of the chosen site's gain


def steps(losses: Losses, request: Request, final: Bools, progress: Progress) -> list[Step]:
    """Each is the best of those that are left, so the largest gains come first and the closures last."""
    involved = np.flatnonzero(final | request.existing)
    own = replace(losses, costs=losses.costs[:, involved])
    chosen, final = request.existing[involved], final[involved]
    adds, closes, order = request.add, request.close, []
    while (chosen != final).any():
        entering, leaving = np.flatnonzero(final & ~chosen).tolist(), np.flatnonzero(chosen & ~final).tolist()
        options: dict[Step, float] = {}
        for gone in [*([None] if adds else []), *(leaving if len(entering) > adds else [])]:
            after = own.with_each(Step(gone, None).after(chosen), progress)
            options |= {Step(gone, site): after[site] for site in entering}
        if closes:
            after = own.without_each(chosen)
            options |= {Step(site, None): after[site] for site in leaving}
        step = min(options, key=options.__getitem__)
        adds, closes, chosen = adds - (step.closes is None), closes - (step.opens is None), step.after(chosen)
        order.append(Step(*(None if site is None else int(involved[site]) for site in (step.closes, step.opens))))
    return order


def alternatives(
    losses: Losses, existing: Bools, chosen: Bools, order: list[Step], progress: Progress
) -> list[Alternative]:
    """For each new site, the best others in its place, with the rest of the plan as it is."""
    found, loss = [], losses.of_plan(chosen)
    for site, moved_from in sorted((step.opens, step.closes) for step in order if step.opens is not None):
        after = losses.with_each(Step(site, None).after(chosen), progress)
        # A move's gain is over leaving its station where it is.
        without = losses.of_plan(Step(site, moved_from).after(chosen))
        allowed = after < losses.no_route
        if without >= losses.no_route:
            # This is the only route to some point, so the worst site that also reaches it is the yardstick.
            without = float(after.max(where=allowed, initial=loss))
        if ties(without, loss):
            continue
        keeps = np.where(existing | chosen | ~allowed, -np.inf, (without - after) / (without - loss))
        best = np.argsort(-keeps, kind="stable")[:MOST_ALTERNATIVES]
        found += [
            Alternative(site, other, float(keeps[other])) for other in best.tolist() if keeps[other] >= NEARLY_AS_GOOD
        ]
    return found
