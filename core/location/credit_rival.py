"""Probable cover, and the plan that plain maximal cover would have chosen in its place."""

from __future__ import annotations

import time
from dataclasses import replace

from ..progress import Listener, Progress
from ..search import Limits
from ..text import tr
from .credit import Credit
from .maxcover import maximal_cover
from .plan import Plan
from .probablecover import probable_cover
from .study import Study

_RIVALS_SHARE_OF_TIME = 0.25


class _Unlogged(Listener):
    """What the rival would say of its own plan must not be read as said of the planner's."""

    def __init__(self, listener: Listener) -> None:
        self._listener = listener

    def cancelled(self) -> bool:
        return self._listener.cancelled()

    def advance(self, share: float) -> None:
        self._listener.advance(share)


def plan_and_rival(
    study: Study, credit: Credit, facilities: int, limits: Limits, progress: Progress
) -> tuple[Plan, Plan | None]:
    """The plan starts from its rival, and so never scores less. There is no rival where the two goals are one."""
    rival = None
    if not credit.is_plain_cover:
        progress.status(tr("Solving plain maximal cover, to compare with"))
        allowed, started = _RIVALS_SHARE_OF_TIME * limits.seconds, time.monotonic()
        unlogged = replace(progress.part(0, 0.3), listener=_Unlogged(progress.listener))
        rival = maximal_cover(
            study, credit.standard, facilities, limits=replace(limits, seconds=allowed), progress=unlogged
        )
        limits = replace(limits, seconds=limits.seconds - min(allowed, time.monotonic() - started))
        progress = progress.part(0.3, 1)
        progress.status(tr("Working out travel times and the plan"))
    plan = probable_cover(
        study,
        credit.standard,
        facilities,
        goal=credit.goal,
        long_standard=credit.long_standard,
        forecast=credit.forecast,
        start=None if rival is None else rival.open,
        limits=limits,
        progress=progress,
    )
    return plan, rival
