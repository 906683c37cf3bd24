"""Distances in a sentence, with no more digits than an estimate deserves."""

from __future__ import annotations

from ..messages import localised


def rough_distance(metres: float) -> str:
    if metres >= 20_000:
        return f"{metres / 1000:.0f} km"
    if metres >= 500:
        return _with_decimals(metres / 1000, 1) + " km"
    if metres >= 9.95:
        return f"{metres:.0f} m"
    if metres >= 0.295:
        return _with_decimals(metres, 1) + " m"
    return _with_decimals(max(metres, 0.01), 2) + " m"


def _with_decimals(value: float, count: int) -> str:
    whole, _, fraction = f"{value:.{count}f}".partition(".")
    return localised(f"{whole}.{fraction}") if int(fraction) else whole
