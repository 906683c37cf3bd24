"""Angles as people type them.

A `role` is "latitude", "longitude", "azimuth" or "angle". It sets the range and the letters allowed.
"""

from __future__ import annotations

import math
import re

from ..earth.angle_units import ANGLE_UNITS
from ..earth.degrees import format_dms
from ..messages import GeodesyError, mark, tr
from .numbers import MAX_TEXT_LENGTH, plain_text

__all__ = ["LIMITS", "format_dms", "out_of_range", "parse_angle"]  # the manual has scripts take format_dms from here

LIMITS = {"latitude": 90.0, "longitude": 360.0, "azimuth": 360.0, "angle": 360.0}
_HEMISPHERES = {
    **dict.fromkeys(("n", "north", "nord"), ("latitude", 1)),
    **dict.fromkeys(("s", "south", "süd"), ("latitude", -1)),
    **dict.fromkeys(("e", "east", "o", "ost"), ("longitude", 1)),
    **dict.fromkeys(("w", "west"), ("longitude", -1)),
}
# "nördl.", "östlicher Länge", "n. Br.", "ö. L."
_GERMAN_SIDE = re.compile(
    r"(?<![^\W\d_º])(?:(n(?:ö|oe)rd|s(?:ü|ue)d|(?:ö|oe)st|west)l(?:icher?|\.)?(?: ?(?:br(?:eite)?|l(?:g|änge)?)\b\.?)?"
    r"|([ns])\. ?br?(?:eite)?\b\.?|([öow])\. ?l(?:g|änge)?\b\.?)",
    re.IGNORECASE,
)
_LETTER = "|".join(sorted(_HEMISPHERES, key=len, reverse=True))
_LEADING_LETTER = re.compile(rf"({_LETTER}) ?(.+)", re.IGNORECASE)
_TRAILING_LETTER = re.compile(rf"(.+?) ?({_LETTER})", re.IGNORECASE)
_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_DECIMAL = re.compile(rf"({_NUMBER}(?:e[-+]?\d+)?) ?(gons?|g)?", re.ASCII | re.IGNORECASE)
_PART = re.compile(rf"""({_NUMBER})(?: ?([°'"dms:]) ?| |$)""", re.ASCII | re.IGNORECASE)
_BEARING = re.compile(r"(n|s|north|south|nord|süd)\.? ?(.+?) ?(e|o|w|east|west|ost)\.?", re.IGNORECASE)
_CENTESIMAL = re.compile(rf"(\d+) ?(?:gon|g) ?(?:(\d+) ?c ?({_NUMBER}) ?cc|({_NUMBER}) ?c)", re.ASCII | re.IGNORECASE)
_SLOTS = {"°": 0, "d": 0, "'": 1, "m": 1, '"': 2, "s": 2}
_NOT_AN_ANGLE = mark("not an angle")
NOT_PACKED = mark("minutes or seconds over 59")


def out_of_range(role: str) -> str:
    return tr("beyond the pole") if role == "latitude" else tr("beyond ±360°")


def parse_angle(text: str, role: str = "angle", unit: str = "degree") -> float:
    """Decimal degrees, or a GeodesyError that names the cause. Either decimal mark is read.

    `unit` is that of a bare number: "degree", "gon", "packed" or "radian".
    """
    text = plain_text(text)
    if not text:
        raise GeodesyError(tr("no value"))
    if len(text) > MAX_TEXT_LENGTH:
        raise GeodesyError(tr(_NOT_AN_ANGLE))
    if not text.isascii():
        text = re.sub("[º˚]", "°", text).replace("ᵍ", "g").replace("ᶜ", "c")
    text = _GERMAN_SIDE.sub(_side_letter, text.replace("''", '"')).strip()
    bearing = _BEARING.fullmatch(text) if role == "azimuth" else None
    if bearing:
        return _quadrant_bearing(bearing[1], bearing[2], bearing[3], unit)
    text, letter = _split_letter(text)
    sign = {"-": -1, "+": 1}.get(text[0], 0)
    if sign:
        text = text[1:].lstrip()
    axis, side = _HEMISPHERES.get(letter.casefold(), ("", 0))
    degrees = _magnitude(_spread_compact(text, axis), unit)
    if axis and role not in (axis, "angle"):
        causes = {
            "latitude": tr("a longitude letter on a latitude"),
            "longitude": tr("a latitude letter on a longitude"),
        }
        raise GeodesyError(causes.get(role, tr("a hemisphere letter on an azimuth")))
    if sign * side < 0:
        raise GeodesyError(tr("sign and letter disagree"))
    if degrees > LIMITS[axis or role]:
        raise GeodesyError(out_of_range(axis or role))
    return degrees * (side or sign or 1)


def _side_letter(match: re.Match[str]) -> str:
    first = next(filter(None, match.groups()))[0].lower()
    letter = {"n": "N", "s": "S", "w": "W"}.get(first, "E")
    return letter if match.string[: match.start()].endswith(" ") else f" {letter}"


