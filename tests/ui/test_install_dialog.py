"""pip installs from a folder of wheels made here, and never from an index."""

import importlib
import sys
from unittest.mock import Mock

import pytest

from response_planner.algorithms.host import installer
from response_planner.ui.install_dialog import InstallDialog, offer_packages
from support.packages import empty_profile, place, wheel


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    place(tmp_path / "python", "made-up-too", "1.0")
    with empty_profile(tmp_path, monkeypatch):
        yield tmp_path


def install(dialog):
    dialog.install_button.click()
    while dialog.busy:
        assert dialog.process.waitForFinished(120_000) or not dialog.busy
    return dialog.message.text()


def test_it_installs_only_when_asked_only_what_is_missing_and_no_numpy(folder):
    wheel(folder, "made-up", "1.2")
    dialog = InstallDialog()
    assert "do not work: made-up. Only what needs them is blocked" in dialog.message.text()
    assert not installer.package_folder().exists()
    assert "ready" in install(dialog), dialog.details.toPlainText()
    assert {path.name for path in installer.package_folder().iterdir()} == {"made_up", "made_up-1.2.dist-info"}


@pytest.mark.parametrize(
    "broken_in", [lambda profile: profile / "python", installer.package_folder], ids=["old", "own"]
)
def test_it_repairs(folder, broken_in):
    place(broken_in(folder), "made-up", "1.2", "raise ImportError('DLL load failed')")
    wheel(folder, "made-up", "1.2")
    dialog = InstallDialog()
    assert dialog.install_button.text() == "Download and repair"
    assert "DLL load failed" in dialog.details.toPlainText()
    assert "ready" in install(dialog), dialog.details.toPlainText()


def test_replacing_what_is_loaded_asks_for_a_restart(folder):
    place(folder / "python", "made-up", "1.0")
    importlib.invalidate_caches()
    importlib.import_module("made_up")
    wheel(folder, "made-up", "1.2")
    assert install(InstallDialog()) == "Installed: made-up. Restart QGIS to use them."


def test_a_package_that_cannot_be_had_does_not_hold_back_the_next(folder):
    (folder / "python" / "made_up_too" / "__init__.py").unlink()
    wheel(folder, "made-up-too", "1.0")
    dialog = InstallDialog()
    assert "could not be installed from here: made-up. " in install(dialog)
    assert f"--no-deps --target {installer.package_folder()} 'made-up>=1.2'" in dialog.details.toPlainText()


def test_without_a_python_it_gives_the_command(folder, monkeypatch):
    monkeypatch.setattr(installer, "python_command", lambda: [str(folder / "absent")])
    dialog = InstallDialog()
    assert "could not be installed" in install(dialog)
    assert "absent -m pip install" in dialog.details.toPlainText()


def test_closing_stops_the_whole_queue(folder, monkeypatch):
    (folder / "python" / "made_up_too" / "__init__.py").unlink()
    monkeypatch.setattr(installer, "python_command", lambda: [sys.executable, "-c", "import time; time.sleep(60)"])
    dialog = InstallDialog()
    dialog.install_button.click()
    dialog.reject()
    assert dialog.process.state() == dialog.process.ProcessState.NotRunning
    dialog.refresh()
    assert dialog.install_button.isEnabled()


def test_each_new_fault_opens_the_dialog_once(folder):
    def start():
        iface, show = Mock(), Mock()
        offer_packages(iface, show)
        return show.called, iface.messageBar().pushMessage.called

    assert [start(), start()] == [(True, False), (False, True)]
    (folder / "python" / "made_up_too" / "__init__.py").unlink()
    assert start() == (True, False)
    place(installer.package_folder(), "made-up", "2")
    place(installer.package_folder(), "made-up-too", "2")
    assert start() == (False, False)
