"""Evaluating FILTER on each record."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFields

from ....core.arrays import Bools
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ..inputs import Inputs
from ..layer import Layer
from .nesting import MOST_EVALUATED_LEVELS, MOST_PARSED_LEVELS, check_nesting
from .rewriting import Rewriter
from .views import Views

# QGIS's groups of functions that read only their arguments, by their first word.
_PLAIN_GROUPS = {"Conditionals", "Conversions", "Date", "Math", "String"}


def passing_filter(inputs: Inputs, layer: Layer, fids: list[int], progress: Progress) -> Bools:
    text = inputs.text("FILTER")
    if not text.strip():
        return np.ones(len(fids), dtype=bool)
    check_nesting(text, MOST_PARSED_LEVELS)
    written = QgsExpression(text)
    if written.hasParserError():
        raise _unusable(layer, written.parserErrorString())
    named = (layer.find_field(name) for name in written.referencedColumns())
    views = Views(layer.cells(named, progress.part(0, 0.2)), layer.fields.names(), progress)
    typed = Rewriter(layer, views, inputs.context.expressionContext()).rewrite(written.rootNode())
    check_nesting(typed, MOST_EVALUATED_LEVELS)
    passed = _evaluate(QgsExpression(typed), inputs, layer, views, progress.part(0.2, 1))
    counted = np.array([fid in passed for fid in fids], dtype=bool)
    if not counted.any():
        raise InputError(tr("FILTER picks no record of '{layer}'. Correct it.").format(layer=layer.name))
    progress.info(
        tr("FILTER picks {count} of {total} records.").format(count=number(counted.sum()), total=number(len(fids)))
    )
    return counted


def _unusable(layer: Layer, problem: str) -> InputError:
    text = tr("FILTER cannot be used on '{layer}': {problem}. Correct it.")
    return InputError(text.format(layer=layer.name, problem=problem.strip()))


def _evaluate(expression: QgsExpression, inputs: Inputs, layer: Layer, views: Views, progress: Progress) -> set[int]:
    """The feature ids that pass."""
    columns = _own_values(expression, layer, views)
    fields = QgsFields(layer.fields) if columns is None else QgsFields()
    for name in views.columns if columns is None else columns:
        # An expression goes by each value's own type, not by its field's.
        fields.append(compat.new_field(name, str))
    context = QgsExpressionContext(inputs.context.expressionContext())
    context.setFields(fields)
    if expression.hasParserError() or not expression.prepare(context) or expression.hasEvalError():
        raise _unusable(layer, expression.parserErrorString() or expression.evalErrorString())

    def passes(fid: int, feature: QgsFeature, values: list[object]) -> bool:
        feature.setFields(fields, False)
        feature.setAttributes(values)
        context.setFeature(feature)
        result = bool(expression.evaluate(context))
        if expression.hasEvalError():
            text = tr("FILTER fails on feature {fid} of '{layer}': {problem}. Correct it.")
            raise InputError(text.format(fid=fid, layer=layer.name, problem=expression.evalErrorString()))
        return result

    fids = views.table.fids
    if columns is None:
        added = {fid: [values[row] for values in views.columns.values()] for row, fid in enumerate(fids)}
        features = (feature for feature in layer.features(progress) if feature.id() in added)
        return {one.id() for one in features if passes(one.id(), one, one.attributes() + added[one.id()])}
    known: dict[tuple[object, ...], bool] = {}
    passed = set()
    for row, (fid, values) in enumerate(zip(fids, zip(*columns.values(), strict=True), strict=True)):
        if row % 4096 == 0:
            progress.step(row / len(fids))
        if values not in known:
            known[values] = passes(fid, QgsFeature(fid), list(values))
        if known[values]:
            passed.add(fid)
    return passed


def _own_values(expression: QgsExpression, layer: Layer, views: Views) -> dict[str, list[Any]] | None:
    """The columns that it reads, if it needs nothing else of a feature, so that like rows are evaluated once."""
    names = set(expression.referencedColumns())
    used = set(expression.referencedFunctions())
    groups = {function.group().partition(" ")[0] for function in QgsExpression.Functions() if function.name() in used}
    if not names or not groups <= _PLAIN_GROUPS or {"rand", "randf"} & used:
        return None
    columns = {name: views.columns[name] for name in names if name in views.columns}
    for name in names - columns.keys():
        cells = views.table.columns.get(name)
        # Anything but text has been made into Python's own types.
        if cells is None or not set(map(type, cells)) <= {str, type(None)}:
            return None
        columns[name] = cells
    return columns
