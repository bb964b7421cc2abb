"""A new environment with the lowest stated version of each package that pip supplies: python -m tools.lowest FOLDER"""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import numpy as np

from .install import FROM_PIP
from .package import ROOT, plugin_module


def development_tools() -> list[str]:
    listed = plugin_module("algorithms.host.requirements").LISTED
    pins = [line for line in (ROOT / "requirements-dev.txt").read_text("utf-8").splitlines() if "==" in line]
    return [pin for pin in pins if pin.partition("==")[0] not in listed]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    subprocess.run([sys.executable, "-m", "venv", "--clear", "--system-site-packages", folder], check=True)
    pip = [str(folder / "bin" / "python"), "-m", "pip", "install", "--quiet"]
    subprocess.run([*pip, *development_tools(), f"numpy=={np.__version__}"], check=True)
    lowest = [f"{requirement.name}=={requirement.lowest}" for requirement in FROM_PIP.values()]
    # As users get them, so that a dependency that the list leaves out shows.
    subprocess.run([*pip, "--ignore-installed", "--no-deps", "--only-binary=:all:", *lowest], check=True)
    print(*lowest)
