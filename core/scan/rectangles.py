"""The rectangles that long lines form round the middle of a picture, and how cleanly each is closed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .lines import Line, find_lines

TOP, RIGHT, BOTTOM, LEFT = range(4)
CORNERS = ((TOP, LEFT), (TOP, RIGHT), (BOTTOM, RIGHT), (BOTTOM, LEFT))
INWARD = (1, -1, -1, 1)  # for each side, in rows or columns
CORNER_SLACK = 6  # pixels that a line may seem to run on, by its partner's width and the smoothing
SURE_INK = 0.55  # the share of each side that must be drawn
_LEAST_SIZE = 0.35  # of the picture
_MAX_TICK, _MAX_SHORTFALL = 0.06, 0.05  # of a side
_MAX_OVERSHOOTS, _BLOT = 2, 9  # so many ends may run on, by the pixels that a blot on the corner adds
_OUT_OF_SQUARE = 0.035  # radians


class Rectangle(NamedTuple):
    sides: tuple[int, ...]  # indexes of its lines, from TOP to LEFT
    corners: Array  # clockwise from the top left
    ink: Array  # the share of each side that is drawn
    overshoot: Array  # for each side, how far it runs on beyond its two corners
    shortfall: Array  # and how far before them it stops

    @property
    def size(self) -> float:
        return float(np.abs(np.diff(self.corners, append=self.corners[0])).mean())

    @property
    def overshoots(self) -> int:
        return int(np.sum(self.overshoot > CORNER_SLACK))

    @property
    def has_ticks(self) -> bool:
        """All lines cross at the corners, and by as much."""
        tick = float(np.median(self.overshoot))
        alike = np.abs(self.overshoot - tick) <= CORNER_SLACK + 0.2 * tick
        return bool(CORNER_SLACK < tick <= _MAX_TICK * self.size and alike.sum() >= 7)

    @property
    def is_drawn(self) -> bool:
        """A line that both its neighbours stop well short of belongs to something else."""
        adrift = np.minimum(self.shortfall[:2], self.shortfall[2:]) > _MAX_SHORTFALL * self.size
        return bool(self.ink.min() >= SURE_INK and not adrift.any())

    @property
    def is_closed(self) -> bool:
        """A road beside the frame makes a rectangle too, but two sides run on beyond it, unless a gap hides one."""
        runs_on = self.overshoot > CORNER_SLACK
        if self.overshoots > _MAX_OVERSHOOTS or self.overshoot.max() > _BLOT or np.any(runs_on[:2] & runs_on[2:]):
            return False
        return all(self.shortfall[(side + 2) % 4, end] <= CORNER_SLACK for side, end in np.argwhere(runs_on))


def crossing(across: Array, down: Array) -> complex:
    """Of a curve that gives the row and one that gives the column."""
    column = row = 0.0
    for _ in range(6):
        row = (across[0] * column + across[1]) * column + across[2]
        column = (down[0] * row + down[1]) * row + down[2]
    return complex(column, row)


def lines_by_side(picture: Array) -> list[list[Line]]:
    (top, bottom), (left, right) = find_lines(picture), find_lines(picture.T)
    return [top, right, bottom, left]


def find_rectangles(lines: list[list[Line]], shape: tuple[int, int]) -> list[Rectangle]:
    """Those that are closed, or have ticks."""
    if not all(lines):
        return []
    meetings = [_meetings(lines[across], lines[down], down == RIGHT, across == BOTTOM) for across, down in CORNERS]
    # Each corner's count of overshoots, summed over all choices of top, right, bottom and left.
    nw, ne, se, sw = (_overshoot_count(beyond, _MAX_TICK * max(shape)) for _, beyond in meetings)
    counts = nw[:, None, None, :] + ne[:, :, None, None] + se.T[None, :, :, None] + sw[None, None, :, :]
    found = []
    for top, right, bottom, left in np.argwhere((counts <= _MAX_OVERSHOOTS) | (counts == 7) | (counts == 8)).tolist():
        at = ((top, left), (top, right), (bottom, right), (bottom, left))
        corners = np.array([points[index] for (points, _), index in zip(meetings, at)])
        (a, b), (c, d), (e, f), (g, h) = (beyond[index] for (_, beyond), index in zip(meetings, at))
        overshoot, sides = np.array([(a, c), (d, f), (g, e), (b, h)]), (top, right, bottom, left)
        rough = Rectangle(sides, corners, np.zeros(4), overshoot, np.zeros((4, 2)))
        if (rough.is_closed or rough.has_ticks) and _is_square_and_large(corners, shape):
            rectangle = _with_ink(rough, [lines[side][index] for side, index in enumerate(sides)])
            if rectangle.is_drawn and (rectangle.is_closed or rectangle.has_ticks):
                found.append(rectangle)
    return found


def ends_of(corners: Array, side: int) -> tuple[int, int]:
    """Where a side begins and ends along its own direction, the lesser first."""
    first, second = corners[side], corners[(side + 1) % 4]
    ends = (first.real, second.real) if side in (TOP, BOTTOM) else (first.imag, second.imag)
    return max(round(min(ends)), 0), max(round(max(ends)), 1)


def _meetings(across: list[Line], down: list[Line], rightward: bool, downward: bool) -> tuple[Array, Array]:
    """Where each pair of lines crosses, and how far each of the two runs on outward."""
    points = np.array([[crossing(one.curve, other.curve) for other in down] for one in across])
    beyond = np.zeros((*points.shape, 2))
    for (i, j), point in np.ndenumerate(points):
        if min(across[i].inked.mean(), down[j].inked.mean()) < SURE_INK * _LEAST_SIZE:
            beyond[i, j] = np.inf
            continue
        beyond[i, j] = _run(across[i].inked, point.real, rightward), _run(down[j].inked, point.imag, downward)
    return points, beyond


def _overshoot_count(beyond: Array, longest_tick: float) -> Array:
    """Two lines that both run far on rule a corner out."""
    return np.where(beyond.min(axis=2) > longest_tick + CORNER_SLACK, 99, (beyond > CORNER_SLACK).sum(axis=2))


def _run(inked: Array, start: float, forward: bool) -> int:
    index = int(np.clip(start, 0, len(inked) - 1))
    onward = np.append(inked[index:] if forward else inked[index::-1], False)
    ahead = len(inked) // 6
    if onward[:ahead].sum() > 0.6 * ahead:  # beyond a gap
        return ahead
    return CORNER_SLACK + int(np.argmin(onward[CORNER_SLACK:])) if len(onward) > CORNER_SLACK else 0


def _is_square_and_large(corners: Array, shape: tuple[int, int]) -> bool:
    sides = np.diff(corners, append=corners[0])
    if min(abs(sides[TOP]) / shape[1], abs(sides[RIGHT]) / shape[0]) < _LEAST_SIZE or not sides.all():
        return False
    inside = (corners.real >= 0) & (corners.real <= shape[1]) & (corners.imag >= 0) & (corners.imag <= shape[0])
    return bool(inside.all() and np.abs(np.angle(np.roll(sides, -1) / sides / 1j)).max() <= _OUT_OF_SQUARE)


def _with_ink(rectangle: Rectangle, lines: list[Line]) -> Rectangle:
    drawn = [line.inked[slice(*ends_of(rectangle.corners, side))] for side, line in enumerate(lines)]
    return rectangle._replace(
        ink=np.array([each.mean() for each in drawn]),
        shortfall=np.array([(np.argmax(each), np.argmax(each[::-1])) for each in drawn]),
    )
