"""The grids to try, and the ways to read two columns in each. Points are complex: north + i·east."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..catalogue import SYSTEMS, label
from ..earth.units import UNITS
from ..system import AXES

# Plausibility, against a system's own axes and unit inside its area. These are judgements, not statistics.
_SWAPPED = 1 / 3
_USUAL_AXES, _OTHER_AXES = 0.05, 0.02  # x north and y east in a system that counts otherwise; any other directions
_UNIT_OF_THE_LAND, _GENERAL_UNIT, _FOREIGN_UNIT = 0.3, 0.02, 0.002
_GENERAL_UNITS = ("kilometre", "toise")
_OUTSIDE, _FADING = 0.25, 30e3  # just beyond the area; and the metres in which that falls to 1/e

# Each of the eight ways to lay two columns on the map, once.
ORIENTATIONS = (
    *((axes, False) for axes in AXES),
    *((axes, True) for axes in ("north-east", "south-west", "north-west")),
)


class Frame(NamedTuple):
    """A system or modern grid, with the known places in it."""

    key: str  # of the catalogue, or EPSG:n
    name: str
    places: Array  # as coordinates in the frame, in metres
    axes: str
    units: Mapping[str, tuple[float, float]]  # by key: the length in metres, and the plausibility
    plausibility: float
    tie_doubt: float  # metres by which right coordinates may well miss
    ground: float = 1.0  # metres on the ground for one in the frame
    is_modern: bool = False


class Reading(NamedTuple):
    frame: Frame
    axes: str
    unit: str
    swapped: bool
    plausibility: float
    points: Array  # the ledger's, like `Frame.places`

    @property
    def misses(self) -> Array:
        """From each place to its point, in metres on the ground."""
        return (self.points - self.frame.places) * self.frame.ground

    def of(self, x: Array, y: Array) -> Reading:
        """The same reading of other coordinates."""
        return self._replace(points=laid_out(x, y, self.axes, self.swapped) * self.frame.units[self.unit][0])


def catalogue_frame(key: str, lat: Array, lon: Array, all_units: bool = False) -> Frame:
    """The places are on the system's datum. Only exact ones can tell `all_units` apart."""
    system = SYSTEMS[key]
    north, east, _, _ = replace(system, axes="north-east", unit="metre").to_ledger(lat, lon, on_map=True)
    places = north + 1j * east
    middle = median_of(places) - complex(*system.false_origin)
    beyond = system.area.distance(middle.real, middle.imag)
    plausible = dict.fromkeys((unit for unit in UNITS if all_units and unit != "custom"), _FOREIGN_UNIT)
    plausible.update(dict.fromkeys(_GENERAL_UNITS, _GENERAL_UNIT))
    plausible.update(dict.fromkeys(system.other_units, _UNIT_OF_THE_LAND))
    plausible[system.unit] = 1.0
    return Frame(
        key=key,
        name=label(key),
        places=places,
        axes=system.axes,
        units={unit: (UNITS[unit].metres, value) for unit, value in plausible.items()},
        plausibility=_OUTSIDE * math.exp(-beyond / _FADING) if beyond else 1.0,
        tie_doubt=50.0 if system.approximate else 5.0,
    )


def readings(frame: Frame, x: Array, y: Array) -> Iterator[Reading]:
    if not np.isfinite(frame.places).all():
        return
    # Nobody turns the axes of a modern grid, but either column may come first.
    orientations = ((frame.axes, False), (frame.axes, True)) if frame.is_modern else ORIENTATIONS
    for axes, swapped in orientations:
        plausibility = frame.plausibility
        if axes != frame.axes:
            plausibility *= _USUAL_AXES if axes == "north-east" else _OTHER_AXES
        if swapped:
            plausibility *= _SWAPPED
        points = laid_out(x, y, axes, swapped)
        for unit, (metres, of_unit) in frame.units.items():
            yield Reading(frame, axes, unit, swapped, plausibility * of_unit, points * metres)


def laid_out(x: Array, y: Array, axes: str, swapped: bool) -> Array:
    north, east = AXES[axes].to_compass(y, x) if swapped else AXES[axes].to_compass(x, y)
    return north + 1j * east


def median_of(points: Array) -> complex:
    return complex(np.median(points.real), np.median(points.imag))


def spread_of(points: Array) -> float:
    """The median distance from the median point."""
    return float(np.median(np.abs(points - median_of(points))))


def middle_of(points: Array) -> complex:
    """The mean, without any point that a slip of the pen has thrown far away."""
    near = np.abs(points - median_of(points)) <= 5 * spread_of(points)
    return complex(points[near].mean())
