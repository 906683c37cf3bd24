"""The integrals along a geodesic, as series in its parameter ε.

C. F. F. Karney, Algorithms for geodesics, Journal of Geodesy 87 (2013); the equation numbers are his.
σ is the arc on the auxiliary sphere from the geodesic's node. The functions take sin 2σ and cos 2σ.
pyproj runs the same series, but gives neither the geodesic scale nor a way to start from a vertex.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, polynomial, sine_series


def doubled(sin_x: Array, cos_x: Array) -> tuple[Array, Array]:
    """sin 2x and cos 2x."""
    return 2 * sin_x * cos_x, (cos_x - sin_x) * (cos_x + sin_x)


def epsilon(k2: Array) -> Array:
    """Eq. 16, where k² = e′² cos² α₀."""
    return k2 / (2 + 2 * np.sqrt(1 + k2) + k2)


def length_factor(eps: Array) -> Array:
    """A₁, eq. 17: s = b A₁ (σ + length_terms)."""
    return polynomial(eps * eps, 1, 1 / 4, 1 / 64) / (1 - eps)


def length_terms(eps: Array, sin_2sigma: Array, cos_2sigma: Array) -> Array:
    """Eq. 18."""
    eps2 = eps * eps
    eps4 = eps2 * eps2
    return sine_series(
        sin_2sigma,
        cos_2sigma,
        eps * polynomial(eps2, -1 / 2, 3 / 16, -1 / 32),
        eps2 * polynomial(eps2, -1 / 16, 1 / 32),
        eps * eps2 * polynomial(eps2, -1 / 48, 3 / 256),
        eps4 * (-5 / 512),
        eps * eps4 * (-7 / 1280),
    )


def arc_terms(eps: Array, sin_2mu: Array, cos_2mu: Array) -> Array:
    """Eq. 21, the reverse of eq. 18: σ = μ + arc_terms, with μ = s / (b A₁)."""
    eps2 = eps * eps
    eps4 = eps2 * eps2
    return sine_series(
        sin_2mu,
        cos_2mu,
        eps * polynomial(eps2, 1 / 2, -9 / 32, 205 / 1536),
        eps2 * polynomial(eps2, 5 / 16, -37 / 96),
        eps * eps2 * polynomial(eps2, 29 / 96, -75 / 128),
        eps4 * (539 / 1536),
        eps * eps4 * (3467 / 7680),
    )


def longitude_integral(n: float, eps: Array, sigma: Array, sin_2sigma: Array, cos_2sigma: Array) -> Array:
    """I₃, eqs. 23–25: λ = ω − f sin α₀ I₃."""
    eps2 = eps * eps
    factor = polynomial(eps, 1, (n - 1) / 2, -(2 + n - 3 * n * n) / 8, -(1 + 3 * n) / 16, -3 / 64)
    periodic = sine_series(
        sin_2sigma,
        cos_2sigma,
        eps * polynomial(eps, (1 - n) / 4, (1 - n * n) / 8, 3 * (1 + n) / 64, 5 / 128),
        eps2 * polynomial(eps, (2 - 3 * n + n * n) / 32, (3 - 2 * n) / 64, 3 / 128),
        eps * eps2 * polynomial(eps, (5 - 9 * n) / 192, 3 / 128),
    )
    return factor * (sigma + periodic)


def spreading_integral(eps: Array, sigma: Array, sin_2sigma: Array, cos_2sigma: Array) -> Array:
    """J = I₁ − I₂, eq. 40, to ε³: good to 10⁻¹⁰ in the geodesic scale."""
    eps2 = eps * eps
    periodic = sine_series(
        sin_2sigma, cos_2sigma, -eps * polynomial(eps, 1, 0, 5 / 8), eps2 * (eps - 2) / 8, eps * eps2 * (-1 / 8)
    )
    return eps * polynomial(eps, 2, 1, 3 / 2) * sigma + periodic
