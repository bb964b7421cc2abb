#!/bin/sh
# Runs the test suite on a newer Debian's QGIS, in a chroot that is built once. Needs root.
# Usage: test_newer.sh DEBIAN_SUITE DATA_FOLDER [pytest options]
set -eu
cd "$(dirname "$0")/.."
suite=$1 data=$2
shift 2
root=${XDG_CACHE_HOME:-$HOME/.cache}/response_planner/${suite:?}

if [ ! -e "$root/built" ]; then
    command -v mmdebstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq mmdebstrap; }
    rm -rf "$root"
    mkdir -p "$root"
    # The chroot uses the host's mirror, so it takes the host's rules on how old a mirror's index may be.
    apt-config dump Acquire::Check-Valid-Until Acquire::Check-Date > "$root.apt.conf"
    mmdebstrap --variant=apt --aptopt="$root.apt.conf" --include=ca-certificates,make "$suite" "$root"
    touch "$root/built"
fi

copy=$(mktemp -d "$root/tmp/plugin.XXXXXX")
trap 'rm -rf "$copy"' EXIT
trap 'exit 130' INT TERM
git ls-files -z -co --exclude-standard | tar -cf - --null --ignore-failed-read -T - | tar -xf - -C "$copy" --no-same-owner
# A test clones the checkout, and a worktree's .git points outside the chroot.
git -C "$copy" init --quiet --initial-branch=main
git -C "$copy" add --all
git -C "$copy" -c user.name=test -c user.email=test@example.org commit --quiet --message "Copy the working tree"
mkdir -p "$copy/.venv" "$root/data" "$root/venv"
if [ -d "$data/../cases" ]; then mkdir -p "$root/cases"; fi
# The chroot reaches the package registries as the host does.
cp /etc/resolv.conf /etc/hosts "$root/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$root/host-certificates.crt"

# The mounts vanish with this private namespace.
unshare --mount sh -eu -c '
    root=$1 copy=$2 data=$3
    shift 3
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind "$root/venv" "$copy/.venv"
    if [ -d "$data/../cases" ]; then mount --bind -o ro "$data/../cases" "$root/cases"; fi
    if [ -d "$data" ]; then mount --bind -o ro "$data" "$root/data"; data=/data; fi
    exec chroot "$root" env -i -C "${copy#"$root"}" HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
        QT_QPA_PLATFORM=offscreen PIP_CERT=/host-certificates.crt RESPONSE_PLANNER_DATA="$data" \
        sh -c "make setup && dpkg-query -W qgis python3 && .venv/bin/python -m pytest -q \"\$@\"" sh "${@:-tests}"
' sh "$root" "$copy" "$data" "$@"
