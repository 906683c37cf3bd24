"""The tags of a TIFF's first page that GDAL does not report. EXIF data have the same layout.

All numbers have the byte order that the first two bytes name: II for little-endian, MM for big-endian. In bytes:

                 TIFF 6.0, section 2                       BigTIFF
    header       order 2, version (42) 2, offset 4         order 2, version (43) 2, unused 4, offset 8
    directory    count of its entries 2, the entries       count of its entries 8, the entries
    entry        tag 2, type 2, count 4, value 4           tag 2, type 2, count 8, value 8

The header's offset leads to the first directory. A 16-bit value stands in the first two bytes of its field.
A PNG is a row of chunks: length 4, kind 4, the data, checksum 4. The data of the kind eXIf are laid out as a TIFF.
"""

from __future__ import annotations

import struct
from contextlib import suppress
from typing import BinaryIO, NamedTuple

PHOTOMETRIC, ORIENTATION = 262, 274
_MAX_TAGS = 1000


class _Layout(NamedTuple):
    """What is needed of each row above, as formats of `struct`: x skips a byte, and H, I and Q read 2, 4 and 8."""

    directory_offset: str
    tag_count: str
    tag_and_short_value: str


_CLASSIC = _Layout(directory_offset="4xI", tag_count="H", tag_and_short_value="H6xH2x")
_BIG = _Layout(directory_offset="8xQ", tag_count="Q", tag_and_short_value="H10xH6x")
_BIG_VERSION = 43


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
    layout = _BIG if version == _BIG_VERSION else _CLASSIC
    offset, counter, entry = (struct.Struct(order + part) for part in layout)
    file.seek(start + offset.unpack_from(header)[0])
    (count,) = counter.unpack(file.read(counter.size))
    return dict(entry.iter_unpack(file.read(min(count, _MAX_TAGS) * entry.size)))
