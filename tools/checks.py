"""Check the source's types and layers: python -m tools.checks

Both checkers need the package's real name, which the checkout may not have.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from .package import PACKAGE, ROOT, SOURCE

_SETTINGS = ROOT / "pyproject.toml"
_TYPES = [sys.executable, "-m", "mypy", f"--config-file={_SETTINGS}", f"--cache-dir={ROOT / '.mypy_cache'}"]
_LAYERS = [str(Path(sys.executable).with_name("lint-imports")), str(_SETTINGS), "--no-cache", "--no-logo"]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder) / PACKAGE
        package.mkdir()
        for name in (*SOURCE, "tools"):
            (package / name).symlink_to(ROOT / name)
        sys.exit(subprocess.call([*_TYPES, PACKAGE], cwd=folder) or subprocess.call(_LAYERS, cwd=folder))
