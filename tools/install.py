"""Install the plugin and its packages into a QGIS profile: python -m tools.install PROFILE_FOLDER"""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from .package import PACKAGE, ROOT, plugin_module, shipped_files

FROM_PIP = {name: r for name, r in plugin_module("algorithms.host.requirements").LISTED.items() if not r.from_qgis}


def copy_plugin(profile: Path) -> None:
    folder = profile / "python" / "plugins" / PACKAGE
    if folder.is_symlink() or (folder / ".git").exists():
        sys.exit(f"{folder} is a link or a git clone, so it was left alone. Update it with git, or remove it first.")
    shutil.rmtree(folder, ignore_errors=True)
    for file in shipped_files():
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / file, folder / file)


if __name__ == "__main__":
    profile = Path(sys.argv[1])
    copy_plugin(profile)
    _, *arguments = plugin_module("algorithms.host.installer").pip_command(FROM_PIP.values(), profile)
    # The environment's own Python has pip where the system's may not.
    subprocess.run([sys.executable, *arguments, "--quiet"], check=True)
    print(f"Installed in {profile}. Restart QGIS and tick Response Planner under Plugins > Manage and Install Plugins.")
