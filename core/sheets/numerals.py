"""Roman and Arabic numbers in sheet names."""

from __future__ import annotations

import functools

from ..messages import GeodesyError, tr

MAX_NUMBER = 999
_NUMERALS = dict(M=1000, CM=900, D=500, CD=400, C=100, XC=90, L=50, XL=40, X=10, IX=9, V=5, IV=4, I=1)  # noqa: C408

GAP = "[ \u00a0.,/_\u2010-\u2015\u2212-]"  # with every kind of dash
# Two numbers. A gap must part them, unless one is Roman and the other Arabic.
PAIR = rf"(?P<first>[IVXLCDM]+|\d{{1,3}})(?:{GAP}+|(?<=[A-Z])(?=\d)|(?<=\d)(?=[A-Z]))(?P<second>\d{{1,3}}|[IVXL]+)"


@functools.lru_cache(maxsize=MAX_NUMBER + 1)
def roman(number: int) -> str:
    text = ""
    for letters, value in _NUMERALS.items():
        count, number = divmod(number, value)
        text += letters * count
    return text


def read_number(text: str) -> int:
    if not text.isdigit():
        for number in range(1, MAX_NUMBER + 1):
            if roman(number) == text:
                return number
        raise GeodesyError(tr("{text} is no Roman numeral", text=text))
    if not int(text):
        raise GeodesyError(tr("rows and columns are counted from 1"))
    return int(text)


def count_from_axis(index: int) -> int:
    """The indexes 0 and −1 are both the first."""
    return index + 1 if index >= 0 else -index
