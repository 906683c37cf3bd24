"""A result's values as people read them: angles in degrees, minutes and seconds, and lengths with their unit."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

from ...core.earth.angle_units import azimuths_in
from ...core.earth.degrees import format_dms
from ...core.earth.units import MERIDIANS, UNITS
from ...core.messages import localised, tr
from ..layers.fields import FIELDS, alias

_REMARK = re.compile(r" \([^()]*\)$")


class Readable(NamedTuple):
    label: str
    text: str


def readable(
    name: str, value: Any, unit: str = "metre", meridian: str = "greenwich", angle_unit: str = "degree"
) -> Readable:
    """`value` is that of the field `name`, but an azimuth is in degrees."""
    shown, label = FIELDS[name].shown, alias(name, unit, meridian)
    if isinstance(value, str) or value is None or not math.isfinite(value):
        return Readable(label, value if value and isinstance(value, str) else "–")
    if not shown:
        return Readable(label, with_decimals(value, 9 if name in ("scale", "m") else 4))
    return Readable(_REMARK.sub("", label), localised(_with_unit(float(value), shown, unit, meridian, angle_unit)))


def _with_unit(value: float, shown: str, unit: str, meridian: str, angle_unit: str) -> str:
    if shown == "length":
        return f"{with_decimals(value, 6 if unit == 'kilometre' else 3)} {tr(UNITS[unit].symbol)}"
    if shown == "metres":
        return f"{with_decimals(value, 4)} m"
    if shown == "seconds":
        return f"{with_decimals(value, 4)}″"
    if shown == "azimuth" and angle_unit == "gon":
        return f"{azimuths_in('gon', value):.7f} gon = {format_dms(value, 4, shown)}"
    angle = format_dms(value, 4 if shown == "azimuth" else 5, shown)
    if shown == "longitude" and meridian != "greenwich":
        return tr("{angle} from {meridian}", angle=angle, meridian=MERIDIANS[meridian].name)
    return angle


def with_decimals(value: float, decimals: int) -> str:
    return localised(f"{round(value, decimals) + 0.0:.{decimals}f}")  # adding zero takes the sign from −0.0
