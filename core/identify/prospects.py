"""The grids to try, and the ways to read two columns in each. Points are complex: north + i·east."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..catalogue import SYSTEMS, label, nearest_systems
from ..earth.units import UNITS
from ..system import AXES, SurveySystem
from .header_hints import NO_HINTS, Hints
from .points import ORIENTATIONS, laid_out, median_of

# Plausibility, against a system's own axes and unit inside its area. These are judgements, not statistics.
_SWAPPED = 1 / 3  # x and y of an old survey; in a modern grid either may run north
_AGAINST_THE_NAMES = 0.2  # of directions
_NAMELESS_NORTH_FIRST = 0.6  # surveyors and their programs mostly write the east first
_USUAL_AXES, _OTHER_AXES = 0.05, 0.02  # x north and y east in a system that counts otherwise; any other directions
_UNIT_OF_THE_LAND, _GENERAL_UNIT, _FOREIGN_UNIT = 0.3, 0.02, 0.002
_GENERAL_UNITS = ("kilometre", "toise")
_OLDER_UNITS = {"prussian-rod": 0.05, "prussian-foot": 0.05}  # unlikely, as the cadastre of 1879 was metric
_OUTSIDE, _FADING = 0.25, 30e3  # just beyond the area; and the metres in which that falls to 1/e
_OUT_OF_REACH = 12 * _FADING
_WITHOUT_DIGITS, _WITHOUT_DIGITS_AS_NAMED = 0.03, 0.3  # a grid's leading digits; the same under a grid's header
# Lists in kilometres are rare. But other numbers hardly ever hit a grid that way by chance, so a hit counts for much.
_GRID_IN_KILOMETRES = 10.0
_ROUNDED_GRID = {"10 m": (10.0, 1.5), "100 m": (100.0, 3.0)}  # lists that drop their last digits
_LEAST_PERIOD = 20e3  # metres


class Prospect(NamedTuple):
    """A system or modern grid, with the known places in it."""

    key: str  # of the catalogue, or EPSG:n
    name: str
    places: Array  # as coordinates in the prospect, in metres
    axes: str
    units: Mapping[str, tuple[float, float]]  # by key, its own first: the length in metres, and the plausibility
    plausibility: float
    tie_doubt: float  # metres by which right coordinates may well miss
    ground: float = 1.0  # metres on the ground for one in the prospect
    is_modern: bool = False
    is_at_home: bool = True  # its area holds the places
    grid: SurveySystem | None = None  # a modern grid as a system
    may_lack_digits: bool = False
    parallel: float = 1.0  # in a graticule, the length of a unit to the east over that of one to the north
    datum_name: str = ""
    is_stated: bool = False  # by the file

    @property
    def system(self) -> SurveySystem:
        return self.grid or SYSTEMS[self.key]

    @property
    def is_graticule(self) -> bool:
        return bool(self.grid and self.grid.graticule)


class Reading(NamedTuple):
    prospect: Prospect
    axes: str
    unit: str
    swapped: bool
    plausibility: float
    points: Array  # the ledger's, like `Prospect.places`
    left_off: complex = 0  # metres that the list leaves off, and that `points` include
    period: float = math.inf  # metres after which a list without its leading digits repeats itself
    lacks_support: bool = False  # it leaves digits off at either end, and the header does not say so

    @property
    def misses(self) -> Array:
        """From each place to its point, in metres on the ground."""
        return (self.points - self.prospect.places) * self.prospect.ground

    @property
    def is_foreign(self) -> bool:
        """Neither the place nor the way of counting is the system's own."""
        own = self.prospect.axes, next(iter(self.prospect.units))
        return not (self.prospect.is_modern or self.prospect.is_at_home or (self.axes, self.unit) == own)

    @property
    def metres(self) -> float:
        return self.prospect.units[self.unit][0]

    def of(self, x: Array, y: Array) -> Reading:
        """The same reading of other coordinates."""
        points = laid_out(x, y, self.axes, self.swapped) * self.metres
        if self.prospect.parallel != 1:
            points = points.real + 1j * points.imag * self.prospect.parallel
        return self._replace(points=points + self.left_off)

    def in_columns(self, point: complex) -> complex:
        """The reverse of `of`, as first + i·second."""
        point = (point - self.left_off) / self.metres
        x, y = AXES[self.axes].from_compass(point.real, point.imag / self.prospect.parallel)
        return complex(y, x) if self.swapped else complex(x, y)

    def system(self) -> SurveySystem:
        """With the axes, the unit and the digits of this reading."""
        if self.prospect.is_graticule:
            return self.prospect.system
        is_known = self.unit in UNITS and self.unit != "custom"
        unit, length = (self.unit, None) if is_known else ("custom", self.metres)
        system = replace(self.prospect.system, axes=self.axes, unit=unit, unit_length=length)
        if not self.left_off:
            return system
        # A plain minus would turn 0 into −0.
        return replace(system, false_origin=(0 - self.left_off.real, 0 - self.left_off.imag))


def systems_in_reach(lat: float, lon: float) -> list[str]:
    """The keys of all but those whose areas lie so far from this place that no reading of them would be tried."""
    distances = dict(nearest_systems(lat, lon, len(SYSTEMS)))
    return [key for key, system in SYSTEMS.items() if distances[key] <= system.area.reach + _OUT_OF_REACH]


