"""QGIS's coordinate operations, one at a time and without its silent fallback."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsGeometry,
)

from ...core.arrays import Array
from ...core.formats import wkb
from .datum import wkt_of

_MAX_REMEMBERED = 256


class Operation(NamedTuple):
    name: str = ""  # empty for a mere conversion on one datum
    accuracy: float = 0.0  # metres; negative if unknown
    bounds: tuple[float, float, float, float] | None = None  # west, south, east, north
    proj: str = ""
    lacks: str = ""  # the file of a grid that it needs, and that is not installed

    @property
    def is_ballpark(self) -> bool:
        return "ballpark" in self.name.lower()

    def covers(self, lat: Array, lon: Array) -> Array:
        if self.bounds is None:
            return np.ones(len(lat), dtype=bool)
        west, south, east, north = self.bounds
        return (south <= lat) & (lat <= north) & (west <= lon) & (lon <= east)


_listed: dict[tuple[str, str], tuple[Operation, ...]] = {}


def listed_operations(source: Crs, target: Crs) -> tuple[Operation, ...]:
    """Those that can be run here. The first is the one that QGIS takes unless a project says otherwise."""
    return tuple(operation for operation in _all_operations(source, target) if not operation.lacks)


def uninstalled_favourite(source: Crs, target: Crs) -> Operation | None:
    """The one that QGIS would take if it had its grid."""
    return next((operation for operation in _all_operations(source, target)[:1] if operation.lacks), None)


def _all_operations(source: Crs, target: Crs) -> tuple[Operation, ...]:
    key = wkt_of(source), wkt_of(target)
    found = _listed.get(key)
    if found is None:
        found = tuple(
            Operation(entry.name, entry.accuracy, _bounds(entry.bounds), entry.proj, _missing_grid(entry))
            for entry in QgsDatumTransform.operations(source, target)
            if entry.isAvailable or _missing_grid(entry)
        )
        if len(_listed) >= _MAX_REMEMBERED:
            _listed.clear()
        _listed[key] = found
    return found


def _missing_grid(entry: Any) -> str:
    return "" if entry.isAvailable else next((grid.shortName for grid in entry.grids if not grid.isAvailable), "")


def _bounds(box: Any) -> tuple[float, float, float, float] | None:
    """None for an area that is unknown, or that QGIS cannot hold because it crosses the date line."""
    edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return edges if -180 <= edges[0] < edges[2] <= 180 else None


class Hop:
    """One operation between two CRSs. Points that it cannot move come out as NaN."""

    def __init__(
        self,
        source: Crs,
        target: Crs,
        operation: Operation | None = None,
        context: QgsCoordinateTransformContext | None = None,
        chosen: bool = False,
    ) -> None:
        """Without `context` it runs QGIS's default. `chosen` says that the user's project holds it."""
        self._source, self._target = source, target
        self._context = context or QgsCoordinateTransformContext()
        self.operation = operation or Operation()
        self.chosen = chosen

    @cached_property
    def _transform(self) -> QgsCoordinateTransform | None:
        if self._source == self._target:
            return None
        transform = QgsCoordinateTransform(self._source, self._target, self._context)
        transform.setAllowFallbackTransforms(False)
        return transform

    @property
    def with_more_grids(self) -> Operation | None:
        """A more exact operation that QGIS would take in its place if a grid were installed."""
        if self.chosen or not self.operation.name:
            return None
        favourite, own = uninstalled_favourite(self._source, self._target), self.operation.accuracy
        return favourite if favourite and favourite.accuracy >= 0 and not 0 <= own <= favourite.accuracy else None

    def move(self, x: Array, y: Array, backward: bool = False) -> tuple[Array, Array]:
        if self._transform is None:
            return x, y
        new_x, new_y = np.full_like(x, np.nan), np.full_like(y, np.nan)
        given = np.isfinite(x + y)
        if given.any() and self._transform.isValid():
            direction = Qgis.TransformDirection.Reverse if backward else Qgis.TransformDirection.Forward
            new_x[given], new_y[given] = _transformed(self._transform, direction, x[given], y[given])
        return new_x, new_y


def _transformed(transform: QgsCoordinateTransform, direction: Any, x: Array, y: Array) -> tuple[Array, Array]:
    line = QgsGeometry()
    line.fromWkb(wkb.lines(x[None], y[None])[0])
    try:
        line.get().transform(transform, direction)
    except QgsCsException:
        if len(x) == 1:
            return np.array([np.nan]), np.array([np.nan])
        # Some versions of QGIS give up all points for one.
        halves = [_transformed(transform, direction, *half) for half in zip(np.array_split(x, 2), np.array_split(y, 2))]
        return np.concatenate([half[0] for half in halves]), np.concatenate([half[1] for half in halves])
    return wkb.line_vertices(bytes(line.asWkb()))


def listed_hops(source: Crs, target: Crs) -> list[Hop]:
    operations = listed_operations(source, target)
    return [Hop(source, target, operation, _naming(source, target, operation)) for operation in operations]


def _naming(source: Crs, target: Crs, operation: Operation) -> QgsCoordinateTransformContext:
    """Left to choose, QGIS warns in its window of each grid that it lacks, also for a datum that is only tried out."""
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(source, target, operation.proj, False)
    return context


def chosen_hop(source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> Hop:
    """The operation that the project holds for exactly this pair, in either direction."""
    proj = context.calculateCoordinateOperation(source, target)
    listed = (*listed_operations(source, target), *listed_operations(target, source))
    operation = next((each for each in listed if each.proj == proj), Operation(proj, -1.0))
    return Hop(source, target, operation, context, chosen=True)


def as_drawn(source: Crs, target: Crs, x: Array, y: Array) -> tuple[Array, Array]:
    """Where QGIS itself draws a few points of a layer, fallback and all."""
    transform = QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())
    transform.disableFallbackOperationHandler(True)
    moved = np.full((2, len(x)), np.nan)
    if not transform.isValid():
        return moved[0], moved[1]
    for index in range(len(x)):
        one = slice(index, index + 1)
        moved[:, one] = _transformed(transform, Qgis.TransformDirection.Forward, x[one], y[one])
    return moved[0], moved[1]
