"""Noticing that a JPEG is damaged. Its decoder carries on, and shifts or invents the rest of the picture.

libjpeg reports only its first warning, so a harmless one about the header hides a later one about the pixels. And it
says nothing if damage makes it reach the last pixel before the data end. Two trial decodings show both.
A sector that was lost and reads as zeros can pass them by chance, and is sought apart.

A JPEG (ITU-T T.81, annex B) is a row of segments: the byte FF, a code, and two bytes of length. Compressed pixels
follow each start-of-scan segment; in them FF is followed only by 00 or by a restart code.
"""

from __future__ import annotations

import re
import uuid
from typing import NamedTuple

from osgeo import gdal

from ..gdal_calls import gdal_errors
from ..progress import Progress

_START, _END = b"\xff\xd8", b"\xff\xd9"
_HUFFMAN_TABLES, _START_OF_SCAN, _COMMENT = 0xC4, 0xDA, 0xFE
_SEQUENTIAL, _ARITHMETIC, _APPLICATION_DATA = (0xC0, 0xC1), range(0xC9, 0xCC), range(0xE0, 0xF0)
_WHOLE_SPECTRUM = bytes((0, 63, 0))  # the last three bytes of a sequential start-of-scan segment
_MARKER = re.compile(rb"\xff[^\x00\x01\xd0-\xd7\xff]")
_MAX_PADDING = 512  # zeros with which some cameras fill the last sector
_LOST_SECTOR = 500  # zeros in a row
_NEEDED_BYTES = 8  # a whole picture cannot spare this many from its end
_SURPLUS_AT_THE_END = "before marker 0xd9"
_STRIP_ROWS = 256


class _Stream(NamedTuple):
    """A JPEG without its metadata and its end marker, so that only the pixels can cause a warning."""

    content: bytes
    last_scan: int  # bytes of compressed pixels at the end
    is_arithmetic: bool  # such data may end early by design
    has_lost_sector: bool


def is_damaged(content: bytes, progress: Progress) -> bool:
    stream = _without_metadata(content)
    if stream is None or stream.has_lost_sector or _decoder_complains(stream.content, progress):
        return True
    tail = stream.content[-_MAX_PADDING:]
    spare = _NEEDED_BYTES + len(tail) - len(tail.rstrip(b"\x00\xff"))
    if stream.is_arithmetic or stream.last_scan <= spare:
        return False
    return not _decoder_complains(stream.content[:-spare], progress)


def _without_metadata(content: bytes) -> _Stream | None:
    """None if it has no end."""
    parts, position, last_scan = [_START], len(_START), 0
    codes: set[int] = set()
    zeros_are_blank, has_lost_sector = True, False
    while marker := _MARKER.search(content, position):
        if marker[0] == _END:
            return _Stream(b"".join(parts), last_scan, not codes.isdisjoint(_ARITHMETIC), has_lost_sector)
        code, length = marker[0][1], int.from_bytes(content[marker.end() : marker.end() + 2], "big")
        position = marker.end() + length
        segment = content[marker.start() : position]
        codes.add(code)
        if code == _HUFFMAN_TABLES:
            zeros_are_blank = zeros_are_blank and _zeros_end_a_block(segment)
        if code == _START_OF_SCAN:
            if not codes.isdisjoint(_SEQUENTIAL):  # some cameras write zeros there
                segment = segment[: -len(_WHOLE_SPECTRUM)] + _WHOLE_SPECTRUM
            following = _MARKER.search(content, position)
            pixels = content[position : following.start() if following else None]
            parts += [segment, pixels]
            holds_detail = segment[-2] > 0  # else only the means of the blocks, which may well be all alike
            if holds_detail and not zeros_are_blank and bytes(_LOST_SECTOR) in pixels.rstrip(bytes(1)):
                has_lost_sector = True
            position, last_scan = position + len(pixels), len(pixels)
        elif code != _COMMENT and code not in _APPLICATION_DATA:
            parts.append(segment)
    return None


def _zeros_end_a_block(segment: bytes) -> bool:
    """Only then is a run of zeros blank paper. A table is its class, 16 counts of codes, and their meanings."""
    tables = segment[4:]
    while len(tables) > 17:
        is_for_detail, meaning_of_zeros = tables[0] >> 4, tables[17]
        if is_for_detail and meaning_of_zeros != 0:
            return False
        tables = tables[17 + sum(tables[1:17]) :]
    return True


def _decoder_complains(content: bytes, progress: Progress) -> bool:
    name = f"/vsimem/{uuid.uuid4().hex}.jpg"
    warnings: list[str] = []
    gdal.FileFromMemBuffer(name, content + _END)
    try:
        with gdal_errors(warnings.append) as errors:
            _decode(name, progress)
    except (RuntimeError, AttributeError):  # the second from the None that GDAL returns with an error
        return True
    finally:
        gdal.Unlink(name)
    return any(_SURPLUS_AT_THE_END not in text for text in (*errors, *warnings))


def _decode(name: str, progress: Progress) -> None:
    """At the smallest size, which reads all the data in a fraction of the time."""
    dataset = gdal.Open(name)
    band = dataset.GetRasterBand(1)
    if band.GetOverviewCount():
        band = band.GetOverview(band.GetOverviewCount() - 1)
    for row in range(0, band.YSize, _STRIP_ROWS):
        progress.reached(0)
        band.ReadRaster(0, row, band.XSize, min(_STRIP_ROWS, band.YSize - row))
