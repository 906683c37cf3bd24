"""The direct geodesic problem by Bessel's tables.

F. W. Bessel, Astronomische Nachrichten 4 (86), 1825, 241–254; the equation numbers are his. As in his tables,
σ gets the terms in α, β and γ, and the longitude those in α′ and β′.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, as_arrays, polynomial, quiet
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import RHO, UNITS, wrap_azimuth, wrap_longitude
from ..geodesic import Direct
from .worksheet import Worksheet, printed_log

SOURCE = "Bessel, Astronomische Nachrichten 4 (86), 1825"
MAX_DISTANCE = 700_000 * UNITS["toise"].metres  # § 7: up to here the tables give 0.001″
_APPROXIMATIONS = 6  # each gains a factor of about e²


class TableRow(NamedTuple):
    log_alpha: Array
    log_beta: Array
    log_gamma: Array
    log_alpha1: Array
    log_beta1: Array


def _epsilon(tan_e: Array) -> Array:
    """tan² ½E."""
    return (tan_e / (1 + np.sqrt(1 + tan_e * tan_e))) ** 2


def _arc_coefficients(tan_e: Array) -> tuple[Array, Array, Array]:
    """α, β and γ of eq. 11, in arc seconds. cos E / cos² ½E = 1 − ε."""
    eps = _epsilon(tan_e)
    eps2 = eps * eps
    a = polynomial(eps2, 1, 1 / 4, 1 / 64, 1 / 256)
    b = eps * polynomial(eps2, 1 / 2, -1 / 16, -1 / 128)
    c = eps2 * polynomial(eps2, 1 / 8, -1 / 32, -5 / 1024)
    return RHO * (1 - eps) / a, RHO * 2 * b / a, RHO * c / a


def _longitude_coefficients(tan_e: Array) -> tuple[Array, Array]:
    """α′ and β′ of eq. 12; β′ in arc seconds."""
    eps = _epsilon(tan_e)
    eps2 = eps * eps
    root = np.cbrt((1 - eps) ** 2)
    return root / 2 * polynomial(eps2, 1, 1 / 9, 4 / 81), RHO * root * eps * polynomial(eps2, 1 / 3, 2 / 27, 28 / 729)


@quiet
def table(argument: Array) -> TableRow:
    """The five columns for an argument as printed (6.4 to 9.1, that is log tan E + 10)."""
    tan_e = 10 ** (np.asarray(argument, dtype=float) - 10)
    return TableRow(*map(printed_log, (*_arc_coefficients(tan_e), *_longitude_coefficients(tan_e))))


@quiet
def direct(
    ellipsoid: Ellipsoid, lat1: Array, lon1: Array, azi1: Array, s12: Array, sheet: Worksheet | None = None
) -> Direct:
    """As `geodesic.direct`."""
    sheet = sheet or Worksheet()
    lat1, lon1, azi1, s12 = as_arrays(lat1, lon1, azi1, s12)
    e2 = sheet.constant("e²", ellipsoid.e2)
    b = sheet.constant("b", ellipsoid.b, "metres")
    sin_u1, cos_u1 = ellipsoid.reduced_latitude(np.radians(lat1))
    sheet.angle("u′", np.arctan2(sin_u1, cos_u1))
    sin_azi, cos_azi = np.sin(np.radians(azi1)), np.cos(np.radians(azi1))
    sin_m, cos_m = cos_u1 * sin_azi, np.hypot(sin_u1, cos_u1 * cos_azi)  # eq. 7
    sheet.note("log sin m", printed_log(sin_m), "log")
    big_m = sheet.angle("M", np.arctan2(sin_u1, cos_u1 * cos_azi))
    sheet.note("log cos m", printed_log(cos_m), "log")
    sigma = _arc(math.sqrt(ellipsoid.ep2) * cos_m, big_m, s12 / b, sheet)

    end = sheet.angle("M + σ", big_m + sigma)  # eq. 8
    sin_u, northward = cos_m * np.sin(end), cos_m * np.cos(end)
    cos_u = np.hypot(northward, sin_m)
    sheet.note("log sin u", printed_log(sin_u), "log")
    back_azi = sheet.note("α", wrap_azimuth(np.degrees(np.arctan2(-sin_m, -northward))), "angle")
    sheet.note("log cos u", printed_log(cos_u), "log")
    phi = sheet.angle("φ", np.arctan2(sin_u, math.sqrt(1 - e2) * cos_u))

    # § 11 gives sin ω; its cosine, from the same triangle, settles the quadrant.
    omega = np.arctan2(np.sin(sigma) * sin_azi, cos_u1 * np.cos(sigma) - sin_u1 * np.sin(sigma) * cos_azi)
    sheet.angle("ω", omega)
    tan_e = math.sqrt(0.75 * e2 / (1 - 0.75 * e2)) * cos_m
    sheet.note("Arg′", printed_log(tan_e), "log")
    alpha1, beta1 = _longitude_coefficients(tan_e)
    sheet.note("log α′", printed_log(alpha1), "log")
    sheet.note("log β′", printed_log(beta1), "log")
    factor = -e2 * sin_m / (1 - 0.75 * e2) ** (1 / 3)  # eq. 12
    terms = {
        "α′σ": factor * alpha1 * sigma * RHO,
        "β′ cos(2M + σ) sin σ": factor * beta1 * np.cos(2 * big_m + sigma) * np.sin(sigma),
    }
    w = sheet.angle("w", omega + sheet.series("w − ω", "seconds", 1, terms) / RHO)
    return Direct(np.degrees(phi), wrap_longitude(lon1 + np.degrees(w)), wrap_azimuth(back_azi + 180), back_azi)


def _arc(tan_e: Array, big_m: Array, s_over_b: Array, sheet: Worksheet) -> Array:
    """σ in radians, by successive approximation in eq. 11."""
    sheet.note("Arg", printed_log(tan_e), "log")
    alpha, beta, gamma = _arc_coefficients(tan_e)
    for name, value in (("log α", alpha), ("log β", beta), ("log γ", gamma)):
        sheet.note(name, printed_log(value), "log")
    sigma = first = sheet.angle("αs/b", alpha * s_over_b / RHO)
    for _ in range(_APPROXIMATIONS):
        second = beta * np.cos(2 * big_m + sigma) * np.sin(sigma)
        third = gamma * np.cos(4 * big_m + 2 * sigma) * np.sin(2 * sigma)
        sigma = first + (second + third) / RHO
    sheet.note("β cos(2M + σ) sin σ", second, "seconds")
    sheet.note("γ cos(4M + 2σ) sin 2σ", third, "seconds")
    return sheet.angle("σ", sigma)
