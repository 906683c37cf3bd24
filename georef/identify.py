"""Identifying a system from places in any CRS: this brings them into each system and grid, and the candidates back."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.arrays import Array
from ..core.catalogue import SYSTEMS
from ..core.earth.ellipsoid import Ellipsoid
from ..core.identify import Answer, Candidate, Frame, catalogue_frame, known_positions, rough_place
from ..core.identify.header_hints import NO_HINTS, Hints
from ..core.identify.outline import MIN_POINTS, Outline, outline_of
from ..core.identify.points import middle_of
from ..core.identify.shifted_grid import from_shifted_grid, has_the_shape
from ..core.identify.unknown_system import solve_system
from ..core.messages import GeodesyError, tr
from ..core.settings import Setting
from ..core.system.accuracy import DHDN
from .datum import Datum, axis_directions, datum_of, system_datum
from .link import Link
from .modern_grids import Grid, grid_system, grids_at, sketch
from .project_map import TOO_FAR

_DATUM_SHIFT = 2000.0  # metres: more than a sketch can be off
_ROUNDING = 0.001  # metres
_SKETCHED_POINTS = 12


class Places:
    """One rough place, or the position of each point."""

    def __init__(
        self, x: Array, y: Array, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self._xy, self._crs, self._context = (x, y), crs, context
        self._datum = datum_of(crs)
        self._lat, self._lon = self._on(self._datum)
        if np.isnan(self._lat).any():
            raise GeodesyError(tr(TOO_FAR))

    def identify_near(self, x: Array, y: Array, radius: float, hints: Hints = NO_HINTS) -> Answer:
        middle = middle_of(x + 1j * y)

        def comes_near(frame: Frame) -> bool:
            return any(rough_place.hits(frame, middle, radius, hints, _DATUM_SHIFT))

        frames = [*self._catalogue(all_units=False), *self._exact(self._sketches(np.array([0])), comes_near)]
        return rough_place.from_place(frames, x, y, radius, hints)

    def identify_at(
        self, x: Array, y: Array, figure: tuple[Ellipsoid, Datum] | None = None, hints: Hints = NO_HINTS
    ) -> Answer:
        """An unknown origin is sought on `figure`, if one is given."""
        outline = outline_of(x, y, self._lat, self._lon, self._datum.ellipsoid)
        some = _some_good_rows(len(x), outline)
        sketches = self._sketches(some)

        def comes_near(frame: Frame) -> bool:
            return any(known_positions.hits(frame, x[some], y[some], outline, hints, _DATUM_SHIFT))

        frames = [*self._catalogue(all_units=True), *self._exact(sketches, comes_near)]
        known = known_positions.from_positions(frames, x, y, outline, hints)
        if known.candidates and not (outline and known.may_be_chance):
            return known
        solved = self._solve_on_the_best_datum(x, y, figure)
        alike = self._exact(sketches, lambda frame: has_the_shape(frame, x[some], y[some]))
        shifted = from_shifted_grid(alike, x, y, self._crs.authid(), _miss_if_plain(solved))
        return next((answer for answer in (shifted, solved, known) if answer.candidates), solved)

    def _solve_on_the_best_datum(self, x: Array, y: Array, figure: tuple[Ellipsoid, Datum] | None) -> Answer:
        if figure:
            return self._solve(x, y, *figure)
        found = self._solve(x, y, self._datum.ellipsoid, self._datum)
        if not _ROUNDING < _miss(found) < math.inf:
            return found
        # DHDN grew out of the old surveys, and may share their distortions.
        dhdn = datum_of(QgsCoordinateReferenceSystem(DHDN))
        on_dhdn = self._solve(x, y, dhdn.ellipsoid, dhdn)
        return on_dhdn if _miss(on_dhdn) < _miss(found) / 2 else found

    def _solve(self, x: Array, y: Array, ellipsoid: Ellipsoid, datum: Datum) -> Answer:
        lat, lon = self._on(datum)
        outline = outline_of(x, y, lat, lon, ellipsoid)
        if not outline:
            raise GeodesyError(
                tr(
                    "No known system fits, and there are too few points to solve for an origin: that takes at least "
                    "{count} at different places. Add points, or set {setting} if their positions are only rough.",
                    count=MIN_POINTS,
                    setting=Setting.PLACE,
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

    def _sketches(self, rows: Array) -> list[tuple[Grid, Frame]]:
        grids = grids_at(float(np.median(self._lat)), float(np.median(self._lon)))
        return [(grid, frame) for grid in grids if (frame := sketch(grid, self._lat[rows], self._lon[rows]))]

    def _exact(self, sketches: list[tuple[Grid, Frame]], is_promising: Callable[[Frame], bool]) -> Iterator[Frame]:
        """Only the promising grids get their true link, as that takes time."""
        middle = float(np.median(self._lat)), float(np.median(self._lon))
        for grid, frame in sketches:
            if is_promising(frame) and (system := grid_system(grid, frame, *middle)):
                north, east, _, _ = system.projection.forward(*self._on(system_datum(system)))
                yield frame._replace(places=north + 1j * east, grid=system)


def _some_good_rows(count: int, outline: Outline | None) -> Array:
    good = np.flatnonzero(~outline.blunders) if outline else np.arange(count)
    return good[:: math.ceil(len(good) / _SKETCHED_POINTS)]


def _miss(answer: Answer) -> float:
    return answer.candidates[0].miss if answer.candidates else math.inf


def _miss_if_plain(solved: Answer) -> float:
    """Infinite unless the solved system needed neither a turn nor a unit of its own."""
    system = solved.candidates[0].system if solved.candidates else None
    is_plain = system and not system.projection.azimuth and system.unit != "custom" and system.horizon == 1
    return _miss(solved) if is_plain else math.inf


def also_exchanged(
    identify: Callable[[Array, Array], Answer], x: Array, y: Array, crs: QgsCoordinateReferenceSystem, advice: str
) -> Answer:
    """What `identify` finds at these places. If that is little, it says whether exchanging them would help."""

    def remark() -> str:
        with suppress(GeodesyError):
            other = identify(y, x) if crs.isGeographic() else Answer()
            if other.candidates and not other.may_be_chance:
                found = tr(
                    "With latitude and longitude exchanged, this fits: {system}.", system=other.candidates[0].describe()
                )
                return f"{found} {advice}"
        return ""

    try:
        answer = identify(x, y)
    except GeodesyError as error:
        raise GeodesyError(f"{error} {remark()}".strip()) from error
    if (not answer.candidates or answer.may_be_chance) and (text := remark()):
        answer.warnings.append(text)
    return answer


def locate(
    candidate: Candidate, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> tuple[float, float]:
    """Where the candidate puts the middle of the points."""
    middle = np.array([candidate.middle])
    in_metres = replace(candidate.system, axes="north-east", unit="metre", unit_length=None)
    lat, lon, _, _ = in_metres.to_geographic(middle.real, middle.imag, on_map=True)
    x, y = Link(system_datum(candidate.system), crs, context).from_datum(lat, lon)
    return float(x[0]), float(y[0])


def geometry_order(candidate: Candidate, x: str, y: str) -> tuple[str, str]:
    """Which of a modern grid's x (north or south) and y is the X of a geometry, and which the Y."""
    first, _ = axis_directions(QgsCoordinateReferenceSystem(candidate.key))
    return (x, y) if first in ("north", "south") else (y, x)
