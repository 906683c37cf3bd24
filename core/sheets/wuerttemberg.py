"""Württemberg's Flurkarten 1:2500, as plain functions for scripts. Lengths are ledger metres from Tübingen."""

from __future__ import annotations

from ..arrays import Array
from ..earth.units import UNITS
from . import series
from .quadrants import Quadrants, Sheet

SIDE_FEET = 4000
SIDE_METRES = SIDE_FEET * UNITS["wuerttemberg-foot"].metres
WUERTTEMBERG = series.Series("Württemberg", "tuebingen", SIDE_METRES, SIDE_METRES, Quadrants(), "Kohler (1858)")

sheet_names = WUERTTEMBERG.names
sheet_corners = WUERTTEMBERG.corners


def parse_sheet(text: str) -> Sheet:
    return Sheet(*WUERTTEMBERG.parse(text))


def parse_sheet_list(text: str) -> list[Sheet]:
    return [Sheet(*sheet) for sheet in WUERTTEMBERG.parse_list(text)]


def sheet_index(metres: Array) -> Array:
    return series.sheet_index(metres, SIDE_METRES)


def sheets_around(north: Array, east: Array) -> list[Sheet]:
    return [Sheet(*sheet) for sheet in WUERTTEMBERG.around(north, east)]
