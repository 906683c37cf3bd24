"""Identifying a system from places in any CRS: this brings them into each system and grid, and the candidates back."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from ...core import geodesic
from ...core.arrays import Array
from ...core.catalogue import SYSTEMS
from ...core.earth.ellipsoid import Ellipsoid
from ...core.identify import (
    Answer,
    Candidate,
    Prospect,
    catalogue_prospect,
    graticules,
    known_positions,
    refusal,
    rough_place,
)
from ...core.identify.header_hints import NO_HINTS, Hints
from ...core.identify.outline import MIN_POINTS, Outline, outline_of
from ...core.identify.pairs import Pair
from ...core.identify.prospects import systems_in_reach
from ...core.identify.shifted_grid import from_shifted_grid, has_the_shape
from ...core.identify.unknown_system import solve_system
from ...core.messages import GeodesyError, tr
from ...core.settings import Setting
from ...core.system import SurveySystem
from ...core.system.accuracy import DHDN, WGS84
from ..layers.project_map import TOO_FAR
from ..transform.datum import Datum, axis_directions, datum_of, system_datum
from ..transform.transformer import Transformer
from .modern_grids import KnownGrid, exact_prospect, grids_at, sketch
from .stated_crs import graticule_of, grid_of

_DATUM_SHIFT = 2000.0  # metres: more than a sketch can be off
_ROUNDING = 0.001  # metres
_SKETCHED_POINTS = 12


class Places:
    """One rough place, or the position of each point."""

    def __init__(self, x: Array, y: Array, crs: Crs, context: QgsCoordinateTransformContext) -> None:
        self._xy, self._crs, self._context = (x, y), crs, context
        self._datum = datum_of(crs)
        self._lat, self._lon = self._on(self._datum)
        if np.isnan(self._lat).any():
            raise GeodesyError(tr(TOO_FAR))
        self._middle = float(np.median(self._lat)), float(np.median(self._lon))
        self._own_transformer = Transformer(self._datum, crs, context)
        self._transformers: dict[tuple[str, str], Transformer] = {}

    def identify_near(self, x: Array, y: Array, radius: float, hints: Hints = NO_HINTS) -> Answer:
        return self.search([Pair(x, y, hints=hints)], radius)

    def search(self, pairs: Sequence[Pair], radius: float, stated: Sequence[Crs] = ()) -> Answer:
        """Over the columns and the systems at once. `stated` are the CRSs that the list names."""

        def comes_near(prospect: Prospect) -> bool:
            return any(rough_place.is_promising(prospect, pair, radius, _DATUM_SHIFT) for pair in pairs)

        sketches = self._sketches(np.array([0]), [crs for crs in stated if not crs.isGeographic()])
        codes = {crs.authid() for crs in stated} - {""}
        in_reach = self._catalogue(systems_in_reach(*self._middle), all_units=False)
        known = [each._replace(is_stated=each.system.source in codes) for each in in_reach]
        angles = list(self._graticules(stated, comes_near)) if any(pair.may_be_angles for pair in pairs) else []
        # A stated grid that fits spares the routes of all its rivals.
        prospects = [*known, *angles, *self._exact([each for each in sketches if each[0].is_stated], comes_near)]
        answer = rough_place.search(prospects, pairs, radius, self._locate) if stated else Answer()
        if not answer.is_confirmed or answer.ambiguous:
            prospects += self._exact([each for each in sketches if not each[0].is_stated], comes_near)
            answer = rough_place.search(prospects, pairs, radius, self._locate)
        if not answer.candidates:
            answer.notes[:0] = refusal.causes([*(prospect for _, prospect in sketches), *angles], pairs, radius)
        return answer

    def nearest(self, system: SurveySystem, x: Array, y: Array) -> float:
        """Metres from the place to the nearest of these points."""
        datum = system_datum(system)
        lat, lon, _, _ = system.to_geographic(x, y, on_map=True)
        return float(np.nanmin(geodesic.inverse(datum.ellipsoid, *self._on(datum), lat, lon).s12))

    def identify_at(
        self, x: Array, y: Array, figure: tuple[Ellipsoid, Datum] | None = None, hints: Hints = NO_HINTS
    ) -> Answer:
        """An unknown origin is sought on `figure`, if one is given."""
        outline = outline_of(x, y, self._lat, self._lon, self._datum.ellipsoid)
        some = _some_good_rows(len(x), outline)
        sketches = self._sketches(some)

        def comes_near(prospect: Prospect) -> bool:
            return any(known_positions.hits(prospect, x[some], y[some], outline, hints, _DATUM_SHIFT))

        prospects = [*self._catalogue(SYSTEMS, all_units=True), *self._exact(sketches, comes_near)]
        known = known_positions.from_positions(prospects, x, y, outline, hints)
        if known.candidates and not (outline and known.may_be_chance):
            return known
        solved = self._solve_on_the_best_datum(x, y, figure)
        alike = self._exact(sketches, lambda prospect: has_the_shape(prospect, x[some], y[some]))
        shifted = from_shifted_grid(alike, x, y, self._crs.authid(), _miss_if_plain(solved))
        return next((answer for answer in (shifted, solved, known) if answer.candidates), solved)

    def _solve_on_the_best_datum(self, x: Array, y: Array, figure: tuple[Ellipsoid, Datum] | None) -> Answer:
        if figure:
            return self._solve(x, y, *figure)
        found = self._solve(x, y, self._datum.ellipsoid, self._datum)
        if not _ROUNDING < _miss(found) < math.inf:
            return found
        # DHDN grew out of the old surveys, and may share their distortions.
        dhdn = datum_of(Crs(DHDN))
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
        return Transformer(datum, self._crs, self._context).to_datum(*self._xy)

    def _catalogue(self, keys: Iterable[str], all_units: bool) -> Iterator[Prospect]:
        on_datum: dict[str, tuple[Array, Array]] = {}
        for key in keys:
            system = SYSTEMS[key]
            if system.datum not in on_datum:
                on_datum[system.datum] = self._on(system_datum(system))
            yield catalogue_prospect(key, *on_datum[system.datum], all_units)

    def _sketches(self, rows: Array, stated: Sequence[Crs] = ()) -> list[tuple[KnownGrid, Prospect]]:
        of_the_catalogue = {system.source for system in SYSTEMS.values()}
        own = [grid_of(crs, *self._middle) for crs in stated if crs.authid() not in of_the_catalogue - {""}]
        grids = {grid.key: grid for grid in (*grids_at(*self._middle), *own)}.values()
        return [(grid, prospect) for grid in grids if (prospect := sketch(grid, self._lat[rows], self._lon[rows]))]

    def _exact(
        self, sketches: list[tuple[KnownGrid, Prospect]], is_promising: Callable[[Prospect], bool]
    ) -> Iterator[Prospect]:
        """Only the promising grids get their change of datum, as that takes time."""
        for grid, sketched in sketches:
            if is_promising(sketched) and (prospect := exact_prospect(grid, sketched, *self._middle)):
                north, east, _, _ = prospect.system.projection.forward(*self._on(system_datum(prospect.system)))
                yield prospect._replace(places=north + 1j * east)

    def _graticules(self, stated: Sequence[Crs], is_promising: Callable[[Prospect], bool]) -> Iterator[Prospect]:
        yield from graticules.graticules_at(*self._first_on(Crs(WGS84)))
        yield from (graticule_of(crs, *self._first_on(crs)) for crs in stated if crs.isGeographic())
        for code, meridian, unit in graticules.old_datums_at(*self._middle):
            if is_promising(graticules.on_wgs84(*self._middle, meridian, unit)):
                crs = Crs(code)
                graticule = graticules.graticule_on(code, datum_of(crs).ellipsoid, *self._first_on(crs), meridian, unit)
                yield graticules.on_an_old_datum(graticule, crs.description())

    def _first_on(self, crs: Crs) -> tuple[float, float]:
        lat, lon = self._on(datum_of(crs))
        return float(lat[0]), float(lon[0])

    def _locate(self, system: SurveySystem, x: Array, y: Array) -> tuple[Array, Array]:
        lat, lon, _, _ = system.to_geographic(x, y, on_map=True)
        key = system.datum, system.grid_crs
        if key not in self._transformers:
            self._transformers[key] = Transformer(system_datum(system), self._crs, self._context)
        north, east = self._own_transformer.to_datum(*self._transformers[key].from_datum(lat, lon))
        own = system.to_geographic(x, y)
        return north + 1j * east, own.lat + 1j * own.lon


def _some_good_rows(count: int, outline: Outline | None) -> Array:
    good = np.flatnonzero(~outline.blunders) if outline else np.arange(count)
    return good[:: math.ceil(len(good) / _SKETCHED_POINTS)]


def _miss(answer: Answer) -> float:
    return answer.candidates[0].miss if answer.candidates else math.inf


def _miss_if_plain(solved: Answer) -> float:
    """Infinite unless the solved system needed neither a turn nor a unit of its own."""
    system = solved.candidates[0].system if solved.candidates else None
    if not system or system.is_plane or system.projection.azimuth or system.unit == "custom" or system.horizon != 1:
        return math.inf
    return _miss(solved)


def also_exchanged(identify: Callable[[Array, Array], Answer], x: Array, y: Array, crs: Crs, advice: str) -> Answer:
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


def locate(candidate: Candidate, crs: Crs, context: QgsCoordinateTransformContext) -> tuple[float, float]:
    """Where the candidate puts the middle of the points."""
    middle = np.array([candidate.middle])
    in_metres = replace(candidate.system, axes="north-east", unit="metre", unit_length=None)  # or in its angles
    lat, lon, _, _ = in_metres.to_geographic(middle.real, middle.imag, on_map=True)
    x, y = Transformer(system_datum(candidate.system), crs, context).from_datum(lat, lon)
    return float(x[0]), float(y[0])


def geometry_order(candidate: Candidate, x: str, y: str) -> tuple[str, str]:
    """Which of a modern grid's x (north or south) and y is the X of a geometry, and which the Y."""
    first, _ = axis_directions(Crs(candidate.key))
    return (x, y) if first in ("north", "south") else (y, x)
