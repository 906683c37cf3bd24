"""Seeded trials of identifying a system from a rough place, for the tests and for `make trials`."""

from collections import Counter

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from classical_geodesy.core import geodesic
from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.georef.datum import system_datum
from classical_geodesy.georef.identify import Places
from classical_geodesy.georef.link import Link

CRS = "EPSG:4258"


def village(random, key):
    """Five points within a kilometre of a spot in the system's area, and a place 3 km from that spot."""
    system = SYSTEMS[key]
    area, crs, context = system.area, QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    spot = random.uniform(area.south, area.north), random.uniform(area.west, area.east)
    x, y = system.from_plane(*(random.uniform(each - 1e3, each + 1e3, 5) for each in spot))
    lat, lon, _, _ = system.to_geographic(*system.from_plane(*spot), on_map=True)
    off = geodesic.direct(system.map_projection.ellipsoid, [lat], [lon], random.uniform(0, 360), 3000)
    return x, y, Places(*Link(system_datum(system), crs, context).from_datum(off.lat2, off.lon2), crs, context)


def known_systems(rounds, seed=1):
    """Every catalogue system `rounds` times, a quarter with swapped columns."""
    random, counts = np.random.default_rng(seed), Counter()
    for key in [*SYSTEMS] * rounds:
        x, y, place = village(random, key)
        swapped = bool(random.random() < 0.25)
        answer = place.identify_near(*((y, x) if swapped else (x, y)), 10e3)
        found = [(each.key, each.axes, each.unit, each.swapped) for each in answer.candidates[:1]]
        right = found == [(key, SYSTEMS[key].axes, SYSTEMS[key].unit, swapped)]
        counts["right" if right else "wrong" if found else "none", answer.ambiguous] += 1
    return counts


def random_numbers(rounds, seed=2):
    """The same places, with a village's worth of numbers that lie anywhere within ±150,000."""
    random, counts = np.random.default_rng(seed), Counter()
    for key in [*SYSTEMS] * rounds:
        x, y = random.uniform(-150e3, 150e3, (2, 1)) + random.uniform(-1e3, 1e3, (2, 5))
        answer = village(random, key)[2].identify_near(x, y, 10e3)
        counts["named" if answer.candidates else "none", answer.ambiguous] += 1
    return counts
