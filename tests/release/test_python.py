"""A script written against a release's `core` still runs, and the manual lists what it may use."""

import contextlib
import functools
import inspect
import io
import re
from dataclasses import make_dataclass
from enum import IntEnum
from pathlib import Path

import pytest

from release import interface, pins, script
from release.breaks import answer_breaks, interface_breaks

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text("utf-8")


@functools.cache
def result_of(part):
    return script.PARTS[part]()


@pytest.mark.parametrize(("release", "part"), pins.each("results"))
def test_results(release, part):
    assert list(answer_breaks(pins.load(release, "results")[part], result_of(part))) == []


@pytest.mark.parametrize("release", pins.RELEASES)
def test_paths_signatures_and_fields(release):
    pinned = pins.load(release, "interface")
    assert [f"{p}: {fault}" for p in pinned for fault in interface_breaks(pinned[p], interface.describe(p))] == []


def test_the_script_calls_every_function():
    source = inspect.getsource(script)
    functions = [name for path in interface.NAMES if (name := path.split(":")[1]).islower()]
    assert [name for name in functions if not re.search(rf"\b{name}\(", source)] == []


def test_the_parts_that_no_release_has_pinned_yet_run():
    pinned = {part for _, part in pins.each("results")}
    assert all(script.PARTS[part]() for part in script.PARTS.keys() - pinned)


def words(shape):
    return [*shape.get("positional", ()), *shape.get("keyword", ()), *shape.get("members", ())]


def test_the_page_lists_the_interface_and_no_more():
    assert sorted(interface.listed(PAGE)) == sorted(interface.NAMES)
    for path, shown in interface.listed(PAGE).items():
        assert shown == [word for word in words(interface.describe(path)) if word in shown], path


@pytest.mark.parametrize("release", pins.RELEASES)
def test_the_page_leaves_out_nothing_that_is_pinned(release):
    page = interface.listed(PAGE)
    for path, shape in pins.load(release, "interface").items():
        assert set(words(shape)) <= set(page[path]), path


def test_the_examples_print_what_the_page_says():
    examples, names = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL), {}
    assert len(examples) == 2
    for example in examples:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(example, names)
        assert printed.getvalue().splitlines() == re.findall(r"^print\(.*  # (.*)", example, re.MULTILINE) != []


def model(study, count, delay=3.0, *, gap=0.0): ...


@pytest.mark.parametrize(
    ("then", "now", "fault"),
    [
        (model, lambda study, count=1, delay=3.0, more=1, gap=0.0, *, new=None: 0, None),
        (model, lambda count, study, delay=3.0, *, gap=0.0: 0, "positional arguments were"),
        (model, lambda study, number, delay=3.0, *, gap=0.0: 0, "positional arguments were"),
        (model, lambda study, count, more=1, delay=3.0, *, gap=0.0: 0, "positional arguments were"),
        (model, lambda study, count, *, delay=3.0, gap=0.0: 0, "positional arguments were"),
        (model, lambda study, /, count, delay=3.0, *, gap=0.0: 0, "positional arguments were"),
        (model, lambda study, count, delay=2.0, *, gap=0.0: 0, "defaults.delay was 3.0"),
        (model, lambda study, count, delay, *, gap=0.0: 0, "defaults.delay is gone"),
        (model, lambda study, count, delay=3.0: 0, "argument gap is gone"),
        (model, lambda study, count, delay=3.0, *, gap=0.0, new: 0, "new argument new is required"),
        (make_dataclass("R", ["a"]), make_dataclass("R", ["a", ("b", int, 0)]), None),
        (make_dataclass("R", ["a"]), make_dataclass("R", ["a", "b"]), "new argument b is required"),
        (make_dataclass("R", ["a"]), lambda a: 0, "a is gone from its fields"),
        (IntEnum("E", "A B"), IntEnum("E", "A B C"), None),
        (IntEnum("E", "A B"), IntEnum("E", "B A"), "members.A was 1"),
        (KeyError, ValueError, "LookupError is gone"),
        (property(model), model, "was attribute"),
        (-1, -2, "value was -1"),
    ],
)
def test_the_comparison_tells_breaks_from_additions(then, now, fault):
    found = "; ".join(interface_breaks(interface.describe_object(then), interface.describe_object(now)))
    assert fault in found if fault else not found
