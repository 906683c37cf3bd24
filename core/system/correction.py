"""What a fit to control points leaves with a system: a linear correction, and perhaps a local one."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, as_arrays, only_where
from ..messages import GeodesyError, mark, tr
from .area import Area

# Saved models hold a choice's index: only append.
MODELS = {
    "shift": mark("Shift"),
    "similarity": mark("Similarity: shift, rotation and scale"),
    "affine": mark("Affine"),
    "local": mark("Local: a similarity, then the survey's distortions"),
}
_ROWS_AT_ONCE = 512  # keeps the table of distances small, however many points come
_SETTLED = 1e-7  # metres
_MAX_STEPS = 30


def covariances(points: Array, centres: Array, length: float) -> Array:
    """The Gaussian covariance of each point with each centre. Both are complex: north + i·east."""
    north, east = points.real[:, None] - centres.real, points.imag[:, None] - centres.imag
    exponent = (north * north + east * east) / (-2 * length * length)
    return np.exp(np.maximum(exponent, -100))  # anything smaller would be slow, and is nothing


@dataclass(frozen=True)
class LocalField:
    """A smooth shift that fades with the distance from its centres."""

    length: float  # of the covariance, in metres
    centres: tuple[tuple[float, float, float, float], ...]  # north and east, then the weight's north and east

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        table = np.array(self.centres).reshape(-1, 4)
        return table[:, 0] + 1j * table[:, 1], table[:, 2:].copy()

    def at(self, north: Array, east: Array) -> tuple[Array, Array]:
        north, east = as_arrays(north, east)
        points, (centres, weights) = np.ravel(north + 1j * east), self._table
        shifts = np.empty((len(points), 2))
        for start in range(0, len(points), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            shifts[rows] = covariances(points[rows], centres, self.length) @ weights
        return shifts[:, 0].reshape(north.shape)[()], shifts[:, 1].reshape(north.shape)[()]


@dataclass(frozen=True)
class Fit:
    """A correction found from control points: (north, east) on the map's grid = matrix · (north, east) + shift.

    A `local` field, taken at the uncorrected place, is added to that.
    """

    model: str
    matrix: tuple[float, float, float, float]  # by rows
    shift: tuple[float, float]
    points: int
    rms: float
    loo_rms: float | None  # None if no point could be checked
    area: Area  # of the control points
    local: LocalField | None = None

    def __post_init__(self) -> None:
        if not self.determinant > 0:
            raise GeodesyError(tr("the fit mirrors or collapses the plane"))

    @property
    def determinant(self) -> float:
        a, b, c, d = self.matrix
        return a * d - b * c

    @property
    def rotation(self) -> float:
        """Degrees clockwise, of the nearest similarity."""
        a, b, c, d = self.matrix
        return math.degrees(math.atan2(c - b, a + d))

    @property
    def scale(self) -> float:
        return math.sqrt(self.determinant)

    def apply(self, north: Array, east: Array) -> tuple[Array, Array]:
        a, b, c, d = self.matrix
        more_north, more_east = self.local.at(north, east) if self.local else (0.0, 0.0)
        return a * north + b * east + self.shift[0] + more_north, c * north + d * east + self.shift[1] + more_east

    def undo(self, north: Array, east: Array) -> tuple[Array, ...]:
        found = self._undo_linear(north, east)
        if not self.local:
            return found
        for _ in range(_MAX_STEPS):  # the field's slope is small, so each step gains digits
            more_north, more_east = self.local.at(*found)
            before, found = found, self._undo_linear(north - more_north, east - more_east)
            unsettled = np.hypot(found[0] - before[0], found[1] - before[1]) > _SETTLED
            if not np.any(unsettled):
                break
        return only_where(~unsettled, *found)

    def _undo_linear(self, north: Array, east: Array) -> tuple[Array, Array]:
        a, b, c, d = self.matrix
        north, east = north - self.shift[0], east - self.shift[1]
        return (d * north - b * east) / self.determinant, (a * east - c * north) / self.determinant
