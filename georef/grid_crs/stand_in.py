"""A system that a CRS can express, in place of one that it cannot."""

from __future__ import annotations

from dataclasses import replace

from ...core.fit import fit_system
from ...core.projection import Projection
from ...core.system import Area, SurveySystem

_LATTICE = 7
_NEAR_THE_LAND = 0.25  # of its longer side
_LEAST_SIDE = 100.0  # metres


def fitted_area(system: SurveySystem) -> Area | None:
    """Where its control points lie on the map's grid."""
    return Area.around(*system.fit.apply(*system.fit.area.lattice(2))) if system.fit else None


def part_served(system: SurveySystem, drawing: Area | None) -> Area | None:
    """The part that a CRS is made and measured for, if one cannot serve the whole system equally well."""
    if system.grid_crs:
        return fitted_area(system)
    if not (drawing and system.adjustment) or system.area.excludes(*drawing.lattice(2), _NEAR_THE_LAND).any():
        return None  # a stray feature far away must not spoil the CRS for the others
    return drawing


def stand_in(system: SurveySystem, part: Area | None = None) -> SurveySystem:
    """A plain projection with one similarity, in place of an adjustment or a fitted modern grid."""
    if not (system.adjustment or (system.grid_crs and system.fit)):
        return system
    area = part or fitted_area(system)
    if area is None:  # over the whole land, the turn and the stretch are the best similarity already
        system, area = replace(system, adjustment=system.adjustment and system.adjustment.unbent()), system.area
    area = Area(area.south, area.north + _LEAST_SIDE, area.west, area.east + _LEAST_SIDE)
    x, y = system.from_plane(*area.lattice(_LATTICE), on_map=True)
    lat, lon, _, _ = system.to_geographic(x, y, on_map=True)
    plain = replace(system, adjustment=None)
    if system.grid_crs:
        middle = float(lat.mean()), float(lon[len(lon) // 2])
        plain = replace(plain, projection=Projection("soldner", system.projection.ellipsoid, *middle, conformal=True))
    return fit_system(plain, x, y, lat, lon, "similarity").system
