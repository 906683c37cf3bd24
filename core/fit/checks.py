"""Sets of control points that cannot be fitted, and fits that point to a wrong setting."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, localised, tr
from ..settings import Setting
from ..system import AXES, Fit, SurveySystem
from .collocation import SAME_PLACE
from .linear import regress

MIN_POINTS = {"shift": 1, "similarity": 2, "affine": 3, "local": 6}
COLLINEAR = 1e-3  # width of the set over its length
_MIRROR_GAIN = 0.05  # a mirrored fit must leave less than this share of the squared error
_ODD_ROTATION = 5.0  # degrees
_ODD_SCALE = 0.01
_DEGREES = 5000  # one set over the other in size: a kilometre is 1000 metres, and a degree 15,000 rods or more
_FEW = (3, 4)
_STANDS_OUT = 10.0  # times the misses of the others
_OF_A_CLICK, _OF_A_SURVEY = 10.0, 0.002  # what may be no blunder: metres, and a share of the distance


def width_of(points: Array) -> float:
    """Width over length of the set: 0 for points on a line."""
    centred = points - points.mean()
    spread = np.linalg.svd(np.column_stack((centred.real, centred.imag)), compute_uv=False)
    return float(spread[1] / spread[0]) if len(points) > 2 and spread[0] else 0.0


def check_layout(system: SurveySystem, source: Array, target: Array, model: str) -> list[str]:
    _refuse_degrees(source, target)
    distinct = min(_count_places(points, MIN_POINTS[model]) for points in (source, target))
    if distinct < MIN_POINTS[model]:
        raise GeodesyError(
            tr(
                "Too few control points: this model needs at least {needed} at different places, and there are "
                "{count}. Points within 5 cm of each other count as one.",
                needed=MIN_POINTS[model],
                count=distinct,
            )
        )
    if min(width_of(source), width_of(target)) >= COLLINEAR:
        _refuse_mirrored(system, source, target)
    elif model == "affine":
        raise GeodesyError(
            tr(
                "The control points lie on a straight line. An affine fit needs a point off that line, so add "
                "one or choose another model."
            )
        )
    elif model != "shift" and not (system.is_plane and len(source) == 2):  # whose verdict says so
        return [
            tr(
                "The control points lie on a straight line, so a mirrored list would go unnoticed. Add a "
                "point off that line."
            )
        ]
    return []


def _count_places(points: Array, enough: int) -> int:
    count = 0
    while len(points) and count < enough:
        points = points[np.abs(points - points[0]) > SAME_PLACE]
        count += 1
    return count


def _span(points: Array) -> float:
    """The diagonal of the box round them."""
    return float(np.hypot(np.ptp(points.real), np.ptp(points.imag))) if len(points) else 0.0


def _is_a_speck(small: Array, large: Array) -> bool:
    """Whether one set is thousands of times smaller: in all, and by the median, which one far blunder cannot sway."""
    if not _span(large) > _DEGREES * _span(small) > 0:
        return False
    usual = [np.median(np.abs(each - complex(np.median(each.real), np.median(each.imag)))) for each in (small, large)]
    return bool(usual[1] >= _DEGREES * usual[0])


def _refuse_degrees(source: Array, target: Array) -> None:
    """Degrees that are taken for lengths shrink a set to a speck."""
    spans = {"ledger": localised(f"{_span(source):.2f}"), "map": localised(f"{_span(target):.2f}")}
    if _is_a_speck(source, target):
        raise GeodesyError(
            tr(
                "By their x and y the control points lie within {ledger} m of each other, but on the map they span "
                "{map} m. Perhaps latitude and longitude were chosen as x and y. Set {x_column} and {y_column} to the "
                "ledger's own coordinates.",
                x_column=Setting.X_COLUMN,
                y_column=Setting.Y_COLUMN,
                **spans,
            )
        )
    if _is_a_speck(target, source):
        raise GeodesyError(
            tr(
                "On the map the control points lie within {map} m of each other, but by their x and y they span "
                "{ledger} m. Perhaps their layer holds degrees and has a CRS in metres. Assign it the right CRS.",
                **spans,
            )
        )


def _refuse_mirrored(system: SurveySystem, source: Array, target: Array) -> None:
    mirrored = regress(source.conj(), target, "similarity")
    if mirrored.squared_error >= _MIRROR_GAIN * regress(source, target, "similarity").squared_error:
        return
    # What turns the mirror image onto the map tells which line it was mirrored in.
    quarter_turns = round(float(np.angle(1 + mirrored.coefficients[1])) / (np.pi / 2))
    if quarter_turns % 2:
        cause = tr(
            "x and y seem to be swapped. Exchange {x_column} and {y_column}.",
            x_column=Setting.X_COLUMN,
            y_column=Setting.Y_COLUMN,
        )
    else:
        east_is_reversed, y_runs_east = quarter_turns == 0, not AXES[system.axes].swapped
        axis = "y" if east_is_reversed == y_runs_east else "x"
        cause = tr("{axis} seems to have the opposite sign. Check {setting}.", axis=axis, setting=Setting.AXES)
    raise GeodesyError(tr("The list is mirrored against the map: {cause}", cause=cause))


def check_result(fit: Fit, source: Array) -> list[str]:
    warnings = []
    if abs(fit.rotation) > _ODD_ROTATION:
        if width_of(source) < COLLINEAR:
            raise GeodesyError(
                tr(
                    "The control points lie on a straight line and are turned by {angle}°, so they may be "
                    "mirrored or swapped. Add a point off their line.",
                    angle=f"{fit.rotation:.0f}",
                )
            )
        warnings.append(
            tr(
                "The fit turns the list by {angle}°, which is more than a survey errs. Check the control points, "
                "and {setting}.",
                angle=localised(f"{fit.rotation:.1f}"),
                setting=Setting.AXES,
            )
        )
    if abs(fit.scale - 1) > _ODD_SCALE:
        warnings.append(
            tr(
                "The fit scales the list by {scale}, which is more than a survey errs. Check the control points, "
                "and {setting}.",
                scale=localised(f"{fit.scale:.5f}"),
                setting=Setting.UNIT,
            )
        )
    return warnings


def misplaced_among_few(source: Array, target: Array) -> Array:
    """Which point is wrong, by the scale and the turn that the system has.

    A similarity takes up most of a wrong point among three or four, and can even leave it the smallest miss.
    """
    wrong = np.zeros(len(source), dtype=bool)
    if len(source) not in _FEW:
        return wrong
    worst = int(np.argmax(np.abs(regress(source, target, "shift").residual)))
    others = np.arange(len(source)) != worst
    rest = regress(source[others], target[others], "shift")
    miss, distance = abs(target[worst] - rest.predict(source[worst])), abs(source[worst] - rest.centre)
    stands_out = miss > max(_STANDS_OUT * math.sqrt(rest.squared_error), _OF_A_CLICK + _OF_A_SURVEY * distance)
    is_no_matter_of_scale = regress(source, target, "similarity").squared_error > 4 * rest.squared_error
    wrong[worst] = stands_out and is_no_matter_of_scale
    return wrong
