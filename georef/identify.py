"""Identifying a system from places in any CRS: this brings them into each system and grid, and the candidates back."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.arrays import Array
from ..core.catalogue import SYSTEMS
from ..core.earth.ellipsoid import Ellipsoid
from ..core.earth.units import UNITS
from ..core.identify import Answer, Candidate, Frame, catalogue_frame, from_place, from_positions
from ..core.identify.frames import median_of, middle_of
from ..core.identify.known_positions import TIE_ALLOWANCE
from ..core.identify.outline import MIN_POINTS, outline_of
from ..core.identify.unknown_system import solve_system
from ..core.messages import GeodesyError, tr
from ..core.system.accuracy import DHDN
from .datum import Datum, axis_directions, datum_of, spatial_reference, system_datum
from .link import Link
from .modern_grids import Grid, Sketch, grids_at, sketch

_DATUM_SHIFT = 2000.0  # metres: more than a sketch can be off
_ROUNDING = 0.001  # metres
_COMPASS = {"north": 1, "south": -1, "east": 1j, "west": -1j}


class Places:
    """One rough place, or the position of each point."""

    def __init__(
        self, x: Array, y: Array, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self._xy, self._crs, self._context = (x, y), crs, context
        self._datum = datum_of(crs)
        self._lat, self._lon = self._on(self._datum)
        if np.isnan(self._lat).any():
            raise GeodesyError(tr("This place is out of range for the system or the map."))

    def identify_near(self, x: Array, y: Array, radius: float) -> Answer:
        frames = [*self._catalogue(all_units=False), *self._grids(abs(middle_of(x + 1j * y)), radius)]
        return from_place(frames, x, y, radius)

    def identify_at(self, x: Array, y: Array, figure: tuple[Ellipsoid, Datum] | None = None) -> tuple[Answer, Array]:
        """The answer, and which points are blunders. An unknown origin is sought on `figure`, if one is given."""
        outline = outline_of(x, y, self._lat, self._lon, self._datum.ellipsoid)
        slack = TIE_ALLOWANCE + (4 * outline.spread if outline else 1e5)
        frames = [*self._catalogue(all_units=True), *self._grids(abs(median_of(x + 1j * y)), slack)]
        answer = from_positions(frames, x, y, outline)
        if answer.candidates:
            return answer, outline.blunders if outline else np.zeros(len(x), dtype=bool)
        if figure:
            return self._solve(x, y, *figure)
        found = self._solve(x, y, self._datum.ellipsoid, self._datum)
        if not _ROUNDING < _miss(found[0]) < math.inf:
            return found
        # DHDN grew out of the old surveys, and may share their distortions.
        dhdn = datum_of(QgsCoordinateReferenceSystem(DHDN))
        on_dhdn = self._solve(x, y, dhdn.ellipsoid, dhdn)
        return on_dhdn if _miss(on_dhdn[0]) < _miss(found[0]) / 2 else found

    def _solve(self, x: Array, y: Array, ellipsoid: Ellipsoid, datum: Datum) -> tuple[Answer, Array]:
        lat, lon = self._on(datum)
        outline = outline_of(x, y, lat, lon, ellipsoid)
        if not outline:
            raise GeodesyError(
                tr(
                    "No known system fits, and there are too few points to solve for an origin: that takes at least "
                    "{count} at different places. Add points, or set NEAR if their positions are only rough.",
                    count=MIN_POINTS,
                )
            )
        return solve_system(x, y, lat, lon, outline, datum.definition)

    def _on(self, datum: Datum) -> tuple[Array, Array]:
        return Link(datum, self._crs, self._context).to_datum(*self._xy)

    def _catalogue(self, all_units: bool) -> Iterator[Frame]:
        on_datum: dict[str, tuple[Array, Array]] = {}
        for key, system in SYSTEMS.items():
            if system.datum not in on_datum:
                on_datum[system.datum] = self._on(system_datum(system))
            yield catalogue_frame(key, *on_datum[system.datum], all_units)

    def _grids(self, reach: float, slack: float) -> Iterator[Frame]:
        """Only grids in which the place is about as far from zero as the points are, as a true link takes time."""
        lat, lon = float(np.median(self._lat)), float(np.median(self._lon))
        for grid in grids_at(lat, lon):
            rough = sketch(grid, lat, lon)
            if rough and abs(rough.reach - reach) * rough.unit * rough.ground < 1.5 * slack + _DATUM_SHIFT:
                crs = QgsCoordinateReferenceSystem(grid.key)
                if crs.isValid():
                    yield self._frame(grid, rough, crs)

    def _frame(self, grid: Grid, rough: Sketch, crs: QgsCoordinateReferenceSystem) -> Frame:
        first, second = Link(self._datum, crs, self._context).from_datum(self._lat, self._lon)
        along_first, along_second = _unit_steps(crs)
        places = (first * along_first + second * along_second) * rough.unit
        directions = along_first + along_second
        unit = next((key for key, each in UNITS.items() if math.isclose(each.metres, rough.unit)), "custom")
        return Frame(
            key=grid.key,
            name=f"{grid.key} ({grid.name})",
            places=places,
            axes=f"{'north' if directions.real > 0 else 'south'}-{'east' if directions.imag > 0 else 'west'}",
            units={unit: (rough.unit, 1.0)},
            plausibility=grid.plausibility,
            tie_doubt=2.0,
            ground=rough.ground,
            is_modern=True,
        )


def _miss(answer: Answer) -> float:
    return answer.candidates[0].miss if answer.candidates else math.inf


def locate(
    candidate: Candidate, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> tuple[float, float]:
    """Where the candidate puts the middle of the points."""
    middle = np.array([candidate.middle])
    if candidate.system:
        datum, in_metres = system_datum(candidate.system), replace(candidate.system, unit="metre", unit_length=None)
        lat, lon, _, _ = replace(in_metres, axes="north-east").to_geographic(middle.real, middle.imag, on_map=True)
    else:
        grid = QgsCoordinateReferenceSystem(candidate.key)
        datum, unit = datum_of(grid), spatial_reference(grid).GetLinearUnits()
        first, second = ((middle / step).real / unit for step in _unit_steps(grid))
        lat, lon = Link(datum, grid, context).to_datum(first, second)
    x, y = Link(datum, crs, context).from_datum(lat, lon)
    return float(x[0]), float(y[0])


def geometry_order(candidate: Candidate, x: str, y: str) -> tuple[str, str]:
    """Which of a modern grid's x (north or south) and y is the X of a geometry, and which the Y."""
    first, _ = _unit_steps(QgsCoordinateReferenceSystem(candidate.key))
    return (x, y) if first.real else (y, x)


def _unit_steps(crs: QgsCoordinateReferenceSystem) -> tuple[complex, complex]:
    first, second = axis_directions(crs)
    return complex(_COMPASS[first]), complex(_COMPASS[second])
