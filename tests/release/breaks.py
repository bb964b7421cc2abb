"""What would break a script or a saved model. Additions and new wording do not."""

import math
from difflib import SequenceMatcher
from itertools import combinations


def algorithm_breaks(then, now):
    if then["group"] != now["group"]:
        yield f"moved from group {then['group']} to {now['group']}"
    for name, parameter in then["parameters"].items():
        if name not in now["parameters"]:
            yield f"parameter {name} is gone"
        else:
            yield from (f"{name}: {fault}" for fault in _parameter_breaks(parameter, now["parameters"][name]))
    for name, parameter in now["parameters"].items():
        if name not in then["parameters"] and _required(parameter):
            yield f"new parameter {name} is required"
    for name, kind in then["outputs"].items():
        if now["outputs"].get(name) != kind:
            yield f"output {name} was {kind}, and is {now['outputs'].get(name, 'gone')}"


def _required(parameter):
    return not parameter.get("optional") and "default" not in parameter


def _parameter_breaks(then, now):
    if then["type"] != now["type"]:
        yield f"type was {then['type']}, and is {now['type']}"
        return
    # Every caller gives a required parameter, so it may gain a default.
    for key in ("of", "by_text", "columns", *(() if _required(then) else ("default", "made_by_default"))):
        if then.get(key) != now.get(key):
            yield f"'{key}' was {then.get(key)!r}, and is {now.get(key)!r}"
    for key in ("optional", "several"):
        if then.get(key) and not now.get(key):
            yield f"no longer {key}"
    for key in ("whole", "only_type"):
        if key in now and now[key] != then.get(key):
            yield f"newly restricted by '{key}'"
    for key in ("layers", "files"):
        if key in now and not (key in then and set(then[key]) <= set(now[key])):
            yield f"takes only these {key}: {now[key]}"
    if "range" in then and (now["range"][0] > then["range"][0] or now["range"][1] < then["range"][1]):
        yield f"range narrowed from {then['range']} to {now['range']}"
    if "options" in then:
        yield from _option_breaks(then["options"], now["options"])


def _option_breaks(then, now):
    """An option has only a number and a label, so a move is told from new wording by the labels' likeness."""
    if len(now) < len(then):
        yield "an option is gone"
        return
    changed = [k for k, label in enumerate(then) if now[k] != label]
    for k in changed:
        if then[k] in now:
            yield f"option '{then[k]}' moved from {k} to {now.index(then[k])}"

    def likeness(old, new):
        return SequenceMatcher(None, then[old].lower(), now[new].lower()).ratio()

    for a, b in combinations(changed, 2):
        if likeness(a, b) > max(likeness(a, a), 0.5) and likeness(b, a) > max(likeness(b, b), 0.5):
            yield f"options {a} and {b} seem to have changed places"


def layer_breaks(then, now):
    """Each is a geometry type and then its fields. New fields may stand anywhere among the old."""
    # A table that gains geometry still serves whatever read its fields.
    if then[0] not in (now[0], "NoGeometry"):
        yield f"geometry was {then[0]}, and is {now[0]}"
    old, new = (dict(field.rsplit(":", 1) for field in layer[1:]) for layer in (then, now))
    for name, kind in old.items():
        if new.get(name) != kind and (kind, new.get(name)) != ("int32", "int64"):
            yield f"field {name} was {kind}, and is {new.get(name, 'gone')}"
    if [name for name in new if name in old] != [name for name in old if name in new]:
        yield f"fields changed order: {', '.join(new)}"


def answer_breaks(then, now, where="answer"):
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            yield from answer_breaks(value, now[key], f"{where}.{key}") if key in now else [f"{where}.{key} is gone"]
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for k, pair in enumerate(zip(then, now, strict=True)):
            yield from answer_breaks(*pair, f"{where}[{k}]")
    elif isinstance(then, int | float) and isinstance(now, int | float):
        if not math.isclose(then, now, rel_tol=1e-6, abs_tol=1e-6):
            yield f"{where} was {then}, and is {now}"
    elif then != now:
        yield f"{where} was {then!r}, and is {now!r}"


def panel_breaks(then, now):
    """Each list of values that a project showed must still be there, in order. New values may stand among the old."""
    for kind, values in then.items():
        remaining = iter(now.get(kind, ()))
        if not all(value in remaining for value in values):
            yield f"{kind} were {values}, and are {now.get(kind, 'gone')}"


def interface_breaks(then, now):
    if then["kind"] != now["kind"]:
        yield f"was {then['kind']}, and is {now['kind']}"
        return
    for key in ("bases", "fields"):
        yield from (f"{name} is gone from its {key}" for name in then.get(key, ()) if name not in now.get(key, ()))
    for key in ("members", "value", "defaults"):
        if key in then:
            yield from answer_breaks(then[key], now[key], key)
    if then["kind"] == "call":
        if now["positional"][: len(then["positional"])] != then["positional"]:
            yield f"positional arguments were {then['positional']}, and are {now['positional']}"
        old, new = (shape["positional"] + shape["keyword"] for shape in (then, now))
        yield from (f"argument {name} is gone" for name in then["keyword"] if name not in new)
        yield from (f"new argument {name} is required" for name in new if name not in (*old, *now["defaults"]))
