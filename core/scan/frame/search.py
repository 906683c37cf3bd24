"""Two looks for the frame: a rough one over the whole picture, and a close one along the best outline of the first."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ...arrays import Array
from ...sheets.shape import Shape
from .band import BOTTOM, RIGHT, SIDES, Band, seen_from
from .evidence import weigh
from .lines import Tracing, find_lines
from .outlines import Outlines, along_side, find_outlines
from .sides import Side, describe
from .straighten import BESIDE_THE_GUIDE, common_waves

_ROUGH = Tracing(max_skew=7, swerve=0.45, stray=0)
_CLOSE = Tracing(max_skew=2, swerve=0.8, stray=0.4)  # in a band that follows the paper, lines are straight
_ROUGH_STATIONS, _CLOSE_STATIONS = 160, 130
_NARROWEST = 130  # pixels: a frame on a narrower picture has too few stations
# Shares of the picture's longer side.
_OUTWARD, _INWARD = 0.08, 0.11  # the reach of the close look


class Look(NamedTuple):
    sides: list[Side]
    outlines: Outlines
    evidence: dict[str, Array]
    points: Array  # for each outline

    @property
    def best(self) -> int:
        return int(np.argmax(self.points))


def rough_look(picture: Array, shape: Shape) -> Look | None:
    if min(picture.shape) < _NARROWEST:
        return None
    bands = []
    for side in SIDES:
        view = seen_from(side, picture)
        bands.append(Band(view, np.zeros(view.shape[1]), len(view) // 2, max(view.shape[1] // _ROUGH_STATIONS, 4)))
    look = _look(bands, _ROUGH, shape)
    # Any ring of the border will do as a guide, and the innermost may not show in so small a picture.
    return look and look._replace(points=look.points - 0.7 * look.evidence["innermost"])


def close_look(picture: Array, rough: Look, scale: int, shape: Shape) -> Look | None:
    """`picture` is `scale` times as large as that of the rough look."""
    bands, size = [], max(picture.shape)
    for side in SIDES:
        view = seen_from(side, picture)
        station = max(view.shape[1] // _CLOSE_STATIONS, 6)
        guide = _guide(rough, side, view, scale, station)
        outward = int(np.clip(guide.max(), 0, _OUTWARD * size))
        bands.append(Band(view, guide - outward, outward + int(min(_INWARD * size, len(view) / 4)), station))
    return _look(bands, _CLOSE, shape)


def _guide(rough: Look, side: int, view: Array, scale: int, station: int) -> Array:
    """The depth of the rough outline's side in each column of the larger picture, with the paper's waves."""
    found = rough.sides[side]
    depth = found.depth[rough.outlines.lines[rough.best, side]]
    start, end = np.clip(along_side(side, rough.outlines.corners[rough.best]), 0, len(depth)).astype(int)
    columns = np.arange(view.shape[1]) + 0.5
    guide = scale * Polynomial.fit(np.arange(start, end) + 0.5, depth[start:end], 2)(columns / scale)
    if side in (RIGHT, BOTTOM):
        guide += len(view) - scale * len(found.band.view)  # the remainder that the smaller picture lacks
    reach = max(int(BESIDE_THE_GUIDE * max(view.shape)), 4)
    near = Band(view, guide - reach, 2 * reach + 1, station)
    waves = common_waves(near.dark, range(start * scale // station + 1, end * scale // station))
    return guide + np.interp(columns, near.along, waves)


def _look(bands: list[Band], tracing: Tracing, shape: Shape) -> Look | None:
    lines = [find_lines(band, tracing) for band in bands]
    if not all(lines):
        return None
    sides = [describe(band, its_lines) for band, its_lines in zip(bands, lines)]
    outlines = find_outlines(sides, shape)
    if not len(outlines.lines):
        return None
    evidence = weigh(sides, outlines)
    return Look(sides, outlines, evidence, np.sum(list(evidence.values()), axis=0))
