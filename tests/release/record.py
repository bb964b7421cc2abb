"""Pin a release by running its own code: .venv/bin/python tests/release/record.py CHECKOUT [PART ...]

CHECKOUT is a copy of the release, such as a `git worktree` of its tag. The pins go to pinned/VERSION, where the tests
find them. VERSION is that of the checkout's metadata.txt, unless --version gives another.

First add cases for whatever the release adds to layers.py, answers.py and script.py, and any new kind of stored file to
town.py or desktop.py. Leave the old cases as they are: earlier pins use them. The tests name any algorithm, output
layer or file that has no case. Record on the oldest supported QGIS, so that every version can open the files.
"""

import argparse
import configparser
import gc
import importlib.util
import os
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

PARTS = ("files", "toolbox", "answers", "projects", "python")


def version_of(checkout):
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(checkout / "metadata.txt", "utf-8")
    return metadata["general"]["version"]


def record(checkout, release, parts, scratch):
    from qgis.gui import QgsMapCanvas, QgsMessageBar

    from release import answers, desktop, interface, pins, script, toolbox, town

    canvas, bar = QgsMapCanvas(), QgsMessageBar()
    iface = SimpleNamespace(mapCanvas=lambda: canvas, messageBar=lambda: bar)
    if "files" in parts:
        (scratch / "written").mkdir()
        town.write_files(checkout, scratch / "written")
        for study in town.STUDIES:
            desktop.keep_options(iface, scratch / "written" / study)
        desktop.save_projects(iface, scratch / "written")
        pins.keep_files(release, scratch / "written")
    folder = pins.copy_files(release, scratch / "files")
    if "toolbox" in parts:
        algorithms = {
            name: toolbox.describe_algorithm(toolbox.algorithm_named(name)) for name in toolbox.algorithm_names()
        }
        pins.save(release, "toolbox", {"make": toolbox.make_targets(checkout), **toolbox.packed(algorithms)})
        runs = runs_of(algorithms, folder)
        pins.save(release, "layers", {case: layers for case, (layers, _) in runs.items()})
        pins.save(release, "figures", {case: figures for case, (_, figures) in runs.items() if figures})
    if "answers" in parts:
        pins.save(release, "answers", {case: answers.answers_of(case, folder) for case in answers.CASES})
    if "projects" in parts:
        pins.save(release, "projects", {name: desktop.shown_by(iface, folder / name) for name in desktop.PROJECTS})
    if "python" in parts:
        pins.save(release, "interface", interface.promised((checkout / "docs" / "python.md").read_text("utf-8")))
        pins.save(release, "results", {name: part() for name, part in script.PARTS.items()})


def runs_of(algorithms, folder):
    from release import layers

    found = {}
    for case, given in layers.cases().items():
        parameters = algorithms[case.split()[0]]["parameters"]
        sinks = [name for name, parameter in parameters.items() if parameter["type"] == "sink" and name not in given]
        found[case] = layers.written(case, sinks, folder)
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; by default all")
    parser.add_argument("--version", help="the release's version, where its metadata.txt gives the wrong one")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    checkout = arguments.checkout.resolve()
    release = arguments.version or version_of(checkout)
    if not arguments.parts and (Path(__file__).parent / "pinned" / release).exists():
        parser.error(f"{release} is already pinned. Give another --version, or name the parts to record again.")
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
            record(checkout, release, arguments.parts or PARTS, Path(scratch))
        finally:
            plugin.unload()
            gc.collect()


if __name__ == "__main__":
    main()
