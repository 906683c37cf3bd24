"""Exact Soldner coordinates: north along the origin's meridian, then east along the geodesic square to it.

That geodesic has its vertex at the footpoint. On Bessel's auxiliary sphere, with β₀ the footpoint's reduced
latitude and τ the arc from it, sin β = sin β₀ cos τ and tan ω = tan τ / cos β₀, so no general geodesic is needed.
Counting from the vertex instead of the node (σ = τ + 90°) only turns the signs of sin 2σ and cos 2σ.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, blockwise, only_where
from ..earth import series
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_longitude
from .coordinates import Grid, Position

_TOLERANCE = 1e-14  # radians: 0.06 µm
_MAX_STEPS = 30
# Ordinates meet on the equator a quarter of the way round; there the footpoint is not unique.
_MIN_COS_TAU = 1e-4


class _Ordinate(NamedTuple):
    sin_beta0: Array
    cos_beta0: Array
    tau: Array
    sin_tau: Array
    cos_tau: Array
    sin_2sigma: Array
    cos_2sigma: Array
    eps: Array


class Soldner:
    def __init__(self, ellipsoid: Ellipsoid, lat0: float, lon0: float) -> None:
        self._ellipsoid = ellipsoid
        self._lon0 = lon0
        self._radius = ellipsoid.rectifying_radius
        self._mu0 = float(ellipsoid.meridian_arc(math.radians(lat0))) / self._radius

    @blockwise
    def forward(self, lat: Array, lon: Array) -> Grid:
        ellipsoid = self._ellipsoid
        sin_beta, cos_beta = ellipsoid.reduced_latitude(np.radians(lat))
        lam = np.radians(wrap_longitude(lon - self._lon0))
        omega = self._first_omega(lam, cos_beta)
        for _ in range(_MAX_STEPS):
            sin_omega, cos_omega = np.sin(omega), np.cos(omega)
            line = self._ordinate_through(sin_beta, cos_beta * cos_omega, cos_beta * sin_omega)
            error = lam - omega + self._longitude_lag(line)
            unsettled = np.abs(error) > _TOLERANCE
            if not unsettled.any():
                break
            # Newton's step, with the derivative of the lag to first order in f.
            sin2 = line.sin_beta0 * line.sin_beta0
            slope = 1 - sin2 - sin2 * line.tau * line.sin_tau / line.cos_tau
            omega = omega + error / (1 - ellipsoid.f * slope)
        footpoint = series.length_terms(ellipsoid.n, *series.doubled(line.sin_beta0, line.cos_beta0))
        arc = np.arctan2(line.sin_beta0, line.cos_beta0) + footpoint - self._mu0
        north = self._radius * (arc - 2 * np.pi * np.rint(arc / (2 * np.pi)))
        periodic = series.length_terms(line.eps, line.sin_2sigma, line.cos_2sigma)
        east = ellipsoid.b * series.length_factor(line.eps) * (line.tau + periodic)
        gamma = np.degrees(np.arctan2(sin_beta * sin_omega, cos_omega))
        valid = ~unsettled & (line.cos_tau > _MIN_COS_TAU) & (np.abs(lat) <= 90)
        return Grid(*only_where(valid, north, east, gamma, self._scale(line)))

    @blockwise
    def inverse(self, north: Array, east: Array) -> Position:
        ellipsoid = self._ellipsoid
        mu = self._mu0 + north / self._radius
        beta0 = mu + series.arc_terms(ellipsoid.n, np.sin(2 * mu), np.cos(2 * mu))
        sin_beta0, cos_beta0 = np.sin(beta0), np.cos(beta0)
        eps = series.epsilon(ellipsoid.ep2 * sin_beta0 * sin_beta0)
        nu = east / (ellipsoid.b * series.length_factor(eps))
        tau = nu + series.arc_terms(eps, -np.sin(2 * nu), -np.cos(2 * nu))
        sin_tau, cos_tau = np.sin(tau), np.cos(tau)
        line = _Ordinate(sin_beta0, cos_beta0, tau, sin_tau, cos_tau, *_from_vertex(sin_tau, cos_tau), eps)
        toward_meridian = cos_beta0 * cos_tau
        cos_beta = np.sqrt(toward_meridian * toward_meridian + sin_tau * sin_tau)
        lat = np.degrees(np.arctan2(sin_beta0 * cos_tau, (1 - ellipsoid.f) * cos_beta))
        lam = np.arctan2(sin_tau, toward_meridian) - self._longitude_lag(line)
        lon = wrap_longitude(self._lon0 + np.degrees(lam))
        gamma = np.degrees(np.arctan2(sin_beta0 * sin_tau, cos_beta0))
        valid = (np.abs(north) <= np.pi * self._radius) & (np.abs(tau) < np.pi / 2 - _MIN_COS_TAU)
        return Position(*only_where(valid, lat, lon, gamma, self._scale(line)))

    def _first_omega(self, lam: Array, cos_beta: Array) -> Array:
        """Bessel's eq. 5, dλ = √(1 − e² cos² β) dω, which is all but exact for a short ordinate."""
        stretch = 1 / np.sqrt(1 - self._ellipsoid.e2 * cos_beta * cos_beta)
        return np.where(np.abs(lam) < np.pi / 2, lam * stretch, lam)

    def _ordinate_through(self, sin_beta: Array, toward_meridian: Array, sin_tau: Array) -> _Ordinate:
        cos_tau = np.sqrt(sin_beta * sin_beta + toward_meridian * toward_meridian)
        sin_beta0 = sin_beta / cos_tau
        eps = series.epsilon(self._ellipsoid.ep2 * sin_beta0 * sin_beta0)
        tau = np.arctan(sin_tau / cos_tau)
        return _Ordinate(
            sin_beta0, toward_meridian / cos_tau, tau, sin_tau, cos_tau, *_from_vertex(sin_tau, cos_tau), eps
        )

    def _longitude_lag(self, line: _Ordinate) -> Array:
        """ω − λ."""
        integral = series.longitude_integral(self._ellipsoid.n, line.eps, line.tau, line.sin_2sigma, line.cos_2sigma)
        return self._ellipsoid.f * line.cos_beta0 * integral

    def _scale(self, line: _Ordinate) -> Array:
        """1 / M₁₂: Karney's eq. 39 with the first point at the vertex."""
        k2 = self._ellipsoid.ep2 * line.sin_beta0 * line.sin_beta0
        spreading = series.spreading_integral(line.eps, line.tau, line.sin_2sigma, line.cos_2sigma)
        at_point = np.sqrt(1 + k2 * line.cos_tau * line.cos_tau)
        return np.sqrt(1 + k2) / (at_point * line.cos_tau + spreading * line.sin_tau)


def _from_vertex(sin_tau: Array, cos_tau: Array) -> tuple[Array, Array]:
    """sin 2σ and cos 2σ for σ = τ + 90°."""
    return -2 * sin_tau * cos_tau, (sin_tau - cos_tau) * (sin_tau + cos_tau)
