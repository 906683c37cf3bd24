"""The vertices of well-known binary geometries as arrays, so that QGIS's geometries can move in bulk."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array

_POINT, _LINE, _POLYGON, _MULTI_LINE, _MULTI_POLYGON = 1, 2, 3, 5, 6
_LINE_TYPES = (2, 8)  # line string, circular string
_RING_TYPES = (3, 17)  # polygon, triangle
_COLLECTION_TYPES = (4, 5, 6, 7, 9, 10, 11, 12, 15, 16)  # whose members are whole geometries
_25D = 0x80000000
_HEAD = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4")])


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
    _at_every_byte(buffer, "<c16")[_offsets(part_starts + _HEAD.itemsize, part_sizes, 16)] = x + 1j * y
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
    """All vertices of several little-endian geometries. Z, M and the structure stay as they are."""

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._bytes = b"".join(geometries)
        ends = np.cumsum([0, *map(len, geometries)])
        self._ends = ends.tolist()
        self._runs: list[tuple[int, int, int]] = []  # offset, count and size of consecutive vertices
        self.unreadable: list[int] = []  # geometries of a type that is not known here; they count no vertices
        is_plain, plain_runs = _single_runs(self._bytes, ends)
        for index in np.flatnonzero(~is_plain & (ends[1:] > ends[:-1])).tolist():
            first = len(self._runs)
            try:
                self._scan(self._ends[index])
            except (_UnknownTypeError, struct.error):
                del self._runs[first:]
                self.unreadable.append(index)
        runs = np.concatenate((plain_runs, np.array(self._runs, dtype=int).reshape(-1, 3)))
        offset, count, size = runs[np.argsort(runs[:, 0], kind="stable")].T
        self.counts = np.bincount(np.searchsorted(ends, offset) - 1, count, len(geometries)).astype(int)
        self._offsets = _offsets(offset, count, np.repeat(size, count))
        doubles = _at_every_byte(self._bytes, "<f8")
        self.x, self.y = doubles[self._offsets], doubles[self._offsets + 8]

    def moved(self, x: Array, y: Array) -> list[bytes]:
        """The geometries with other x and y."""
        buffer = bytearray(self._bytes)
        doubles = _at_every_byte(buffer, "<f8")
        doubles[self._offsets], doubles[self._offsets + 8] = x, y
        return _cut(bytes(buffer), self._ends)

    def _scan(self, offset: int) -> int:
        order, code = struct.unpack_from("<BI", self._bytes, offset)
        extra, kind = divmod(code & ~_25D, 1000)
        if order != 1 or extra > 3 or kind not in (_POINT, *_LINE_TYPES, *_RING_TYPES, *_COLLECTION_TYPES):
            raise _UnknownTypeError
        size = 8 * (3 if code & _25D else (2, 3, 3, 4)[extra])
        offset += 5
        if kind == _POINT:
            self._runs.append((offset, 1, size))
            return offset + size
        if kind in _LINE_TYPES:
            return self._scan_run(offset, size)
        (members,) = struct.unpack_from("<I", self._bytes, offset)
        offset += 4
        for _ in range(members):
            offset = self._scan_run(offset, size) if kind in _RING_TYPES else self._scan(offset)
        return offset

    def _scan_run(self, offset: int, size: int) -> int:
        (count,) = struct.unpack_from("<I", self._bytes, offset)
        self._runs.append((offset + 4, count, size))
        return int(offset + 4 + count * size)


def _single_runs(buffer: bytes, ends: Array) -> tuple[Array, Array]:
    """Which geometries are one flat line or ring, as most are; and their runs, found without a loop."""
    heads = _at_every_byte(buffer + bytes(4 * _HEAD.itemsize), _HEAD)
    outer = heads[ends[:-1]]
    is_multi = (outer["kind"] == _MULTI_LINE) | (outer["kind"] == _MULTI_POLYGON)
    at = ends[:-1] + _HEAD.itemsize * (is_multi & (outer["count"] == 1))
    head = heads[at]
    is_ring = (head["kind"] == _POLYGON) & (head["count"] == 1)
    count = heads[at + 4 * is_ring]["count"].astype(int)
    offset = at + 4 * is_ring + _HEAD.itemsize
    is_plain = (is_ring | (head["kind"] == _LINE)) & (head["order"] == 1) & (offset + 16 * count == ends[1:])
    return is_plain, np.column_stack((offset, count, np.full_like(count, 16)))[is_plain]


def _starts(counts: Array) -> Array:
    return np.cumsum(counts) - counts


def _offsets(starts: Array, counts: Array, size: Array) -> Array:
    """Of every vertex in runs of `counts`."""
    return np.repeat(starts, counts) + size * (np.arange(counts.sum()) - np.repeat(_starts(counts), counts))


def _cut(buffer: bytes, ends: list[int]) -> list[bytes]:
    return [buffer[start:end] for start, end in zip(ends, ends[1:])]


def _at_every_byte(buffer: bytes | bytearray, kind: Any) -> Array:
    count = len(buffer) - np.dtype(kind).itemsize + 1
    return np.ndarray(count, kind, buffer, strides=(1,)) if count > 0 else np.empty(0, kind)
