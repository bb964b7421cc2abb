"""Running an algorithm or a saved model on a release's files."""

import os
from contextlib import contextmanager
from unittest import mock

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProcessingUtils, QgsProject

from release.toolbox import algorithm_named, describe_parameter
from support.layers import TEMPORARY, Feedback
from support.ors_server import OrsServer


def opened(name, folder):
    if not name.endswith(".model3"):
        return algorithm_named(name).create()
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / name))
    valid, issues = model.validate()
    assert valid, issues
    return model


def run(name, parameters, folder, layers=()):
    """The results, with each of `layers` made and loaded. A value "@name" is that file of `folder`."""
    given = {key: _located(value, folder) for key, value in parameters.items()}
    given |= dict.fromkeys(layers, TEMPORARY)
    context, algorithm = QgsProcessingContext(), opened(name, folder)
    context.setProject(QgsProject.instance())
    for sink in algorithm.destinationParameterDefinitions():
        if not describe_parameter(sink).get("optional"):
            given.setdefault(sink.name(), TEMPORARY)
    with _server_for(name) as connection:
        given |= connection
        accepted, reason = algorithm.checkParameterValues(given, context)
        assert accepted, reason
        # A model says why a step failed only in the log.
        feedback = Feedback()
        results, succeeded = algorithm.run(given, context, feedback)
    assert succeeded, "\n".join([name, *feedback.lines[-5:]])
    for key in layers:
        value = results.get(key)
        results[key] = value and (
            context.takeResultLayer(value) or QgsProcessingUtils.mapLayerFromString(value, context)
        )
    return results


def _located(value, folder):
    if isinstance(value, list):
        return [_located(item, folder) for item in value]
    return str(folder / value[1:]) if str(value).startswith("@") else value


@contextmanager
def _server_for(name):
    """The openrouteservice algorithms get the loopback server, with no key and no proxy."""
    if not name.startswith("ors"):
        yield {}
        return
    kept = {k: v for k, v in os.environ.items() if not (k.startswith("ORS_") or k.lower().endswith("_proxy"))}
    server = OrsServer()
    server.population = True
    try:
        with mock.patch.dict(os.environ, kept, clear=True):
            yield {"URL": server.url, "REUSE": False}
    finally:
        server.close()
