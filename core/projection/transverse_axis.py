"""Exact coordinates on a main axis that is any geodesic: along it from the origin, then square to it.

Azimuth 90° gives the transverse-axis coordinates of Schulze and Jordan (1896); others give a turned system.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, blockwise, only_where
from ..earth import series
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_longitude
from ..geodesic import walk
from .coordinates import Grid, Position
from .gauss_sphere import GaussSphere
from .patch import Patch

# A geodesic does not close on itself, so the footpoint is not unique near the origin's antipode
# or near the two poles of the axis.
MAX_ALONG_DEGREES = 170
MAX_ACROSS_DEGREES = 80
_LAST_STEP = 1e-3  # metres: Newton's method then leaves less than 10⁻¹² m
_MAX_STEPS = 12
_PATCH_REACH, _PATCH_METRES = 400e3, 5e-8
_PATCH_FACTORS = 1e-10, 1e-12  # of gamma in degrees, and of the scale


class GeodesicAxis:
    def __init__(self, ellipsoid: Ellipsoid, lat0: float, lon0: float, north_azimuth: float, transverse: bool) -> None:
        """`north_azimuth` is that of grid north at the origin. The main axis is the east one if `transverse`."""
        self._ellipsoid = ellipsoid
        self._lat0, self._lon0 = lat0, lon0
        self._transverse = transverse
        self._azimuth = north_azimuth + (90 if transverse else 0)
        self._turn = -90 if transverse else 90  # from the main axis to the positive cross axis
        self._sphere = GaussSphere(ellipsoid, max(-89.9, min(89.9, lat0)))
        self._u0 = math.radians(self._sphere.forward(lat0, 0).u)
        degrees = math.degrees(_PATCH_REACH / ellipsoid.a)
        reach = degrees, degrees / max(math.cos(math.radians(lat0)), 0.1)
        self._to_grid = Patch(self._offsets_to_grid, reach, (_PATCH_METRES, _PATCH_METRES, *_PATCH_FACTORS))
        degrees = math.degrees(_PATCH_METRES / ellipsoid.a)
        self._from_grid = Patch(self._grid_to_offsets, (_PATCH_REACH,) * 2, (degrees, degrees, *_PATCH_FACTORS))

    @blockwise
    def inverse(self, north: Array, east: Array) -> Position:
        lat, lon, gamma, scale = self._from_grid(north, east)
        return Position(self._lat0 + lat, wrap_longitude(self._lon0 + lon), gamma, scale)

    @blockwise
    def forward(self, lat: Array, lon: Array) -> Grid:
        return Grid(*self._to_grid(lat - self._lat0, wrap_longitude(lon - self._lon0)))

    def _grid_to_offsets(self, north: Array, east: Array) -> tuple[Array, ...]:
        lat, lon, gamma, scale = self.exact_inverse(north, east)
        return lat - self._lat0, wrap_longitude(lon - self._lon0), gamma, scale

    def _offsets_to_grid(self, lat: Array, lon: Array) -> Grid:
        return self.exact_forward(self._lat0 + lat, self._lon0 + lon)

    def exact_inverse(self, north: Array, east: Array) -> Position:
        along, across = (east, north) if self._transverse else (north, east)
        lat, lon, azimuth, scale = self._lay_out(along, across)
        return Position(*only_where(self._unique(along, across), lat, lon, self._gamma(azimuth), scale))

    def exact_forward(self, lat: Array, lon: Array) -> Grid:
        along, across = self._on_gauss_sphere(lat, lon)
        azimuth, scale = np.full_like(lat, np.nan), np.full_like(lat, np.nan)
        rows = np.flatnonzero(np.isfinite(along))
        for _ in range(_MAX_STEPS):
            if not rows.size:
                break
            step_along, step_across, azimuth[rows], scale[rows] = self._newton_step(
                lat[rows], lon[rows], along[rows], across[rows]
            )
            along[rows] += step_along
            across[rows] += step_across
            rows = rows[np.abs(step_along) + np.abs(step_across) > _LAST_STEP]
        valid = self._unique(along, across)
        valid[rows] = False
        north, east = (across, along) if self._transverse else (along, across)
        return Grid(*only_where(valid, north, east, self._gamma(azimuth), scale))

    def _gamma(self, cross_azimuth: Array) -> Array:
        return wrap_longitude(cross_azimuth - (0 if self._transverse else 90))

    def _unique(self, along: Array, across: Array) -> Array:
        degree = math.radians(self._ellipsoid.a)
        return (np.abs(along) <= MAX_ALONG_DEGREES * degree) & (np.abs(across) <= MAX_ACROSS_DEGREES * degree)

    def _lay_out(self, along: Array, across: Array) -> tuple[Array, Array, Array, Array]:
        foot_lat, foot_lon, axis_azimuth = walk(self._ellipsoid, self._lat0, self._lon0, self._azimuth, along)
        start_azimuth = axis_azimuth + self._turn
        lat, lon, azimuth = walk(self._ellipsoid, foot_lat, foot_lon, start_azimuth, across)
        return lat, lon, azimuth, 1 / _geodesic_scale(self._ellipsoid, foot_lat, start_azimuth, across)

    def _on_gauss_sphere(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """The first guess: millimetres off at 100 km."""
        point = self._sphere.forward(lat, lon - self._lon0)
        u, lam = np.radians(point.u), np.radians(point.lam)
        sin_u, cos_u = np.sin(u), np.cos(u)
        east, inward = cos_u * np.sin(lam), cos_u * np.cos(lam)
        north = sin_u * math.cos(self._u0) - inward * math.sin(self._u0)
        up = sin_u * math.sin(self._u0) + inward * math.cos(self._u0)
        axis, cross = math.radians(self._azimuth), math.radians(self._azimuth + self._turn)
        along = np.arctan2(north * math.cos(axis) + east * math.sin(axis), up)
        across = np.arcsin(north * math.cos(cross) + east * math.sin(cross))
        return self._sphere.radius * along, self._sphere.radius * across

    def _newton_step(self, lat: Array, lon: Array, along: Array, across: Array) -> tuple[Array, Array, Array, Array]:
        """Corrections to both coordinates, and the cross axis's azimuth and the scale at (lat, lon)."""
        reached_lat, reached_lon, azimuth, scale = self._lay_out(along, across)
        phi, dlam = np.radians(lat), np.radians(wrap_longitude(lon - reached_lon))
        dphi = np.radians(lat - reached_lat)
        sin_phi, cos_phi = np.sin(phi), np.cos(phi)
        # The miss in the tangent plane of the point reached, in a form that also holds across a pole.
        sin_half, cos_half = np.sin(dlam / 2), np.cos(dlam / 2)
        w2 = 1 - self._ellipsoid.e2 * sin_phi * sin_phi
        normal = self._ellipsoid.a / np.sqrt(w2)
        miss_east = normal * cos_phi * 2 * sin_half * cos_half
        miss_north = normal * (1 - self._ellipsoid.e2) / w2 * (dphi + 2 * sin_phi * cos_phi * sin_half * sin_half)
        sin_azimuth, cos_azimuth = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
        side = self._turn / 90
        step_along = side * (miss_north * sin_azimuth - miss_east * cos_azimuth) * scale
        step_across = miss_north * cos_azimuth + miss_east * sin_azimuth
        # Over the step the meridians converge, and so do neighbouring cross axes.
        radius = self._sphere.radius
        turned = 2 * np.arctan2(sin_phi * sin_half, cos_half) + side * np.sin(across / radius) * step_along / radius
        stretched = 1 + np.tan(across / radius) * step_across / radius
        return step_along, step_across, azimuth + np.degrees(turned), scale * stretched


