"""Check the source's types and layers: python -m tools.checks

Both checkers need the package's real name, which the checkout may not have.
"""

from __future__ import annotations

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from .package import PACKAGE, ROOT, SOURCE

_SETTINGS = ROOT / "pyproject.toml"
_TYPES = [sys.executable, "-m", "mypy", f"--config-file={_SETTINGS}", f"--cache-dir={ROOT / '.mypy_cache'}"]
_LAYERS = [str(Path(sysconfig.get_path("scripts"), "lint-imports")), str(_SETTINGS), "--no-cache", "--no-logo"]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder) / PACKAGE
        package.mkdir()
        for name in (*SOURCE, "tools"):
            # Copies, because Windows allows links only with special rights.
            copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy2
            copy(ROOT / name, package / name)
        sys.exit(subprocess.call([*_TYPES, PACKAGE], cwd=folder) or subprocess.call(_LAYERS, cwd=folder))
