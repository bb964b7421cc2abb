#!/bin/sh
# Installs QGIS and the Python packages on Debian. Does nothing when they are already there.
set -eu
cd "$(dirname "$0")/.."

missing=
for package in qgis python3-qgis python3-scipy python3-jinja2 python3-matplotlib python3-pyproj python3-venv \
    python3-pip python3-requests qttools5-dev-tools fonts-dejavu-core git; do
    if command -v dpkg-query >/dev/null && ! dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed'; then
        missing="$missing $package"
    fi
done
if [ -n "$missing" ]; then
    echo "Installing Debian packages:$missing"
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
fi

if ! cat resources/packages.txt requirements-dev.txt | cmp -s - .venv/installed.txt; then
    echo "Installing Python packages into .venv"
    # QGIS's bindings belong to the system's Python, and were built against its NumPy.
    /usr/bin/python3 -m venv --system-site-packages .venv
    numpy=$(/usr/bin/python3 -c 'import numpy; print(numpy.__version__)')
    .venv/bin/python -m pip install --quiet -r requirements-dev.txt "numpy==$numpy"
    cat resources/packages.txt requirements-dev.txt > .venv/installed.txt
fi
