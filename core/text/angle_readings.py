"""Angles that name their unit or their meridian: in their column's header, or behind the number."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..arrays import Array
from ..earth.angle_units import ANGLE_UNITS
from ..earth.units import MERIDIANS
from ..messages import tr
from ..settings import Setting
from .angles import parse_angle
from .lengths import Tell, tell_nobody
from .unit_names import MERIDIAN_WORDS, angle_units_in_name, meridian_in_name, words_in_name

_MERIDIAN = re.compile(rf"(.+?)[ ,]*\(?(?:(?:of|from|von|v\.|ab) ?)?({'|'.join(MERIDIAN_WORDS)})\)?\.?", re.IGNORECASE)
_ENGLISH = {"azimuth", "bearing", "direction", "heading"}


@dataclass(frozen=True)
class Angles:
    """Reads angles of one role into degrees, and longitudes into degrees from `meridian`.

    What stands behind a number always holds. A column's name holds unless the user has chosen otherwise.
    """

    role: str
    unit: str = "degree"  # of a bare number
    is_unit_chosen: bool = False
    meridian: str = ""  # empty if the angles count from none
    is_meridian_chosen: bool = False
    tell: Tell = tell_nobody
    column: str = ""
    shift: float = 0.0  # from the meridian of that column to `meridian`

    def of_column(self, name: str) -> Angles:
        return replace(self, column=name, unit=self._unit_of(name), shift=self._shift_of(name))

    def from_numbers(self, numbers: Array) -> Array:
        """NaN where packed minutes or seconds are over 59."""
        degrees = ANGLE_UNITS[self.unit].to_degrees(numbers)
        return degrees + self.shift if self.shift else degrees

    def parse(self, text: str) -> float:
        """Degrees, or a GeodesyError that names the cause."""
        named = _MERIDIAN.fullmatch(text.strip()) if self.meridian and not text[-1:].isdigit() else None
        if not named:
            degrees = parse_angle(text, self.role, self.unit)
            return degrees + self.shift if self.shift else degrees
        meridian = MERIDIAN_WORDS[named[2].lower()]
        if self.column:
            said = tr("Values in the column {column} name their own meridian, and count from it.", column=self.column)
            self.tell(said, self.is_meridian_chosen and meridian != self.meridian)
        return parse_angle(named[1], self.role, self.unit) + self._shift_from(meridian)

    def _unit_of(self, name: str) -> str:
        keys = angle_units_in_name(name)
        if not keys or (self.is_unit_chosen and self.unit in keys):
            return self.unit
        if self.is_unit_chosen:
            text = tr(
                "The column {column} names another unit, but is read in {unit}. If the name is right, "
                "change {setting}.",
                column=name,
                unit=tr(ANGLE_UNITS[self.unit].in_words),
                setting=Setting.ANGLE_UNIT,
            )
            self.tell(text, True)
            return self.unit
        text = tr(
            "Bare numbers in the column {column} are read in {unit}, as its name says.",
            column=name,
            unit=tr(ANGLE_UNITS[keys[0]].in_words),
        )
        is_doubtful = len(keys) > 1 and not _ENGLISH.isdisjoint(words_in_name(name))
        if is_doubtful:
            text += " " + tr("If they are gons, set {setting}.", setting=Setting.ANGLE_UNIT)
        self.tell(text, is_doubtful)
        return keys[0]

    def _shift_of(self, name: str) -> float:
        meridian = meridian_in_name(name) if self.meridian else ""
        if not meridian or (self.is_meridian_chosen and meridian == self.meridian):
            return 0.0
        if self.is_meridian_chosen:
            text = tr(
                "The column {column} names another meridian, but is counted from {meridian}. If the name is right, "
                "change {setting}.",
                column=name,
                meridian=MERIDIANS[self.meridian].name,
                setting=Setting.MERIDIAN,
            )
            self.tell(text, True)
            return 0.0
        name_of_it = MERIDIANS[meridian].name
        self.tell(
            tr("The column {column} is counted from {meridian}, as its name says.", column=name, meridian=name_of_it),
            False,
        )
        return self._shift_from(meridian)

    def _shift_from(self, meridian: str) -> float:
        return MERIDIANS[meridian].east_of_greenwich - MERIDIANS[self.meridian].east_of_greenwich
