"""Sets of control points that cannot be fitted, and fits that point to a wrong setting."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, tr
from ..system import AXES, Fit, SurveySystem
from .linear import regress

MIN_POINTS = {"shift": 1, "similarity": 2, "affine": 3, "local": 6}
_COLLINEAR = 1e-3  # width of the set over its length
_MIRROR_GAIN = 0.05  # a mirrored fit must leave less than this share of the squared error
_ODD_ROTATION = 5.0  # degrees
_ODD_SCALE = 0.01


def width_of(points: Array) -> float:
    """Width over length of the set: 0 for points on a line."""
    centred = points - points.mean()
    spread = np.linalg.svd(np.column_stack((centred.real, centred.imag)), compute_uv=False)
    return float(spread[1] / spread[0]) if len(points) > 2 and spread[0] else 0.0


def check_layout(system: SurveySystem, source: Array, target: Array, model: str) -> list[str]:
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
    if min(width_of(source), width_of(target)) >= _COLLINEAR:
        _refuse_mirrored(system, source, target)
    elif model == "affine":
        raise GeodesyError(tr("The control points are collinear. An affine fit needs a point off their line."))
    elif model != "shift":
        return [tr("The control points are collinear, so a mirrored ledger would go unnoticed.")]
    return []


def _refuse_mirrored(system: SurveySystem, source: Array, target: Array) -> None:
    mirrored = regress(source.conj(), target, "similarity")
    if mirrored.squared_error >= _MIRROR_GAIN * regress(source, target, "similarity").squared_error:
        return
    # What turns the mirror image onto the map tells which line it was mirrored in.
    quarter_turns = round(float(np.angle(1 + mirrored.coefficients[1])) / (np.pi / 2))
    if quarter_turns % 2:
        cause = tr("x and y seem to be swapped. Exchange X_FIELD and Y_FIELD.")
    else:
        axis = "y" if (quarter_turns == 0) != AXES[system.axes].swapped else "x"
        cause = tr("{axis} seems to have the opposite sign. Check AXES.", axis=axis)
    raise GeodesyError(tr("The ledger is mirrored against the map: {cause}", cause=cause))


def check_result(fit: Fit, source: Array) -> list[str]:
    warnings = []
    if abs(fit.rotation) > _ODD_ROTATION:
        if width_of(source) < _COLLINEAR:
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
    return warnings
