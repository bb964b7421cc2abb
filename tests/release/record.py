"""Pin a release by running its own code: .venv/bin/python tests/release/record.py CHECKOUT [PART ...]

CHECKOUT is a copy of the release, such as a `git worktree` of its tag. The pins go to pinned/VERSION, where the tests
find them. First add cases for whatever the release adds, and leave the old cases as they are: earlier pins use them.
Record on the oldest QGIS that is supported, so that every version can open the files.
"""

import argparse
import configparser
import gc
import importlib.util
import os
import sys
import tempfile
from pathlib import Path

PARTS = ("files", "toolbox", "answers", "python")


def record(checkout, parts, scratch):
    from release import answers, interface, pins, script, toolbox, town

    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(checkout / "metadata.txt", "utf-8")
    release = metadata["general"]["version"]
    if "files" in parts:
        (scratch / "written").mkdir()
        town.write_files(checkout, scratch / "written")
        pins.keep_files(release, scratch / "written")
    folder = pins.copy_files(release, scratch / "files")
    if "toolbox" in parts:
        algorithms = {
            name: toolbox.describe_algorithm(toolbox.algorithm_named(name)) for name in toolbox.algorithm_names()
        }
        pins.save(release, "toolbox", {"make": toolbox.make_targets(checkout), **toolbox.packed(algorithms)})
        pins.save(release, "layers", layers_of(algorithms, folder))
    if "answers" in parts:
        pins.save(release, "answers", {case: answers.answers_of(case, folder) for case in answers.CASES})
    if "python" in parts:
        pins.save(release, "interface", {path: interface.describe(path) for path in interface.NAMES})
        pins.save(release, "results", {name: part() for name, part in script.PARTS.items()})


def layers_of(algorithms, folder):
    from release import layers

    found = {}
    for case in layers.cases():
        parameters = algorithms[case.split()[0]]["parameters"]
        found[case] = layers.written(case, [name for name, p in parameters.items() if p["type"] == "sink"], folder)
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; by default all")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    checkout = arguments.checkout.resolve()
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    sys.dont_write_bytecode = True
    # `release` is this folder, even where the checkout has one. `support` is the checkout's, as it imports the plugin.
    sys.path[0] = str(checkout / "tests")
    for name, folder in (("release", Path(__file__).resolve().parent), ("response_planner", checkout)):
        spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
        sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[name])
    from response_planner.tools.host import running_qgis

    with tempfile.TemporaryDirectory() as scratch, running_qgis():
        plugin = sys.modules["response_planner"].classFactory(None)
        plugin.initProcessing()
        try:
            record(checkout, arguments.parts or PARTS, Path(scratch))
        finally:
            plugin.unload()
            gc.collect()


if __name__ == "__main__":
    main()
