"""A frame's four corners on a scan: NW, NE, SE and SW."""

from __future__ import annotations

import math
import re

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, localised, shorten, tr
from ..sheets.shape import Shape

_BEYOND_THE_SCAN = 0.05  # of its side: a corner may be torn off
_GIVEN_PROPORTIONS = 0.1
_PAIR = re.compile(r"\s*([-+]?\d+\.?\d*)(?:\s*,\s*|\s+)([-+]?\d+\.?\d*)\s*", re.ASCII)


def parse_corners(text: str) -> Array:
    pairs = [_PAIR.fullmatch(part) for part in text.strip().rstrip(";").split(";")]
    if len(pairs) != 4 or not all(pairs):
        raise GeodesyError(
            tr(
                "“{text}” is not four corners. Write column,row of the NW, NE, SE and SW corner, with decimal points, "
                "and join them by semicolons.",
                text=shorten(text),
            )
        )
    return np.array([complex(float(pair[1]), float(pair[2])) for pair in pairs if pair])


def format_corners(corners: Array) -> str:
    return ";".join(f"{corner.real:.2f},{corner.imag:.2f}" for corner in corners)


def upright(corners: Array, turns: int) -> Array:
    """From the stored pixels' top left corner to the one that a viewer shows there."""
    return np.roll(corners, turns)


def turns_of(corners: Array) -> int:
    """The clockwise quarter turns that would bring north to the top."""
    return round(-float(np.angle(corners[1] - corners[0])) / (math.pi / 2)) % 4


def wrong_proportions(corners: Array, shape: Shape, allowed: float) -> str:
    top, right, bottom, left = np.abs(np.diff(corners, append=corners[0]))
    found = (top + bottom) / (left + right)
    if abs(math.log(found / shape.proportion)) > allowed:
        return tr(
            "it is {found} times as wide as high, and the sheet should be {expected} times",
            found=localised(f"{found:.3f}"),
            expected=localised(f"{shape.proportion:.3f}"),
        )
    if max(abs(math.log(top / bottom / shape.taper)), abs(math.log(left / right))) > allowed:
        return tr("its opposite sides differ too much in length")
    return ""


def check_corners(corners: Array, width: int, height: int, turns: int, shape: Shape) -> None:
    """Refuse corners that cannot be a frame's. `turns` are those of the scan's EXIF orientation."""
    shares = np.concatenate((corners.real / width, corners.imag / height))
    if not np.all(np.abs(shares - 0.5) <= 0.5 + _BEYOND_THE_SCAN):
        raise GeodesyError(
            tr("a corner lies outside the scan of {width} × {height} pixels", width=width, height=height)
        )
    sides = np.diff(corners, append=corners[0])
    bends = np.roll(sides, -1) * sides.conj()
    if not np.all(bends.imag > 3 * np.abs(bends.real)) or np.abs(sides).min() < 10:
        raise GeodesyError(tr("they must go clockwise round a rectangle: NW, NE, SE, SW"))
    if turns and turns_of(corners) != turns:
        raise GeodesyError(
            tr("the scan has an EXIF rotation; give the corners in its stored pixels, as QGIS shows them")
        )
    if cause := wrong_proportions(corners, shape, _GIVEN_PROPORTIONS):
        raise GeodesyError(cause)
