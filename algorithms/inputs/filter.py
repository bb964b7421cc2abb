"""FILTER: the records that a QGIS expression picks."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext

from ...core.arrays import Bools
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import number, tr
from .inputs import Inputs
from .layer import Layer


def passing_filter(inputs: Inputs, layer: Layer, fids: list[int], progress: Progress) -> Bools:
    text = inputs.text("FILTER")
    if not text.strip():
        return np.ones(len(fids), dtype=bool)
    expression, context = QgsExpression(text), QgsExpressionContext(inputs.context.expressionContext())
    context.setFields(layer.fields)
    if expression.hasParserError() or not expression.prepare(context) or expression.hasEvalError():
        problem = (expression.parserErrorString() or expression.evalErrorString()).strip()
        raise InputError(
            tr("FILTER cannot be used on '{layer}': {problem}. Correct it.").format(layer=layer.name, problem=problem)
        )
    passed = set()
    for feature in layer.features(progress):
        context.setFeature(feature)
        if expression.evaluate(context):
            passed.add(feature.id())
        if expression.hasEvalError():
            text = tr("FILTER fails on feature {fid} of '{layer}': {problem}. Correct it.")
            raise InputError(text.format(fid=feature.id(), layer=layer.name, problem=expression.evalErrorString()))
    counted = np.array([fid in passed for fid in fids])
    if not counted.any():
        raise InputError(tr("FILTER picks no record of '{layer}'. Correct it.").format(layer=layer.name))
    progress.info(
        tr("FILTER picks {count} of {total} records.").format(count=number(counted.sum()), total=number(len(fids)))
    )
    return counted
