"""Whether a file that GDAL has written has its end. Most drivers do not report that they could not write it."""

from __future__ import annotations

import os
import re
import struct
import zipfile
from pathlib import Path

_TAIL = 100  # bytes
_MAPINFO_BLOCK = 256  # bytes
_LINE_END = rb"\n"
_LAST_WORDS = {
    **dict.fromkeys((".csv", ".tsv", ".geojsonl", ".geojsons", ".json", ".mif", ".mid"), _LINE_END),
    **dict.fromkeys((".kml", ".gml", ".gpx"), rb"</(kml|gpx|(\w+:)?FeatureCollection)>\s*"),
    ".dxf": rb"EOF\s*",
}
_COMPANIONS = {".shp": (".dbf", ".shx"), ".dbf": (".shp", ".shx"), ".tab": (".dat", ".map"), ".mif": (".mid",)}


def ends_properly(path: Path) -> bool:
    """With the files that belong to it. True for a format whose end we do not know."""
    companions = [path.with_suffix(suffix) for suffix in _COMPANIONS.get(path.suffix.lower(), ())]
    try:
        return all(_has_its_end(file) for file in (path, *companions) if file.exists())
    except (OSError, struct.error):
        return False


def _has_its_end(path: Path) -> bool:
    suffix, size = path.suffix.lower(), os.path.getsize(path)
    with open(path, "rb") as file:
        head = file.read(32)
        file.seek(max(size - _TAIL, 0))
        tail = file.read()
    if suffix in (".dbf", ".dat"):
        rows, header_bytes, row_bytes = struct.unpack_from("<IHH", head, 4)
        return bool(row_bytes and size >= header_bytes + rows * row_bytes)  # the lengths are written last
    if suffix in (".shp", ".shx"):
        (words,) = struct.unpack_from(">I", head, 24)
        return bool(size >= 2 * words)
    if suffix == ".map":
        return size % _MAPINFO_BLOCK == 0
    if suffix in (".xlsx", ".ods"):
        return zipfile.is_zipfile(path)  # whose directory comes last
    return suffix not in _LAST_WORDS or re.search(_LAST_WORDS[suffix] + rb"\Z", tail) is not None
