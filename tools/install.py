"""Install the plugin and its packages into a QGIS profile: python -m tools.install PROFILE_FOLDER"""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from .package import PACKAGE, ROOT, shipped_files

# The rest of requirements.txt comes with Debian's QGIS.
FROM_PIP = ("pyomo", "highspy", "shapely", "openrouteservice")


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
    specs = [line for line in (ROOT / "requirements.txt").read_text().splitlines() if line.startswith(FROM_PIP)]
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade", "--no-deps"]
    subprocess.run([*pip, "--target", str(profile / "python"), *specs], check=True)
    print(f"Installed in {profile}. Restart QGIS and tick Response Planner under Plugins > Manage and Install Plugins.")
