"""Gauss's conformal mapping of the ellipsoid onto a sphere.

W. Jordan, Handbuch der Vermessungskunde III (1896), §§ 100–101. The symbols are his: P and Q are the normal
latitudes on ellipsoid and sphere, A is the sphere's radius and α the ratio of the longitudes.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, blockwise, only_where
from ..earth.degrees import format_dms
from ..earth.ellipsoid import ELLIPSOIDS, GRS67, Ellipsoid
from ..earth.units import RHO, dms, wrap_longitude
from ..messages import GeodesyError, localised, mark, tr

LOG_UNITS = 1e7  # log m is printed in units of the seventh decimal


class SpherePoint(NamedTuple):
    """A point on both surfaces, in degrees. `dlon` and `lam` count from the central meridian."""

    lat: Array
    dlon: Array
    u: Array
    lam: Array
    m: Array
    log_m: Array  # seventh decimal; NaN at a pole, where m = 0
    k: Array  # arc seconds; NaN at a pole


class GaussSphere:
    """Gauss's conformal sphere: its `radius` in metres, and the normal latitudes `p` and `q` in degrees."""

    def __init__(self, ellipsoid: Ellipsoid, normal_lat: float) -> None:
        """`normal_lat` is P, in degrees."""
        _check_normal_latitude(normal_lat)
        p = math.radians(normal_lat)
        self.ellipsoid = ellipsoid
        self.alpha = math.sqrt(1 + ellipsoid.ep2 * math.cos(p) ** 4)
        q = math.atan2(math.sin(p), math.cos(p) * math.sqrt(1 + ellipsoid.ep2 * math.cos(p) ** 2))
        self.p, self.q = normal_lat, math.degrees(q)
        self.radius = float(ellipsoid.mean_radius(p))
        self._e = math.sqrt(ellipsoid.e2)
        self._offset = math.asinh(math.tan(q)) - self.alpha * float(self._isometric(p))

    @classmethod
    def from_sphere_latitude(cls, ellipsoid: Ellipsoid, q: float) -> GaussSphere:
        """The sphere whose normal latitude Q is given in degrees, as Gauss gave it."""
        _check_normal_latitude(q)
        p = math.radians(q)
        for _ in range(12):  # tan P = V tan Q
            p = math.atan(math.tan(math.radians(q)) * math.sqrt(1 + ellipsoid.ep2 * math.cos(p) ** 2))
        return cls(ellipsoid, math.degrees(p))

    @blockwise
    def forward(self, lat: Array, dlon: Array) -> SpherePoint:
        """From the ellipsoid's latitude and the longitude from the central meridian, both in degrees."""
        phi = np.radians(lat)
        dlon = wrap_longitude(dlon)
        psi = self.alpha * self._isometric(phi) + self._offset
        point = self._point(phi, dlon, np.arctan(np.sinh(psi)), self.alpha * dlon, psi)
        return SpherePoint(*only_where((np.abs(lat) <= 90) & np.isfinite(dlon), *point))

    @blockwise
    def inverse(self, u: Array, lam: Array) -> SpherePoint:
        """From the sphere's latitude and its longitude from the central meridian, both in degrees."""
        psi = np.arcsinh(np.tan(np.radians(u)))
        target = (psi - self._offset) / self.alpha
        conformal = target
        for _ in range(4):  # Newton's method: the error is below e² at first and squares each time
            sin_phi = np.tanh(conformal)
            error = conformal - self._e * np.arctanh(self._e * sin_phi) - target
            conformal = conformal - error * (1 - self.ellipsoid.e2 * sin_phi * sin_phi) / (1 - self.ellipsoid.e2)
        point = self._point(np.arctan(np.sinh(conformal)), lam / self.alpha, np.radians(u), lam, psi)
        return SpherePoint(*only_where((np.abs(u) <= 90) & (np.abs(lam) <= 180 * self.alpha), *point))

    def describe(self) -> str:
        latitudes = f"P = {format_dms(self.p, 6)}, Q = {format_dms(self.q, 6)}"
        return localised(f"{latitudes}, α = {self.alpha:.12f}, A = {self.radius:.4f} m")

    def _isometric(self, phi: Array) -> Array:
        return np.arcsinh(np.tan(phi)) - self._e * np.arctanh(self._e * np.sin(phi))

    def _point(self, phi: Array, dlon: Array, u: Array, lam: Array, psi: Array) -> SpherePoint:
        sin_phi, cos_u = np.sin(phi), 1 / np.cosh(psi)
        m = self.alpha * self.radius * cos_u / (self.ellipsoid.normal_radius(phi) * np.cos(phi))
        k = RHO / 2 * (np.tanh(psi) - sin_phi / self.alpha) / cos_u  # −(ρ/2) d(ln m)/du
        regular = (np.abs(phi) < np.pi / 2) | (self.alpha == 1)
        log_m, k = only_where(regular, LOG_UNITS * np.log10(m), k)
        return SpherePoint(np.degrees(phi), dlon, np.degrees(u), lam, np.where(regular, m, 0.0), log_m, k)


def _check_normal_latitude(latitude: float) -> None:
    if not abs(latitude) < 90:
        raise GeodesyError(tr("the normal latitude must lie between the poles"))


class NamedSphere(NamedTuple):
    name: str
    sphere: GaussSphere
    datum: str


_BESSEL = ELLIPSOIDS["bessel-1841"]
SPHERES = {
    "gauss": NamedSphere(
        mark("Gauss, Prussia (Q = 52°40′)"), GaussSphere.from_sphere_latitude(_BESSEL, dms(52, 40)), "EPSG:4314"
    ),
    "marek": NamedSphere(
        mark("Marek, as Jordan cites it (Q = 46°36′)"),
        GaussSphere.from_sphere_latitude(_BESSEL, dms(46, 36)),
        "EPSG:3819",
    ),
    "swiss": NamedSphere(mark("Switzerland (P = 46°57′8.66″)"), GaussSphere(_BESSEL, dms(46, 57, 8.66)), "EPSG:4149"),
    "dutch": NamedSphere(mark("Netherlands (P = 52°9′22.178″)"), GaussSphere(_BESSEL, dms(52, 9, 22.178)), "EPSG:4289"),
    "krovak": NamedSphere(mark("Křovák (P = 49°30′)"), GaussSphere(_BESSEL, dms(49, 30)), "EPSG:4156"),
    "eov": NamedSphere(mark("Hungary, EOV (P = 47°10′)"), GaussSphere(GRS67, dms(47, 10)), "EPSG:4237"),
    "hungarian-old": NamedSphere(
        mark("Hungary, old sphere (Q = 46°30′)"), GaussSphere.from_sphere_latitude(_BESSEL, dms(46, 30)), "EPSG:3819"
    ),
}
