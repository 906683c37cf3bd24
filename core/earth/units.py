"""Lengths, prime meridians and the ranges of angles."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..messages import localised, mark, tr

RHO = 648000 / math.pi  # arc seconds in a radian
PARIS_LINE = 1 / 443.296


class Unit(NamedTuple):
    name: str
    symbol: str
    metres: float


class Meridian(NamedTuple):
    name: str
    east_of_greenwich: float


# Saved models hold a choice's index: only append to these tables.
UNITS = {
    "metre": Unit(mark("Metre"), "m", 1.0),
    "kilometre": Unit(mark("Kilometre"), "km", 1000.0),
    "toise": Unit(mark("Toise"), mark("toises"), 864 * PARIS_LINE),
    "wuerttemberg-foot": Unit(mark("Württemberg survey foot"), mark("survey feet"), 126.97 * PARIS_LINE),
    "wuerttemberg-legal-foot": Unit(mark("Württemberg legal foot"), mark("legal feet"), 0.286490),
    "paris-line": Unit(mark("Paris line"), mark("Paris lines"), PARIS_LINE),
    "paris-foot": Unit(mark("Paris foot"), mark("Paris feet"), 144 * PARIS_LINE),
    "bavarian-foot": Unit(mark("Bavarian foot"), mark("Bavarian feet"), 129.38 * PARIS_LINE),
    "bavarian-rod": Unit(mark("Bavarian rod"), mark("Bavarian rods"), 1293.8 * PARIS_LINE),
    "vienna-klafter": Unit(mark("Vienna klafter (law of 1871)"), mark("klafters"), 1.89648384),
    "prussian-foot": Unit(mark("Prussian foot"), mark("Prussian feet"), 139.13 * PARIS_LINE),
    "prussian-rod": Unit(mark("Prussian rod"), mark("Prussian rods"), 12 * 139.13 * PARIS_LINE),
    "baden-rod": Unit(mark("Baden rod"), mark("Baden rods"), 3.0),
    "english-foot": Unit(mark("English foot"), mark("English feet"), 0.3048),  # EPSG:9002
    "link": Unit(mark("Link"), mark("links"), 0.201168),  # EPSG:9098
    "chain": Unit(mark("Chain"), mark("chains"), 20.1168),  # EPSG:9097
    "clarke-link": Unit(mark("Clarke's link"), mark("Clarke's links"), 0.201166195164),  # EPSG:9039
    "custom": Unit(mark("Custom unit"), mark("custom units"), math.nan),  # its length comes with it
}
UNIT_LENGTH_RANGE = (1e-4, 1e5)  # metres
_SPELT_OUT = {"metre": mark("metres"), "kilometre": mark("kilometres")}

FERRO = -(17 + 40 / 60)
MERIDIANS = {
    "greenwich": Meridian("Greenwich", 0.0),
    "ferro": Meridian("Ferro", FERRO),
    "paris": Meridian("Paris", 2.5969213 * 0.9),  # EPSG:8903, given there in gon
}


def unit_in_words(key: str, length: float | None = None) -> str:
    """To follow "in". `length` is that of a custom unit, in metres."""
    if length:
        return tr("units of {length} m", length=localised(f"{length:.6g}"))
    return tr(_SPELT_OUT.get(key) or UNITS[key].symbol)


def dms(degrees: float, minutes: float = 0, seconds: float = 0) -> float:
    """Decimal degrees of a positive angle."""
    return degrees + minutes / 60 + seconds / 3600


def wrap_longitude(degrees: Array) -> Array:
    """Into [−180, 180]; values already there keep every bit."""
    return degrees - 360 * np.rint(degrees / 360)


def wrap_azimuth(degrees: Array) -> Array:
    """Into [0, 360). A tiny negative angle rounds to 360, hence the second step."""
    wrapped = degrees - 360 * np.floor(degrees / 360)
    return wrapped - 360 * (wrapped >= 360)
