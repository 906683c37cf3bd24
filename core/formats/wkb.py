"""The vertices of well-known binary geometries as arrays, so that QGIS's geometries can move in bulk.

A geometry begins with one byte for the byte order (1: little-endian) and four for its type. A point goes on with its
coordinates, of eight bytes each. A line goes on with the count of its vertices in four bytes, and then with these. A
polygon has the count of its rings, each of which is such a count and vertices; a collection has the count of its
members, each a whole geometry. 1000, 2000 or 3000 in the type adds Z, M or both to every vertex.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any, Tuple

import numpy as np

from ..arrays import Array

_POINT, _LINE, _POLYGON, _MULTI_LINE, _MULTI_POLYGON = 1, 2, 3, 5, 6
_LINE_TYPES = (2, 8)  # line string, circular string
_RING_TYPES = (3, 17)  # polygon, triangle
_COLLECTION_TYPES = (4, 5, 6, 7, 9, 10, 11, 12, 15, 16)  # whose members are whole geometries
_25D = 0x80000000  # an older way to say that there is Z
_DIMENSIONS = (2, 3, 3, 4)  # by the thousands of the type
_XY = "<c16"  # two coordinates, read as one complex number
_HEAD = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4")])

_Run = Tuple[int, int, int, bool]  # of consecutive vertices: their offset, count and size, and whether they are a ring


def points(x: Array, y: Array) -> list[bytes]:
    return _records(struct.pack("<BI", 1, _POINT), x[:, None], y[:, None])


def lines(x: Array, y: Array) -> list[bytes]:
    """One line for each row of x and y."""
    return _records(struct.pack("<BII", 1, _LINE, x.shape[1]), x, y)


def polygons(x: Array, y: Array) -> list[bytes]:
    """One polygon for each row of corners."""
    ring = [*range(x.shape[1]), 0]
    return _records(struct.pack("<BIII", 1, _POLYGON, 1, len(ring)), x[:, ring], y[:, ring])


def multi_lines(x: Array, y: Array, part_sizes: Array, part_counts: Array) -> list[bytes]:
    """From the vertices of all parts, the number in each part, and the parts in each multi-line."""
    line_of_part = np.repeat(np.arange(len(part_counts)), part_counts)
    part_starts = _HEAD.itemsize * (np.arange(len(part_sizes)) + line_of_part + 1) + 16 * _starts(part_sizes)
    starts = part_starts[_starts(part_counts)] - _HEAD.itemsize
    buffer = bytearray(_HEAD.itemsize * (len(part_sizes) + len(part_counts)) + 16 * len(x))
    heads = _at_every_byte(buffer, _HEAD)
    for offsets, kind, counts in ((starts, _MULTI_LINE, part_counts), (part_starts, _LINE, part_sizes)):
        heads["order"][offsets], heads["kind"][offsets], heads["count"][offsets] = 1, kind, counts
    _at_every_byte(buffer, _XY)[_offsets(part_starts + _HEAD.itemsize, part_sizes, 16)] = x + 1j * y
    return _cut(bytes(buffer), [*starts.tolist(), len(buffer)])


def _records(header: bytes, x: Array, y: Array) -> list[bytes]:
    records = np.empty(len(x), [("header", f"V{len(header)}"), ("xy", "<f8", (x.shape[1], 2))])
    records["header"], records["xy"][..., 0], records["xy"][..., 1] = header, x, y
    return list(records.view(f"V{records.itemsize}").tolist())


def line_vertices(wkb: bytes) -> tuple[Array, Array]:
    """x and y of a two-dimensional line string."""
    values = np.frombuffer(wkb, "<f8", offset=9)
    return values[0::2].copy(), values[1::2].copy()


class _UnknownTypeError(Exception):
    pass


class Vertices:
    """All vertices of several little-endian geometries. Z, M and the structure stay as they are.

    A ring ends with its first vertex again. That one is given once, and moved twice.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._bytes = b"".join(geometries)
        ends = np.cumsum([0, *map(len, geometries)])
        self._ends = ends.tolist()
        self.unreadable: list[int] = []  # geometries of a type that is not known here; they count no vertices
        offset, count, size, is_ring = self._runs_in_order(ends).T

        points = _at_every_byte(self._bytes, _XY)
        rings = np.flatnonzero((is_ring == 1) & (count > 3))
        last = offset[rings] + size[rings] * (count[rings] - 1)
        is_closed = points[offset[rings]] == points[last]
        count[rings[is_closed]] -= 1
        self._closing_offsets, self._closed_firsts = last[is_closed], _starts(count)[rings[is_closed]]

        geometry_of_run = np.searchsorted(ends, offset) - 1
        self.counts = np.bincount(geometry_of_run, count, len(geometries)).astype(int)
        self._offsets = _offsets(offset, count, np.repeat(size, count))
        vertices = points[self._offsets]
        self.x, self.y = vertices.real, vertices.imag

    def moved(self, x: Array, y: Array) -> list[bytes]:
        """The geometries with other x and y."""
        vertices = np.empty(len(x), _XY)
        vertices.real, vertices.imag = x, y
        buffer = bytearray(self._bytes)
        points = _at_every_byte(buffer, _XY)
        points[self._offsets], points[self._closing_offsets] = vertices, vertices[self._closed_firsts]
        return _cut(bytes(buffer), self._ends)

    def _runs_in_order(self, ends: Array) -> Array:
        """A row for each `_Run`."""
        is_plain, plain_runs = _single_runs(self._bytes, ends)
        others: list[_Run] = []
        for index in np.flatnonzero(~is_plain & (ends[1:] > ends[:-1])).tolist():
            own: list[_Run] = []
            try:
                _scan(self._bytes, self._ends[index], own)
            except (_UnknownTypeError, struct.error):
                self.unreadable.append(index)
            else:
                others += own
        runs = np.concatenate((plain_runs, np.array(others, dtype=int).reshape(-1, 4)))
        return runs[np.argsort(runs[:, 0], kind="stable")]


