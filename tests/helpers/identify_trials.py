"""Seeded trials of identifying a system from a rough place, for the tests and for `make trials`."""

from collections import Counter

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from support import BESSEL, metres_apart, program, transformed

from classical_geodesy.core import geodesic
from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.georef.search.places import Places, locate
from classical_geodesy.georef.transform.datum import system_datum
from classical_geodesy.georef.transform.transformer import Transformer

CRS = "EPSG:4258"
ITALY, KENYA = ([key for key in SYSTEMS if key.startswith(land)] for land in ("italy", "kenya"))
CENTRAL_EUROPE = [key for key in SYSTEMS if key not in (*ITALY, *KENYA)]
UNKNOWN_UNITS = (1, 1, 1, 0.2921, 0.3139, 1.8965, 3.7662)  # metres, feet, klafter and rods
# An EPSG code and a town where it was used: the lands' own grids, zones beyond their edges, and older datums.
GRIDS = [
    *((31466, 50.78, 6.08), (31466, 51.96, 7.63), (31466, 52.02, 8.53), (31467, 48.78, 9.18), (31467, 53.55, 10.0)),
    *((31468, 48.14, 11.58), (31468, 49.98, 9.15), (31468, 51.34, 12.37), (31469, 51.18, 14.43), (31469, 52.35, 14.4)),
    *((25832, 50.11, 8.68), (25832, 48.57, 13.3), (25833, 52.52, 13.4), (4647, 52.37, 9.73), (32633, 45.81, 15.98)),
    *((2176, 53.43, 14.6), (2176, 51.26, 15.57), (2177, 51.11, 17.03), (2180, 52.23, 21.01), (5514, 50.08, 14.43)),
    *((5513, 49.2, 16.6), (31255, 47.8, 13.2), (31256, 48.21, 16.37), (31258, 46.62, 14.3), (21781, 47.38, 8.54)),
    *((2056, 46.95, 7.45), (23700, 47.5, 19.04), (3912, 46.05, 14.51), (28992, 52.09, 5.12), (31370, 50.85, 4.35)),
    *((2154, 48.58, 7.6), (27572, 47.32, 5.04), (27700, 53.48, -2.24), (3003, 45.46, 9.19), (3021, 59.33, 18.07)),
    *((23032, 49.45, 11.08), (2399, 51.05, 13.74), (2398, 52.13, 11.63), (3035, 50.0, 10.0), (3857, 51.0, 9.0)),
]


def village(random, key):
    """Five points within a kilometre of a spot in the system's area, and a place 3 km from that spot."""
    system = SYSTEMS[key]
    area, crs, context = system.area, QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    spot = random.uniform(area.south, area.north), random.uniform(area.west, area.east)
    x, y = system.from_plane(*(random.uniform(each - 1e3, each + 1e3, 5) for each in spot))
    lat, lon, _, _ = system.to_geographic(*system.from_plane(*spot), on_map=True)
    off = geodesic.direct(system.map_projection.ellipsoid, [lat], [lon], random.uniform(0, 360), 3000)
    return x, y, Places(*Transformer(system_datum(system), crs, context).from_datum(off.lat2, off.lon2), crs, context)


def known_systems(rounds, seed=1, keys=CENTRAL_EUROPE):
    """Each of these systems `rounds` times, a quarter with swapped columns."""
    random, counts = np.random.default_rng(seed), Counter()
    for key in keys * rounds:
        x, y, place = village(random, key)
        swapped = bool(random.random() < 0.25)
        answer = place.identify_near(*((y, x) if swapped else (x, y)), 10e3)
        found = [(each.key, each.axes, each.unit, each.swapped) for each in answer.candidates[:1]]
        right = found == [(key, SYSTEMS[key].axes, SYSTEMS[key].unit, swapped)]
        counts["right" if right else "wrong" if found else "none", answer.ambiguous] += 1
    return counts


def random_numbers(rounds, seed=2, keys=CENTRAL_EUROPE):
    """The same places, with a village's worth of numbers that lie anywhere within ±150,000."""
    random, counts = np.random.default_rng(seed), Counter()
    for key in keys * rounds:
        x, y = random.uniform(-150e3, 150e3, (2, 1)) + random.uniform(-1e3, 1e3, (2, 5))
        answer = village(random, key)[2].identify_near(x, y, 10e3)
        counts["named" if answer.candidates else "none", answer.ambiguous] += 1
    return counts


def at(lat, lon):
    return Places(np.array([lon]), np.array([lat]), QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext())


def three_kilometres_from(random, lat, lon):
    off = geodesic.direct(SYSTEMS["berlin"].projection.ellipsoid, lat, lon, random.uniform(0, 360), 3000)
    return at(float(off.lat2), float(off.lon2))


def unknown_origins(count, seed=3, reach=(10e3, 300e3), is_wide=False, keys=CENTRAL_EUROPE, units=UNKNOWN_UNITS):
    """Villages where the catalogue's systems are, counted from an origin within `reach` that it does not have.

    A wide list has 30 more points, which lie up to 20, 50 or 100 km from the village.
    """
    random, counts = np.random.default_rng(seed), Counter()
    for key in random.choice(keys, count):
        system = SYSTEMS[key]
        spot = random.uniform(system.area[::2], system.area[1::2])
        lat, lon, _, _ = system.to_geographic(*system.from_plane(*spot), on_map=True)
        origin = geodesic.direct(system.projection.ellipsoid, lat, lon, random.uniform(0, 360), random.uniform(*reach))
        east, north = program(["GeodesicProj", "-c", origin.lat2, origin.lon2, "-e", *BESSEL], lat, lon)[:2]
        x, y = np.array([north, east]) + random.uniform(-1e3, 1e3, (2, 5))
        if is_wide:
            others = np.array([north, east]) + random.uniform(-1, 1, (2, 30)) * random.choice((20e3, 50e3, 100e3))
            x, y = np.hstack(([x, y], others))
        x, y = np.array([x, y]) * random.choice((1, 1, -1)) / random.choice(units)
        answer = three_kilometres_from(random, lat, lon).identify_near(x, y, 10e3)
        counts["named" if answer.candidates else "none", answer.ambiguous] += 1
    return counts


def modern_grids(rounds, seed=4):
    """Villages near the towns of GRIDS, half with the east first. Right is within 25 m, whatever the grid's name."""
    random, counts = np.random.default_rng(seed), Counter()
    for code, *town in GRIDS * rounds:
        lat, lon = town + random.uniform(-0.04, 0.04, 2)
        grid = np.array(transformed((lon, lat), CRS, f"EPSG:{code}"))
        ring = 800 * np.exp(2j * np.pi * (np.arange(5) / 5 + random.random()))
        columns = grid[:, None] + np.array([ring.real, ring.imag])
        answer = three_kilometres_from(random, lat, lon).identify_near(*random.permutation(columns), 10e3)
        outcome = "none"
        if answer.candidates:
            found = locate(answer.candidates[0], QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext())
            outcome = "right" if metres_apart(found, (lon, lat)) < 25 else "wrong"
        counts[outcome, answer.ambiguous] += 1
    return counts
