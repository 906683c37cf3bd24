"""The tags of a TIFF's first page that GDAL does not report. EXIF data have the same layout.

The header gives the byte order (II or MM), the version (42, or 43 for BigTIFF) and where the first directory begins.
That holds a count, and then for each tag its number, type, count of values, and value.
"""

from __future__ import annotations

import struct
from contextlib import suppress
from typing import BinaryIO, NamedTuple

PHOTOMETRIC, ORIENTATION = 262, 274
_MAX_TAGS = 1000


class _Layout(NamedTuple):
    """As formats of `struct`, in which x skips a byte."""

    directory_offset: str
    tag_count: str
    tag_and_short_value: str


_CLASSIC, _BIG = _Layout("4xI", "H", "H6xH2x"), _Layout("8xQ", "Q", "H10xH6x")


def short_tags(path: str) -> dict[int, int]:
    """Those of a TIFF, or of a PNG's EXIF chunk. Only tags that hold one 16-bit number have their right value."""
    with suppress(OSError, struct.error, ValueError, OverflowError), open(path, "rb") as file:
        start = file.read(8)
        if start[:2] in (b"II", b"MM"):
            return _in_tiff(file, 0)
        if start.startswith(b"\x89PNG"):
            return _in_png(file)
    return {}


def _in_png(file: BinaryIO) -> dict[int, int]:
    while True:
        length, kind = struct.unpack(">I4s", file.read(8))
        if kind == b"eXIf":
            return _in_tiff(file, file.tell())
        file.seek(length + 4, 1)  # past the chunk and its checksum


def _in_tiff(file: BinaryIO, start: int) -> dict[int, int]:
    file.seek(start)
    header = file.read(16)
    order = "<" if header[:2] == b"II" else ">"
    (version,) = struct.unpack_from(order + "H", header, 2)
    offset, counter, entry = (struct.Struct(order + part) for part in (_BIG if version == 43 else _CLASSIC))
    file.seek(start + offset.unpack_from(header)[0])
    (count,) = counter.unpack(file.read(counter.size))
    return dict(entry.iter_unpack(file.read(min(count, _MAX_TAGS) * entry.size)))
