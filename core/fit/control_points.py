"""Least-squares fit of a survey system to control points, on the map's grid."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, quiet
from ..messages import GeodesyError, tr
from ..progress import Canceled, never_canceled
from ..system import AXES, Area, Fit, SurveySystem
from ..system.correction import MODELS
from . import collocation, linear
from .checks import MIN_POINTS, check_layout, check_result, misplaced_among_few
from .plane import laid_out_plane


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
    used: Array  # the points that the fit was made from


@quiet
def fit_system(
    system: SurveySystem,
    x: Array,
    y: Array,
    lat: Array,
    lon: Array,
    model: str,
    exclude_outliers: bool = False,
    *,
    datum_turn: complex = 1,
    canceled: Canceled = never_canceled,
) -> FitResult:
    """Fit ledger coordinates to positions on the system's `datum`. An earlier fit is replaced.

    x and y are in the system's unit, and lat and lon in degrees from Greenwich. `model` is a key of `MODELS`.
    `datum_turn` is a rotation and scale that is known beforehand, and that a mere shift must keep.
    """
    system = replace(system, fit=None, control_crs=system.control_crs or system.datum)
    warnings: list[str] = []
    if system.is_plane:
        system, warnings = laid_out_plane(system, x, y, lat, lon, settles=model != "shift")
    north, east = system.to_plane(x, y, on_map=True)
    grid = system.map_projection.forward(lat, lon)
    source, target = north + 1j * east, grid.north + 1j * grid.east
    if not np.all(np.isfinite(source) & np.isfinite(target)):
        raise GeodesyError(tr("A control point has no valid coordinates."))
    if model == "local" and len(source) > collocation.MAX_POINTS:
        raise GeodesyError(
            tr(
                "The local model takes at most {limit} control points, and there are {count}. Thin them out, or fit "
                "the area in parts.",
                limit=collocation.MAX_POINTS,
                count=len(source),
            )
        )
    warnings += check_layout(system, source, target, model)
    outlier = linear.find_outliers(source * datum_turn, target, _linear_part(model))
    if model in ("shift", "similarity") and not (outlier.any() or system.is_plane):
        outlier = misplaced_among_few(source * datum_turn, target)
    if model == "local":
        outlier = collocation.find_outliers(source, target, outlier, canceled)
    used = ~outlier if exclude_outliers else np.ones_like(outlier)
    if not used.all():
        check_layout(system, source[used], target[used], _linear_part(model))
    fit, left_out = _solve(source[used], target[used], model, datum_turn, canceled)
    fitted_north, fitted_east = fit.apply(north, east)
    residual = target - (fitted_north + 1j * fitted_east)
    loo = np.abs(residual)
    loo[used] = left_out
    is_spoilt = (outlier & used).any() and len(source) <= 4  # so that its turn and scale say nothing of the system
    if not (system.is_plane or is_spoilt):
        warnings += check_result(fit, source)
    if outlier.any() and not exclude_outliers:
        warnings.append(
            tr("Some control points disagree with the others and distort the fit. Correct them, or leave them out.")
        )
    if model == "local" and not fit.local:
        warnings.append(
            tr(
                "The control points show no local distortion to follow, so the local model only shifts, turns "
                "and scales."
            )
        )
    in_units = residual / system.unit_metres
    res_x, res_y = AXES[system.axes].from_compass(in_units.real, in_units.imag)
    return FitResult(
        system=replace(system, fit=fit),
        fit=fit,
        north=north,
        east=east,
        residual=residual,
        res_x=res_x,
        res_y=res_y,
        res_m=np.abs(residual),
        loo_m=loo,
        outlier=outlier,
        warnings=warnings,
        used=used,
    )


@quiet
def compare_models(result: FitResult, datum_turn: complex = 1, canceled: Canceled = never_canceled) -> list[Fit]:
    """Each model that the same points allow, the result's own among them."""
    north, east = result.fit.apply(result.north, result.east)
    source = (result.north + 1j * result.east)[result.used]
    target = (north + 1j * east + result.residual)[result.used]
    fits = []
    for model in MODELS:
        if model == result.fit.model:
            fits.append(result.fit)
        elif MIN_POINTS[model] <= len(source) and (model != "local" or len(source) <= collocation.MAX_POINTS):
            with suppress(GeodesyError):
                check_layout(result.system, source, target, model)
                fits.append(_solve(source, target, model, datum_turn, canceled)[0])
    return fits


def _linear_part(model: str) -> str:
    return "similarity" if model == "local" else model


def _solve(source: Array, target: Array, model: str, datum_turn: complex, canceled: Canceled) -> tuple[Fit, Array]:
    """The fit, and each point's leave-one-out error."""
    regression = linear.regress(source * datum_turn, target, _linear_part(model))
    residual, left_out, field = regression.residual, regression.left_out, None
    if model == "local":
        field, left_out = collocation.collocate(source, residual, canceled)
    if field:
        more_north, more_east = field.at(source.real, source.imag)
        residual = residual - (more_north + 1j * more_east)
    # A point z goes to straight · z + mirrored · conj(z) + shift. The matrix holds where that takes 1 and i.
    _, turn, shear = regression.coefficients
    straight, mirrored = (1 + turn) * datum_turn, shear * np.conj(datum_turn)
    to_north, to_east = complex(straight + mirrored), complex(1j * (straight - mirrored))
    shift = complex(regression.predict(0j))
    checked = left_out[np.isfinite(left_out)]
    fit = Fit(
        model=model,
        matrix=(to_north.real, to_east.real, to_north.imag, to_east.imag),
        shift=(shift.real, shift.imag),
        points=len(source),
        rms=_rms(residual),
        loo_rms=_rms(checked) if checked.size else None,
        area=Area.around(source.real, source.imag),
        local=field,
    )
    return fit, np.abs(left_out)


def _rms(misses: Array) -> float:
    return math.sqrt(np.mean(np.abs(misses) ** 2))
