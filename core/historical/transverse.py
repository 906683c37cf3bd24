"""Transverse-axis coordinates by Schulze and by Jordan: Zeitschrift für Vermessungswesen 25 (1896), 65–94.

Latitudes and longitude differences are radians, north and east metres, convergences radians.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..earth.units import RHO
from ..projection import Projection
from .worksheet import Worksheet


def schulze_to_grid(projection: Projection, phi: Array, lam: Array, sheet: Worksheet) -> tuple[Array, Array, None]:
    """On the sphere that touches the ellipsoid along the origin's parallel. His x runs east and his y south."""
    ellipsoid, phi0 = projection.ellipsoid, math.radians(projection.lat0)
    n0 = sheet.constant("n₀", ellipsoid.normal_radius(phi0), "metres")
    arc0 = sheet.constant("B₀", ellipsoid.meridian_arc(phi0), "metres")
    sin0, cos0 = math.sin(phi0), math.cos(phi0)
    sheet.note("v₀", n0 * cos0 * lam, "metres")
    k = sheet.note("K", n0 * np.arctan2(cos0 * np.sin(lam), np.cos(lam)), "metres")
    w = sheet.note("W", n0 * (phi0 - np.arctan2(sin0 * np.cos(lam), cos0)), "metres")
    u = sheet.note("U", sheet.note("B₀ − B", arc0 - ellipsoid.meridian_arc(phi), "metres") - w, "metres")
    theta = sheet.angle("ϑ", np.arcsin(sin0 * np.sin(lam)))
    y = n0 * np.arcsin(np.cos(theta) * np.sin(u / n0))
    sheet.note("y − U", y - u, "metres")
    x = k + sheet.note("x − K", n0 * np.arctan(np.sin(theta) * np.tan(u / n0)), "metres")
    if projection.conformal:
        y = y + sheet.note("y³/6n₀²", y**3 / (6 * n0 * n0), "metres")
    return -y, x, None


def _jordan_constants(projection: Projection, sheet: Worksheet) -> tuple[float, float, float, float]:
    ellipsoid, phi0 = projection.ellipsoid, math.radians(projection.lat0)
    eta2 = sheet.constant("η²", ellipsoid.ep2 * math.cos(phi0) ** 2)
    v = sheet.constant("V", math.sqrt(1 + eta2))
    return sheet.constant("c", ellipsoid.a**2 / ellipsoid.b, "metres"), v, sheet.constant("t", math.tan(phi0)), eta2


def jordan_to_geographic(
    projection: Projection, north: Array, east: Array, sheet: Worksheet
) -> tuple[Array, Array, Array]:
    """Eqs. 24–26, or 24*–26* for conformal coordinates: there x = X − X³V⁴/6c² changes one term of each."""
    c, v, t, eta2 = _jordan_constants(projection, sheet)
    x, y, t2 = north / c, east / c, t * t
    stretch = 1 / 6 if projection.conformal else 0
    latitude = {
        "x": v**3 * x,
        "y²": -(v**4) * t * y**2 / 2,
        "x²": -3 * v**4 * eta2 * t * x**2 / 2,
        "x³": v**5 * (eta2 * (t2 - 1) / 2 - stretch * v**2) * x**3,
        "xy²": -(v**5) * t2 * (1 - 3 * eta2) * x * y**2 / 2,
        "x²y²": -(t**3) * x**2 * y**2 / 2,
        "y⁴": t * (1 + 3 * t2) * y**4 / 24,
    }
    longitude = {
        "y": v * y,
        "xy": v**2 * t * x * y,
        "x²y": v**3 * t2 * x**2 * y,
        "y³": -(v**3) * t2 * y**3 / 3,
        "x³y": t * ((1 + 3 * t2) / 3 - stretch) * x**3 * y,
        "xy³": -t * (1 + 6 * t2) * x * y**3 / 6,
    }
    convergence = {
        "y": v * t * y,
        "xy": v**2 * t2 * x * y,
        "x²y": v**3 * t * (1 + 2 * t2 + eta2) * x**2 * y / 2,
        "y³": -(v**3) * t * (1 + 2 * t2 + eta2) * y**3 / 6,
        "xy³": -t2 * (2 + 3 * t2) * x * y**3 / 3,
        "x³y": t2 * ((5 + 6 * t2) / 6 - stretch) * x**3 * y,
    }
    phi0 = math.radians(projection.lat0)
    return (
        phi0 + sheet.series("Δφ", "seconds", RHO, latitude),
        sheet.series("λ", "seconds", RHO / math.cos(phi0), longitude) / math.cos(phi0),
        sheet.series("γ", "seconds", RHO, convergence),
    )


def jordan_to_grid(projection: Projection, phi: Array, lam: Array, sheet: Worksheet) -> tuple[Array, Array, Array]:
    """Eqs. 27–29, with the two further terms of 27* for conformal coordinates."""
    c, v, t, eta2 = _jordan_constants(projection, sheet)
    phi0 = math.radians(projection.lat0)
    d, sin0, cos0, t2 = phi - phi0, math.sin(phi0), math.cos(phi0), t * t
    abscissa = {
        "Δφ": d / v**3,
        "λ²": cos0**2 * t * lam**2 / (2 * v),
        "Δφλ²": -(sin0**2) * d * lam**2 / (2 * v**3),
        "Δφ²": 3 * eta2 * t * d**2 / (2 * v**5),
        "Δφ³": eta2 * (1 - t2 + eta2 + 4 * eta2 * t2) * d**3 / (2 * v**7),
    }
    if projection.conformal:
        abscissa["Δφ³"] = abscissa["Δφ³"] + d**3 / (6 * v**5)
        abscissa["Δφ²λ²"] = cos0**2 * t * d**2 * lam**2 / 4
    abscissa["λ⁴"] = -(cos0**2) * t * lam**4 / 24
    ordinate = {
        "λ": cos0 * lam / v,
        "Δφλ": -sin0 * d * lam / v**3,
        "λ³": -cos0 * sin0**2 * lam**3 / (6 * v),
        "Δφ²λ": -3 * cos0 * eta2 * t2 * d**2 * lam / (2 * v**5),
        "Δφ³λ": -sin0 * d**3 * lam / 3,
        "Δφλ³": sin0 * d * lam**3 / 6,
    }
    convergence = {
        "λ": sin0 * lam,
        "λ³": -sin0 * cos0**2 * v**2 * lam**3 / 6,
        "Δφ²λ": sin0 * d**2 * lam / (2 * v**2),
        "Δφλ³": sin0**2 * cos0 * d * lam**3 / 2,
    }
    return (
        c * sheet.series("x", "metres", c, abscissa),
        c * sheet.series("y", "metres", c, ordinate),
        sheet.series("γ", "seconds", RHO, convergence),
    )
