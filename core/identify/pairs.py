"""The pairs of columns that may hold a list's coordinates, each with how likely its names and its numbers make that."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.units import FERRO, MERIDIANS
from .column_names import ColumnName, read_name, words_in
from .header_hints import NO_HINTS, Hints
from .placeholders import are_placeholders
from .points import middle_of
from .table_numbers import NumberColumn

FEW_ROWS = 2000
_MAX_PAIRS, _LEAST = 8, 0.01
# Plausibility, against two columns whose names make a pair. These are judgements, not statistics.
_OTHER_WORDS, _APART = 0.3, 0.1  # their names differ in more than the axis; other columns stand between them
_NAMELESS, _HALF_NAMED = 0.1, 0.03
_UNLIKE, _LIKE_SOMETHING_ELSE = 0.3, 0.05  # only one has fractions; one looks like heights, years or numbers
_BOTH_LARGE = 5.0
_HIGHEST, _LARGE = 9000, 100e3  # metres
_STEPS = (100, 10, 1, 0.1, 1 / 60, 0.01, 1e-3, 1 / 3600, 1e-4)  # to which numbers or angles may be rounded


@dataclass(frozen=True, eq=False)
class Pair:
    """The first is the one that the names call x or north, or else the left one. Each has a value for every row."""

    first: Array
    second: Array
    names: tuple[str, str] = ("", "")
    hints: Hints = NO_HINTS
    plausibility: float = 1.0
    are_angles: bool = False  # by how they are written, or by their names and numbers together

    @cached_property
    def is_filled(self) -> Array:
        """For each row. Placeholders count only in a list of nothing else."""
        given = np.abs(self.first) + np.abs(self.second) < 1e12
        real = given & ~are_placeholders(self.first, self.second)
        return real if real.any() else given

    @cached_property
    def points(self) -> Array:
        """First + i·second, in the order of the first."""
        return np.sort((self.first + 1j * np.nan_to_num(self.second))[self.is_filled])

    @cached_property
    def few(self) -> Array:
        """An even sample of the points."""
        return self.points[:: len(self.points) // FEW_ROWS + 1]

    @cached_property
    def middle(self) -> complex:
        return middle_of(self.few)

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        real, imag = self.points.real, self.points.imag
        return float(real[0]), float(real[-1]), float(imag.min()), float(imag.max())

    @cached_property
    def may_be_angles(self) -> bool:
        sizes = np.median(np.abs(self.few.real)), np.median(np.abs(self.few.imag))
        return bool(min(sizes) <= 100 and max(sizes) <= 400)

    @cached_property
    def step(self) -> float:
        """To which its values are rounded; 0 if that is too fine to matter."""
        values = np.concatenate((self.few.real, self.few.imag))
        return next((step for step in _STEPS if np.abs(values / step - np.round(values / step)).max() < 1e-4), 0.0)

    @property
    def named_meridian(self) -> float:
        """Degrees east of Greenwich. A title may name Paris for other reasons."""
        if "ferro" in words_in(f"{' '.join(self.names)} {self.hints.titles}"):
            return FERRO
        return MERIDIANS["paris"].east_of_greenwich if "paris" in words_in(" ".join(self.names)) else 0.0

    @property
    def named_axes(self) -> str:
        """Of a latitude and a longitude, as in "Longitude W" over numbers without a sign."""
        first, second = (set(words_in(name)) for name in self.names)
        is_south = self.middle.real > 0 and first & {"s", "south", "sud", "sur", "sul"}
        is_west = self.middle.imag > 0 and second & {"w", "west", "oeste", "ouest", "ovest"}
        return f"{'south' if is_south else 'north'}-{'west' if is_west else 'east'}"

    def rows(self, rows: Array) -> tuple[Array, Array]:
        """The values of these rows; NaN where they hold no point."""
        filled = self.is_filled[rows]
        return np.where(filled, self.first[rows], np.nan), np.where(filled, self.second[rows], np.nan)

    def around(self, point: complex, reach: float) -> Array:
        """Its points that are no farther from this one than `reach`, in either column."""
        least, most, lowest, highest = self.box
        if not (least - reach <= point.real <= most + reach and lowest - reach <= point.imag <= highest + reach):
            return self.points[:0]
        start, end = np.searchsorted(self.points, (point.real - reach, complex(point.real + reach, np.inf)))
        strip = self.points[start:end]
        return strip[np.abs(strip.imag - point.imag) <= reach]


class _Seen(NamedTuple):
    column: NumberColumn
    name: ColumnName
    size: float
    spread: float
    has_fractions: bool
    is_like_a_number: bool  # of a point, or of a year


def likely_pairs(columns: Sequence[NumberColumn], titles: str = "", but: Collection[str] = ()) -> list[Pair]:
    """Best first."""
    filled = [column for column in columns if column.name not in but and np.isfinite(column.values).any()]
    seen = [each for each in map(_see, filled) if not (each.name.is_other and not each.name.axis)]
    weighed = []
    for (one, first), (other, second) in combinations(enumerate(seen), 2):
        weight = _weight(first, second, seen[:one], seen[one + 1 : other])
        weighed.append((weight, first, second))
    weighed = sorted((entry for entry in weighed if entry[0]), key=lambda entry: -entry[0])[:_MAX_PAIRS]
    pairs = [_pair(first, second, titles, weight / weighed[0][0]) for weight, first, second in weighed]
    return [pair for pair in pairs if pair.plausibility >= _LEAST and len(pair.points)]


def chosen_pair(x: NumberColumn, y: NumberColumn, titles: str = "") -> Pair:
    """The user has said which is x."""
    first, second = _see(x), _see(y)
    hints = Hints.of(x.name, y.name, titles)._replace(are_nameless=False)
    return Pair(x.values, y.values, (x.name, y.name), hints, are_angles=_are_angles(first, second))


def _see(column: NumberColumn) -> _Seen:
    values = column.values[np.isfinite(column.values)]
    name = read_name(column.name)
    if column.axis:
        name = ColumnName(column.axis, is_angle=True, is_sure=True)
    if not len(values):
        return _Seen(column, name, 0.0, 0.0, False, False)
    first_rows, values = values[:FEW_ROWS], values[:: len(values) // FEW_ROWS + 1]
    has_fractions = bool(np.any(values % 1))
    is_running = len(values) > 2 and np.mean(np.diff(first_rows) == 1) > 0.5
    are_years = bool(np.all((values >= 1000) & (values <= 2100)))
    is_a_name = column.place == 0 and np.abs(values).max() < 10_000
    low, size, high = np.percentile(values, (10, 50, 90))
    is_like_a_number = not has_fractions and bool(is_running or are_years or is_a_name)
    return _Seen(column, name, abs(size), high - low, has_fractions, is_like_a_number)


def _weight(first: _Seen, second: _Seen, before: list[_Seen], between: list[_Seen]) -> float:
    weight = _APART if between else 1.0
    if first.column.is_angle != second.column.is_angle:
        weight *= _LIKE_SOMETHING_ELSE
    if first.name.pairs_with(second.name):
        if first.name.is_angle and not first.name.is_sure and not _are_angles(first, second):
            return weight * _HALF_NAMED
        has_the_same_words = first.name.rest == second.name.rest
        return max(weight, _OTHER_WORDS) if has_the_same_words else weight * _OTHER_WORDS
    if any(each.name.is_other and each.size < _HIGHEST for each in (first, second)):
        return 0.0
    weight *= _HALF_NAMED if first.name.axis or second.name.axis else _NAMELESS
    if min(first.size, second.size) > _LARGE:  # which few other things are
        weight *= _BOTH_LARGE
    if first.has_fractions != second.has_fractions:
        weight *= _UNLIKE
    for each in (first, second):
        if each.is_like_a_number:
            weight *= _LIKE_SOMETHING_ELSE
    earlier = [each for each in (*before, first, *between) if not each.is_like_a_number]
    is_a_height = _is_a_height(second, earlier[-2:]) or _is_a_height(first, before[-2:])
    return weight * _LIKE_SOMETHING_ELSE if is_a_height else weight


def _is_a_height(column: _Seen, two_before: list[_Seen]) -> bool:
    """A third number, which is much smaller than the two before it, or varies much less."""
    if len(two_before) < 2 or column.size > _HIGHEST or any(each.is_like_a_number for each in two_before):
        return False
    return all(5 * column.size < each.size or 5 * column.spread < each.spread for each in two_before)


def _are_angles(first: _Seen, second: _Seen) -> bool:
    """A width and a length in metres have the same names in some languages, but not so many decimals."""
    if first.column.is_angle and second.column.is_angle:
        return True
    if not (first.name.is_angle and first.name.pairs_with(second.name)):
        return False
    lat, lon = (first, second) if first.name.axis == "north" else (second, first)
    is_fine = any(
        np.any(np.abs(each.column.values * 100 - np.round(each.column.values * 100)) > 1e-6) for each in (lat, lon)
    )
    return min(lat.size, lon.size) <= 90 and max(lat.size, lon.size) <= 360 and (lat.name.is_sure or is_fine)


def _pair(first: _Seen, second: _Seen, titles: str, plausibility: float) -> Pair:
    are_named = first.name.pairs_with(second.name)
    if are_named and first.name.axis in ("east", "y"):
        first, second = second, first
    names = first.column.name, second.column.name
    hints = Hints.of(*names, titles)._replace(are_nameless=not are_named)
    hints = hints._replace(swapped=False if are_named and first.name.axis == "north" else None)
    return Pair(first.column.values, second.column.values, names, hints, plausibility, _are_angles(first, second))
