"""The directions of a ledger's x and y."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Array
from ..messages import mark


class Axes(NamedTuple):
    name: str
    swapped: bool  # x runs east or west
    x_sign: int
    y_sign: int

    def to_compass(self, x: Array, y: Array) -> tuple[Array, Array]:
        """North and east."""
        x, y = self.x_sign * x, self.y_sign * y
        return (y, x) if self.swapped else (x, y)

    def from_compass(self, north: Array, east: Array) -> tuple[Array, Array]:
        x, y = (east, north) if self.swapped else (north, east)
        return self.x_sign * x + 0.0, self.y_sign * y + 0.0  # adding 0 turns −0 into 0


# Saved models hold a choice's index: only append.
AXES = {
    "north-east": Axes(mark("x north, y east"), False, 1, 1),
    "south-west": Axes(mark("x south, y west"), False, -1, -1),
    "north-west": Axes(mark("x north, y west"), False, 1, -1),
    "east-south": Axes(mark("x east, y south"), True, 1, -1),
    "south-east": Axes(mark("x south, y east"), False, -1, 1),
}
