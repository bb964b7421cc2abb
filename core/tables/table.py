"""Columns read from a layer, turned into arrays with errors that name the feature."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..progress import Progress
from ..text import listing, tr
from .numbers import Decimal, is_clock, marks_in, read_duration, read_number
from .values import as_flag, as_id, folded

T = TypeVar("T")


@dataclass(frozen=True)
class Table:
    name: str
    fids: list[int]
    columns: dict[str, list[Any]]
    shapes: list[Any]
    id_field: str | None = None
    decimal: Decimal = Decimal.DETECT
    semicolons: bool = False  # separated the file's values

    def __len__(self) -> int:
        return len(self.fids)

    def only(self, rows: Sequence[int]) -> Table:
        return replace(
            self,
            fids=[self.fids[row] for row in rows],
            columns={field: [values[row] for row in rows] for field, values in self.columns.items()},
            shapes=[self.shapes[row] for row in rows] if self.shapes else [],
        )

    def features(self, rows: Sequence[int] | Bools) -> str:
        """The chosen rows by feature id, and by the user's own id where there is one."""
        chosen = np.arange(len(self))[rows].tolist()
        names = [str(self.fids[row]) for row in chosen]
        if self.id_field:
            for place, row in enumerate(chosen[:10]):
                names[place] += f" ({self.id_field} = {as_id(self.columns[self.id_field][row]) or 'NULL'})"
        return (tr("feature {names}") if len(names) == 1 else tr("features {names}")).format(names=listing(names))

    def error(self, field: str | None, rows: Sequence[int] | Bools, problem: str) -> InputError:
        place = tr("Layer '{layer}', field '{field}', {features}") if field else tr("Layer '{layer}', {features}")
        return InputError(f"{place.format(layer=self.name, field=field, features=self.features(rows))}: {problem}")

    def converted(self, field: str, convert: Callable[[Any], T], problem: str) -> list[T]:
        """`problem` is the message, with {value} in it, for the values that `convert` refuses."""
        values, refused = [], []
        for row, value in enumerate(self.columns[field]):
            try:
                values.append(convert(value))
            except ValueError:
                refused.append(row)
        if refused:
            raise self.error(field, refused, problem.format(value=self.columns[field][refused[0]]))
        return values

    def texts(self, field: str) -> list[str]:
        """Ids, which may repeat but not be empty."""
        ids = [as_id(value) for value in self.columns[field]]
        if blank := [row for row, text in enumerate(ids) if not text]:
            raise self.error(field, blank, tr("the id is NULL or empty. Fill it in, or choose another id field."))
        return ids

    def categories(self, field: str, progress: Progress) -> list[str]:
        """Typed names, with those that differ only in letter case or spacing spelled as most often. NULL is empty."""
        names = [as_id(value) for value in self.columns[field]]
        usual: dict[str, str] = {}
        spelling = {name: usual.setdefault(folded(name), name) for name, _ in Counter(names).most_common()}
        if merged := [f"'{name}' = '{other}'" for name, other in spelling.items() if name != other]:
            progress.info(
                tr("In field '{field}', these are taken as the same: {names}.").format(
                    field=field, names=listing(merged)
                )
            )
        return [spelling[name] for name in names]

    def ids(self) -> list[str]:
        """A different id for each feature: the id field's, or else the feature id."""
        if self.id_field is None:
            return [str(fid) for fid in self.fids]
        ids = self.texts(self.id_field)
        seen: set[str] = set()
        for text in ids:
            if text in seen:
                raise self.error(
                    self.id_field,
                    [row for row, other in enumerate(ids) if other == text],
                    tr("the id '{id}' is a duplicate. Make the ids unique, or choose another id field.").format(
                        id=text
                    ),
                )
            seen.add(text)
        return ids

    def numbers(self, field: str, durations: bool = False) -> Floats:
        """NaN where the value is NULL. With `durations`, mm:ss and h:mm:ss become minutes."""
        if set(map(type, self.columns[field])) == {float}:
            return np.array(self.columns[field])
        read, decimal = read_duration if durations else read_number, self._decimal_mark(field)
        problem = tr("'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.")
        return np.array(self.converted(field, lambda value: read(value, decimal), problem), dtype=float)

    def has_clock_times(self, field: str) -> bool:
        return any(map(is_clock, self.columns[field]))

    def _decimal_mark(self, field: str) -> Decimal:
        """From the column's own values or, where those could be read either way, from the other columns."""
        if self.decimal is not Decimal.DETECT:
            return self.decimal
        certain, doubtful = marks_in(self.columns[field])
        if doubtful is not None and not certain:
            if "," not in doubtful and not self.semicolons:
                return Decimal.POINT
            others = (values for name, values in self.columns.items() if name not in (field, self.id_field))
            certain = set().union(*(marks_in(values)[0] for values in others))
            if len(certain) != 1:
                problem = tr(
                    "in '{value}' the mark could separate thousands or decimals. Set 'Decimal mark in text' "
                    "(NUMBER_FORMAT) to point (1) or comma (2)."
                )
                raise self.error(field, [self.columns[field].index(doubtful)], problem.format(value=doubtful))
        return min(certain, default=Decimal.POINT)

    def amounts(self, field: str, durations: bool = False, only: Bools | None = None) -> Floats:
        """Numbers that must all be there, and be 0 or more. Rows outside `only` count as 0."""
        values = self.numbers(field, durations)
        if only is not None:
            values[~only] = 0
        if np.isnan(values).any():
            raise self.error(field, np.isnan(values), tr("the value is NULL. Enter a number, 0 if there is none."))
        self.refuse_negative(field, values)
        if np.isinf(values).any():
            raise self.error(field, np.isinf(values), tr("the value is infinite. Enter a number."))
        return values

    def counts(self, field: str, empty: int | None = None) -> Ints:
        """Whole numbers, 0 or more. NULL is `empty`, if that is given."""
        values = self.amounts(field) if empty is None else np.nan_to_num(self.numbers(field), nan=empty)
        if (wrong := (values < 0) | (values > 1e15) | (values != np.floor(values))).any():
            raise self.error(field, wrong, tr("the value must be a whole number, 0 or more. Correct it."))
        return values.astype(np.int64)

    def weights(self, field: str | None, only: Bools | None = None) -> Floats:
        """1 each without a field."""
        weight = self.amounts(field, only=only) if field else np.ones(len(self))
        if not weight.any():
            raise InputError(
                tr("Layer '{layer}', field '{field}': every weight is 0. Choose another weight field, or none.").format(
                    layer=self.name, field=field
                )
            )
        return weight

    def refuse_negative(self, field: str, values: Floats) -> None:
        if (values < 0).any():
            problem = tr("the value {value:g} is negative. Enter 0 or more, or filter such features out.")
            raise self.error(field, values < 0, problem.format(value=values[values < 0][0]))

    def flags(self, field: str) -> Bools:
        problem = tr("'{value}' is neither yes nor no. Use 1 or 0, true or false, yes or no.")
        return np.array(self.converted(field, as_flag, problem), dtype=bool)
