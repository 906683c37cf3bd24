"""Which sheets a name may mean, with all series in mind."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..messages import GeodesyError, shorten, tr
from ..settings import Setting
from ..sheets import AnySeries, GraticuleSeries, Indexes, Series
from ..sheets.file_names import matches_in, no_single_sheet, sheet_in_stem
from ..sheets.messtischblatt import Numbered, numbers_in_title
from ..sheets.topographic import OLD_NUMBERS
from .sheet_series import GRID_SERIES, SERIES

_NEW, _OLD = SERIES["messtischblatt"], SERIES["messtischblatt-old"]
_WHOLE_WORD = r"(?<![^\W\d_])(?:{})(?![^\W\d_])"
# Words in a file's name, with the series that they may mean.
_WORDS = {
    "(?:ur)?flurkarte|urkarte|katasterkarte|uraufnahme": tuple(GRID_SERIES),
    "me(?:ss|ß)tischblatt|mtb|tk[ _-]?25": ("messtischblatt", "messtischblatt-old"),
    "spezialkarte": ("spezialkarte",),
    "kdr|karte[ _-]des[ _-]deutschen[ _-]reiche?s": ("kdr100",),
    "wig": ("wig",),
}
# Unlike bare numbers, their names are hardly there by chance.
_DISTINCT = ("wuerttemberg", "bohemia", "wig")
_DISTINCT_SCHEMES = tuple(type(SERIES[key].scheme) for key in _DISTINCT)
_OF_A_QUARTER = re.compile(
    r"(?:1[ :_-]+|(?<![^\W\d_])m)2[ .]?500(?!\d)|(?<=\d)[ _-]+2500(?!\d)|viertel|quarter"
    r"|(?:teil|blatt|part)[ _-]*[a-d](?![^\W_])|[(\[][a-d][)\]]",
    re.IGNORECASE,
)


class Meaning(NamedTuple):
    sheet: Indexes
    numbering: str = ""  # "new" or "old", of a Messtischblatt


class Meanings(NamedTuple):
    name: str  # as it was written
    options: list[Meaning]  # first the one that holds without a place
    needs_a_place: bool = False  # for even that one


def meanings_of_name(text: str, series: AnySeries) -> Meanings:
    """Of a name that was typed."""
    found = _of_messtischblatt(text.strip(), series) if series in (_NEW, _OLD) else []
    return found[0] if len(found) == 1 else Meanings(text.strip(), [Meaning(series.parse(text))])


def meanings_of_file(path: str, series: AnySeries, advice: str = "") -> Meanings:
    stem = Path(path).stem
    advice = advice or tr("Set {sheet}, or check {series}.", sheet=Setting.SHEET, series=Setting.SERIES)
    found = _meanings_in(stem, series, advice)
    if rival := _likelier_series(stem, series, found):
        doubt = tr(
            "The file's name “{name}” looks like that of a sheet of {other}, and not of {series}.",
            name=shorten(stem),
            other=tr(rival.name),
            series=tr(series.name),
        )
        raise GeodesyError(f"{doubt} {advice}")
    if isinstance(series, Series) and series.quarter_on_paper and _OF_A_QUARTER.search(stem):
        doubt = tr(
            "The file's name “{name}” suggests a quarter of a sheet, at 1:2500. As the whole sheet it would be twice "
            "too large. Place a quarter by points on it; if it is the whole sheet, type its name.",
            name=shorten(stem),
        )
        raise GeodesyError(doubt)
    return found


def _meanings_in(stem: str, series: AnySeries, advice: str) -> Meanings:
    if series not in (_NEW, _OLD):
        sheet = sheet_in_stem(stem, series, advice)
        return Meanings(series.name_of(sheet), [Meaning(sheet)])
    found = _of_messtischblatt(stem, series)
    if len(found) != 1:
        raise no_single_sheet(stem, series, bool(found), advice)
    return found[0]


def _of_messtischblatt(title: str, series: AnySeries) -> list[Meanings]:
    found = [_as_old(each) if series is _OLD else _as_either(each) for each in numbers_in_title(title)]
    return [each for each in found if each.options]


def _as_either(numbered: Numbered) -> Meanings:
    both = (numbered.new, "new"), (numbered.old, "old")
    return Meanings(numbered.number, [Meaning(sheet, kind) for sheet, kind in both if sheet], numbered.needs_a_place)


def _as_old(numbered: Numbered) -> Meanings:
    """The user has said that the numbers are old. Only a title that gives the new one as such is read by that."""
    sheet = numbered.old or (numbered.new if numbered.is_surely_new else None)
    return Meanings(numbered.number, [Meaning(sheet)] if sheet and OLD_NUMBERS.has(*sheet[:2]) else [])


def _likelier_series(stem: str, series: AnySeries, found: Meanings) -> AnySeries | None:
    named = [
        SERIES[key]
        for words, keys in _WORDS.items()
        if re.search(_WHOLE_WORD.format(words), stem, re.IGNORECASE)
        for key in keys
    ]
    if series in named or isinstance(series.scheme, _DISTINCT_SCHEMES):
        return None
    if isinstance(series, GraticuleSeries):
        for other in (SERIES[key] for key in _DISTINCT):
            if _has_taken_its_number(stem, other, series, found):
                return other
    return named[0] if named else None


def _has_taken_its_number(stem: str, other: AnySeries, series: AnySeries, found: Meanings) -> bool:
    """Whether the name holds a sheet of the other series, and would not have been read so without that."""
    try:
        sheet_in_stem(stem, other)
    except GeodesyError:
        return False
    for match in matches_in(stem, other.scheme.pattern):
        stem = stem.replace(match[0], " ")
    with suppress(GeodesyError):
        return _meanings_in(stem, series, "") != found
    return True
