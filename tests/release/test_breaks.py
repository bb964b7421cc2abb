"""The comparisons refuse each kind of break and allow each kind of addition, on doctored copies of the pins."""

import pytest
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterNumber

from release import pins, toolbox
from release.breaks import algorithm_breaks, answer_breaks, layer_breaks, panel_breaks

GONE = object()


def pinned(name):
    return toolbox.unpacked(pins.load(pins.RELEASES[0], "toolbox"))[name]


def breaks_after(path, value):
    name, *parents, last = path.split()
    part = doctored = pinned(name)
    for key in parents:
        part = part[key]
    assert part.get(last, GONE) != value
    if value is GONE:
        del part[last]
    else:
        part[last] = value(part[last]) if callable(value) else value
    return "; ".join(algorithm_breaks(pinned(name), doctored))


@pytest.mark.parametrize(
    ("path", "value", "fault"),
    [
        ("maxcover group", "travel", "moved from group location"),
        ("maxcover parameters DELAY", GONE, "DELAY is gone"),
        ("maxcover parameters NEW", {"type": "number"}, "NEW is required"),
        ("maxcover parameters DELAY type", "string", "type was number"),
        ("maxcover parameters DELAY default", 1, "'default' was 0"),
        ("maxcover parameters DELAY default", GONE, "'default' was 0"),
        ("pmedian parameters MAX_MINUTES default", 8, "'default' was None"),
        ("maxcover parameters MATRIX_PARTIAL default", True, "'default' was False"),
        ("maxcover parameters OUTPUT_SITES made_by_default", GONE, "made_by_default"),
        ("maxcover parameters SITES optional", GONE, "no longer optional"),
        ("maxcover parameters DELAY range", lambda old: [old[0] + 1, old[1]], "narrowed"),
        ("maxcover parameters DELAY range", lambda old: [old[0], old[1] / 2], "narrowed"),
        ("maxcover parameters DELAY whole", True, "restricted"),
        ("maxcover parameters DEMAND layers", ["line"], "takes only these layers"),
        ("maxcover parameters WEIGHT_FIELD only_type", 0, "restricted"),
        ("maxcover parameters WEIGHT_FIELD of", "SITES", "'of' was 'DEMAND'"),
        ("importosm parameters INPUT files", ["*.pbf"], "takes only these files"),
        ("importosm parameters SPEEDS columns", 3, "'columns' was 2"),
        ("simulate parameters POLICIES several", GONE, "no longer several"),
        ("simulate parameters POLICIES by_text", True, "by_text"),
        ("simulate parameters POLICIES options", lambda old: old[:-1], "option is gone"),
        ("simulate parameters POLICIES options", lambda old: old[::-1], "moved from 0 to 4"),
        ("simulate parameters POLICIES options", lambda old: ["New", *old], "moved from 0 to 1"),
        ("demandgrid parameters SHAPE options", ["Hexagon cells", "Square cells"], "changed places"),
        ("maxcover outputs GAP", GONE, "GAP was outputNumber, and is gone"),
        ("maxcover outputs GAP", "outputString", "and is outputString"),
    ],
)
def test_a_break_is_named(path, value, fault):
    assert fault in breaks_after(path, value)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("maxcover parameters NEW", {"type": "source", "optional": True}),
        ("maxcover parameters NEW", {"type": "boolean", "default": False}),
        ("maxcover parameters FACILITIES optional", True),
        ("maxcover parameters FACILITIES default", 3),
        ("maxcover parameters FACILITIES whole", GONE),
        ("maxcover parameters DELAY range", lambda old: [old[0] - 1, old[1] * 2]),
        ("maxcover parameters NETWORK layers", ["line", "table"]),
        ("maxcover parameters WEIGHT_FIELD several", True),
        ("maxcover outputs NEW", "outputNumber"),
        ("simulate parameters POLICIES options", lambda old: [*old, "New"]),
        ("demandgrid parameters SHAPE options", ["Square cells", "Hexagon cells", "Triangles"]),
    ],
)
def test_an_addition_is_allowed(path, value):
    assert breaks_after(path, value) == ""


def test_a_description_sees_what_the_comparison_needs():
    number = QgsProcessingParameterNumber("N", "Label", defaultValue=0, optional=True, minValue=0, maxValue=9)
    expected = {"type": "number", "optional": True, "default": 0, "whole": True, "range": [0, 9]}
    assert toolbox.describe_parameter(number) == expected
    choice = QgsProcessingParameterEnum("E", "Label", ["a", "b"], allowMultiple=True)
    assert toolbox.describe_parameter(choice) == {"type": "enum", "options": ["a", "b"], "several": True}


@pytest.mark.parametrize(
    ("now", "fault"),
    [
        ("Point id:text n:int32", None),
        ("Point id:text new:real n:int64 last:text", None),
        ("MultiPoint id:text n:int32", "geometry was Point, and is MultiPoint"),
        ("Point id:text count:int32", "field n was int32, and is gone"),
        ("Point id:int64 n:int32", "field id was text, and is int64"),
        ("Point n:int32 id:text", "fields changed order: n, id"),
    ],
)
def test_layers(now, fault):
    assert list(layer_breaks(["Point", "id:text", "n:int32"], now.split())) == ([fault] if fault else [])


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        ({"a": [1.5 + 1e-9, None, "x"], "new": 1}, False),
        ({"a": [1.5001, None, "x"]}, True),
        ({"a": [float("nan"), None, "x"]}, True),
        ({"a": [1.5, 0, "x"]}, True),
        ({"a": [1.5, None, "y"]}, True),
        ({"a": [1.5, None]}, True),
        ({"b": [1.5, None, "x"]}, True),
    ],
)
def test_answers(now, broken):
    assert bool(list(answer_breaks({"a": [1.5, None, "x"]}, now))) == broken


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        ({"numbers": [3, 9, 2, 2], "new": [1]}, False),
        ({"numbers": [2, 3, 2]}, True),
        ({"numbers": [3, 2]}, True),
        ({}, True),
    ],
)
def test_panels(now, broken):
    assert bool(list(panel_breaks({"numbers": [3, 2, 2]}, now))) == broken
