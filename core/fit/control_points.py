"""Least-squares fit of a survey system to control points.

The work is done on the map's grid, with points as complex numbers north + i·east, so that all three models
are ordinary linear regressions with one leverage for each point.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, quiet
from ..messages import GeodesyError, mark, tr
from ..system import AXES, Area, Fit, SurveySystem

MODELS = {
    "shift": mark("Shift"),
    "similarity": mark("Similarity: shift, rotation and scale"),
    "affine": mark("Affine"),
}
MIN_POINTS = {"shift": 1, "similarity": 2, "affine": 3}
SIGNIFICANCE = 0.01  # chance that a clean set gets a point flagged
MIN_OUTLIER = 0.01  # metres: smaller misses are rounding in the ledger
_MAX_OUTLIERS = 100
_COLLINEAR = 1e-3  # width of the set over its length
_MIRROR_GAIN = 0.05  # a mirrored fit must leave less than this share of the squared error
_ODD_ROTATION = 5.0  # degrees
_ODD_SCALE = 0.01


class FitResult(NamedTuple):
    """Residuals are modern position minus fitted position; res_x and res_y are in the system's axes and unit."""

    system: SurveySystem
    fit: Fit
    north: Array  # the ledger points on the grid, in metres
    east: Array
    residual: Array  # north + i·east, in metres
    res_x: Array
    res_y: Array
    res_m: Array
    loo_m: Array  # the miss at each point when it is left out; NaN where the rest determine no fit
    outlier: Array
    warnings: list[str]


class _Regression(NamedTuple):
    coefficients: Array  # of 1, z − centre and its conjugate
    residual: Array
    leverage: Array

    @property
    def squared_error(self) -> float:
        return float(np.sum(np.abs(self.residual) ** 2))


@quiet
def fit_system(
    system: SurveySystem, x: Array, y: Array, lat: Array, lon: Array, model: str, exclude_outliers: bool = False
) -> FitResult:
    """Fit ledger coordinates to positions on the system's `datum`. An earlier fit is replaced."""
    system = replace(system, fit=None)
    north, east = system.to_plane(x, y, on_map=True)
    grid = system.map_projection.forward(lat, lon)
    source, target = north + 1j * east, grid.north + 1j * grid.east
    if not np.all(np.isfinite(source) & np.isfinite(target)):
        raise GeodesyError(tr("A control point has no valid coordinates."))
    warnings = _check_layout(system, source, target, model)
    outlier = _find_outliers(source, target, model)
    used = ~outlier if exclude_outliers else np.ones_like(outlier)
    regression = _regress(source[used], target[used], model)
    residual = target - _predict(regression, source, source[used].mean())
    loo = np.abs(residual)
    loo[used] /= np.where(regression.leverage < 1 - 1e-9, 1 - regression.leverage, np.nan)
    fit = _as_fit(model, regression, source[used], loo[used])
    if abs(fit.rotation) > _ODD_ROTATION:
        if _width(source) < _COLLINEAR:
            raise GeodesyError(
                tr(
                    "The control points are collinear and turned by {angle}°, so they may be mirrored or swapped. "
                    "Add a point off their line.",
                    angle=f"{fit.rotation:.0f}",
                )
            )
        warnings.append(tr("The fit turns the ledger by {angle}°. Check AXES.", angle=f"{fit.rotation:.1f}"))
    if abs(fit.scale - 1) > _ODD_SCALE:
        warnings.append(tr("The fit scales the ledger by {scale}. Check UNIT.", scale=f"{fit.scale:.5f}"))
    if outlier.any() and not exclude_outliers:
        warnings.append(tr("Outliers distort this fit. Correct them, or set EXCLUDE_OUTLIERS."))
    res_x, res_y = AXES[system.axes].from_compass(
        residual.real / system.unit_metres, residual.imag / system.unit_metres
    )
    return FitResult(
        replace(system, fit=fit),
        fit,
        north,
        east,
        residual,
        res_x,
        res_y,
        np.abs(residual),
        loo,
        outlier,
        warnings,
    )


def _regress(source: Array, target: Array, model: str) -> _Regression:
    centred = source - source.mean()
    design = np.column_stack((np.ones_like(centred), centred, centred.conj())[: MIN_POINTS[model]])
    basis, triangle = np.linalg.qr(design)
    projected = basis.conj().T @ (target - source)
    coefficients = np.zeros(3, dtype=complex)
    coefficients[: len(projected)] = np.linalg.solve(triangle, projected)
    return _Regression(coefficients, target - source - basis @ projected, np.sum(np.abs(basis) ** 2, axis=1))


