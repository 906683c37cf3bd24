"""Numbers that stand for a point which was not measured, such as 0;0 or -9999;-9999."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..system import SurveySystem

_NINES = [sign * (10**digits - last) for sign in (1, -1) for digits in range(3, 10) for last in (1, 0.1, 0.01)]
_AMONG_THE_OTHERS = 2.0  # times the list's own width


def are_placeholders(x: Array, y: Array) -> Array:
    alike = x == y
    return alike & np.isin(x, (0, -1, *_NINES)) if alike.any() else alike


def may_be_a_point(value: float, x: Array, y: Array, system: SurveySystem) -> bool:
    """Whether `value`;`value` may be meant, beside the list's real x and y."""
    if not len(x):
        return True
    has_a_true_zero = not (system.grid_crs or any(system.false_origin)) or system.is_plane
    low, high = np.percentile(np.column_stack((x, y)), (5, 95), axis=0) if len(x) > 40 else _box(x, y)
    beyond = np.hypot(*np.maximum(np.maximum(low - value, value - high), 0))
    if has_a_true_zero and not value:  # as the origin, in a list of trig points
        return bool(beyond <= _AMONG_THE_OTHERS * np.hypot(*(high - low)))
    return bool(value and not beyond)


def _box(x: Array, y: Array) -> tuple[Array, Array]:
    return np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
