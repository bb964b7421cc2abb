"""Columns read from a layer, turned into arrays with errors that name the feature."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import InputError
from ...core.text import listing, tr
from .values import as_flag, as_id, as_number

T = TypeVar("T")


@dataclass(frozen=True)
class Table:
    name: str
    fids: list[int]
    columns: dict[str, list[Any]]
    shapes: list[Any]
    id_field: str | None = None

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

    def numbers(self, field: str) -> Floats:
        """NaN where the value is NULL."""
        problem = tr("'{value}' is not a number. Correct it, or choose another field.")
        return np.array(self.converted(field, as_number, problem), dtype=float)

    def amounts(self, field: str) -> Floats:
        """Numbers that must all be there, and be 0 or more."""
        values = self.numbers(field)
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

    def weights(self, field: str | None) -> Floats:
        """1 each without a field."""
        weight = self.amounts(field) if field else np.ones(len(self))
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
