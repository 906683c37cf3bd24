"""The EXIF orientation, which viewers obey and GDAL does not. It reports none for TIFF and PNG."""

from __future__ import annotations

import struct
from contextlib import suppress
from typing import Any, BinaryIO

from ..messages import GeodesyError, tr

_TAG = 274
_QUARTER_TURNS = {3: 2, 6: 1, 8: 3}
_MIRRORED = (2, 4, 5, 7)


def quarter_turns(path: str, dataset: Any) -> int:
    """How often a viewer turns the stored pixels clockwise."""
    code = dataset.GetMetadataItem("EXIF_Orientation") or ""
    orientation = int(code) if code.isdigit() else 1
    with suppress(OSError, struct.error, ValueError, OverflowError), open(path, "rb") as file:
        start = file.read(8)
        if start[:2] in (b"II", b"MM"):
            orientation = _in_tiff(file, 0)
        elif start.startswith(b"\x89PNG"):
            orientation = _in_png(file)
    if orientation in _MIRRORED:
        raise GeodesyError(tr("The scan's EXIF orientation mirrors it. Save it upright with an image editor first."))
    return _QUARTER_TURNS.get(orientation, 0)


def _in_png(file: BinaryIO) -> int:
    while True:
        length, kind = struct.unpack(">I4s", file.read(8))
        if kind == b"eXIf":
            return _in_tiff(file, file.tell())
        file.seek(length + 4, 1)


def _in_tiff(file: BinaryIO, start: int) -> int:
    file.seek(start)
    head = file.read(16)
    order = "<" if head[:2] == b"II" else ">"
    is_big = struct.unpack_from(order + "H", head, 2) == (43,)
    pointer, counter, entry = ("8xQ", "Q", "H10xH6x") if is_big else ("4xI", "H", "H6xH2x")
    file.seek(start + struct.unpack_from(order + pointer, head)[0])
    (count,) = struct.unpack(order + counter, file.read(struct.calcsize(counter)))
    entries = struct.iter_unpack(order + entry, file.read(min(count, 1000) * struct.calcsize(order + entry)))
    return int(dict(entries).get(_TAG, 1))
