"""The similarity that lays a ledger on its known positions, whatever its system is. It finds the blunders."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from ..fit.linear import regress
from ..projection import Projection
from .points import ORIENTATIONS, blunders_among, laid_out, spread_of

MIN_POINTS = 3
_MIRROR_GAIN = 3.0  # the other handedness must leave this much more scatter


class Outline(NamedTuple):
    plane: Projection  # round the points
    axes: str
    swapped: bool
    factor: complex  # the unit in metres, times what the axes are still turned by
    origin: complex  # on `plane`
    blunders: Array
    scatter: float  # metres, RMS for each degree of freedom
    spread: float
    may_be_mirrored: bool = False


def outline_of(x: Array, y: Array, lat: Array, lon: Array, ellipsoid: Ellipsoid) -> Outline | None:
    """None if there are too few different points."""
    central = int(np.argmin(np.hypot(lat - np.median(lat), lon - np.median(lon))))
    plane = Projection("soldner", ellipsoid, float(lat[central]), float(lon[central]))
    grid = plane.forward(lat, lon)
    places = np.nan_to_num(grid.north + 1j * grid.east)
    if min(len(np.unique(points)) for points in (x + 1j * y, np.round(places, 2))) < MIN_POINTS:
        return None
    best, mirrored = sorted(
        (_outline(plane, x, y, places, swapped) for swapped in (False, True)), key=lambda each: each.scatter
    )
    if mirrored.scatter > _MIRROR_GAIN * best.scatter + 0.01:
        return best
    plainer = min(best, mirrored, key=lambda each: abs(np.angle(each.factor)))
    return plainer._replace(may_be_mirrored=True)


def _outline(plane: Projection, x: Array, y: Array, places: Array, mirrored: bool) -> Outline:
    source = laid_out(x, y, "north-east", mirrored)
    blunders = blunders_among(source, places)
    fit = regress(source[~blunders], places[~blunders], "similarity")
    factor = complex(1 + fit.coefficients[1])
    # Where the similarity takes the two unit steps tells the orientation.
    steps = np.array([1.0, 0.0]), np.array([0.0, 1.0])
    taken = factor * laid_out(*steps, "north-east", mirrored)
    axes, swapped = max(ORIENTATIONS, key=lambda each: np.vdot(laid_out(*steps, *each), taken).real)
    return Outline(
        plane=plane,
        axes=axes,
        swapped=swapped,
        factor=complex(taken[0] / laid_out(1.0, 0.0, axes, swapped)),
        origin=complex(fit.predict(0j)),
        blunders=blunders,
        scatter=float(np.sqrt(fit.squared_error / max(len(fit.residual) - 2, 1))),
        spread=spread_of(places),
    )