def _scan(buffer: bytes, offset: int, runs: list[_Run]) -> int:
    """Adds the runs of the geometry that begins at `offset`, and returns where it ends."""
    order, code = struct.unpack_from("<BI", buffer, offset)
    extra, kind = divmod(code & ~_25D, 1000)
    if order != 1 or extra > 3 or kind not in (_POINT, *_LINE_TYPES, *_RING_TYPES, *_COLLECTION_TYPES):
        raise _UnknownTypeError
    size = 8 * (3 if code & _25D else _DIMENSIONS[extra])
    offset += 5
    if kind == _POINT:
        runs.append((offset, 1, size, False))
        return offset + size
    (count,) = struct.unpack_from("<I", buffer, offset)
    offset += 4
    if kind in _LINE_TYPES:
        runs.append((offset, count, size, False))
        return int(offset + count * size)
    for _ in range(count):
        if kind in _RING_TYPES:
            (in_ring,) = struct.unpack_from("<I", buffer, offset)
            runs.append((offset + 4, in_ring, size, True))
            offset += 4 + in_ring * size
        else:
            offset = _scan(buffer, offset, runs)
    return offset


def _single_runs(buffer: bytes, ends: Array) -> tuple[Array, Array]:
    """Which geometries are one flat line or ring, as most are; and their runs, found without a loop."""
    padded = buffer + bytes(4 * _HEAD.itemsize)  # so that looking past a short geometry at the end is harmless
    octets, words = _at_every_byte(padded, "u1"), _at_every_byte(padded, "<u4")
    start = ends[:-1]
    kind, count = words[start + 1], words[start + 5]
    has_one_member = ((kind == _MULTI_LINE) | (kind == _MULTI_POLYGON)) & (count == 1)
    start = np.where(has_one_member, start + _HEAD.itemsize, start)
    order, kind, count = octets[start], words[start + 1], words[start + 5]
    is_ring = (kind == _POLYGON) & (count == 1)
    offset = start + _HEAD.itemsize + np.where(is_ring, 4, 0)
    count = words[offset - 4].astype(int)
    is_plain = (is_ring | (kind == _LINE)) & (order == 1) & (offset + 16 * count == ends[1:])
    return is_plain, np.column_stack((offset, count, np.full_like(count, 16), is_ring))[is_plain]


def _starts(counts: Array) -> Array:
    return np.cumsum(counts) - counts


def _offsets(starts: Array, counts: Array, size: Array) -> Array:
    """Of every vertex in runs of `counts`."""
    return np.repeat(starts, counts) + size * (np.arange(counts.sum()) - np.repeat(_starts(counts), counts))


def _cut(buffer: bytes, ends: list[int]) -> list[bytes]:
    return [buffer[start:end] for start, end in zip(ends, ends[1:])]


def _at_every_byte(buffer: bytes | bytearray, kind: Any) -> Array:
    """A view whose entry i is the value of this kind that begins at byte i."""
    count = len(buffer) - np.dtype(kind).itemsize + 1
    return np.ndarray(count, kind, buffer, strides=(1,)) if count > 0 else np.empty(0, kind)
