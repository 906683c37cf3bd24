"""Long, nearly straight, dark lines that run across a picture. For those that run down it, transpose the picture.

Only ridges count, with paper on both sides: the edge of a stain, of the paper or of the scanner's bed is none.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array

MAX_SKEW = 7.0  # degrees
_WIDEST_LINE = 15  # pixels
_FAINTEST = 0.05  # darkening, as a share of the paper's brightness
_SMOOTHED, _BRIDGED, _SHORTEST_DASH = 5, 7, 9  # pixels along the line
_MAX_LINES = 30  # in each half of the picture
_LEAST_LENGTH = 0.12  # of the picture's width
_MAX_BOW = 0.004  # of the picture's width
_MAX_POINTS = 150_000


class Line(NamedTuple):
    curve: Array  # the row as a polynomial in the column, both counted from the picture's edge
    inked: Array  # for each column

    def row_at(self, column: Array) -> Array:
        return np.polyval(self.curve, column)


def find_lines(picture: Array) -> tuple[list[Line], list[Line]]:
    """Those in the upper half, and those in the lower."""
    height, width = picture.shape
    columns, rows = _ridge_points(picture)
    upper = rows < height / 2
    return _longest(columns[upper], rows[upper], width), _longest(columns[~upper], rows[~upper], width)


def sliding(combine: Callable[[Array, Array], Array], values: Array, size: int) -> Array:
    """Combine each row with its neighbours, `size` in all."""
    padded = np.concatenate((values[:1].repeat(size // 2, axis=0), values, values[-1:].repeat(size // 2, axis=0)))
    result = padded[: len(values)]
    for shift in range(1, size):
        result = combine(result, padded[shift : shift + len(values)])
    return result


def _ridge_points(picture: Array) -> tuple[Array, Array]:
    """The middle of each dark run in each column."""
    smooth = sliding(np.add, picture.T, _SMOOTHED).T / _SMOOTHED
    paper = sliding(np.minimum, sliding(np.maximum, smooth, _WIDEST_LINE), _WIDEST_LINE)
    dimmest = max(0.3 * float(np.percentile(smooth[::7, ::7], 75)), 1e-6)
    darkening = np.where(paper > dimmest, 1 - smooth / np.maximum(paper, dimmest), 0)
    grain = float(np.percentile(darkening[::7, ::7], 40))
    dark = (darkening > max(_FAINTEST, 4.5 * grain)) & (darkening >= 0.6 * sliding(np.maximum, darkening, 5))
    columns, edges = np.nonzero(np.diff(dark.T, axis=1, prepend=False, append=False))
    return columns[::2] + 0.5, (edges[::2] + edges[1::2]) / 2


def _longest(columns: Array, rows: Array, width: int) -> list[Line]:
    """A Hough transform, from which each line that is found takes its votes back."""
    if not len(rows):
        return []
    steps = math.ceil(math.tan(math.radians(MAX_SKEW)) * width / 2)
    slopes, across = np.arange(-steps, steps + 1) * 2 / width, columns - width / 2
    lowest, size = rows.min() - steps - 3, int(np.ptp(rows)) + 2 * steps + 7
    voting = np.random.default_rng(0).random(len(rows)) < _MAX_POINTS / len(rows)

    def votes_of(points: Array) -> Array:
        x, y = across[points & voting], rows[points & voting] - lowest
        return np.array([np.bincount((y - slope * x).astype(int), minlength=size) for slope in slopes])

    free, lines = np.ones(len(rows), dtype=bool), []
    votes = votes_of(free)
    for _ in range(_MAX_LINES):
        pairs = votes[:, 1:] + votes[:, :-1]
        best, offset = np.unravel_index(np.argmax(pairs), pairs.shape)
        if pairs[best, offset] < _LEAST_LENGTH * width * voting.mean():
            break
        straight = np.array([0, slopes[best], lowest + offset + 1 - slopes[best] * width / 2])
        distance = np.abs(rows - np.polyval(straight, columns))
        near = np.flatnonzero(distance < 4 + _MAX_BOW * width)
        curve = _followed(straight, columns[near[free[near]]], rows[near[free[near]]], width)
        on_it = near[np.abs(rows[near] - np.polyval(curve, columns[near])) < 1.3]
        inked = _inked(columns[on_it[free[on_it]]], width)
        if inked.mean() >= _LEAST_LENGTH:
            lines.append(Line(curve, _inked(columns[on_it], width)))
        taken = free & (distance <= 1)
        taken[on_it[free[on_it]]] = True
        votes -= votes_of(taken)
        free &= ~taken
    return lines


def _followed(curve: Array, columns: Array, rows: Array, width: int) -> Array:
    """Paper that shrank unevenly bows a line a little."""
    for reach in (1.5, 1.5, 1.5, 1.2):
        near = np.abs(rows - np.polyval(curve, columns)) < reach
        inked = _inked(columns[near], width)
        near &= inked[columns.astype(int)]
        if inked.sum() < 20:
            break
        curve = np.polyfit(columns[near], rows[near], 2)
        if inked.mean() < 0.3 or abs(curve[0]) * width / 4 > _MAX_BOW:
            curve = np.array([0, *np.polyfit(columns[near], rows[near], 1)])
    return curve


def _inked(columns: Array, width: int) -> Array:
    """Specks are no line, and a crossing line is no gap."""
    inked = np.zeros(width, dtype=bool)
    inked[columns.astype(int)] = True
    inked = sliding(np.logical_and, sliding(np.logical_or, inked, 3), 3)
    inked = sliding(np.logical_or, sliding(np.logical_and, inked, _SHORTEST_DASH), _SHORTEST_DASH)
    return sliding(np.logical_and, sliding(np.logical_or, inked, _BRIDGED), _BRIDGED)
