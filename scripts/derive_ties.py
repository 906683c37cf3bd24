"""Derives the ties of Württemberg and Baden from the corners of their sheets, for core/catalogue/ties.py.

    python3 scripts/derive_ties.py FOLDER

FOLDER holds wuerttemberg-corners.csv and baden-corners.csv. Each has a header and four columns: x and y in the
system's own axes and unit, then east and north in EPSG:25832. The corners are from the index in the repository
AGeoTool/AutoGeoRef (GPL-3.0), with x and y taken from the sheets' names.
"""

from __future__ import annotations

import cmath
import math
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from checkout import import_package
from pyproj import Transformer

import_package()
from classical_geodesy.core.arrays import Array  # noqa: E402
from classical_geodesy.core.catalogue import SYSTEMS  # noqa: E402
from classical_geodesy.core.earth.ellipsoid import ELLIPSOIDS  # noqa: E402
from classical_geodesy.core.fit.linear import regress  # noqa: E402
from classical_geodesy.core.projection import Projection  # noqa: E402
from classical_geodesy.core.system import Adjustment, Bend, SurveySystem  # noqa: E402
from classical_geodesy.core.system.adjustment import BEND_UNIT  # noqa: E402

LANDS = {"tuebingen": "wuerttemberg-corners.csv", "baden": "baden-corners.csv"}
ENOUGH_RMS, ENOUGH_WORST = 0.5, 3.0  # metres: a tie that meets both gets no bend
HELD_BACK = 0.4


def read_corners(path: Path) -> Array:
    """One row for each corner: x, y, and latitude and longitude on ETRS89."""
    x, y, east, north = np.loadtxt(path, delimiter=",", skiprows=1).T
    return np.column_stack((x, y, *Transformer.from_crs(25832, 4258).transform(east, north)))


def derive(system: SurveySystem, corners: Array) -> SurveySystem:
    """Least squares, rounded as the catalogue prints it: origin, turn and stretch, then a bend if it is needed."""
    x, y, lat, lon = corners.T
    north, east = system.to_plane(x, y)
    ledger = north + 1j * east
    plane = Projection("soldner", ELLIPSOIDS["grs80"], system.projection.lat0, system.projection.lon0)
    for _ in range(4):
        grid = plane.forward(lat, lon)
        similarity = regress(ledger, grid.north + 1j * grid.east, "similarity")
        origin = plane.inverse(similarity.predict(0j).real, similarity.predict(0j).imag)
        plane = replace(plane, lat0=round(float(origin.lat), 7), lon0=round(float(origin.lon), 7))
    stretch, turn = cmath.polar(1 + similarity.coefficients[1])
    adjustment = Adjustment(round(math.degrees(turn) * 3600, 2), round((stretch - 1) * 1e6, 2))
    tied = replace(system, placement=plane, adjustment=adjustment)
    left = misses(tied, corners)
    if rms(left) <= ENOUGH_RMS and np.abs(left).max() <= ENOUGH_WORST:
        return tied
    u, v = north / BEND_UNIT, east / BEND_UNIT
    terms = np.column_stack((np.ones_like(u), u, v, u * u, u * v, v * v))
    of_north, of_east = np.linalg.lstsq(terms, np.column_stack((left.real, left.imag)), rcond=None)[0].T.round(3)
    bend = Bend(tuple(of_north.tolist()), tuple(of_east.tolist()), system.area)
    return replace(tied, adjustment=replace(adjustment, bend=bend))


def misses(system: SurveySystem, corners: Array) -> Array:
    """From where the system puts each corner to where the index has it: north + i·east, in metres."""
    x, y, lat, lon = corners.T
    (north, east), grid = system.to_plane(x, y, on_map=True), system.map_projection.forward(lat, lon)
    return grid.north - north + 1j * (grid.east - east)


def rms(values: Array) -> float:
    return math.sqrt(np.mean(np.abs(values) ** 2))


def report(key: str, corners: Array) -> None:
    tied = derive(SYSTEMS[key], corners)
    print(f"{key}: {tied.map_projection.lat0} N, {tied.map_projection.lon0} E, {tied.adjustment}")
    held_back = np.random.default_rng(0).random(len(corners)) < HELD_BACK
    trial = derive(SYSTEMS[key], corners[~held_back])
    for title, left in (("all", misses(tied, corners)), ("held back from a trial", misses(trial, corners[held_back]))):
        print(f"  {len(left)} corners, {title}: {rms(left):.2f} m RMS, {np.abs(left).max():.2f} m at worst")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for land, name in LANDS.items():
        report(land, read_corners(Path(sys.argv[1]) / name))
