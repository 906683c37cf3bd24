"""What every projection returns.

`gamma` is the meridian convergence in degrees: true azimuth = direction from grid north + gamma.
`scale` is grid length over true length, parallel to the main axis.
"""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Array


class Grid(NamedTuple):
    """Metres from the origin."""

    north: Array
    east: Array
    gamma: Array
    scale: Array


class Position(NamedTuple):
    """Degrees; the longitude is from Greenwich."""

    lat: Array
    lon: Array
    gamma: Array
    scale: Array