def _geodesic_scale(ellipsoid: Ellipsoid, lat1: Array, azi1: Array, s12: Array) -> Array:
    """M₁₂, Karney's eq. 39: how the gap between two geodesics that start parallel changes."""
    sin_beta, cos_beta = ellipsoid.reduced_latitude(np.radians(lat1))
    northward = cos_beta * np.cos(np.radians(azi1))
    k2 = ellipsoid.ep2 * (sin_beta * sin_beta + northward * northward)
    eps = series.epsilon(k2)
    sigma1 = np.arctan2(sin_beta, northward)
    sin1, cos1 = np.sin(sigma1), np.cos(sigma1)
    double1 = series.doubled(sin1, cos1)
    mu2 = sigma1 + series.length_terms(eps, *double1) + s12 / (ellipsoid.b * series.length_factor(eps))
    sigma2 = mu2 + series.arc_terms(eps, np.sin(2 * mu2), np.cos(2 * mu2))
    sin2, cos2 = np.sin(sigma2), np.cos(sigma2)
    spreading = series.spreading_integral(eps, sigma2, *series.doubled(sin2, cos2))
    spreading -= series.spreading_integral(eps, sigma1, *double1)
    w1, w2 = np.sqrt(1 + k2 * sin1 * sin1), np.sqrt(1 + k2 * sin2 * sin2)
    return cos1 * cos2 + sin1 * (w2 * sin2 - cos2 * spreading) / w1
