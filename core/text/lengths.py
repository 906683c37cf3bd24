"""Lengths that name their unit: in their column's header, or behind the number, as in 2,5 km and 12 ch 50 lk."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

from ..earth.units import UNITS, unit_in_words
from ..messages import GeodesyError, tr
from ..settings import Setting
from .numbers import MAX_TEXT_LENGTH, parse_number, plain_text, readings
from .unit_names import LENGTH_UNITS, NamedUnit, unit_in_name, unit_in_phrase

Tell = Callable[[str, bool], None]  # takes a sentence for the user, and whether it is a warning

_BETWEEN_LANDS = 0.3  # by this share the units of one name differed
_PART = re.compile(r"([-+±×xX*]? ?[\d.,][\d.,' ]*?(?:[eE][-+]?\d+)?) ?([^\W\d_](?:[^\W\d_]|[ .'])*)(?:, )?")


def tell_nobody(text: str, is_warning: bool) -> None:
    """For callers that have no log."""


def split_length(text: str) -> list[tuple[str, NamedUnit]]:
    """Each number with its unit. It is empty unless the whole text is such a length."""
    text = plain_text(text)
    parts, position = [], 0
    while position < len(text) <= MAX_TEXT_LENGTH:
        match = _PART.match(text, position)
        unit = match and unit_in_phrase(match[2])
        if not match or not unit or readings(match[1]) == (None, None):
            return []
        parts.append((match[1], unit))
        position = match.end()
    return parts


def numbers_in(text: str) -> list[str]:
    """The text itself, or its numbers without their units."""
    parts = [] if text[-1:].isdigit() else split_length(text)
    return [number for number, _ in parts] or [text]


@dataclass(frozen=True)
class Lengths:
    """Reads lengths into one unit.

    A unit behind a number always holds. One in a column's name holds unless the user has chosen another.
    """

    unit: str = "metre"
    unit_length: float | None = None  # metres, if the unit is "custom"
    other_units: Sequence[str] = ()  # that the same survey uses
    is_chosen: bool = False
    tell: Tell = tell_nobody
    column: str = ""
    factor: float = 1.0  # from a bare number of that column to the unit

    @property
    def metres(self) -> float:
        return self.unit_length or LENGTH_UNITS[self.unit].metres

    def named_by(self, name: str) -> str:
        """The key of the unit that a column's name asks for; empty if there is none to heed."""
        named = unit_in_name(name)
        if not named or self.is_chosen:
            return ""
        if key := self._meant(named):
            return key
        choices = ", ".join(tr(UNITS[key].name) for key in (*named.keys, "custom") if key in UNITS)
        raise GeodesyError(
            tr(
                "The name of the column {column} can mean several units. Which is it? Set {setting} to one of: "
                "{choices}.",
                column=name,
                setting=Setting.UNIT,
                choices=choices,
            )
        )

    def is_contradicted_by(self, name: str) -> bool:
        named = unit_in_name(name)
        return bool(named and not self._agrees_with(named))

    def of_column(self, name: str) -> Lengths:
        if self.is_chosen and self.is_contradicted_by(name):
            self.tell(
                tr(
                    "The column {column} names another unit, but is read in {unit}. If the name is right, change "
                    "{setting}.",
                    column=name,
                    unit=self._symbol(self.unit),
                    setting=Setting.UNIT,
                ),
                True,
            )
        key = self.named_by(name)
        if not key:
            return replace(self, column=name)
        self.tell_of_heeding(name, key)
        return replace(self, column=name, factor=self._metres_of(key) / self.metres)

    def tell_of_heeding(self, name: str, key: str, is_warning: bool = False) -> None:
        text = tr(
            "The column {column} is read in {unit}, as its name says. If that is wrong, set {setting}.",
            column=name,
            unit=self._symbol(key),
            setting=Setting.UNIT,
        )
        is_foreign_klafter = key == "vienna-klafter" and key not in (self.unit, *self.other_units)
        if is_foreign_klafter:  # the only one that we know
            self.tell(tr("The klafter is taken to be Vienna's. Those of other lands differed."), True)
        self.tell(text, is_warning)

    def parse(self, text: str, decimal: str = "auto") -> float:
        """The length in the unit, or a GeodesyError that names the cause."""
        parts = split_length(text)
        if not parts:
            return parse_number(text, decimal) * self.factor
        keys = [self._meant(unit) for _, unit in parts]
        if not all(keys):
            raise GeodesyError(tr("this unit differed from land to land; set {setting}", setting=Setting.UNIT))
        sizes = list(map(self._metres_of, keys))
        first, *rest = (parse_number(number, decimal) * (size / self.metres) for (number, _), size in zip(parts, sizes))
        has_a_later_sign = any(not number[0].isdigit() for number, _ in parts[1:])
        if has_a_later_sign or any(smaller >= larger for larger, smaller in zip(sizes, sizes[1:])):
            raise GeodesyError(tr("not a number"))
        self._tell_of_cell(keys, contradicts=not any(self._agrees_with(unit) for _, unit in parts))
        return first + math.copysign(sum(rest), first)

    def _tell_of_cell(self, keys: Sequence[str], contradicts: bool) -> None:
        if {"prussian-rod", "prussian-foot"} <= set(keys):
            self.tell(tr("A Prussian rod is taken to have 12 feet, but surveyors often divided it into 10."), True)
        if self.column:
            text = tr("Values in the column {column} name their own unit, and are read in it.", column=self.column)
            self.tell(text, self.is_chosen and contradicts)

    def _meant(self, named: NamedUnit) -> str:
        if self.unit == "custom" and self._agrees_with(named):
            return self.unit
        return named.meant((self.unit, *self.other_units))

    def _agrees_with(self, named: NamedUnit) -> bool:
        """A custom unit may be the foot or the rod of any land."""
        may_be_foreign = self.unit == "custom" and named.differs_by_land
        tolerance = _BETWEEN_LANDS if may_be_foreign else 1e-9
        sizes = [LENGTH_UNITS[key].metres for key in named.keys]
        return any(math.isclose(size, self.metres, rel_tol=tolerance) for size in sizes) if sizes else may_be_foreign

    def _metres_of(self, key: str) -> float:
        return self.metres if key == self.unit else LENGTH_UNITS[key].metres

    def _symbol(self, key: str) -> str:
        if key not in UNITS:
            return tr(LENGTH_UNITS[key].symbol)
        return unit_in_words(key, self.unit_length if key == "custom" else None)
