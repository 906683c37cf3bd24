"""A sheet's name within a file's name, as in "Flurkarte NO 3806.jpg". In doubt there is none, and the user is asked."""

from __future__ import annotations

import re
from pathlib import Path

from ..messages import GeodesyError, shorten, tr
from .series import Series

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
        )
    )
)
_THINGS_NUMBERED = re.compile(
    r"(?<![^\W\d_])(?:scan|scann|img|image|bild|foto|photo|inv|inventar|inventory|archiv|archive|sign|signatur|item|"
    r"doc|document|dokument|page|seite|file|datei|ref|reg|lfd|serial|negativ|negative|film|box|akte|map|plan|sheet)"
    r"[\W_]*$",
    re.IGNORECASE,
)
_KINDS_OF_SHEET = re.compile(r"(?:^|flurkarte|urkarte|urflurkarte|uraufnahme|(?<!\d)1[89]\d\d)[\W_]*$", re.IGNORECASE)


def sheet_in_file_name(path: str, series: Series) -> tuple[int, int]:
    stem = Path(path).stem
    within = re.compile(rf"(?<![^\W\d_])(?:{series.scheme.pattern.pattern})(?![^\W_])", re.IGNORECASE)
    sheets = {series.parse(match[0]) for match in within.finditer(stem) if not _is_something_else(match)}
    if len(sheets) == 1:
        return sheets.pop()
    values = {"name": shorten(stem), "series": tr(series.name)}
    if sheets:
        raise GeodesyError(tr("The file's name “{name}” holds several sheets of {series}. Set SHEET.", **values))
    raise GeodesyError(tr("The file's name “{name}” holds no sheet of {series}. Set SHEET, or check SERIES.", **values))


def _is_something_else(match: re.Match[str]) -> bool:
    """Two letters and a few digits are also a scan's number, a date or a shelf mark. Roman rows are unmistakable."""
    in_digits = re.fullmatch(r"([A-Za-z]{2})([\W_]*)(\d[\d\W_]*)", match[0])
    if not in_digits:
        return False
    letters, gap, digits = in_digits.groups()
    before, after = match.string[: match.start()], match.string[match.end() :]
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
