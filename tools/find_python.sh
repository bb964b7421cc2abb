#!/bin/sh
# Prints the Python that the project's commands use: that of an active conda or virtual environment if it can load
# QGIS, and otherwise that of .venv, which setup.sh builds on Debian's QGIS.
cd "$(dirname "$0")/.." || exit
if python - 2>/dev/null >&2 <<'PYTHON'
import sys
from pathlib import Path

prefix = Path(sys.prefix).resolve()
is_environment = sys.prefix != sys.base_prefix or (prefix / "conda-meta").is_dir()
if not is_environment or prefix == Path(".venv").resolve():
    sys.exit(1)
import qgis.core
PYTHON
then
    echo python
else
    echo .venv/bin/python
fi
