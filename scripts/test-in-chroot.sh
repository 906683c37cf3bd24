#!/usr/bin/env bash
# Run the whole suite on the QGIS of another Debian release: test-in-chroot.sh trixie|sid [command...]
# The chroot (about 3 GB) is kept for the next run; delete its folder to start afresh.
set -euo pipefail

suite=${1:?name a Debian release, such as trixie or sid}
shift
[ "$#" -gt 0 ] || set -- make test-all
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${CHROOT_DIR:-/var/tmp/classical-geodesy-chroots}/$suite

if [ "$(id -u)" != 0 ]; then
    echo "A chroot needs root: asking sudo."
    exec sudo --preserve-env=CHROOT_DIR "$0" "$suite" "$@"
fi

if [ ! -e "$root/.bootstrapped" ]; then
    echo "Installing Debian $suite into $root."
    command -v debootstrap >/dev/null || { apt-get update && apt-get install -y debootstrap; }
    mkdir -p "$root"
    debootstrap --variant=minbase --include=ca-certificates,make,git "$suite" "$root"
    touch "$root/.bootstrapped"
fi

# The chroot reaches the network as the host does: same resolver, hosts and trusted certificates.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/host-certificates.crt"

rm -rf "$root/src/checkout"
mkdir -p "$root/src/checkout"
tar -C "$checkout" --exclude=./.venv --exclude=./build --exclude=./dist --exclude='./.*_cache' \
    --exclude=__pycache__ -cf - . | tar -C "$root/src/checkout" --no-same-owner -xf -
if [ -d "$checkout/../shared" ] && [ ! -d "$root/src/shared" ]; then
    cp -r "$checkout/../shared" "$root/src/shared"
fi

# A private mount namespace, so that nothing stays mounted afterwards.
exec unshare --mount sh -ec '
    root=$1; shift
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    exec chroot "$root" env -i -C /src/checkout HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        PIP_CERT=/etc/ssl/host-certificates.crt VENV=/src/venv "$@"
' sh "$root" "$@"
