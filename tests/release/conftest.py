import pytest

from release import pins


@pytest.fixture
def files(release, tmp_path):
    return pins.copy_files(release, tmp_path / "files")
