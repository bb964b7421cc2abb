import pytest


@pytest.fixture(autouse=True)
def empty_project():
    """The core never touches the QGIS project, and on QGIS 3.44 clearing it takes longer than most of these tests."""
