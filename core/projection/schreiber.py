"""Schreiber's double projection: Gauss's sphere, then the spherical transverse Mercator at scale 1."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, blockwise, only_where
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_longitude
from .coordinates import Grid, Position
from .gauss_sphere import GaussSphere

_MAX_EAST = 10.0  # sphere radii: the ordinate grows without bound a quarter of the way round the equator


class Schreiber:
    def __init__(self, ellipsoid: Ellipsoid, lat0: float, lon0: float) -> None:
        """`lat0` is the sphere's normal latitude P, from whose image the abscissa is counted."""
        self._sphere = GaussSphere(ellipsoid, lat0)
        self._q = math.radians(self._sphere.q)
        self._lon0 = lon0

    @blockwise
    def forward(self, lat: Array, lon: Array) -> Grid:
        point = self._sphere.forward(lat, lon - self._lon0)
        u, lam = np.radians(point.u), np.radians(point.lam)
        sin_u, cos_u, sin_lam, cos_lam = np.sin(u), np.cos(u), np.sin(lam), np.cos(lam)
        xi = np.arctan2(sin_u, cos_u * cos_lam) - self._q
        xi -= 2 * np.pi * np.rint(xi / (2 * np.pi))
        eta = np.arctanh(cos_u * sin_lam)
        gamma = np.degrees(np.arctan2(sin_u * sin_lam, cos_lam))
        # With α > 1 the sphere is covered twice in a strip at the far meridian.
        valid = (np.abs(point.lam) <= 180) & (np.abs(eta) < _MAX_EAST)
        radius = self._sphere.radius
        return Grid(*only_where(valid, radius * xi, radius * eta, gamma, point.m * np.cosh(eta)))

    @blockwise
    def inverse(self, north: Array, east: Array) -> Position:
        xi, eta = north / self._sphere.radius, east / self._sphere.radius
        sin_foot, cos_foot, sinh_eta = np.sin(xi + self._q), np.cos(xi + self._q), np.sinh(eta)
        u = np.arctan2(sin_foot, np.hypot(sinh_eta, cos_foot))
        point = self._sphere.inverse(np.degrees(u), np.degrees(np.arctan2(sinh_eta, cos_foot)))
        gamma = np.degrees(np.arctan2(sin_foot * np.tanh(eta), cos_foot))
        lon = wrap_longitude(self._lon0 + point.dlon)
        valid = (np.abs(xi) <= np.pi) & (np.abs(eta) < _MAX_EAST)
        return Position(*only_where(valid, point.lat, lon, gamma, point.m * np.cosh(eta)))
