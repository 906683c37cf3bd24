"""A sheet's name within a file's name, as in "Flurkarte NO 3806.jpg". In doubt there is none, and the user is asked."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ..messages import GeodesyError, shorten, tr
from ..settings import Setting
from .graticule import GraticuleSeries
from .named import Indexes, NamedSheets
from .rows_and_columns import RowsAndColumns

_GAP = r"[ ._-]"
_YEAR, _DAY, _MONTH = r"(?:1[789]|20)\d\d", r"(?:0[1-9]|[12]\d|3[01])", r"(?:0[1-9]|1[0-2])"
_SCAN_YEAR = r"(?:199|20\d)\d"  # an earlier year after a name is the survey's
_DAY_AND_MONTH = rf"(?:{_DAY}{_GAP}?{_MONTH}|{_MONTH}{_GAP}?{_DAY})"
# What the digits after the quadrant's letters are instead of a row and a column.
_OTHER_NUMBERS = re.compile(
    "|".join(
        (
            rf"{_YEAR}{_GAP}+(?!{_YEAR}(?!\d))\d",  # a year, and then a date or a serial number
            rf"{_DAY_AND_MONTH}{_GAP}+{_SCAN_YEAR}(?!\d)",
            rf"\d\d?\.\d\d?\.{_SCAN_YEAR}(?!\d)",
            rf"\d\d({_GAP}){_MONTH}\1\d\d(?!\d)",  # a date with a short year
            rf"\d{{4}}{_GAP}+(?!{_YEAR}(?!\d))\d{{4}}",  # a shelf mark, or a range of sheets
            rf"\d{{5}}{_GAP}+\d{{5}}(?!\d)",
        )
    )
)
_ARCHIVES_SUFFIX = re.compile(r"_\d{7}_\d+_[A-Z]{2}", re.IGNORECASE)  # as in NO06753_0467000_1_UK_00
_NUMBERED = (
    "scann?|img|image|bild|foto|photo|inv|inventar|inventory|sign|signatur|item|doc|document|dokument|page|seite|file|"
    "datei|ref|lfd|serial|negative?|film|box|akte"
)
_THINGS_NUMBERED = re.compile(rf"(?<![^\W\d_])(?:{_NUMBERED}|archive?|reg|map|plan|sheet)[\W_]*$", re.IGNORECASE)
_KINDS_OF_SHEET = re.compile(r"(?:^|flurkarte|urkarte|urflurkarte|uraufnahme|(?<!\d)1[89]\d\d)[\W_]*$", re.IGNORECASE)
_SERIAL_NUMBER = re.compile(rf"(?<![^\W\d_])(?:{_NUMBERED}|dsc[fn]?|alt|old)(?:[\W_]*n[or])?[\W_]*$", re.IGNORECASE)
_BADEN_DOTTED = re.compile(r"(?<![^\W_])(?<!\d[.,])(?P<row>\d{1,3})\.(?P<column>\d{1,3})(?![^\W_]|[.,]\d)", re.ASCII)
_BADEN_PARTED = re.compile(r"([1-9]\d{0,2}[ _-][1-9]\d{0,2})(?:[ _-]+(?:1[789]\d\d|[^\W\d_]\D*))?")
_BADEN_WORDS = re.compile(r"(?:^|baden|blatt|bl|karte|sheet)[\W_]*(?=\d)", re.IGNORECASE)
IS_A_YEAR = re.compile(r"(?:18|19|20)\d\d")
_SCALE = re.compile(r"(?<![^\W_])1 ?[ :_-] ?\d{2,3}[ ._]?000(?!\d)")
_LETTERED = re.compile(r"[ ._-]?[a-z](?![^\W_]|\.)")  # as 79 a, which lies beside 79
_DATE = re.compile(rf"{_YEAR}{_GAP}{_MONTH}{_GAP}?{_DAY}(?!\d)|{_DAY}{_GAP}?{_MONTH}{_GAP}{_YEAR}(?!\d)")


def sheet_in_file_name(path: str, series: NamedSheets, advice: str = "") -> Indexes:
    return sheet_in_stem(Path(path).stem, series, advice)


def sheet_in_stem(stem: str, series: NamedSheets, advice: str = "") -> Indexes:
    matches = matches_in(stem, series.scheme.pattern)
    if isinstance(series, GraticuleSeries):
        sheets = _numbered_sheets(matches, series)
    elif isinstance(series.scheme, RowsAndColumns):
        sheets = {series.parse(name) for name in _baden_names(stem)}
    else:
        sheets = {series.parse(match[0]) for match in matches if not _is_something_else(match)}
    if len(sheets) != 1:
        raise no_single_sheet(stem, series, bool(sheets), advice)
    return sheets.pop()


def matches_in(stem: str, pattern: re.Pattern[str]) -> list[re.Match[str]]:
    """Whole words only, and none in a scale such as 1:100 000."""
    within = re.compile(rf"(?<![^\W\d_])(?:{pattern.pattern})(?![^\W_])", re.IGNORECASE)
    return list(within.finditer(_SCALE.sub(" ", stem)))


def no_single_sheet(stem: str, series: NamedSheets, has_several: bool, advice: str = "") -> GeodesyError:
    values = {"name": shorten(stem), "series": tr(series.name)}
    if has_several:
        found = tr("The file's name “{name}” holds several sheets of {series}.", **values)
    else:
        found = tr("The file's name “{name}” holds no sheet of {series}.", **values)
    advice = advice or tr("Set {sheet}, or check {series}.", sheet=Setting.SHEET, series=Setting.SERIES)
    return GeodesyError(f"{found} {advice}")


def _baden_names(stem: str) -> list[str]:
    """Two small numbers are also a date, a time, a version, or a film and its frame."""
    starts = [word.end() for word in _BADEN_WORDS.finditer(stem)]
    names = [parted[1] for start in starts if (parted := _BADEN_PARTED.fullmatch(stem, start))]
    for match in _BADEN_DOTTED.finditer(stem):
        may_be_a_time = int(match["row"]) <= 31 and int(match["column"]) <= 59  # or a day, or a version
        if match.start() in starts or not may_be_a_time:
            names.append(match[0])
    return names


def _numbered_sheets(matches: list[re.Match[str]], series: GraticuleSeries) -> set[Indexes]:
    """Where a sheet is a bare number, so are years, dates and scans. Those that say what they are come first."""
    found: dict[float, set[Indexes]] = {}
    for match in matches:
        with suppress(GeodesyError):
            if weight := likelihood(match):
                sheet = series.parse(match[0])
                found.setdefault(weight, set()).add(sheet)
    return found[max(found)] if found else set()


def number_of(match: re.Match[str]) -> str:
    """Its digits, run together."""
    groups = match.groupdict()
    return groups.get("number") or groups["row"] + groups["column"]


def likelihood(match: re.Match[str]) -> float:
    """How likely it is that this number is the sheet's: from 0, not at all, to 3."""
    stem, groups = match.string, match.groupdict()
    before, after = stem[: match.start()], stem[match.end() :]
    if before[-1:].isdigit():
        return 0
    if "section" in groups and re.match(r"[ ._-]0?\d(?!\d)", after):
        return 0  # this may be a section, which has the whole sheet's shape, or a second copy
    if groups.get("zone") or match[0] == stem:
        return 3
    number, start = number_of(match), match.end("series") if groups["series"] else match.start()
    is_named, is_a_year = bool(groups["series"]), bool(IS_A_YEAR.fullmatch(number))
    is_in_a_date = any(date.start() <= start < date.end() for date in _DATE.finditer(stem))
    if (is_in_a_date and (is_a_year or len(number) < 4)) or ("number" in groups and _LETTERED.match(after)):
        return 0
    if len(number) < 4:  # so small a number may count anything
        return 1.5 if is_named else 0 if before.strip() else 1
    if is_a_year:  # "TK25 1936" is a sheet, and so is the first number in "1936 Name 1911"
        return int(is_named or (not before and bool(IS_A_YEAR.search(after))))
    if is_named:
        return 3
    is_in_brackets = before.endswith(("(", "["))  # as old numbers are
    return 0 if groups.get("gap") or is_in_brackets or _SERIAL_NUMBER.search(before) else 2


def _is_something_else(match: re.Match[str]) -> bool:
    """Two letters and a few digits are also a scan's number, a date or a shelf mark. Roman rows are unmistakable."""
    in_digits = re.fullmatch(r"([A-Za-z]{2})([\W_]*)(\d[\d\W_]*)", match[0])
    if not in_digits:
        return False
    letters, gap, digits = in_digits.groups()
    before, after = match.string[: match.start()], match.string[match.end() :]
    if _ARCHIVES_SUFFIX.match(after):
        return False
    if _OTHER_NUMBERS.match(digits + after):
        return True
    in_capitals_on_purpose = letters.isupper() and not before.isupper()
    if letters.lower() == "no":  # which also stands for "number"
        if letters == "No" or ("." in gap and digits.isdigit()):
            return True
        if letters.islower():
            return not _KINDS_OF_SHEET.search(before) or (not before and gap == " ")
    # Other words that a file's name may hold: "so", and "sw" for schwarzweiß.
    is_a_word = letters.lower() in ("no", "so", "sw") and not in_capitals_on_purpose
    return is_a_word and bool(_THINGS_NUMBERED.search(before))
