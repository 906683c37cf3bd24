#!/usr/bin/env bash
# Install what is missing:
#   setup.sh qgis         QGIS, on Debian or Ubuntu
#   setup.sh tools VENV   that, and the test tools in a virtual environment
#   setup.sh conda DIR    QGIS 3.44 from conda-forge with the test tools, in DIR
set -euo pipefail
cd "$(dirname "$0")/.."

qgis_packages=(qgis python3-qgis python3-pyproj python3-numpy python3-gdal)
test_packages=(geographiclib-tools proj-bin xvfb xauth fonts-dejavu-core git)

system_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that the equivalents of these are installed: $*"
        return
    fi
    local missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    if [ "${#missing[@]}" -gt 0 ]; then
        echo "These system packages are missing, and will now be installed with apt-get: ${missing[*]}"
        [ "$(id -u)" = 0 ] || as_root=(sudo)
        "${as_root[@]}" apt-get update -q
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "${missing[@]}"
    fi
}

test_tools() {
    if ! cmp -s requirements-dev.txt "$1/requirements-dev.txt"; then
        echo "Installing the test tools into $1."
        "$1/bin/python" -m pip install -q -r requirements-dev.txt
        cp requirements-dev.txt "$1/"
    fi
    if ! cmp -s requirements-stubs.txt "$1/qt6-stubs/requirements-stubs.txt"; then
        echo "Fetching the stubs of PyQt6 and QGIS 4 into $1/qt6-stubs."
        # Out of Python's path, where they would hide the real bindings. Stubs are the same in every platform's wheel.
        rm -rf "$1/qt6-stubs"
        "$1/bin/python" -m pip install -q --no-deps --no-compile --only-binary=:all: --python-version 3.11 \
            --platform manylinux_2_34_x86_64 --target "$1/qt6-stubs" -r requirements-stubs.txt
        cp requirements-stubs.txt "$1/qt6-stubs/"
    fi
}

case $1 in
qgis)
    system_packages "${qgis_packages[@]}"
    ;;
tools)
    system_packages "${qgis_packages[@]}" "${test_packages[@]}" python3-venv qttools5-dev-tools
    # QGIS's bindings belong to the system's Python.
    [ -x "$2/bin/pip" ] || /usr/bin/python3 -m venv --system-site-packages "$2"
    test_tools "$2"
    ;;
conda)
    if ! command -v micromamba >/dev/null; then
        echo "QGIS 3.44 comes from conda-forge, which needs the program micromamba, and that was not found." >&2
        echo "Install micromamba (conda-forge has a package of that name), put it on your PATH, and run this again." >&2
        exit 1
    fi
    system_packages "${test_packages[@]}"
    if [ ! -e "$2/.complete" ]; then
        echo "Installing QGIS 3.44 from conda-forge into $2 (3 GB)."
        micromamba create -q -y -p "$2" -c conda-forge qgis=3.44.7 pip
        touch "$2/.complete"
    fi
    test_tools "$2"
    ;;
esac
