"""The four-sided outlines that the lines of four sides make."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...sheets.shape import Shape
from .band import BOTTOM, LEFT, RIGHT, SIDES, TOP, in_picture
from .sides import Side

CORNERS = ((TOP, LEFT), (TOP, RIGHT), (BOTTOM, RIGHT), (BOTTOM, LEFT))  # clockwise from the top left
ENDS = ((0, 1), (1, 2), (3, 2), (0, 3))  # the corners at which each side begins and ends
_LEAST_SIZE = 0.35  # of the picture
_MAX_OUTLINES = 2500
_LEAST_DRAWN = 0.3
_AT_THE_CORNER = 0.005  # of the picture's longer side


class Outlines(NamedTuple):
    """One row for each outline, with a column for each side or corner."""

    lines: Array  # indexes into each side's lines
    corners: Array
    drawn: Array  # the share of each side
    undrawn: Array  # in points of evidence, for the whole outline
    misshapen: Array  # the same
    # These have a third axis, for the two ends of a side.
    runs_on: Array  # how many pixels its neighbour runs on beyond it
    room: Array  # how many it could, up to the next line
    reached: Array  # from 0 to 1: its neighbour is drawn up to it


def find_outlines(sides: list[Side], shape: Shape) -> Outlines:
    """Those that are best drawn and nearest to the shape."""
    height, width = sides[TOP].band.view.shape
    lines = np.indices([len(side.lines) for side in sides]).reshape(4, -1).T
    corners = np.column_stack([_meetings(sides, *pair)[lines[:, pair[0]], lines[:, pair[1]]] for pair in CORNERS])
    drawn = np.column_stack([_drawn(sides[side], lines[:, side], along_side(side, corners)) for side in SIDES])
    wide, high = (np.diff(along_side(side, corners)).ravel() for side in (TOP, LEFT))
    kept = (drawn.min(axis=1) >= _LEAST_DRAWN) & (wide > _LEAST_SIZE * width) & (high > _LEAST_SIZE * height)
    lines, corners, drawn = lines[kept], corners[kept], drawn[kept]
    undrawn = 6 * np.maximum(0.9 - drawn, 0).sum(axis=1) + 12 * np.maximum(0.65 - drawn.min(axis=1), 0)
    misshapen = _misshapen(corners, shape)
    kept = np.argsort(undrawn + misshapen)[:_MAX_OUTLINES]
    lines, corners = lines[kept], corners[kept]
    endings = np.array([[_ending(sides, lines, corners, side, end) for end in (0, 1)] for side in SIDES])
    return Outlines(lines, corners, drawn[kept], undrawn[kept], misshapen[kept], *endings.transpose(2, 3, 0, 1))


def _misshapen(corners: Array, shape: Shape) -> Array:
    """Paper shrinks by about a hundredth. A frame of other proportions stays a rival: the name may be wrong."""
    top, right, bottom, left = np.abs(np.roll(corners, -1, axis=1) - corners).T
    nw, ne, se, sw = corners.T
    wide = np.log((top + bottom) / (left + right) / shape.proportion) / 0.012
    shear = np.angle((sw + se - nw - ne) / (ne + se - nw - sw) / 1j)
    uneven = np.array([np.log(top / bottom / shape.taper), np.log(left / right / shape.lean), shear]) / 0.01
    return np.minimum(2 * (np.hypot(1, wide) - 1), 8) + 2 * np.sum(np.hypot(1, uneven) - 1, axis=0)


def along_side(side: int, corners: Array) -> Array:
    """Where a side begins and ends, along its band."""
    ends = corners[..., ENDS[side]]
    return ends.real if side in (TOP, BOTTOM) else ends.imag


def _meetings(sides: list[Side], across: int, down: int) -> Array:
    """Where each line that runs across meets each that runs down."""
    rows, columns = (in_picture(side, sides[side].depth, sides[side].band.view) for side in (across, down))
    first, second = np.indices((len(rows), len(columns)))
    row = np.full(first.shape, columns.shape[1] / 2)
    for _ in range(3):
        column = columns[second, np.clip(row, 0, columns.shape[1] - 1).astype(int)]
        row = rows[first, np.clip(column, 0, rows.shape[1] - 1).astype(int)]
    return column + 1j * row


def _drawn(side: Side, lines: Array, ends: Array) -> Array:
    total = np.pad(np.cumsum(side.each("sureness"), axis=1), ((0, 0), (1, 0)))
    start, end = np.clip(ends / side.band.station + (1, 0), 0, len(side.band.along)).astype(int).T
    return (total[lines, end] - total[lines, start]) / np.maximum(end - start, 1)


def _ending(sides: list[Side], lines: Array, corners: Array, side: int, end: int) -> tuple[Array, Array, Array]:
    """How the neighbour that a side meets at this end runs on, has room to, and reaches it."""
    (other,) = set(CORNERS[ENDS[side][end]]) - {side}
    neighbour, inked = lines[:, other], sides[other].inked
    length, place = inked.shape[1], along_side(other, corners)[:, int(side in (RIGHT, BOTTOM))]
    if side in (TOP, LEFT):
        inked, place = inked[:, ::-1], length - place
    clear = sides[side].each("width")[lines[:, side]] / 2 + 1
    next_gap = np.minimum.accumulate(np.where(inked, length, np.arange(length))[:, ::-1], axis=1)[:, ::-1]
    beyond = np.clip(place + clear, 0, length - 1).astype(int)
    total, stretch = np.cumsum(inked, axis=1), max(int(_AT_THE_CORNER * sides[side].band.size), 6)
    before = np.clip(place - clear, stretch, length - 1).astype(int)
    at = np.clip(along_side(side, corners)[:, end], 0, sides[side].room.shape[1] - 1).astype(int)
    return (
        next_gap[neighbour, beyond] - beyond,
        sides[side].room[lines[:, side], at],
        (total[neighbour, before] - total[neighbour, before - stretch]) / stretch,
    )
