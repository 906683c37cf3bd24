"""A band of the picture along one side, straightened and cut into stations.

Every side is turned to look like the top one: `along` runs across the picture, and `depth` from its edge inward.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .filters import closed, least, ramp

TOP, RIGHT, BOTTOM, LEFT = SIDES = range(4)
_WIDEST_LINE = 0.011  # of the picture's longer side
_FAINTEST, _PLAIN = 0.02, 0.05  # darkening, as a share of the paper's brightness
_DIMMEST_PAPER = 0.3  # of the usual brightness: a darker ground is the scanner's bed
_VALLEY = 0.12  # of the fainter line's darkening: so much light between two lines parts them
_MARK = 0.07  # darkening by which something that crosses the band counts as drawn


class Ridges(NamedTuple):
    """Where a station has a dark stroke with lighter ground on both sides. One entry for each."""

    station: Array
    offset: Array  # of its middle in the band
    darkness: Array
    width: Array
    sureness: Array  # from 0 to 1


def seen_from(side: int, picture: Array) -> Array:
    return {TOP: picture, RIGHT: picture.T[::-1], BOTTOM: picture[::-1], LEFT: picture.T}[side]


def in_picture(side: int, depth: Array, view: Array) -> Array:
    """The row or column of a depth."""
    return len(view) - depth if side in (RIGHT, BOTTOM) else depth


class Band:
    def __init__(self, view: Array, edge: Array, count: int, station: int) -> None:
        """`edge` is the depth at which the band begins in each column, and `count` its height."""
        self.view, self.edge, self.station = view, edge, station  # `station` is the length of one, in pixels
        self.size = max(view.shape)
        self.widest = max(int(_WIDEST_LINE * self.size), 9)
        self.pixels = _sampled(view, edge + 0.5, count)
        self.along = (np.arange(len(edge) // station) + 0.5) * station
        # The grey of each station without its darkest third: a line runs right through, and letters or dots do not.
        self.grey = np.sort(self._by_station(self.pixels), axis=2)[..., station // 3 :].mean(axis=2)
        self.white = max(float(np.percentile(self.grey, 75)), 1e-6)
        self._paper = np.maximum(closed(self.grey, self.widest), _DIMMEST_PAPER * self.white)
        self.dark = np.where(self._paper > _DIMMEST_PAPER * self.white, 1 - self.grey / self._paper, 0)

    @cached_property
    def ridges(self) -> Ridges:
        grey, dark, paper = self.grey, self.dark, self._paper
        noise = float(np.percentile(np.abs(np.diff(grey, axis=0)) / paper[1:], 30))
        faintest = max(_FAINTEST, 7 * noise)
        flanks = closed(dark, self.widest)
        is_lowest = dark <= least(dark, 3)
        is_valley = is_lowest & (flanks - dark > np.maximum(_VALLEY * flanks, faintest))
        is_stroke = (dark > faintest / 2) & ~is_valley
        # Runs of strokes, station by station. A last row of paper keeps them from joining.
        is_stroke[-1] = False
        stroke, dark = is_stroke.T.ravel(), np.where(is_stroke, dark, 0).T.ravel()
        begins = np.diff(stroke, prepend=False) & stroke
        starts = np.flatnonzero(begins)
        if not starts.size:
            return Ridges(np.zeros(0, int), *np.zeros((4, 0)))
        peak = np.maximum.reduceat(dark, starts)
        weight = np.maximum(dark - 0.35 * peak[np.cumsum(begins) - 1], 0)
        total = np.add.reduceat(weight, starts)
        offset = np.add.reduceat(weight * (np.arange(len(dark)) % len(grey) + 0.5), starts) / total
        sureness = ramp(peak, faintest, faintest + _PLAIN - _FAINTEST)
        ridges = Ridges(starts // len(grey), offset, peak, total / (0.65 * peak), sureness)
        return Ridges(*(each[sureness > 0] for each in ridges))

    @cached_property
    def is_marked(self) -> Array:
        """For each pixel, whether something is drawn there, other than a line that runs along the band."""
        three_rows = self.pixels[:-2] + self.pixels[1:-1] + self.pixels[2:]
        change = np.abs(three_rows[:, 2:] - three_rows[:, :-2])
        grain = float(np.percentile(change[::7, ::7], 30))
        return np.pad(change > max(3 * _MARK * self.white, 10 * grain), 1)

    @cached_property
    def marks(self) -> Array:
        """The marked share of each station."""
        return self._by_station(self.is_marked).mean(axis=2, dtype=np.float32)

    def _by_station(self, values: Array) -> Array:
        return values[:, : len(self.along) * self.station].reshape(len(values), -1, self.station)


def rows_from(values: Array, first: Array, count: int, columns: Array) -> Array:
    """`count` rows of a band's values, which begin at an offset of their own in each of these columns."""
    return values[np.clip(first.astype(int) + np.arange(count)[:, None], 0, len(values) - 1), columns]


def _sampled(view: Array, depth: Array, count: int) -> Array:
    """`count` rows of the picture, of which the first has its middle at `depth` in each column."""
    whole, part = np.divmod(depth - 0.5, 1)
    first, length = int(whole.min()), view.shape[1]
    crop = view[np.clip(np.arange(first, int(whole.max()) + count + 1), 0, len(view) - 1)]
    if not np.any(depth - depth[0]) and not part[0]:
        return crop[:count]
    starts = (whole - first).astype(np.intp) * length + np.arange(length)
    values = crop.take(starts + length * np.arange(count + 1)[:, None])
    return values[:-1] + part.astype(np.float32) * (values[1:] - values[:-1])
