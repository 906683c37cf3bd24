"""The ties that were derived from an index of sheet corners, and those that earlier releases had."""

from __future__ import annotations

from ..earth.ellipsoid import ELLIPSOIDS
from ..projection import Projection
from ..system import Adjustment, Area, Bend
from ..system.accuracy import DHDN, ETRS89


def on_etrs89(lat: float, lon: float, azimuth: float = 0.0) -> Projection:
    return Projection("soldner", ELLIPSOIDS["grs80"], lat, lon, azimuth)


# scripts/derive_ties.py gives these, from 5,000 corners of each land in the repository AGeoTool/AutoGeoRef.
TUEBINGEN_ORIGIN = on_etrs89(48.5197864, 9.0507935)
TUEBINGEN_ADJUSTMENT = Adjustment(turn=15.71, stretch=18.92)
BADEN_ORIGIN = on_etrs89(49.4865025, 8.4597093)
BADEN_AREA = Area(-220e3, 35e3, -75e3, 105e3)
BADEN_ADJUSTMENT = Adjustment(
    turn=7.84,
    stretch=9.32,
    bend=Bend(
        north=(-0.604, -1.541, 1.456, -0.776, 2.463, -0.384),
        east=(-0.383, -2.709, -2.302, -1.421, -2.155, 1.703),
        area=BADEN_AREA,
    ),
)

MANNHEIM_ON_DHDN = Projection("soldner", ELLIPSOIDS["bessel-1841"], 49.48760219, 8.46061213)
# The datum and the placement of release 1.1.0. Users' fitted files and drawings rest on them.
EARLIER_TIES = {
    "tuebingen": (ETRS89, on_etrs89(48.51979, 9.05080)),
    "baden": (DHDN, MANNHEIM_ON_DHDN),
    "krim": (ETRS89, on_etrs89(45.9290361, 14.4698556)),
}