def _predict(regression: _Regression, source: Array, centre: complex) -> Array:
    shift, turn, shear = regression.coefficients
    return source + shift + turn * (source - centre) + shear * np.conj(source - centre)


def _as_fit(model: str, regression: _Regression, source: Array, loo: Array) -> Fit:
    _, turn, shear = regression.coefficients
    to_north, to_east = complex(1 + turn + shear), complex(1j * (1 + turn - shear))
    shift = complex(_predict(regression, 0j, source.mean()))
    checked = loo[np.isfinite(loo)]
    return Fit(
        model,
        (to_north.real, to_east.real, to_north.imag, to_east.imag),
        (shift.real, shift.imag),
        len(source),
        math.sqrt(regression.squared_error / len(source)),
        math.sqrt(np.mean(checked**2)) if checked.size else None,
        Area(*map(float, (source.real.min(), source.real.max(), source.imag.min(), source.imag.max()))),
    )


def _width(points: Array) -> float:
    """Width over length of the set: 0 for points on a line."""
    centred = points - points.mean()
    spread = np.linalg.svd(np.column_stack((centred.real, centred.imag)), compute_uv=False)
    return float(spread[1] / spread[0]) if len(points) > 2 and spread[0] else 0.0


def _check_layout(system: SurveySystem, source: Array, target: Array, model: str) -> list[str]:
    distinct = min(len(np.unique(np.round(points, 3))) for points in (source, target))
    if distinct < MIN_POINTS[model]:
        raise GeodesyError(
            tr(
                "Too few control points: this model needs at least {needed} at different places, and there are "
                "{count}.",
                needed=MIN_POINTS[model],
                count=distinct,
            )
        )
    if min(_width(source), _width(target)) >= _COLLINEAR:
        _refuse_mirrored(system, source, target)
    elif model == "affine":
        raise GeodesyError(tr("The control points are collinear. An affine fit needs a point off their line."))
    elif model == "similarity":
        return [tr("The control points are collinear, so a mirrored ledger would go unnoticed.")]
    return []


def _refuse_mirrored(system: SurveySystem, source: Array, target: Array) -> None:
    mirrored = _regress(source.conj(), target, "similarity")
    if mirrored.squared_error >= _MIRROR_GAIN * _regress(source, target, "similarity").squared_error:
        return
    # What turns the mirror image onto the map tells which line it was mirrored in.
    quarter_turns = round(float(np.angle(1 + mirrored.coefficients[1])) / (np.pi / 2))
    if quarter_turns % 2:
        cause = tr("x and y seem to be swapped. Exchange X_FIELD and Y_FIELD.")
    else:
        axis = "y" if (quarter_turns == 0) != AXES[system.axes].swapped else "x"
        cause = tr("{axis} seems to have the opposite sign. Check AXES.", axis=axis)
    raise GeodesyError(tr("The ledger is mirrored against the map: {cause}", cause=cause))


def _find_outliers(source: Array, target: Array, model: str) -> Array:
    """Remove the worst point again and again, and flag all up to the last significant one.

    Going on past an insignificant point keeps two blunders from hiding each other. Without point i the squared
    error falls from S to Sᵢ; for normal errors the chance of that is (Sᵢ/S)^r, with r spare points left (an F test).
    """
    rows = np.arange(len(source))
    removed: list[int] = []
    flagged = 0
    rounds = min(max(len(source) // 3, 1), _MAX_OUTLIERS, len(source) - MIN_POINTS[model] - 1)
    for done in range(rounds):
        regression = _regress(source[rows], target[rows], model)
        freedom = 1 - regression.leverage
        gain = np.where(freedom > 1e-9, np.abs(regression.residual) ** 2 / freedom, 0)
        worst = int(np.argmax(gain))
        if gain[worst] == 0 or abs(regression.residual[worst]) / freedom[worst] < MIN_OUTLIER:
            break
        chance = max(1 - gain[worst] / regression.squared_error, 0) ** (len(rows) - 1 - MIN_POINTS[model])
        removed.append(int(rows[worst]))
        if chance * len(rows) < SIGNIFICANCE / 2 ** min(done + 1, 10):
            flagged = len(removed)
        rows = np.delete(rows, worst)
    outlier = np.zeros(len(source), dtype=bool)
    outlier[removed[:flagged]] = True
    return outlier
