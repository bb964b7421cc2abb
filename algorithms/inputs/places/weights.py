"""What demand weighs, in a council's words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ....core.arrays import Floats
from ....core.tables.values import loose
from ....core.text import number, tr

_PEOPLE = re.compile(r"(?:^|_)(?:pop(?!ular)|people|person|resident|inhabitant|habitante|poblacion|pob(?:_|$))")
_CALLS = re.compile(r"(?:^|_)(?:calls|incidents|llamadas|avisos|incidentes)(?:_|$)")
_WEIGHT = re.compile(r"(?:^|_)(?:weight|peso|demand|demanda|risk|riesgo|hazard)$")


def likely_weight(fields: Sequence[str]) -> str | None:
    return next((name for kind in (_PEOPLE, _CALLS, _WEIGHT) for name in fields if kind.search(loose(name))), None)


@dataclass(frozen=True)
class Weights:
    """Called people only where the field's name says so."""

    values: Floats
    field: str | None

    def amount(self, weight: float) -> str:
        if round(weight, 1) == 1:
            return self._worded(weight, tr("1 demand point"), tr("1 person"), tr("1 call"), tr("1 of '{field}'"))
        texts = tr("{count} demand points"), tr("{count} people"), tr("{count} calls"), tr("{count} of '{field}'")
        return self._worded(weight, *texts)

    def difference(self, weight: float) -> str:
        if round(abs(weight), 1) == 1:
            return (tr("a gain of {amount}") if weight > 0 else tr("a loss of {amount}")).format(amount=self.amount(1))
        if weight > 0:
            texts = [tr("{count} more demand points"), tr("{count} more people"), tr("{count} more calls")]
            return self._worded(weight, *texts, tr("{count} more of '{field}'"))
        texts = [tr("{count} fewer demand points"), tr("{count} fewer people"), tr("{count} fewer calls")]
        return self._worded(-weight, *texts, tr("{count} less of '{field}'"))

    def _worded(self, weight: float, *texts: str) -> str:
        """`texts` are for points, people, calls and anything else."""
        name = loose(self.field or "")
        kind = 0 if self.field is None else 1 if _PEOPLE.search(name) else 2 if _CALLS.search(name) else 3
        whole = abs(weight) >= (10 if kind == 1 else 100)
        return texts[kind].format(count=number(weight, 0 if whole else 1), field=self.field)
