import os
from contextlib import nullcontext

import pytest

from support.files import run
from support.windows import windows_file_locks


@pytest.fixture(autouse=True)
def file_locks():
    """`make test` runs these tests twice, so one of the two runs follows Windows' rule for open files."""
    with windows_file_locks() if os.environ.get("GDAL_EXCEPTIONS") == "off" else nullcontext():
        yield


@pytest.fixture
def evaluate(village):
    return lambda feedback=None, **more: run("evaluate", feedback, **{**village, "MAX_MINUTES": 5, **more})
