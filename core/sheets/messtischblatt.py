"""The number in a Messtischblatt's title, which may be today's, Prussia's old one, or that of another state."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import NamedTuple

from ..messages import GeodesyError
from .file_names import IS_A_YEAR, likelihood, matches_in, number_of
from .named import Indexes
from .topographic import OLD_NUMBERS, Messtischblatt, RunningNumbers

_NEW_NUMBERS = Messtischblatt()
_LAST_OF_A_STATE = 899  # Saxony, Württemberg and others numbered their own sheets
_NUMBER_WORD = r"[\W_]*(?:n[or]|nummer|number)?[\W_]*$"
_SAYS_NEW = re.compile(rf"(?<![^\W\d_])(?:neue?|new){_NUMBER_WORD}", re.IGNORECASE)
_SAYS_OLD = re.compile(rf"(?<![^\W\d_])(?:alte?|old){_NUMBER_WORD}", re.IGNORECASE)
_AFTER_A_NUMBER = re.compile(r"(?:blatt|\d)[ ._=]*[(\[]$", re.IGNORECASE)
_STATES_AND_PRUSSIAS = re.compile(r"\d\.\([23]\d{3}\)")
# Beside the likelihoods of `file_names`, from 1 for a year to 3 for a number that is called a sheet.
_SAID_NEW, _IN_SQUARE_BRACKETS, _IN_ROUND_BRACKETS, _SAID_OLD = 4.0, 1.8, 1.7, 1.6


class Numbered(NamedTuple):
    """The sheets that a number may mean."""

    number: str
    new: Indexes | None
    old: Indexes | None
    needs_a_place: bool = False  # it may as well be a number of which we have no table
    is_surely_new: bool = False


def numbers_in_title(title: str) -> list[Numbered]:
    """Those that are likeliest to be the sheet's."""
    found: dict[int, re.Match[str]] = {}
    for scheme in (OLD_NUMBERS, _NEW_NUMBERS):  # whose match may take in a gap, as in "48 68"
        found.update({match.end(): match for match in matches_in(title, scheme.pattern)})
    matches = list(found.values())
    if _STATES_AND_PRUSSIAS.search(title):  # in which "41/57" is no row and column
        matches = [match for match in matches if not match.groupdict().get("gap")]
    if _is_a_double_sheet(matches):
        return [_weighed(match)[1] for match in matches]
    weighed = [_weighed(match) for match in matches]
    weighed = [(weight, each) for weight, each in weighed if each.new or each.old or weight >= 3]
    for _, one in weighed:
        if one.new and any(other.old == one.new for _, other in weighed if other is not one):  # it has both numbers
            return [Numbered(one.number, one.new, None, is_surely_new=True)]
    best = max((weight for weight, _ in weighed), default=0)
    likeliest = [each for weight, each in weighed if weight == best and weight and (each.new or each.old)]
    return list(dict.fromkeys(likeliest))


def _is_a_double_sheet(matches: list[re.Match[str]]) -> bool:
    """As 2538/2539, whose frame is not that of either."""
    numbers = [(match, int(number_of(match))) for match in matches if len(number_of(match)) > 3]
    pairs = ((one, other) for one, first in numbers for other, second in numbers if second == first + 1)
    return any(other.start() == one.end() + 1 and not IS_A_YEAR.fullmatch(other[0]) for one, other in pairs)


def _weighed(match: re.Match[str]) -> tuple[float, Numbered]:
    number, before = number_of(match), match.string[: match.start()]
    new = _cell(_NEW_NUMBERS, number)
    is_written_as_new = match.groupdict().get("gap") or (new and number.startswith("0"))
    old = None if is_written_as_new else _cell(OLD_NUMBERS, number)
    numbered = Numbered(number, new, old, needs_a_place=not new and int(number) <= _LAST_OF_A_STATE)
    # "Neu" and "Alt" also begin the names of places, which a year may follow.
    may_be_a_year = IS_A_YEAR.fullmatch(number)
    is_said = not may_be_a_year or re.search(r"(?:n[or]|nummer|number)[\W_]*$", before, re.IGNORECASE)
    if is_said and _SAYS_NEW.search(before):
        return _SAID_NEW, Numbered(number, new, None, is_surely_new=True)
    if is_said and _SAYS_OLD.search(before):
        return _SAID_OLD, Numbered(number, None, old)
    if not before.endswith(("(", "[")) or (may_be_a_year and not _AFTER_A_NUMBER.search(before)):
        return likelihood(match), numbered
    if before.endswith("["):  # which a library has supplied
        return _IN_SQUARE_BRACKETS, numbered
    return _IN_ROUND_BRACKETS if len(number) > 2 else 0, numbered._replace(needs_a_place=True)


def _cell(scheme: Messtischblatt | RunningNumbers, number: str) -> Indexes | None:
    match = scheme.pattern.fullmatch(number)
    with suppress(GeodesyError):
        if match and scheme.has(*(sheet := scheme.indexes(match))[:2]):
            return sheet
    return None
