"""How the lines of a band rise and fall together with the paper. Without those waves they are easier to tell apart."""

from __future__ import annotations

import statistics

import numpy as np

from ...arrays import Array
from .filters import running_median

BESIDE_THE_GUIDE = 0.035  # of the picture's longer side: lines so near show how the paper waves
_STEPS = np.arange(-4, 5)  # pixels from one station to the next
_LEAST_MATCH = np.where(np.abs(_STEPS) <= 1, 0.4, 0.75)
_DARK_ENOUGH = 0.3  # a heavy line is no better a guide than a thin one
_MEMORY = 0.8  # the share of the pattern that is kept from one station to the next
_RECALLED = 21  # stations


def common_waves(dark: Array, stations: range) -> Array:
    """The shift of each station. It is matched to those before it, from the middle of `stations` to both ends."""
    slopes = np.gradient(np.sqrt(np.clip(dark, 0.02, _DARK_ENOUGH)), axis=0).T
    rows, first = np.arange(len(dark)), (stations.start + stations.stop) // 2
    shifts = np.zeros(len(slopes))
    for way in (range(first, stations.stop), range(first, stations.start - 1, -1)):
        pattern, earlier = slopes[first - 2 : first + 3].mean(axis=0), [0.0]
        for station in way:
            shift = _matched(slopes[station], pattern, earlier[-1])
            if shift is None:  # a stroke in a gap of the line may have led astray
                shift = _matched(slopes[station], pattern, statistics.median(earlier[-_RECALLED:]))
            if shift is not None:
                pattern = _MEMORY * pattern + (1 - _MEMORY) * np.interp(rows + shift, rows, slopes[station])
                earlier.append(shift)
            shifts[station] = earlier[-1]
    within = running_median(shifts[stations.start : stations.stop], 5)
    return np.pad(within, (stations.start, len(shifts) - stations.stop), "edge")


def _matched(slopes: Array, pattern: Array, near: float) -> float | None:
    """The shift near this one at which a station looks like the pattern. The band's middle counts most."""
    size = np.abs(pattern)
    weights = size * (1 - 0.7 * np.abs(np.linspace(-1, 1, len(pattern))))
    found = slopes.take(np.arange(len(slopes)) + round(near) + _STEPS[:, None], mode="clip") * np.sign(pattern)
    # A dark stroke must not match a faint line better than the line itself does.
    match = np.maximum(np.minimum(found, size), -size) @ weights / (size @ weights + 1e-9)
    best = int(np.argmax(match - 0.04 * np.minimum(_STEPS**2, 6)))
    if match[best] <= _LEAST_MATCH[best] or best in (0, len(_STEPS) - 1):
        return None
    before, peak, after = match[best - 1 : best + 2]
    vertex = (after - before) / max(4 * peak - 2 * before - 2 * after, 1e-9)
    return float(round(near) + _STEPS[best] + min(max(vertex, -0.5), 0.5))
