"""A Soldner system that no catalogue lists, from points with known positions."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..earth.units import UNIT_LENGTH_RANGE, UNITS
from ..messages import localised, mark, tr
from ..system import Area, SurveySystem
from ..system.distance_words import rough_distance
from ..text.angles import format_dms
from .answer import MORE_POINTS, Answer, Candidate
from .flat_grid import as_a_plane
from .origin import AZIMUTH, UNIT, Solution, solve
from .outline import MIN_POINTS, Outline
from .points import blunders_among, laid_out, middle_of

_FARTHEST_ORIGIN = 1500e3
_WORST_FIT = 0.03  # RMS over spread
_SNAP_RISK, _STATED_RISK = 0.003, 0.05
_VAGUE_UNIT, _VAGUE_AZIMUTH = 0.01, 0.5  # relative; degrees
_SURVEY_SCALE = 1.5e-4  # what a survey horizon and another ellipsoid can make of a unit
_VAGUE_ORIGIN, _ROUNDING = 500.0, 0.005  # metres
_CLEARLY = 2.0


def solve_system(x: Array, y: Array, lat: Array, lon: Array, outline: Outline, datum: str) -> Answer:
    ledger, ellipsoid = laid_out(x, y, outline.axes, outline.swapped), outline.plane.ellipsoid
    start = outline.plane.inverse(outline.origin.real, outline.origin.imag)
    values = [start.lat, start.lon, start.gamma + math.degrees(cmath.phase(outline.factor)), abs(outline.factor)]
    good, free = ~outline.blunders, None
    if abs(outline.origin) < _FARTHEST_ORIGIN:
        free = solve(ellipsoid, ledger[good], lat[good], lon[good], values)
    if free:
        # The blunders are sought again on the system's own grid. The outline's plane may have hidden or feigned some.
        grid = free.projection.forward(lat, lon)
        good = ~blunders_among(ledger, np.nan_to_num(grid.north + 1j * grid.east))
        free = solve(ellipsoid, ledger[good], lat[good], lon[good], free.values)
    low, high = UNIT_LENGTH_RANGE
    if not free or _rms(free) > _WORST_FIT * outline.spread or not low <= free.values[UNIT] <= high:
        if outline.scatter <= _WORST_FIT * outline.spread and low <= abs(outline.factor) <= high / 10:
            return as_a_plane(x, y, lat, lon, outline, datum)
        note = tr("No Soldner origin fits the points either. Check that each row's x and y belong to its position.")
        return Answer(notes=[note])
    units, snapped = _units_within(free), {}
    if len(units) == 1:
        snapped[UNIT] = UNITS[units[0]].metres
    if abs(free.values[AZIMUTH]) <= free.doubt(AZIMUTH, _SNAP_RISK) <= _VAGUE_AZIMUTH:
        snapped[AZIMUTH] = 0.0
    values = [snapped.get(index, value) for index, value in enumerate(free.values)]
    final = solve(ellipsoid, ledger[good], lat[good], lon[good], values, list(snapped)) or free
    if not _beats_a_plane(free, outline, is_unturned=AZIMUTH in snapped):
        return as_a_plane(x, y, lat, lon, outline, datum)
    system = _system(final, outline.axes, datum, ledger[good], units)
    middle = middle_of(ledger) * system.unit_metres
    miss = float(np.median(np.abs(final.residual)))
    best = Candidate("custom", tr(system.name), system.axes, system.unit, outline.swapped, miss, middle, system)
    return Answer([best], _doubts(final, outline, units, int(good.sum())), _notes(final, free, system), blunders=~good)


def _beats_a_plane(free: Solution, outline: Outline, is_unturned: bool) -> bool:
    """By the bend of the earth, or because the meridian of its origin explains why the list is turned."""
    if outline.scatter > _CLEARLY * _rms(free) + _ROUNDING:
        return True
    turn = abs(math.degrees(cmath.phase(outline.factor)))
    return is_unturned and turn > _CLEARLY * free.doubt(AZIMUTH, _STATED_RISK)


def _rms(solution: Solution) -> float:
    return math.sqrt(2 * np.sum(np.abs(solution.residual) ** 2) / solution.freedom)


def _units_within(solution: Solution) -> list[str]:
    """The known units that the points allow, if they pin the unit down at all."""
    length, doubt = solution.values[UNIT], solution.doubt(UNIT, _SNAP_RISK)
    if doubt > _VAGUE_UNIT * length:
        return []
    return [key for key, unit in UNITS.items() if abs(unit.metres - length) <= doubt]


def _system(solution: Solution, axes: str, datum: str, ledger: Array, units: list[str]) -> SurveySystem:
    length = float(solution.values[UNIT])
    points = ledger * length
    system = SurveySystem(
        mark("Solved Soldner system"),
        solution.projection,
        datum,
        axes=axes,
        unit="custom",
        unit_length=length,
        area=Area.around(np.append(points.real, 0), np.append(points.imag, 0)),
        accuracy_note=tr(
            "The origin was worked out from {count} points, which it meets to about {miss}. Away from them it "
            "is unchecked.",
            count=len(ledger),
            miss=rough_distance(_rms(solution)),
        ),
        approximate=True,
    )
    nearest = min((key for key in UNITS if key != "custom"), key=lambda key: abs(UNITS[key].metres - length))
    horizon = length / UNITS[nearest].metres
    if len(units) > 1 or abs(horizon - 1) > _SURVEY_SCALE or solution.doubt(UNIT, _SNAP_RISK) > _SURVEY_SCALE * length:
        return system
    return replace(system, unit=nearest, unit_length=None, horizon=horizon)


def _notes(final: Solution, free: Solution, system: SurveySystem) -> list[str]:
    projection = system.projection
    notes = [
        tr(
            "No known system fits, so the origin was solved for. It lies at {lat}, {lon} from Greenwich, and "
            "is very likely within {doubt} of that.",
            lat=localised(format_dms(projection.lat0, 3, "latitude")),
            lon=localised(format_dms(projection.lon0, 3, "longitude")),
            doubt=rough_distance(final.origin_doubt(_STATED_RISK)),
        )
    ]
    if final.freedom > free.freedom:
        doubt = rough_distance(free.origin_doubt(_STATED_RISK))
        notes.append(tr("If neither the unit nor the north direction is known, it may be {doubt} off.", doubt=doubt))
    if projection.azimuth:
        doubt = localised(format_dms(final.doubt(AZIMUTH, _STATED_RISK), 1))
        turn = localised(format_dms(projection.azimuth, 1))
        notes.append(tr("Grid north is turned by {angle} ± {doubt}.", angle=turn, doubt=doubt))
    if final.covariance[UNIT, UNIT]:
        doubt = localised(f"{final.doubt(UNIT, _STATED_RISK):.2g}")
        length = localised(f"{final.values[UNIT]:.8g}")
        notes.append(tr("One unit measures {length} ± {doubt} m.", length=length, doubt=doubt))
    return notes


def _doubts(solution: Solution, outline: Outline, units: list[str], count: int) -> list[str]:
    doubts = []
    if outline.may_be_mirrored:
        doubts.append(tr("The points lie on a line, so the list may be mirrored in it."))
    if len(units) > 1:
        doubts.append(tr("The unit may be any of: {units}.", units=", ".join(tr(UNITS[key].name) for key in units)))
    if solution.origin_doubt(_STATED_RISK) > _VAGUE_ORIGIN:
        doubts.append(tr("The points fix the origin only roughly."))
    if count <= MIN_POINTS and _rms(solution) > 1:
        doubts.append(tr("Among so few points, a wrong one would not show."))
    if doubts:
        doubts.append(tr(MORE_POINTS))
    return doubts
