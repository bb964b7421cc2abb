"""The real cities and benchmark instances, which are not in the repository."""

import os

import pytest


def reference_folder(folder, reason):
    """The folder, if it exists. Otherwise the test is skipped, or fails where the data is required."""
    if not folder.is_dir():
        (pytest.fail if os.environ.get("RESPONSE_PLANNER_REQUIRE_DATA") else pytest.skip)(reason)
    return folder
