"""A system that a CRS can express, in place of one that it cannot."""

from __future__ import annotations

from dataclasses import replace

from ...core.fit import fit_system
from ...core.system import Area, SurveySystem

_LATTICE = 7
_LEAST_SIDE = 100.0  # metres


def stand_in(system: SurveySystem, area: Area | None = None) -> SurveySystem:
    """The tie's adjustment, and any fit, become one similarity. `area` is where it must be right."""
    if not system.adjustment:
        return system
    area = area or (system.fit.area if system.fit else None)
    if area is None:  # over the whole land, the turn and the stretch are the best similarity already
        system, area = replace(system, adjustment=replace(system.adjustment, bend=None)), system.area
    area = Area(area.south, area.north + _LEAST_SIDE, area.west, area.east + _LEAST_SIDE)
    x, y = system.from_plane(*area.lattice(_LATTICE))
    lat, lon, _, _ = system.to_geographic(x, y, on_map=True)
    return fit_system(replace(system, adjustment=None), x, y, lat, lon, "similarity").system
