"""Latitude and longitude from Soldner coordinates: Kohler, Die Landesvermessung des Königreichs Württemberg (1858).

North and east are metres. The results, latitude, longitude difference and convergence, are radians.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..earth.units import RHO, UNITS
from ..projection import Projection
from .worksheet import Worksheet, printed_log

# § 123, for survey feet and arc seconds. Kohler evaluated them at 48°31′0″, not at the origin.
# His list misprints log l as 0.9758969; the examples have the right value.
KOHLER_LOGS = {
    "a": (8.1449420, 10),
    "b": (3.0845010, 20),
    "c": (0.8500158, 10),
    "d": (3.7049215, 20),
    "e": (7.9672850, 10),
    "f": (3.3325781, 20),
    "g": (0.3713348, 10),
    "h": (8.2990306, 20),
    "i": (8.0195098, 10),
    "k": (3.1023682, 20),
    "l": (0.9759869, 10),
    "m": (3.6870543, 20),
}


def kohler(projection: Projection, north: Array, east: Array, sheet: Worksheet) -> tuple[Array, Array, Array]:
    """The polynomials of § 123. With signed A and O, those for the north-east serve all four quadrants."""
    c = {
        letter: 10 ** (sheet.constant(f"log {letter} + {offset}", log, "log") - offset)
        for letter, (log, offset) in KOHLER_LOGS.items()
    }
    foot = UNITS["wuerttemberg-foot"].metres
    o, a = sheet.note("O", east / foot), sheet.note("A", north / foot)
    longitude = {"I = aO": c["a"] * o, "II = −bO³": -c["b"] * o**3, "III = cOA": c["c"] * o * a}
    longitude["IV = dOA²"] = c["d"] * o * a**2
    latitude = {"V = eA": c["e"] * a, "VI = −fAO²": -c["f"] * a * o**2, "VII = −gO²": -c["g"] * o**2}
    latitude["VIII = −hA²"] = -c["h"] * a**2
    convergence = {"IX = iO": c["i"] * o, "X = −kO³": -c["k"] * o**3, "XI = lOA": c["l"] * o * a}
    convergence["XII = mOA²"] = c["m"] * o * a**2
    lam = sheet.series("L − L′", "seconds", 1, longitude) / RHO
    phi = math.radians(projection.lat0) + sheet.series("B − B′", "seconds", 1, latitude) / RHO
    return phi, lam, sheet.series("C", "seconds", 1, convergence) / RHO


def bohnenberger_1802(
    projection: Projection, north: Array, east: Array, sheet: Worksheet
) -> tuple[Array, Array, Array]:
    """Formulas 1–4 of § 123, and Oriani's formula 5 with the minus before ½e² that the book lacks."""
    b = sheet.constant("b", projection.ellipsoid.b, "metres")
    e2 = sheet.constant("e²", projection.ellipsoid.e2)
    origin = math.radians(projection.lat0)
    m, p = sheet.angle("M", north / b), sheet.angle("p", east / b)
    foot = sheet.angle("β′", origin + m * (1 - e2 / 4) + 0.75 * e2 * np.cos(2 * origin + m) * np.sin(m))
    sin_foot, cos_foot = np.sin(foot), np.cos(foot)
    psi = sheet.angle("ψ", p - p * e2 / 4 * sin_foot**2 - 3 / 8 * e2 * sin_foot**2 * np.sin(2 * p))
    phi = sheet.angle("β", np.arcsin(sin_foot * np.cos(psi)))
    lam = sheet.angle("L − L′", np.arctan(np.tan(psi) / cos_foot) - e2 / 2 * psi * cos_foot)
    # Formula 5 gives cos C, which loses its digits near the axis. This is its tangent, with
    # sin(β′ + β) sin(β′ − β) = (sin β′ sin ψ)².
    drop = sin_foot * np.sin(psi)
    sine = drop * np.sqrt(1 - e2 * cos_foot**2 * (1 + e2 * drop**2 / 4))
    return phi, lam, sheet.angle("C", np.arctan2(sine, cos_foot * (1 + e2 * drop**2 / 2)))


def bohnenberger_footpoint(
    projection: Projection, north: Array, east: Array, sheet: Worksheet
) -> tuple[Array, Array, None]:
    """§ 122. The book's table has the survey horizon built in; here the caller reduces the lengths."""
    ellipsoid = projection.ellipsoid
    arc0 = sheet.constant("B₀", ellipsoid.meridian_arc(math.radians(projection.lat0)), "metres")
    foot = sheet.angle("φ_f", ellipsoid.footpoint_latitude(arc0 + north))
    y = sheet.note("y″", RHO * east / sheet.note("N", ellipsoid.normal_radius(foot), "metres"), "seconds")
    sheet.note("log y″", printed_log(y), "log")
    drop = sheet.note("−y″² tan φ_f / 2ρ", -(y**2) * np.tan(foot) / (2 * RHO), "seconds")
    first = y / np.cos(foot)
    terms = {"y″ / cos φ_f": first, "−y″³ tan² φ_f / (3ρ² cos φ_f)": -first * (y * np.tan(foot) / RHO) ** 2 / 3}
    return foot + drop / RHO, sheet.series("l", "seconds", 1, terms) / RHO, None
