"""pip installs from a folder of wheels made here, and never from an index."""

import sys
import zipfile

import pytest

from response_planner.algorithms.host import dependencies, requirements
from response_planner.ui.install_dialog import InstallDialog


@pytest.fixture
def profile(tmp_path, monkeypatch):
    monkeypatch.setattr(dependencies, "LISTED", requirements.parse("absentpackage>=1.0"))
    monkeypatch.setattr(dependencies, "ALL", ("absentpackage",))
    monkeypatch.setattr(dependencies.QgsApplication, "qgisSettingsDirPath", lambda: str(tmp_path))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    monkeypatch.setattr(sys, "path", [*sys.path, str(tmp_path / "python")])
    return tmp_path


def offer_wheel(folder):
    with zipfile.ZipFile(folder / "absentpackage-1.0-py3-none-any.whl", "w") as wheel:
        about = "absentpackage-1.0.dist-info"
        wheel.writestr("absentpackage.py", "")
        wheel.writestr(
            f"{about}/METADATA", "Metadata-Version: 2.1\nName: absentpackage\nVersion: 1.0\nRequires-Dist: numpy\n"
        )
        wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{about}/RECORD", "")


def test_it_installs_only_when_asked_and_brings_no_numpy(profile):
    offer_wheel(profile)
    dialog = InstallDialog()
    assert "absentpackage" in dialog.message.text()
    assert not (profile / "python").exists()
    dialog.install_button.click()
    assert dialog.process.waitForFinished(120_000)
    assert "ready" in dialog.message.text(), dialog.details.toPlainText()
    installed = {path.name for path in (profile / "python").iterdir()} - {"__pycache__"}
    assert installed == {"absentpackage.py", "absentpackage-1.0.dist-info"}


@pytest.mark.parametrize("python", [sys.executable, "/no/such/python"])
def test_a_failure_gives_the_command(profile, monkeypatch, python):
    monkeypatch.setattr(dependencies, "_python", lambda: python)
    dialog = InstallDialog()
    dialog.install_button.click()
    dialog.process.waitForFinished(120_000)
    assert "could not be installed" in dialog.message.text()
    assert f'--no-deps --target {profile / "python"} "absentpackage>=1.0"' in dialog.details.toPlainText()
