"""Starting the real QGIS application on a virtual screen, with the plugin installed and a script that drives it."""

import json
import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
_START_SECONDS = 90
# Besides turning the plugin on, these keep QGIS from the internet.
_SETTINGS = """[PythonPlugins]
response_planner=true
processing=true

[locale]
overrideFlag=true
userLocale=en

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true

[app]
plugin_installer\\checkOnStart=false

[plugin-manager]
automatically-check-for-updates=false
"""


@dataclass
class Outcome:
    exit_code: int | None  # None if QGIS had to be killed
    report: dict
    log: str


def why_unavailable():
    missing = [program for program in ("qgis", "xvfb-run") if shutil.which(program) is None]
    return f"A real QGIS window needs {' and '.join(missing)}" if missing else ""


def drive(script, folder, timeout, **arguments):
    """Run the generator `steps` of tests/desktop/SCRIPT.py inside QGIS, and then quit QGIS as a user would."""
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (folder / "tmp").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS)
    install = "import pathlib, sys, tools.install as tool; tool.copy_plugin(pathlib.Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", install, profile], cwd=TESTS.parent, check=True)
    (folder / "start.py").write_text(f"import driver\ndriver.start({script!r}, {str(folder)!r}, {arguments!r})\n")
    packages = [path for path in sys.path if path.startswith(sys.prefix) and path.endswith("site-packages")]
    environment = {key: value for key, value in os.environ.items() if not key.startswith("QGIS_CUSTOM")}
    environment |= {"QT_QPA_PLATFORM": "xcb", "TMPDIR": str(folder / "tmp"), "PROJ_NETWORK": "OFF"}
    paths = [str(TESTS / "desktop"), *packages, os.environ.get("PYTHONPATH")]
    environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1500x950x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", folder, "--code", folder / "start.py"]
    with (folder / "qgis.log").open("w") as log:
        process = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True)
        try:
            exit_code = _wait(process, folder / "report.json", timeout)
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    report = json.loads(file.read_text()) if (file := folder / "report.json").exists() else {}
    return Outcome(exit_code, report, (folder / "qgis.log").read_text(errors="replace"))


def _wait(process, report, timeout):
    """The exit code, or None after the timeout. A QGIS that has not begun the script is showing a dialog of errors."""
    with suppress(subprocess.TimeoutExpired):
        return process.wait(_START_SECONDS)
    with suppress(subprocess.TimeoutExpired):
        return process.wait(timeout) if report.exists() else None
    return None
