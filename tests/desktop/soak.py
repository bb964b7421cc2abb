"""Perform thousands of random panel actions in a real QGIS window: make soak ARGS="--actions 5000 --seed 1"

It fails on a crash, a hang, an error, or resources that grow. The seed fixes the sequence of choices, but not how far
each background job has got by the next action. Linux only.
"""

import argparse
import shutil
import statistics
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from support import real_qgis

# How much the last quarter of the samples may exceed the second. The first quarter is for loading libraries and caches.
ALLOWED_GROWTH = {"megabytes": 1.1, "descriptors": 1.1, "threads": 1, "objects": 1.1, "widgets": 1.1}


def faults_of(outcome):
    report = outcome.report
    faults = list(report.get("errors", []))
    if outcome.exit_code != 0 or not report.get("finished"):
        return [*faults, f"QGIS did not finish and quit (exit code {outcome.exit_code}):\n{outcome.log[-6000:]}"]
    samples = report["samples"]
    quarter = max(1, len(samples) // 4)
    for name, allowed in ALLOWED_GROWTH.items():
        values = [sample[name] for sample in samples]
        early, late = statistics.median(values[quarter : 2 * quarter]), statistics.median(values[-quarter:])
        print(f"{name}: {early:g} in the second quarter, {late:g} in the last ({late / early:.3f} times). {values}")
        if late > allowed * early:
            faults.append(f"The {name} grew from {early:g} to {late:g}.")
    return faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--actions", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--without", nargs="*", default=[], help="actions to leave out, when looking for a cause")
    parser.add_argument("--name", default="soak", help="the folder in build/ for the profile and the log")
    arguments = vars(parser.parse_args())
    if reason := real_qgis.why_unavailable():
        sys.exit(reason)
    folder = real_qgis.TESTS.parent / "build" / arguments.pop("name")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    print(f"Each action is logged in {folder / 'qgis.log'}.", flush=True)
    outcome = real_qgis.drive("random_actions", folder, 600 + 3 * arguments["actions"], **arguments)
    print(f"Actions: {outcome.report.get('actions')}. Reports opened: {outcome.report.get('pages')}.")
    if faults := faults_of(outcome):
        sys.exit("\n".join(faults))
    print("No crash, no hang, no error, and no resource grew by more than a tenth.")


if __name__ == "__main__":
    main()
