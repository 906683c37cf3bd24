"""The shape of a sheet on paper, and where its parts lie between four corners on a scan."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array


class Shape(NamedTuple):
    """A rectangle, or the piece of a cone's mantle that two meridians and two parallels bound."""

    proportion: float  # its mean width over its height
    taper: float = 1.0  # the length of its north side over that of its south side
    lean: float = 1.0  # the same for its west side and its east side
    quarter_on_paper: float = 0.0  # metres: a frame so wide is that of a quarter, which has the same shape

    def turned(self, turns: int) -> Shape:
        """As it is stored in a picture that needs so many clockwise quarter turns."""
        if not turns % 4:
            return self
        return self._replace(proportion=1 / self.proportion, taper=1 / self.lean, lean=self.taper).turned(turns - 1)

    def on_scan(self, corners: Array, across: Array, down: Array) -> Array:
        """The place at these shares of the sheet, from its NW corner. Each side shrank evenly along itself."""
        nw, ne, se, sw = corners
        along = self._along_a_parallel(across)
        return (1 - down) * (nw + along * (ne - nw)) + down * (sw + along * (se - sw))

    def _along_a_parallel(self, across: Array) -> Array:
        """As a multiple of its chord. A parallel is an arc round the point where the meridians meet."""
        half_angle = np.arcsin(self.proportion * (1 - self.taper) / (1 + self.taper))
        if abs(half_angle) < 1e-9:
            return across
        return np.expm1(-2j * half_angle * across) / np.expm1(-2j * half_angle)
