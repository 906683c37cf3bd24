"""Least squares for a Soldner system's origin, axis azimuth and unit, on the ellipsoid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_longitude
from ..messages import GeodesyError
from ..projection import Projection

LAT, LON, AZIMUTH, UNIT = range(4)  # degrees, and metres
_STEP = 1e-5  # degrees, for the derivatives
_MAX_STEPS, _SETTLED = 20, 1e-5
_LEAST_ERROR = 1e-3  # metres: no ledger is more exact


class Solution(NamedTuple):
    projection: Projection
    values: Array  # by LAT, LON, AZIMUTH and UNIT
    covariance: Array
    residual: Array  # north + i·east
    freedom: int

    def bound(self, sigma: float, risk: float) -> float:
        """What an error exceeds only at that risk: the F distribution's quantile for two dimensions."""
        return sigma * math.sqrt(self.freedom * (risk ** (-2 / self.freedom) - 1))

    def doubt(self, unknown: int, risk: float) -> float:
        return self.bound(math.sqrt(self.covariance[unknown, unknown]), risk)

    def origin_doubt(self, risk: float) -> float:
        """Metres: the longer half axis of the error ellipse."""
        metres = math.radians(self.projection.mean_radius) * np.array([1, math.cos(math.radians(self.values[LAT]))])
        variances = np.linalg.eigvalsh(self.covariance[:2, :2] * np.outer(metres, metres))
        return self.bound(math.sqrt(variances[-1]), risk)


def solve(
    ellipsoid: Ellipsoid, ledger: Array, lat: Array, lon: Array, start: Array, fixed: Sequence[int] = ()
) -> Solution | None:
    """Gauss–Newton from `start`. `ledger` is north + i·east in the unknown unit. None if it does not settle."""

    def projection(values: Array) -> Projection:
        lon0, azimuth = (float(wrap_longitude(values[index])) for index in (LON, AZIMUTH))
        return Projection("soldner", ellipsoid, float(values[LAT]), lon0, azimuth)

    def residuals(values: Array) -> Array:
        grid = projection(values).forward(lat, lon)
        return np.concatenate((grid.north - values[UNIT] * ledger.real, grid.east - values[UNIT] * ledger.imag))

    values, free = np.array(start, dtype=float), [index for index in range(4) if index not in fixed]
    for _ in range(_MAX_STEPS):
        try:
            residual = residuals(values)
            slopes = np.column_stack([residuals(values + step) - residual for step in _STEP * np.eye(4)[free]]) / _STEP
        except GeodesyError:  # beyond the pole
            return None
        if not np.isfinite(slopes).all():
            return None
        norms = np.linalg.norm(slopes, axis=0)
        inverse = np.linalg.pinv(slopes / norms) / norms[:, None]
        change = -inverse @ residual
        values[free] += change
        if np.abs(slopes @ change).max() < _SETTLED + 1e-6 * np.abs(residual).max():
            freedom, covariance = len(residual) - len(free), np.zeros((4, 4))
            variance = max(residual @ residual / freedom, _LEAST_ERROR**2)
            covariance[np.ix_(free, free)] = variance * inverse @ inverse.T
            north, east = np.split(residual, 2)
            return Solution(projection(values), values, covariance, north + 1j * east, freedom)
    return None