def _quadrant_bearing(start: str, angle: str, toward: str, unit: str) -> float:
    """N 45° W is 45° from north toward west."""
    if toward in "oO" and re.fullmatch(r"\d", angle):
        raise GeodesyError(tr("O may mean east or a zero"))
    degrees = _magnitude(angle, unit)
    if degrees > 90:
        raise GeodesyError(tr("a quadrant bearing over 90°"))
    from_south, westward = start[0] in "sS", toward[0] in "wW"
    if from_south:
        return 180 + degrees if westward else 180 - degrees
    return (360 - degrees) % 360 if westward else degrees


def _split_letter(text: str) -> tuple[str, str]:
    leading = _LEADING_LETTER.fullmatch(text)
    if leading and leading[1].casefold() in _HEMISPHERES:
        return leading[2], leading[1]
    trailing = _TRAILING_LETTER.fullmatch(text)
    if not trailing or trailing[2].casefold() not in _HEMISPHERES or text.lower().endswith(("gon", "gons")):
        return text, ""
    rest, letter = trailing.groups()
    if letter in "sS" and rest[-1].isdigit():
        if letter == "s" and "m" in rest:
            return text, ""
        if "M" in rest or (letter == "s" and len(re.findall(_NUMBER, rest)) == 3):
            raise GeodesyError(tr("s may mean seconds or south"))
    if letter in "oO" and re.search(r"(?<![\d.,])\d{1,2}[oO]$", text):
        raise GeodesyError(tr("O may mean east or a zero"))
    return rest, letter


def _spread_compact(text: str, axis: str) -> str:
    """DDMMSS and DDDMMSS, with or without seconds. Only a hemisphere letter tells them from plain degrees."""
    if not axis or not re.fullmatch(r"\d{4,}([.,]\d+)?", text):
        return text
    digits = re.split("[.,]", text)[0]
    width = 2 if axis == "latitude" else _longitude_width(digits)
    parts = re.fullmatch(rf"(\d{{{width}}})(\d\d)(\d\d)?([.,]\d+)?", text)
    if not parts:
        raise GeodesyError(tr(_NOT_AN_ANGLE))
    return " ".join(filter(None, parts.groups()[:3])) + (parts[4] or "")


def _longitude_width(digits: str) -> int:
    """How many digits are degrees: three, unless that is impossible and a shorter count is the only reading left."""
    if len(digits) == 6 or (len(digits) == 4 and int(digits) > 360):
        return 2
    return 1 if len(digits) == 5 and int(digits[:3]) > 360 else 3


def _magnitude(text: str, unit: str) -> float:
    decimal = _DECIMAL.fullmatch(text)
    if decimal:
        number = float(decimal[1].replace(",", "."))
        degrees = float(ANGLE_UNITS["gon" if decimal[2] else unit].to_degrees(number))
        if math.isnan(degrees):
            raise GeodesyError(tr(NOT_PACKED))
        return degrees
    centesimal = _CENTESIMAL.fullmatch(text)
    if centesimal:
        gon, whole_c, cc, last_c = (float(part.replace(",", ".")) for part in centesimal.groups("0"))
        if max(whole_c, cc, last_c) >= 100:
            raise GeodesyError(tr("c or cc over 99"))
        return (gon + (whole_c + last_c) / 100 + cc / 10_000) * 9 / 10
    # Old books put the unit beside the decimal mark: 12",4 and 12,"4.
    text = re.sub(r"""(?<=\d)(?:([°'"])[.,]|[.,]([°'"]))(\d+)$""", r".\3\1\2", text)
    text = re.sub(r"^(\d+)-(\d+)-(?=\d)", r"\1 \2 ", text)
    parts = _parts(text)
    for slot, cause in ((1, tr("minutes over 59")), (2, tr("seconds over 59"))):
        if slot - 1 in parts and parts.get(slot, 0) >= 60:
            raise GeodesyError(cause)
    return float(sum(value / 60**slot for slot, value in parts.items()))


def _parts(text: str) -> dict[int, float]:
    """Degrees, minutes and seconds by slot 0, 1, 2. They must follow in order; only the last has a fraction."""
    parts: dict[int, float] = {}
    position, slot = 0, -1
    while not parts or position < len(text):
        match = _PART.match(text, position)
        if not match:
            raise GeodesyError(tr(_NOT_AN_ANGLE))
        position = match.end()
        expected, slot = slot + 1, _SLOTS.get((match[2] or "").lower(), slot + 1)
        last = position == len(text)
        is_out_of_order = slot > 2 or (bool(parts) and slot != expected)
        ends_with_a_colon, has_an_early_fraction = last and match[2] == ":", not last and not match[1].isdigit()
        if is_out_of_order or ends_with_a_colon or has_an_early_fraction:
            raise GeodesyError(tr(_NOT_AN_ANGLE))
        parts[slot] = float(match[1].replace(",", "."))
    return parts
