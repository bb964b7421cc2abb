"""The codes by which a road layer says which way each line may be driven."""

from __future__ import annotations

import re

import numpy as np

from ....core.arrays import Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.cells import distinct
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import tr
from ....core.travel.direction import Direction
from ..inputs import Inputs
from .road_faults import counted

# In lower case, and without spaces, hyphens and underscores between letters.
_WORDS = {
    Direction.BOTH: "both b no n false 0 twoway bothways bothdirections bidirectional bi reversible alternating",
    Direction.FORWARD: "forward f ft yes y true 1 + oneway fromto with positive indirection samedirection si sí",
    Direction.BACKWARD: "backward t tf reverse -1 tofrom against negative inoppositedirection oppositedirection",
    Direction.CLOSED: "closed blocked impassable neither",
}
_USUAL = {word: direction for direction, words in _WORDS.items() for word in words.split()}


def read_directions(inputs: Inputs, table: Table, field: str | None, progress: Progress) -> Ints:
    default = Direction(inputs.choice("DEFAULT_DIRECTION"))
    if field is None:
        return np.full(len(table), default)
    different, which = distinct(table.columns[field])
    codes = [_code(cell) for cell in different]
    own = _own_codes(inputs, codes)
    usual = {code: _USUAL.get(re.sub(r"(?<=[a-z])[\s_-]+(?=[a-z])", "", code)) for code in codes}
    # In "one way? Y or N" it is no. Beside FT and TF, or where B already says both, it is neither.
    seen, neither = set(codes), np.zeros(len(table), dtype=bool)
    if "n" in seen - own.keys() and (seen & {"ft", "tf"} or ("b" in seen and seen & {"f", "t"})):
        usual["n"] = Direction.CLOSED
        what = tr("Roads taken as closed, as '{field}' is N beside codes such as FT and TF").format(field=field)
        remedy = tr("If N means a two-way street there, set VALUE_BOTH to N.")
        neither = np.array([code == "n" for code in codes])[which]
        (progress.warn if neither.mean() > 0.1 else progress.info)(f"{counted(table, neither, what)} {remedy}")
    meanings = [own.get(code, usual[code] if code else default) for code in codes]
    problem = tr(
        "'{value}' is not a known direction. Use forward, backward, both or closed, or list your own codes in "
        "VALUE_FORWARD, VALUE_BACKWARD, VALUE_BOTH and VALUE_CLOSED."
    )
    table.refuse(field, np.array([meaning is None for meaning in meanings])[which], problem)
    directions: Ints = np.array(meanings, dtype=np.int64)[which]
    if (closed := (directions == Direction.CLOSED) & ~neither).any():
        progress.info(counted(table, closed, tr("Roads that '{field}' closes").format(field=field)))
    return directions


def _code(value: object) -> str:
    return re.sub(r"^(-?\d+)\.0+$", r"\1", as_id(value).lower())


def _own_codes(inputs: Inputs, present: list[str]) -> dict[str, Direction]:
    texts = {direction: inputs.text(f"VALUE_{direction.name}") for direction in Direction}
    own: dict[str, Direction] = {}
    for direction, text in texts.items():
        # A code may itself hold a comma.
        for code in filter(None, map(_code, [text] if _code(text) in present else re.split("[,;]", text))):
            if own.setdefault(code, direction) is not direction:
                problem = tr("The code '{code}' is in both VALUE_{one} and VALUE_{other}. Keep it in one of them.")
                raise InputError(problem.format(code=code, one=own[code].name, other=direction.name))
    return own
