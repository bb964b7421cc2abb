"""Evaluating FILTER on each record."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeatureRequest, QgsFields

from ....core.arrays import Bools
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ..inputs import Inputs
from ..layer import Layer
from .rewriting import Rewriter
from .views import Views


def passing_filter(inputs: Inputs, layer: Layer, fids: list[int], progress: Progress) -> Bools:
    text = inputs.text("FILTER")
    if not text.strip():
        return np.ones(len(fids), dtype=bool)
    written = QgsExpression(text)
    if written.hasParserError():
        raise _unusable(layer, written.parserErrorString())
    named = (layer.find_field(name) for name in written.referencedColumns())
    views = Views(layer.cells(named, progress.part(0, 0.2)), layer.fields.names(), progress)
    typed = Rewriter(layer, views, inputs.context.expressionContext()).of(written.rootNode())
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
    fields, context = QgsFields(layer.fields), QgsExpressionContext(inputs.context.expressionContext())
    for name in views.columns:
        # An expression goes by each value's own type, not by its field's.
        fields.append(compat.new_field(name, str))
    context.setFields(fields)
    if expression.hasParserError() or not expression.prepare(context) or expression.hasEvalError():
        raise _unusable(layer, expression.parserErrorString() or expression.evalErrorString())
    request = QgsFeatureRequest()
    whole = {"$currentfeature", "attribute", "attributes", "eval", "var"} & set(expression.referencedFunctions())
    if not expression.needsGeometry() and not whole:
        request.setFlags(compat.NO_GEOMETRY)
    row_of, passed = {fid: row for row, fid in enumerate(views.table.fids)}, set()
    columns = list(views.columns.values())
    for feature in layer.features(progress, request):
        if (row := row_of.get(fid := feature.id())) is None:
            continue
        if columns:
            own = feature.attributes()
            feature.setFields(fields, False)
            feature.setAttributes(own + [values[row] for values in columns])
        context.setFeature(feature)
        if expression.evaluate(context):
            passed.add(fid)
        if expression.hasEvalError():
            text = tr("FILTER fails on feature {fid} of '{layer}': {problem}. Correct it.")
            raise InputError(text.format(fid=fid, layer=layer.name, problem=expression.evalErrorString()))
    return passed
