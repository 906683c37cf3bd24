"""The four values that are printed at a sheet's frame."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from ..messages import GeodesyError, mark, shorten, tr
from ..settings import Setting
from ..text.angles import format_dms, parse_angle
from ..text.numbers import MarkEvidence, parse_number
from .shape import Shape

_EDGES = (mark("west"), mark("south"), mark("east"), mark("north"))
_AS_AN_ANGLE = re.compile(r"[°º˚:′″]|\d ?[NSEOW]\s*$|^\s*[NSEOW] ?\d|^\s*-?\d{1,3} +\d\d?(?!\d)")
_WIDEST, _NEAREST_THE_POLE = 60.0, 89.0  # degrees


class Bounds(NamedTuple):
    """Degrees, or the coordinates of a grid."""

    west: float
    south: float
    east: float
    north: float

    def within(self, across: Array, down: Array) -> tuple[Array, Array]:
        """North and east at these shares of the sheet, from its NW corner."""
        return self.north + down * (self.south - self.north), self.west + across * (self.east - self.west)

    def shape_on(self, ellipsoid: Ellipsoid) -> Shape:
        """Of a sheet between meridians and parallels, on which all four sides have their true lengths."""
        phi = np.radians([self.north, self.south])
        top, bottom = ellipsoid.normal_radius(phi) * np.cos(phi) * math.radians(self.east - self.west)
        height = -float(np.diff(ellipsoid.meridian_arc(phi))[0])
        half_angle = abs(bottom - top) / height / 2
        return Shape(float((top + bottom) / 2 / height * np.sinc(half_angle / math.pi)), float(top / bottom))

    def in_words(self, ferro: float) -> str:
        """To compare with the printed values, which may count from Ferro."""
        return tr(
            "Its edges are {south} and {north}, and {west} and {east} from Greenwich, which is {ferro_west} and "
            "{ferro_east} from Ferro.",
            south=_short(self.south, "latitude"),
            north=_short(self.north, "latitude"),
            west=_short(self.west, "longitude"),
            east=_short(self.east, "longitude"),
            ferro_west=_short(self.west - ferro, "longitude"),
            ferro_east=_short(self.east - ferro, "longitude"),
        )


def are_angles(text: str) -> bool:
    """Whether any value is written so that it can only be an angle."""
    return any(map(_AS_AN_ANGLE.search, _four(text)))


def read_angles(text: str, degrees_per_unit: float = 1.0, meridian: float = 0.0) -> Bounds:
    """As degrees from Greenwich. Plain numbers are in the CRS's own unit, and longitudes count from `meridian`."""
    unit, values = 1.0 if are_angles(text) else degrees_per_unit, []
    for edge, part, role in zip(_EDGES, _four(text), ("longitude", "latitude") * 2):
        try:
            values.append(parse_angle(part, role) * unit + (meridian if role == "longitude" else 0))
        except GeodesyError as cause:
            raise _unreadable(edge, part, cause) from None
    bounds = Bounds(*values)
    _require_the_order(bounds)
    if max(bounds.east - bounds.west, bounds.north - bounds.south) > _WIDEST:
        raise GeodesyError(tr("a sheet may span {degrees}° at most", degrees=f"{_WIDEST:g}"))
    if max(-bounds.south, bounds.north) > _NEAREST_THE_POLE:
        raise GeodesyError(tr("a sheet that reaches the pole has no four corners"))
    return bounds


def read_lengths(text: str, east_sign: int = 1, north_sign: int = 1) -> tuple[Bounds, str]:
    """With a warning if the decimal mark is an assumption. A sign is −1 where the grid counts west or south."""
    parts, values = _four(text), []
    decimal, warning = MarkEvidence(parts).decide(str(Setting.EDGES))
    for edge, part in zip(_EDGES, parts):
        try:
            values.append(parse_number(part, decimal))
        except GeodesyError as cause:
            raise _unreadable(edge, part, cause) from None
    _require_the_order(Bounds(*np.multiply(values, (east_sign, north_sign) * 2)))
    return Bounds(*values), warning


def _four(text: str) -> list[str]:
    parts = [part.strip() for part in text.strip().rstrip(";").split(";")]
    if len(parts) != len(_EDGES):
        raise GeodesyError(
            tr(
                "“{text}” is not four values. Write those of the west, south, east and north edge, joined by "
                "semicolons, as in 10°;48°48′;10°10′;48°54′.",
                text=shorten(text),
            )
        )
    return parts


def _unreadable(edge: str, part: str, cause: GeodesyError) -> GeodesyError:
    return GeodesyError(f"{tr(edge)} “{shorten(part)}”: {cause}")


def _require_the_order(bounds: Bounds) -> None:
    if not (bounds.west < bounds.east and bounds.south < bounds.north):
        raise GeodesyError(
            tr(
                "the values must come in the order west, south, east, north. A longitude west of the meridian and a "
                "latitude south of the equator need a minus sign, or W and S."
            )
        )


def _short(degrees: float, role: str) -> str:
    return format_dms(degrees, 0, role).replace("00″", "")
