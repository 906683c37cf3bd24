"""A line solved on Gauss's sphere and reduced to the ellipsoid: Jordan, Handbuch III (1896), § 100."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, as_arrays, quiet
from ..earth.units import wrap_azimuth, wrap_longitude
from ..geodesic import Inverse
from ..projection.gauss_sphere import LOG_UNITS, GaussSphere
from .worksheet import Worksheet

SOURCE = "Jordan, Handbuch der Vermessungskunde III (1896), § 100"
# The reductions are the first terms of series in the distance from the normal latitude and in the length.
MAX_ZONE_DEGREES = 6.0
MAX_LENGTH = 500e3


class GaussLine(NamedTuple):
    """Degrees and metres; log_m in the seventh decimal, psi1 and psi2 in arc seconds."""

    u1: Array
    u2: Array
    lam: Array
    beta1: Array
    beta2: Array
    s_sphere: Array
    log_m: Array
    psi1: Array
    psi2: Array
    azi1: Array
    azi2: Array
    s12: Array


@quiet
def solve(
    sphere: GaussSphere, lat1: Array, lon1: Array, lat2: Array, lon2: Array, sheet: Worksheet | None = None
) -> GaussLine:
    sheet = sheet or Worksheet()
    lat1, lon1, lat2, lon2 = as_arrays(lat1, lon1, lat2, lon2)
    sheet.constant("P", sphere.p, "angle")
    sheet.constant("Q", sphere.q, "angle")
    sheet.constant("α", sphere.alpha)
    radius = sheet.constant("A", sphere.radius, "metres")
    start, end = sphere.forward(lat1, 0), sphere.forward(lat2, lon2 - lon1)
    middle = sphere.forward((lat1 + lat2) / 2, 0)  # Jordan enters the table with the mean latitude
    for index, point in (("₁", start), ("ₘ", middle), ("₂", end)):
        sheet.note(f"u{index}", point.u, "angle")
        sheet.note(f"log m{index} · 10⁷", point.log_m)
        sheet.note(f"k{index}", point.k, "seconds")
    log_m = sheet.note("log m · 10⁷", (start.log_m + 4 * middle.log_m + end.log_m) / 6)
    lam = sheet.note("λ", end.lam, "angle")

    beta1, beta2, sigma = _great_circle(np.radians(start.u), np.radians(end.u), np.radians(lam))
    azimuth1 = sheet.note("β₁", wrap_azimuth(np.degrees(beta1)), "angle")
    azimuth2 = sheet.note("β₂", wrap_azimuth(np.degrees(beta2)), "angle")
    sheet.angle("σ/2", sigma / 2)
    s_sphere = sheet.note("s′", radius * sigma, "metres")
    sheet.note("log s′", np.log10(s_sphere), "log")
    s12 = sheet.note("s", s_sphere / 10 ** (log_m / LOG_UNITS), "metres")

    bend1, bend2 = start.k * np.sin(beta1), end.k * np.sin(beta2)
    psi1 = sheet.note("ψ₁", (2 * bend1 + bend2) * sigma / 3, "seconds")
    psi2 = sheet.note("ψ₂", -(bend1 + 2 * bend2) * sigma / 3, "seconds")
    azi1, azi2 = wrap_azimuth(azimuth1 + psi1 / 3600), wrap_azimuth(azimuth2 + psi2 / 3600)
    return GaussLine(start.u, end.u, lam, azimuth1, azimuth2, s_sphere, log_m, psi1, psi2, azi1, azi2, s12)


def miss(sphere: GaussSphere, line: GaussLine, exact: Inverse) -> Array:
    """Metres by which the reduced azimuth and length miss the far end: along the line, and across it."""
    reduced_length = sphere.radius * np.sin(exact.s12 / sphere.radius)
    return np.hypot(line.s12 - exact.s12, reduced_length * np.radians(wrap_longitude(line.azi1 - exact.azi1)))


def beyond_range(sphere: GaussSphere, line: GaussLine) -> Array:
    off_zone = np.maximum(np.abs(line.u1 - sphere.q), np.abs(line.u2 - sphere.q))
    return (off_zone > MAX_ZONE_DEGREES) | (line.s12 > MAX_LENGTH)


def _great_circle(u1: Array, u2: Array, lam: Array) -> tuple[Array, Array, Array]:
    """Both onward azimuths and the arc, by Gauss's half-angle equations."""
    mean, half = (u1 + u2) / 2, (u2 - u1) / 2
    east, north = np.cos(mean) * np.sin(lam / 2), np.sin(half) * np.cos(lam / 2)
    turn, ahead = np.sin(mean) * np.sin(lam / 2), np.cos(half) * np.cos(lam / 2)
    azimuth, half_turn = np.arctan2(east, north), np.arctan2(turn, ahead)
    return azimuth - half_turn, azimuth + half_turn, 2 * np.arctan2(np.hypot(east, north), np.hypot(turn, ahead))