def catalogue_prospect(key: str, lat: Array, lon: Array, all_units: bool = False) -> Prospect:
    """The places are on the system's datum. Only exact ones can tell `all_units` apart."""
    system = SYSTEMS[key]
    north, east, _, _ = replace(system, axes="north-east", unit="metre").to_ledger(lat, lon, on_map=True)
    places = north + 1j * east
    middle = median_of(places) - complex(*system.false_origin)
    beyond = system.area.distance(middle.real, middle.imag)
    plausible = {system.unit: 1.0}
    for unit in UNITS:
        if unit in system.other_units:
            plausible[unit] = _OLDER_UNITS.get(unit, _UNIT_OF_THE_LAND)
        elif unit in _GENERAL_UNITS:
            plausible[unit] = _GENERAL_UNIT
        elif all_units and unit not in ("custom", system.unit):
            plausible[unit] = _FOREIGN_UNIT
    return Prospect(
        key=key,
        name=label(key),
        places=places,
        axes=system.axes,
        units={unit: (UNITS[unit].metres, value) for unit, value in plausible.items()},
        plausibility=_OUTSIDE * math.exp(-beyond / _FADING) if beyond else 1.0,
        tie_doubt=50.0 if system.approximate else 5.0,
        is_at_home=not beyond,
    )


def grid_units(metres: float) -> dict[str, tuple[float, float]]:
    """For the prospect of a modern grid with a unit of this length."""
    own = next((key for key, unit in UNITS.items() if math.isclose(unit.metres, metres)), "custom")
    units = {own: (metres, 1.0)}
    if own == "metre":
        units.update(_ROUNDED_GRID, kilometre=(1000.0, _GRID_IN_KILOMETRES))
    return units


def readings(
    prospect: Prospect, x: float, y: float, hints: Hints = NO_HINTS, least_period: float = _LEAST_PERIOD
) -> Iterator[Reading]:
    """Of the middle of a list. Digits count as left off only where they stand for more than `least_period` metres."""
    if not np.isfinite(prospect.places).all():
        return
    # Nobody turns the axes of a modern grid, but either column may come first.
    orientations = ((prospect.axes, False), (prospect.axes, True)) if prospect.is_modern else ORIENTATIONS
    for axes, swapped in orientations:
        plausibility = prospect.plausibility
        if axes != prospect.axes:
            plausibility *= _USUAL_AXES if axes == "north-east" else _OTHER_AXES
        plausibility *= _of_the_order(prospect, axes, swapped, hints)
        points, named_as_grid = laid_out(x, y, axes, swapped), prospect.is_modern and hints.names_a_grid(swapped)
        for unit, (metres, of_unit) in prospect.units.items():
            if hints.names_unit(unit) and of_unit > _FOREIGN_UNIT:
                of_unit = max(of_unit, 1.0)
            is_rounded = unit in _ROUNDED_GRID
            unsupported = (unit == "kilometre" or is_rounded) and not (hints.names_unit(unit) or named_as_grid)
            reading = Reading(prospect, axes, unit, swapped, plausibility * of_unit, points * metres)
            yield reading._replace(lacks_support=True) if unsupported else reading
            if prospect.may_lack_digits and not is_rounded and (shortened := _without_digits(reading, least_period)):
                of_digits = _WITHOUT_DIGITS_AS_NAMED if named_as_grid else _WITHOUT_DIGITS
                if unit == "kilometre" and not hints.names_unit(unit):
                    of_digits /= 2
                yield shortened._replace(plausibility=plausibility * of_digits, lacks_support=not named_as_grid)
            elif not prospect.is_modern and (shortened := _without_steps(reading, least_period)):
                yield shortened._replace(plausibility=plausibility * _WITHOUT_DIGITS, lacks_support=True)


def _of_the_order(prospect: Prospect, axes: str, swapped: bool, hints: Hints) -> float:
    first_runs_east = AXES[axes].swapped != swapped
    if hints.swapped is not None:
        return 1.0 if first_runs_east == hints.swapped else _AGAINST_THE_NAMES
    if hints.are_nameless:
        return 1.0 if first_runs_east else _NAMELESS_NORTH_FIRST
    return _SWAPPED if swapped and not prospect.is_modern else 1.0


def _without_steps(reading: Reading, least_period: float) -> Reading | None:
    """With the round number added to x that brings it nearest to the place, if the system's lists may lack one."""
    system = reading.prospect.system
    step = system.listing.step_left_off
    if step < least_period or (reading.axes, reading.unit) != (system.axes, system.unit):
        return None
    offset = complex(step * round((median_of(reading.prospect.places) - reading.points).real / step))
    return reading._replace(points=reading.points + offset, left_off=offset, period=step) if offset else None


def _without_digits(reading: Reading, least_period: float) -> Reading | None:
    """With the leading digits that bring the point nearest to the place; None if it needs none."""
    axes, metres = AXES[reading.axes], reading.metres
    places = reading.prospect.places
    place = complex(places[0]) if len(places) == 1 else median_of(places)
    left_off, periods = [], []
    for value, wanted in zip(*(axes.from_compass(each.real, each.imag) for each in (reading.points, place))):
        # The next power of ten above the value, in the list's unit.
        period = metres * 10 ** math.floor(math.log10(max(abs(value), least_period) / metres) + 1)
        left_off.append(period * max(round((wanted - value) / period), 0) if value >= 0 else 0.0)
        periods.append(period)
    if not any(left_off):
        return None
    offset = complex(*axes.to_compass(*left_off))
    return reading._replace(points=reading.points + offset, left_off=offset, period=math.sqrt(periods[0] * periods[1]))
