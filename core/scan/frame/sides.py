"""The lines that could be one side of the frame, with all that the evidence needs to know of each."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .band import Band, rows_from
from .filters import closed, greatest, ramp, running_median
from .ground import Ground, ground_beside, map_begins
from .lines import Line

# The distances at which the sides' parallel lines are compared, as shares of the picture's longer side.
DISTANCES = np.geomspace(0.0006, 0.11, 110, dtype=np.float32)
_LONG_RUN = 0.012  # of the picture's longer side: no numeral at a corner is as long
_RINGING = 9  # pixels: JPEG draws faint copies of a line so near to it


class Side(NamedTuple):
    """Each array has one row for each line."""

    band: Band
    lines: list[Line]
    ground: Ground
    depth: Array  # at each pixel along
    inked: Array  # whether the picture is dark on the line, at each pixel along
    room: Array  # the clear distance to the next line outside, at each pixel along
    outside: Array  # how surely a line runs parallel outside, at each of the DISTANCES
    inside: Array  # the same inside, for what could be the frame instead
    supplanted: Array  # from 0 to 1: the map seems to end at a line inside it

    def each(self, trait: str) -> Array:
        return np.array([getattr(line, trait) for line in self.lines])


def describe(band: Band, lines: list[Line]) -> Side:
    depth = np.array([band.edge + _smooth(band, line) for line in lines])
    ground = Ground(*np.transpose([ground_beside(band, line) for line in lines]))
    outside, inside, supplanted = map(np.float32, zip(*(_parallels(band, line, lines, ground) for line in lines)))
    inked = np.array([_inked(band, line, its_depth) for line, its_depth in zip(lines, depth)])
    return Side(band, lines, ground, depth, inked, _room_outside(band, lines, depth), outside, inside, supplanted)


def _smooth(band: Band, line: Line) -> Array:
    columns = np.arange(len(band.edge)) + 0.5
    trend = np.polyfit(band.along, line.offset, 1, w=line.sureness + 1e-3)
    waves = running_median(line.offset - np.polyval(trend, band.along), 5)
    return np.polyval(trend, columns) + np.interp(columns, band.along, waves)


def _inked(band: Band, line: Line, depth: Array) -> Array:
    reach = int(line.width / 2) + 4
    strip = rows_from(band.pixels, depth - band.edge - reach, 2 * reach + 1, np.arange(len(depth)))
    middle = np.convolve(strip[reach - 1 : reach + 2].min(axis=0), np.ones(3) / 3, "same")
    return closed(middle < greatest(strip.max(axis=0), 7) * (1 - 0.45 * line.darkness), 3)


def _room_outside(band: Band, lines: list[Line], depth: Array) -> Array:
    room, widths = np.full(depth.shape, _LONG_RUN * band.size), np.array([[line.width] for line in lines])
    for other, other_depth in zip(lines, depth):
        if other.sureness.mean() > 0.35:
            clear = depth - other_depth - (widths + other.width) / 2
            room = np.where(clear > 0.5, np.minimum(room, clear), room)
    return room


def _parallels(band: Band, line: Line, others: list[Line], ground: Ground) -> tuple[Array, Array, float]:
    """Those outside the line, those inside it, and whether one of these supplants it."""
    distance, sureness = np.transpose([_parallel(band, line, other) for other in others])
    apart, share = np.abs(distance), np.abs(distance) / band.size
    # Streaks of the scanner and JPEG's echoes are much fainter than the line. But so is a hairline inside a border.
    is_plain = ramp(np.array([other.darkness for other in others]) / line.darkness, 0.15, 0.3)
    sureness *= np.where((distance < 0) | (apart < _RINGING), is_plain, 1) * (apart >= 1.5)
    # A line within the map is a road or a grid's, unless it is so close that a margin's numerals may pass for the map.
    is_rival = np.maximum(ramp(share, 0.07, 0.04), ramp(ground.ends_map, 0.2, 0.5)) * (1 - ground.in_map)
    is_rival = np.maximum(is_rival, 0.6 * ramp(share, 0.03, 0.02))
    at = sureness * ramp(np.abs(DISTANCES[:, None] * band.size - apart), 2 + 0.12 * apart, 0.7 + 0.04 * apart)
    inside = np.maximum((at * is_rival * (distance > 0)).max(axis=1), map_begins(band, line, DISTANCES * band.size))
    # The map ends at a line inside if this one bounds a title's strip, or a bar of minutes on some sides only.
    is_as_heavy = ramp(np.abs(np.log(np.array([other.ink for other in others]) / line.ink)), 0.9, 0.6)
    is_a_bar = ramp(share, 0.013, 0.01) * ramp(share, 0.002, 0.003) * is_as_heavy
    # A bar that the map seems to cross counts so little that it takes a second one on the opposite side.
    is_a_bar *= 1 - 0.6 * ramp(ground.crossed, 0.35, 0.55)
    ends_the_map = ramp(ground.ends_map, 0.35, 0.55) * ramp(share, 0.008, 0.012) * ramp(share, 0.07, 0.05)
    supplanted = ramp(sureness, 0.8, 1) * (distance > 0) * np.maximum(is_a_bar, ends_the_map)
    return (at * (distance < 0)).max(axis=1), inside, float(supplanted.max())


def _parallel(band: Band, line: Line, other: Line) -> tuple[float, float]:
    """How far inside the line the other one lies, and how surely it keeps that distance all along."""
    both, apart = np.minimum(line.sureness, other.sureness), other.offset - line.offset
    where_drawn = np.sort(apart[both >= 0.5 * both.max()])
    distance = float(where_drawn[len(where_drawn) // 2])
    keeps_it = ramp(np.abs(apart - distance), 2.5 + 0.1 * abs(distance), 1 + 0.04 * abs(distance))
    # An inner line is shorter, by its distance at both ends.
    length = max(line.sureness.sum() - 2 * max(distance, 0) / band.station, 1)
    return distance, float(ramp(both @ keeps_it / length, 0.3, 0.85))
