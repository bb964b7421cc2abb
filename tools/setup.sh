#!/bin/sh
# Installs whatever the project's commands still lack. An active environment with QGIS gets the Python packages.
# Without one, QGIS comes from Debian's packages, and the Python packages go into .venv.
set -eu
cd "$(dirname "$0")/.."

install_debian_packages() {
    command -v dpkg-query >/dev/null || return 0
    set --
    for package in qgis python3-qgis python3-scipy python3-jinja2 python3-matplotlib python3-pyproj python3-venv \
        python3-pip python3-requests qttools5-dev-tools fonts-dejavu-core git xvfb xauth; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || set -- "$@" "$package"
    done
    [ $# -gt 0 ] || return 0
    echo "Installing Debian packages: $*"
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# QGIS's bindings belong to the system's Python.
create_venv() {
    .venv/bin/python -c 'import qgis.core' 2>/dev/null && return
    if ! /usr/bin/python3 -c 'import qgis.core' 2>/dev/null; then
        echo "No Python with QGIS was found. Create and activate the environment in environment.yml." >&2
        exit 1
    fi
    /usr/bin/python3 -m venv --system-site-packages .venv
}

requirements() {
    cat resources/packages.txt requirements-dev.txt
}

python=$(sh tools/find_python.sh)
if [ "$python" = .venv/bin/python ]; then
    install_debian_packages
    installed=.venv/installed.txt
    requirements | cmp -s - "$installed" || create_venv
else
    installed=$("$python" -c 'import sys; print(sys.prefix, end="")')/response_planner_installed.txt
fi

if ! requirements | cmp -s - "$installed"; then
    echo "Installing Python packages into $(dirname "$installed")"
    # QGIS was built against this NumPy, so pip must not replace it.
    numpy=$("$python" -c 'import numpy; print(numpy.__version__, end="")')
    "$python" -m pip install --quiet -r requirements-dev.txt "numpy==$numpy"
    requirements > "$installed"
fi
