"""The long lines of a band. A Hough transform finds each, and the best path along it follows its waves."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .band import Band
from .filters import ramp, running_median

_MAX_LINES = 16
_LEAST_STATIONS = 0.2  # of all
_CORRIDOR = 0.014  # of the band's length: how far a line may leave a straight one
_ON_THE_PATH = 1.6  # pixels
_COVERED = 0.6  # the gain of a station where the line may be hidden, against 1 where it is seen
_STEADY, _JUMPY = 0.25, 0.7  # pixels between a station and the middle of its neighbours


class Tracing(NamedTuple):
    max_skew: float  # degrees against the band
    swerve: float  # what it costs a path to move aside by a pixel, in stations
    stray: float  # and to stay off the straight line for a station


class Line(NamedTuple):
    offset: Array  # in the band, at each station, and carried on through gaps
    sureness: Array  # that it is drawn there, from 0 to 1
    seen: Array  # the stations at which nothing else spoils its middle
    darkness: float
    width: float

    @property
    def ink(self) -> float:
        return self.darkness * self.width

    @property
    def is_drawn(self) -> Array:
        return self.sureness >= 0.5 * self.sureness.max()


def find_lines(band: Band, tracing: Tracing) -> list[Line]:
    """The longest first. A ridge belongs to one line only, so that a broken line cannot borrow a neighbour's."""
    ridges, length = band.ridges, len(band.edge)
    steps = math.ceil(math.tan(math.radians(tracing.max_skew)) * length / 3)
    rises, margin = 3 * np.arange(-steps, steps + 1, dtype=np.float32), 2 * steps + 2
    from_middle = (band.along / length - 0.5).astype(np.float32)
    cells = ((ridges.offset + margin).astype(np.float32) - rises[:, None] * from_middle[ridges.station]).astype(
        np.int32
    )
    size, weights = len(band.grey) + 2 * margin, ridges.sureness * (1 + 0.3 * ridges.darkness)

    def tally_of(chosen: Array) -> Array:
        own = weights[chosen]
        votes = np.array([np.bincount(row, own, size) for row in cells[:, chosen]], dtype=np.float32)
        return votes[:, :-2] + 1.2 * votes[:, 1:-1] + votes[:, 2:]

    free, lines = np.ones(len(weights), dtype=bool), []
    tally = tally_of(free)
    for _ in range(_MAX_LINES):
        # A dense map gives votes to every line that is laid through it.
        beyond_chance = tally.max(axis=0) - 0.7 * np.convolve(tally.mean(axis=0), np.ones(21) / 21, "same")
        cell = int(np.argmax(beyond_chance))
        if beyond_chance[cell] < 0.6 * _LEAST_STATIONS * len(band.along):
            break
        rise = int(np.argmax(tally[:, cell]))
        straight = cell + 1.5 - margin + rises[rise] * from_middle
        spent = free & (np.abs(cells[rise] - cell - 1) <= 1)
        taken = _followed(band, straight, free, float(np.median(ridges.darkness[spent])), tracing)
        if ridges.sureness[taken].sum() >= _LEAST_STATIONS * len(band.along):
            lines.append(_line(band, straight, taken))
        spent[taken] = True
        tally -= tally_of(spent)
        free &= ~spent
    return [line for line in lines if line.sureness.mean() >= _LEAST_STATIONS]


def _followed(band: Band, straight: Array, free: Array, darkness: float, tracing: Tracing) -> Array:
    """The indexes of the ridges on the best path near the straight line, one at most for each station."""
    ridges, reach = band.ridges, max(int(_CORRIDOR * len(band.edge)), 4)
    aside = ridges.offset - straight[ridges.station]
    near = np.flatnonzero(free & (np.abs(aside) < reach))
    station, aside, lanes = ridges.station[near], aside[near], np.arange(-reach, reach + 1)
    worth = ridges.sureness[near] * (1 - 0.5 * ramp(np.abs(np.log(ridges.darkness[near] / darkness)), 0.4, 1))
    gains = _COVERED * _covered(band, straight[:, None] + lanes, darkness)
    for lane in np.clip(np.floor(aside).astype(int) + np.arange(-1, 3)[:, None], -reach, reach):
        at = station, lane + reach
        gains[at] = np.maximum(gains[at], worth * ramp(np.abs(aside - lane), 1.75, 0.75))
    gains -= tracing.stray * ramp(np.abs(lanes), 1, 3)
    # The path is held to the straight line where that is drawn for longest, or it might follow a neighbour.
    held = int(np.argmax(np.convolve(gains[:, reach - 1 : reach + 2].max(axis=1), np.hanning(21), "same")))
    gains[held, np.abs(lanes) > 2] = -np.inf
    miss = np.abs(aside - lanes[_best_path(gains, tracing.swerve)][station])
    nearest_first = np.argsort(miss)[: np.sum(miss < _ON_THE_PATH)]
    return near[nearest_first][np.unique(station[nearest_first], return_index=True)[1]]


def _best_path(gains: Array, swerve: float) -> list[int]:
    """A lane for each station, by Viterbi's algorithm."""
    lanes, steps = np.arange(gains.shape[1]), np.arange(-6, 7)[:, None]
    origins = np.clip(lanes + steps, 0, len(lanes) - 1)
    costs = swerve * np.abs(origins - lanes) * np.maximum(np.abs(origins - lanes) / 2, 1)
    totals = [gains[0]]
    for gain in gains[1:]:
        totals.append(gain + (totals[-1].take(origins) - costs).max(axis=0))
    path = [int(np.argmax(totals.pop()))]
    for total in reversed(totals):
        ways = origins[:, path[-1]]
        path.append(ways[(total[ways] - costs[:, path[-1]]).argmax()])
    return path[::-1]


def _covered(band: Band, offsets: Array, darkness: float) -> Array:
    """Whether a line of this darkness may run there under something else, such as the black of a minute bar."""
    rows = np.clip(offsets, 0, len(band.dark) - 1).astype(int)
    return ramp(band.dark[rows, np.arange(len(rows))[:, None]], 0.6 * darkness, darkness)


def _line(band: Band, straight: Array, taken: Array) -> Line:
    station, offset, darkness, width, sure = (each[taken] for each in band.ridges)
    usual_darkness, usual_width = float(np.median(darkness)), float(np.median(width))
    aside = np.interp(np.arange(len(straight)), station, offset - straight[station])
    # A ruled line is steady, where a path that chance lays through a dense map jumps from stroke to stroke.
    jumps = np.abs(np.convolve(np.pad(aside, 1, "edge"), (0.5, -1, 0.5), "valid"))
    is_steady = ramp(running_median(jumps, 5) - 0.04 * usual_width, _JUMPY, _STEADY)
    sureness = np.zeros(len(straight))
    sureness[station] = sure * np.maximum(is_steady[station], ramp(usual_darkness, 0.35, 0.6))
    hidden = _covered(band, (straight + aside)[:, None], max(usual_darkness, 0.3))[:, 0]
    sureness = np.maximum(sureness, 0.9 * hidden * sureness[station].mean())
    ink = darkness * width
    is_narrow = width < 1.4 * np.percentile(width, 30) + 0.7
    usual_ink = running_median(ink[is_narrow], 21)
    is_alone = np.abs(np.log(ink[is_narrow] / usual_ink)) < 0.45
    return Line(straight + aside, sureness, station[is_narrow][is_alone], usual_darkness, usual_width)
