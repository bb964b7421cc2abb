"""Build the plugin's ZIP: python3 -m tools.package dist/response_planner.zip"""

from __future__ import annotations

import importlib.util
import sys
import zipfile
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "response_planner"
SOURCE = ("__init__.py", "old_python.py", "plugin.py", "algorithms", "core", "ui")
_ALSO_SHIPPED = ("metadata.txt", "LICENSE", "README.md", "CHANGELOG.md", "resources", "docs")


def plugin_module(name: str) -> ModuleType:
    """One of the plugin's modules, whatever the checkout is called."""
    if PACKAGE not in sys.modules and (spec := importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")):
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    return importlib.import_module(f"{PACKAGE}.{name}")


def shipped_files() -> list[Path]:
    entries = [ROOT / name for name in (*SOURCE, *_ALSO_SHIPPED)]
    files = [
        file for entry in entries for file in (entry.rglob("*") if entry.is_dir() else [entry]) if not file.is_dir()
    ]
    relative = (file.relative_to(ROOT) for file in files)
    return sorted(file for file in relative if not any(part.startswith((".", "__pycache__")) for part in file.parts))


def build_zip(target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in shipped_files():
            archive.write(ROOT / file, f"{PACKAGE}/{file.as_posix()}")
    return target


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1])))
