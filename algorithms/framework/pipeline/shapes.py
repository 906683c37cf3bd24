"""A batch's geometries as arrays of vertices, and the way back."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsPoint, QgsWkbTypes

from ....core.arrays import Array
from ....core.formats import wkb
from ....core.messages import tr
from . import bulk
from .batch import FeatureBatch


class Points:
    """One vertex for each row. New points take their Z and M from the input's, if `wkb_type` has any."""

    def __init__(self, batch: FeatureBatch, wkb_type: Any = QgsWkbTypes.Type.Point) -> None:
        self._batch = batch
        self._wkb_type = wkb_type

    def first_vertex(self, row: int) -> int:
        return row

    def at_first_vertex(self, values: Any) -> Any:
        return values

    def any_vertex(self, mask: Array) -> Array:
        return mask

    def rebuild(self, x: Array, y: Array) -> list[bytes]:
        """Each row's geometry with these vertices, as WKB."""
        if self._wkb_type == QgsWkbTypes.Type.Point:
            return wkb.points(x, y)
        old = (feature.geometry().vertexAt(0) for feature in self._batch.features)
        return [
            bytes(QgsPoint(new_x, new_y, point.z(), point.m(), self._wkb_type).asWkb())
            for new_x, new_y, point in zip(x.tolist(), y.tolist(), old)
        ]


class Segments(Points):
    """Two vertices for each row, drawn as a straight line."""

    def vertices(self, starts: Array, ends: Array) -> Array:
        return np.column_stack((starts, ends)).ravel()

    def first_vertex(self, row: int) -> int:
        return 2 * row

    def at_first_vertex(self, values: Any) -> Any:
        return values[::2]

    def any_vertex(self, mask: Array) -> Array:
        return mask[::2] | mask[1::2]

    def rebuild(self, x: Array, y: Array) -> list[bytes]:
        return wkb.lines(x.reshape(-1, 2), y.reshape(-1, 2))


class AnyShapes(Points):
    """Any number of vertices for each row."""

    def __init__(self, batch: FeatureBatch) -> None:
        self.vertices = wkb.Vertices(bulk.wkb_of(batch.features))
        self.counts = self.vertices.counts
        batch.vertex_count = len(self.vertices.x)
        self.starts = np.cumsum(self.counts) - self.counts
        for index in self.vertices.unreadable:
            batch.reject_one(index, tr("geometry"), tr("of a type that cannot be converted; segmentize it first"))
        batch.reject(self.counts == 0, tr("geometry"), tr("no value"))

    def first_vertex(self, row: int) -> int:
        return int(self.starts[row])

    def at_first_vertex(self, values: Any) -> Any:
        return self._pick(values, self.starts)

    def at_last_vertex(self, values: Array) -> Array:
        return self._pick(values, self.starts + self.counts - 1)

    def any_vertex(self, mask: Array) -> Array:
        if not mask.any():
            return np.zeros(len(self.counts), dtype=bool)
        rows = np.repeat(np.arange(len(self.counts)), self.counts)
        return np.bincount(rows[mask], minlength=len(self.counts)) > 0

    def rebuild(self, x: Array, y: Array) -> list[bytes]:
        return self.vertices.moved(x, y)

    def _pick(self, values: Any, indexes: Array) -> Any:
        """A row without vertices is rejected already. It gets a blank, which is put after the last value."""
        indexes = np.where(self.counts > 0, indexes, len(values))
        if isinstance(values, list):
            with_blank = [*values, None]
            return [with_blank[index] for index in indexes.tolist()]
        return np.append(values, np.nan)[indexes]


def point_type(source_type: Any) -> Any:
    """The type of points that replace the input's geometry: with its Z and M if that is points too."""
    if QgsWkbTypes.geometryType(source_type) == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsWkbTypes.singleType(source_type)
    return QgsWkbTypes.Type.Point


def read_shapes(batch: FeatureBatch, wkb_type: Any) -> tuple[Points, Array, Array]:
    """The shapes, and x and y of all their vertices."""
    if wkb_type == QgsWkbTypes.Type.Point:
        try:
            xy = bulk.points_of(batch.features)
        except (TypeError, ValueError):  # a null geometry, or one of another type
            pass
        else:
            return _checked(batch, Points(batch), xy.real, xy.imag)
    shapes = AnyShapes(batch)
    return _checked(batch, shapes, shapes.vertices.x, shapes.vertices.y)


def read_points(batch: FeatureBatch, wkb_type: Any) -> tuple[Array, Array]:
    """x and y of one point for each row; other geometries are rejected."""
    shapes, x, y = read_shapes(batch, wkb_type)
    if isinstance(shapes, AnyShapes):
        batch.reject(shapes.counts > 1, tr("geometry"), tr("not a single point"))
    return shapes.at_first_vertex(x), shapes.at_first_vertex(y)


def read_line_ends(batch: FeatureBatch) -> tuple[Array, Array, Array, Array]:
    """x and y of the first and the last vertex."""
    shapes = AnyShapes(batch)
    several = [feature.hasGeometry() and feature.geometry().constGet().partCount() > 1 for feature in batch.features]
    batch.reject(np.array(several) | (shapes.counts < 2), tr("geometry"), tr("not a single line"))
    _, x, y = _checked(batch, shapes, shapes.vertices.x, shapes.vertices.y)
    return shapes.at_first_vertex(x), shapes.at_first_vertex(y), shapes.at_last_vertex(x), shapes.at_last_vertex(y)


def _checked(batch: FeatureBatch, shapes: Points, x: Array, y: Array) -> tuple[Points, Array, Array]:
    batch.reject(shapes.any_vertex(~(np.isfinite(x) & np.isfinite(y))), tr("geometry"), tr("not a finite number"))
    return shapes, x, y
