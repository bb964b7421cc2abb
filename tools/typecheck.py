"""Run mypy on the source. It needs the package's real name, which the checkout may not have."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from .package import PACKAGE, ROOT, SOURCE

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / PACKAGE).symlink_to(ROOT)
        options = [f"--config-file={ROOT / 'pyproject.toml'}", f"--cache-dir={ROOT / '.mypy_cache'}"]
        targets = [f"{PACKAGE}/{name}" for name in (*SOURCE, "tools")]
        sys.exit(subprocess.call([sys.executable, "-m", "mypy", *options, *targets], cwd=folder))
