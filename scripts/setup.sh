#!/usr/bin/env bash
# Install what is missing on Debian or Ubuntu: setup.sh qgis, or setup.sh tools VENV for the test tools too.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis python3-qgis python3-pyproj python3-numpy python3-gdal)
if [ "$1" = tools ]; then
    packages+=(python3-venv geographiclib-tools proj-bin xvfb xauth fonts-dejavu-core qttools5-dev-tools git)
fi

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. Make sure that the equivalents of these are installed: ${packages[*]}"
    packages=()
fi
missing=()
for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ "${#missing[@]}" -gt 0 ]; then
    echo "These system packages are missing, and will now be installed with apt-get: ${missing[*]}"
    as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -q
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "${missing[@]}"
fi

if [ "$1" = tools ] && ! cmp -s requirements-dev.txt "$2/requirements-dev.txt"; then
    echo "Installing the test tools into $2."
    # QGIS's bindings belong to the system's Python.
    /usr/bin/python3 -m venv --system-site-packages "$2"
    "$2/bin/python" -m pip install -q -r requirements-dev.txt
    cp requirements-dev.txt "$2/"
fi

if [ "$1" = tools ] && ! cmp -s requirements-stubs.txt "$2/qt6-stubs/requirements-stubs.txt"; then
    echo "Fetching the stubs of PyQt6 and QGIS 4 into $2/qt6-stubs."
    # Out of Python's path, where they would hide the real bindings. Stubs are the same in every platform's wheel.
    rm -rf "$2/qt6-stubs"
    "$2/bin/python" -m pip install -q --no-deps --no-compile --only-binary=:all: --python-version 3.11 \
        --platform manylinux_2_34_x86_64 --target "$2/qt6-stubs" -r requirements-stubs.txt
    cp requirements-stubs.txt "$2/qt6-stubs/"
fi
