"""The vertices of well-known binary geometries as arrays, so that QGIS's geometries can move in bulk."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..arrays import Array

_POINT, _LINE, _POLYGON = 1, 2, 3
_LINE_TYPES = (2, 8)  # line string, circular string
_RING_TYPES = (3, 17)  # polygon, triangle
_COLLECTION_TYPES = (4, 5, 6, 7, 9, 10, 11, 12, 15, 16)  # whose members are whole geometries
_25D = 0x80000000


def points(x: Array, y: Array) -> list[bytes]:
    return _records(struct.pack("<BI", 1, _POINT), x[:, None], y[:, None])


def lines(x: Array, y: Array) -> list[bytes]:
    """One line for each row of x and y."""
    return _records(struct.pack("<BII", 1, _LINE, x.shape[1]), x, y)


def polygons(x: Array, y: Array) -> list[bytes]:
    """One polygon for each row of corners."""
    ring = [*range(x.shape[1]), 0]
    return _records(struct.pack("<BIII", 1, _POLYGON, 1, len(ring)), x[:, ring], y[:, ring])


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
        self._ends = np.cumsum([0, *map(len, geometries)]).tolist()
        self._runs: list[tuple[int, int, int]] = []  # offset, count and size of consecutive vertices
        self.unreadable: list[int] = []  # geometries of a type that is not known here; they count no vertices
        counts: list[int] = []
        for start, end in zip(self._ends, self._ends[1:]):
            first = len(self._runs)
            try:
                if end > start:
                    self._scan(start)
            except (_UnknownTypeError, struct.error):
                del self._runs[first:]
                self.unreadable.append(len(counts))
            counts.append(sum(run[1] for run in self._runs[first:]))
        self.counts = np.array(counts, dtype=int)
        offset, count, size = np.array(self._runs, dtype=int).reshape(-1, 3).T
        within = np.arange(count.sum()) - np.repeat(np.cumsum(count) - count, count)
        self._offsets = np.repeat(offset, count) + within * np.repeat(size, count)
        doubles = _doubles_at_every_byte(self._bytes)
        self.x, self.y = doubles[self._offsets], doubles[self._offsets + 8]

    def moved(self, x: Array, y: Array) -> list[bytes]:
        """The geometries with other x and y."""
        buffer = bytearray(self._bytes)
        doubles = _doubles_at_every_byte(buffer)
        doubles[self._offsets], doubles[self._offsets + 8] = x, y
        return [bytes(buffer[start:end]) for start, end in zip(self._ends, self._ends[1:])]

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


def _doubles_at_every_byte(buffer: bytes | bytearray) -> Array:
    return np.ndarray(max(len(buffer) - 7, 0), "<f8", buffer, strides=(1,)) if buffer else np.empty(0)
