"""Ellipsoids of revolution. Latitudes here are in radians, lengths in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, localised, mark, tr
from . import series
from .units import UNITS

# The geodesic series keep a micrometre up to this flattening.
MIN_INV_FLATTENING = 100
SEMI_MAJOR_RANGE = (6.0e6, 7.0e6)


@dataclass(frozen=True)
class Ellipsoid:
    """Semi-major axis `a` in metres and inverse flattening, 0 for a sphere.

    Its methods give radii and arcs in metres. A latitude `phi` is in radians.
    """

    a: float
    inv_flattening: float
    name: str = field(default=mark("Custom"), compare=False)

    def __post_init__(self) -> None:
        if not SEMI_MAJOR_RANGE[0] <= self.a <= SEMI_MAJOR_RANGE[1]:
            raise GeodesyError(tr("the semi-major axis must be the Earth's, in metres: 6,000,000 to 7,000,000"))
        if self.inv_flattening != 0 and not MIN_INV_FLATTENING <= self.inv_flattening < math.inf:
            raise GeodesyError(tr("the inverse flattening must be at least 100, or 0 for a sphere"))

    @classmethod
    def from_minor_axis(cls, b: float, e2: float, name: str) -> Ellipsoid:
        ratio = math.sqrt(1 - e2)
        return cls(b / ratio, (1 + ratio) / e2, name)

    @property
    def f(self) -> float:
        return 1 / self.inv_flattening if self.inv_flattening else 0.0

    @property
    def b(self) -> float:
        return self.a * (1 - self.f)

    @property
    def e2(self) -> float:
        """The first eccentricity, squared."""
        return self.f * (2 - self.f)

    @property
    def ep2(self) -> float:
        """The second eccentricity, squared."""
        return self.e2 / (1 - self.e2)

    @property
    def n(self) -> float:
        """The third flattening, which is also a meridian's ε."""
        return self.f / (2 - self.f)

    @property
    def rectifying_radius(self) -> float:
        return float(self.b * series.length_factor(self.n))

    def describe(self) -> str:
        return tr(self.name) + localised(f" (a = {self.a:.3f} m, 1/f = {self.inv_flattening:.10g})")

    def same_as(self, other: Ellipsoid) -> bool:
        """Equal but for the rounding of published constants."""
        return abs(self.a - other.a) < 1e-4 and abs(self.b - other.b) < 1e-5

    def normal_radius(self, phi: Array) -> Array:
        """N, the radius of curvature at a right angle to the meridian."""
        return self.a / np.sqrt(1 - self.e2 * np.sin(phi) ** 2)

    def meridian_radius(self, phi: Array) -> Array:
        """M."""
        return self.mean_radius(phi) ** 2 / self.normal_radius(phi)

    def mean_radius(self, phi: Array) -> Array:
        """√(MN)."""
        return self.b / (1 - self.e2 * np.sin(phi) ** 2)

    def reduced_latitude(self, phi: Array) -> tuple[Array, Array]:
        """Sine and cosine of the latitude on Bessel's auxiliary sphere."""
        tangent = (1 - self.f) * np.tan(phi)
        cosine = 1 / np.sqrt(1 + tangent * tangent)
        return tangent * cosine, cosine

    def meridian_arc(self, phi: Array) -> Array:
        """Length of the meridian from the equator."""
        sin_beta, cos_beta = self.reduced_latitude(phi)
        periodic = series.length_terms(self.n, *series.doubled(sin_beta, cos_beta))
        return self.rectifying_radius * (np.arctan2(sin_beta, cos_beta) + periodic)

    def footpoint_latitude(self, arc: Array) -> Array:
        """The latitude reached by a meridian arc from the equator."""
        mu = arc / self.rectifying_radius
        beta = mu + series.arc_terms(self.n, np.sin(2 * mu), np.cos(2 * mu))
        return np.arctan2(np.sin(beta), (1 - self.f) * np.cos(beta))


_TOISE = UNITS["toise"].metres
_SURVEY_FOOT = UNITS["wuerttemberg-foot"].metres

# Saved models hold a choice's index: only append.
ELLIPSOIDS = {
    "bessel-1841": Ellipsoid(6377397.155, 299.1528128, "Bessel 1841"),
    # Bessel 1825, § 8: log b in toises, and log e.
    "bessel-1825": Ellipsoid.from_minor_axis(10**6.51335464 * _TOISE, 10 ** (2 * (8.9054355 - 10)), "Bessel 1825"),
    # Kohler 1858, § 123: log b in survey feet, and log e².
    "bohnenberger": Ellipsoid.from_minor_axis(10**7.3461912 * _SURVEY_FOOT, 10 ** (7.8052071 - 10), "Bohnenberger"),
    "zach": Ellipsoid(6376045.0, 310.0, "Zach 1812"),
    # Gesetz- und Verordnungs-Blatt für das Königreich Bayern 1917, p. 418: b, and axes as 306 to 305.
    "laplace": Ellipsoid(6355776.0 * 306 / 305, 306.0, "Laplace"),
    "grs80": Ellipsoid(6378137.0, 298.257222101, "GRS 80"),
    "wgs84": Ellipsoid(6378137.0, 298.257223563, "WGS 84"),
}
GRS67 = Ellipsoid(6378160.0, 298.247167427, "GRS 67")
