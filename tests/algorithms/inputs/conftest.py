import sys

import pytest


@pytest.fixture
def save(tmp_path):
    def write(content, name="table.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(tmp_path / name)

    return write


@pytest.fixture(params=["calamine", "GDAL"])
def either_reader(request, monkeypatch):
    """Workbooks are read alike with and without python-calamine."""
    if request.param == "GDAL":
        monkeypatch.setitem(sys.modules, "python_calamine", None)
