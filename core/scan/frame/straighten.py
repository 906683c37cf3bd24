"""How the lines of a band rise and fall together with the paper. Without those waves they are easier to tell apart."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .filters import running_median

_STEPS = np.arange(-6, 7)  # pixels from one station to the next
_LEAST_MATCH = np.where(np.abs(_STEPS) <= 1, 0.4, 0.75)  # a stroke in a gap of the line must not lead astray
_DARK_ENOUGH = 0.3  # a heavy line is no better a guide than a thin one
_MEMORY = 0.8  # the share of the pattern that is kept from one station to the next


def common_waves(dark: Array, stations: range) -> Array:
    """The shift of each station. It is matched to those before it, from the middle of `stations` to both ends."""
    slopes = np.gradient(np.sqrt(np.clip(dark, 0.02, _DARK_ENOUGH)), axis=0)
    rows = np.arange(len(dark))
    nearness = 1 - 0.7 * np.abs(np.linspace(-1, 1, len(dark)))
    shifts, first = np.zeros(dark.shape[1]), (stations.start + stations.stop) // 2

    def profile(station: int, shift: float) -> Array:
        return np.interp(rows + shift, rows, slopes[:, station])

    begun = np.mean([profile(station, 0) for station in range(first - 2, first + 3)], axis=0)
    for way in (range(first, stations.stop), range(first, stations.start - 1, -1)):
        pattern, shift = begun, 0.0
        for station in way:
            tried = rows + round(shift) + _STEPS[:, None]
            # A dark stroke must not match a faint line better than the line itself does.
            size, found = np.abs(pattern), slopes[:, station].take(tried, mode="clip") * np.sign(pattern)
            match = np.maximum(np.minimum(found, size), -size) @ (size * nearness) / (size**2 @ nearness + 1e-9)
            best = int(np.argmax(match - 0.04 * np.minimum(_STEPS**2, 6)))
            if match[best] > _LEAST_MATCH[best] and 0 < best < len(_STEPS) - 1:
                shift = round(shift) + _STEPS[best] + _vertex(*match[best - 1 : best + 2])
                pattern = _MEMORY * pattern + (1 - _MEMORY) * profile(station, shift)
            shifts[station] = shift
    within = running_median(shifts[stations.start : stations.stop], 5)
    return np.pad(within, (stations.start, len(shifts) - stations.stop), "edge")


def _vertex(before: float, peak: float, after: float) -> float:
    return float(np.clip((after - before) / max(4 * peak - 2 * before - 2 * after, 1e-9), -0.5, 0.5))
