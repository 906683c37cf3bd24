#!/usr/bin/env bash
# mypy on the source. It needs the package under its own name, whatever the checkout is called.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/classical_geodesy"
cp -r "$checkout"/{__init__.py,algorithms,core,georef,gui,provider} "$scratch/classical_geodesy"
cp "$checkout"/scripts/*.py "$scratch"
cd "$scratch"
"$1" -m mypy --config-file "$checkout/pyproject.toml" --cache-dir "$checkout/.mypy_cache" .
