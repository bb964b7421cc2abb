"""Whatever a script or a saved model could name in a release is still there, and means the same."""

import pytest

from release import layers, pins, toolbox
from release.breaks import algorithm_breaks, answer_breaks, layer_breaks

PINNED = {release: toolbox.unpacked(pins.load(release, "toolbox")) for release in pins.RELEASES}


@pytest.mark.parametrize(("release", "algorithms"), [("0.1.0", 29), ("0.2.0", 40)])
def test_the_release_is_pinned(release, algorithms):
    assert len(PINNED[release]) == algorithms


@pytest.mark.parametrize(("release", "name"), [(release, name) for release in PINNED for name in PINNED[release]])
def test_parameters_and_outputs(release, name):
    assert name in toolbox.algorithm_names()
    today = toolbox.describe_algorithm(toolbox.algorithm_named(name))
    assert list(algorithm_breaks(PINNED[release][name], today)) == []


@pytest.mark.usefixtures("quick_tuning")
@pytest.mark.parametrize(("release", "case"), pins.each("layers"))
def test_geometry_fields_and_figures(release, case, files):
    then = pins.load(release, "layers")[case]
    now, figures = layers.written(case, list(then), files)
    assert list(now) == list(then)
    assert [f"{sink}: {fault}" for sink in then for fault in layer_breaks(then[sink], now[sink])] == []
    assert list(answer_breaks(pins.load(release, "figures").get(case, {}), figures)) == []


@pytest.mark.parametrize("release", pins.RELEASES)
def test_every_output_layer_is_pinned(release):
    pinned = {(case.split()[0], sink) for case, sinks in pins.load(release, "layers").items() for sink in sinks}
    parameters = ((name, *item) for name, a in PINNED[release].items() for item in a["parameters"].items())
    assert pinned == {(name, key) for name, key, parameter in parameters if parameter["type"] == "sink"}


@pytest.mark.parametrize("release", pins.RELEASES)
def test_make_targets(release, root):
    assert set(pins.load(release, "toolbox")["make"]) <= set(toolbox.make_targets(root))
