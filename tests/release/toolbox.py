"""The toolbox as plain data, without labels or names that differ between QGIS versions."""

import re
from collections import Counter

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant

# QGIS and Qt rename these constants, but their numbers are stored in files and so stay.
_OPTIONAL = 8
_SHAPES = ["line", "point", "polygon"]
_ANY_LAYER = [*_SHAPES, "table"]
_LAYER_KINDS = {-2: _ANY_LAYER, -1: _SHAPES, 0: ["point"], 1: ["line"], 2: ["polygon"], 5: _ANY_LAYER}
_FIELD_TYPES = {1: "bool", 2: "int32", 4: "int64", 6: "real", 10: "text", 14: "date", 15: "time", 16: "datetime"}


def algorithm_named(name):
    return QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")


def algorithm_names():
    return sorted(a.name() for a in QgsApplication.processingRegistry().providerById("responseplanner").algorithms())


def describe_algorithm(algorithm):
    return {
        "group": algorithm.groupId(),
        "parameters": {d.name(): describe_parameter(d) for d in algorithm.parameterDefinitions()},
        "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
    }


def describe_parameter(definition):
    kind, stored = definition.type(), definition.toVariantMap()
    found = {"type": kind, "optional": bool(_number(definition.flags()) & _OPTIONAL), "default": _default(definition)}
    if kind == "number":
        found["whole"] = _number(definition.dataType()) == 0
        found["range"] = [definition.minimum(), definition.maximum()]
    elif kind == "enum":
        found |= {"options": definition.options(), "several": definition.allowMultiple()}
        found["by_text"] = definition.usesStaticStrings()
    elif kind == "source":
        codes = [_number(code) for code in definition.dataTypes()] or [5]
        found["layers"] = sorted({name for code in codes for name in _LAYER_KINDS.get(code, [])})
    elif kind == "field":
        found |= {"of": definition.parentLayerParameterName(), "several": definition.allowMultiple()}
        found["only_type"] = None if (code := _number(definition.dataType())) == -1 else code
    elif kind == "matrix":
        found["columns"] = len(definition.headers())
    elif kind == "file":
        patterns = re.findall(r"\*[.\w*]*", definition.fileFilter()) or [f"*.{definition.extension() or '*'}"]
        found["files"] = None if {"*", "*.*"} & set(patterns) else sorted(set(patterns))
    if definition.isDestination():
        found["made_by_default"] = bool(stored["create_by_default"])
    return {
        key: value for key, value in found.items() if value is not None and (value is not False or key == "default")
    }


def describe_layer(layer):
    fields = (f"{field.name()}:{_FIELD_TYPES[_number(field.type())]}" for field in layer.fields())
    return [QgsWkbTypes.displayString(layer.wkbType()), *fields]


def make_targets(root):
    rules = re.findall(r"^([a-z][\w -]*):(?!=)", (root / "Makefile").read_text("utf-8"), re.MULTILINE)
    return sorted({target for rule in rules for target in rule.split()})


def packed(algorithms):
    """A parameter that several algorithms define alike is written once."""
    uses = [item for algorithm in algorithms.values() for item in algorithm["parameters"].items()]
    counts = Counter((name, repr(parameter)) for name, parameter in uses)
    commonest_last = sorted(uses, key=lambda use: counts[use[0], repr(use[1])])
    shared = {name: parameter for name, parameter in commonest_last if counts[name, repr(parameter)] > 1}

    def pack(algorithm):
        own = {name: p for name, p in algorithm["parameters"].items() if shared.get(name) != p}
        return {**algorithm, "parameters": own, "shared": " ".join(n for n in algorithm["parameters"] if n not in own)}

    return {"shared": dict(sorted(shared.items())), "algorithms": {name: pack(a) for name, a in algorithms.items()}}


def unpacked(pin):
    return {
        name: {
            "group": algorithm["group"],
            "parameters": {key: dict(pin["shared"][key]) for key in algorithm["shared"].split()}
            | algorithm["parameters"],
            "outputs": algorithm["outputs"],
        }
        for name, algorithm in pin["algorithms"].items()
    }


def _number(constant):
    return int(getattr(constant, "value", constant))


def _default(definition):
    value = definition.defaultValue()
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid()
    return None if isinstance(value, QVariant) or value == "" else value
