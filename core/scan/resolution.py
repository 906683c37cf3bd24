"""The resolution that a scan states, and what it tells of the sheet's size on paper."""

from __future__ import annotations

import re
import struct
from contextlib import suppress
from typing import Any

_INCH = 0.0254  # metres
_OF_SCREENS = 100  # dots per inch: programs write 72 or 96 where they know nothing
_HEAD = 4096  # bytes


def pixels_per_metre(path: str, source: Any) -> float:
    """0 if the file does not say, or says only what programs put in by default."""
    found = _by_its_tags(source.GetMetadata()) or _by_its_head(path)
    return found if found * _INCH > _OF_SCREENS else 0.0


def _by_its_tags(tags: dict[str, str]) -> float:
    for dots, unit in (("TIFFTAG_XRESOLUTION", "TIFFTAG_RESOLUTIONUNIT"), ("EXIF_XResolution", "EXIF_ResolutionUnit")):
        number = re.search(r"\d+\.?\d*", tags.get(dots, ""))
        length = {"2": _INCH, "3": 0.01}.get(tags.get(unit, "2")[:1])
        if number and length:
            return float(number[0]) / length
    return 0.0


def _by_its_head(path: str) -> float:
    """GDAL passes on neither a JPEG's JFIF density nor a PNG's pHYs."""
    with suppress(OSError, struct.error), open(path, "rb") as file:
        head = file.read(_HEAD)
        if head[6:11] == b"JFIF\0":
            unit, dots = struct.unpack_from(">BH", head, 13)
            return {1: dots / _INCH, 2: dots * 100.0}.get(unit, 0.0)
        if head.startswith(b"\x89PNG") and b"pHYs" in head:
            dots, _, unit = struct.unpack_from(">IIB", head, head.index(b"pHYs") + 4)
            return float(dots) if unit == 1 else 0.0
    return 0.0
