#!/bin/sh
# Runs the test suite on Debian 13's QGIS, in a chroot that is built once. Needs root.
# Usage: test_newer.sh DATA_FOLDER [pytest options]
set -eu
cd "$(dirname "$0")/.."
data=$1
shift
root=${XDG_CACHE_HOME:-$HOME/.cache}/response_planner/trixie

if [ ! -e "$root/built" ]; then
    command -v mmdebstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq mmdebstrap; }
    rm -rf "$root"
    mkdir -p "$root"
    mmdebstrap --variant=apt --include=ca-certificates,make trixie "$root"
    touch "$root/built"
fi

rm -rf "$root/plugin"
mkdir -p "$root/plugin" "$root/data" "$root/venv"
git ls-files -co --exclude-standard | tar -cf - --ignore-failed-read -T - .git | tar -xf - -C "$root/plugin" --no-same-owner
mkdir "$root/plugin/.venv"
# The chroot reaches the package registries as the host does.
cp /etc/resolv.conf /etc/hosts "$root/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$root/host-certificates.crt"

# The mounts vanish with this private namespace.
exec unshare --mount sh -eu -c '
    root=$1 data=$2
    shift 2
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind "$root/venv" "$root/plugin/.venv"
    if [ -d "$data" ]; then mount --bind -o ro "$data" "$root/data"; data=/data; fi
    exec chroot "$root" env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 QT_QPA_PLATFORM=offscreen \
        PIP_CERT=/host-certificates.crt RESPONSE_PLANNER_DATA="$data" \
        sh -c "cd /plugin && make setup && .venv/bin/python -m pytest -q \"\$@\"" sh "${@:-tests}"
' sh "$root" "$data" "$@"
