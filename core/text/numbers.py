"""Numbers as people type them: decimal comma or point, digit grouping, typographic signs, complements."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..messages import GeodesyError, localised, mark, tr
from ..settings import Setting

MAX_TEXT_LENGTH = 100
DECIMAL_MARKS = {"auto": mark("Detect"), "point": mark("Point (1,234.5)"), "comma": mark("Comma (1.234,5)")}

_PLAIN_CHARACTERS = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\ufe63\uff0d", "-"),
        **dict.fromkeys("\u2019\u2018\u2032\u00b4`\u02bc", "'"),
        **dict.fromkeys("\u2033\u201d\u201c", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\ufeff"),
        "\uff0b": "+",
        **dict.fromkeys("\u2217\uff0a", "*"),
        **dict.fromkeys("\u2715\u2a2f", "×"),
    }
)


def _pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    grouped = rf"\d{{1,3}}(?P<gap>[ '{grouping}])\d{{3}}(?:(?P=gap)\d{{3}})*"
    return re.compile(
        rf"(?P<sign>[-+±×xX*]?) ?(?=[.,]?\d)(?P<whole>{grouped}|\d*)(?:[{decimal}](?P<part>\d*))?"
        r"(?P<power>[eE][-+]?\d+)?(?:(?<=\d) ?(?P<after>[-+]))?",  # "12,-" is twelve in a price list, and is refused
        re.ASCII,
    )


COMPLEMENT_SIGNS = ("×", "x", "X", "*")
_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


class Readings(NamedTuple):
    """A text's value with either decimal mark; None where it is no number with that mark."""

    point: float | None
    comma: float | None


def plain_signs(text: str) -> str:
    """Typographic signs and primes as their ASCII counterparts."""
    return text if text.isascii() else text.translate(_PLAIN_CHARACTERS)


def plain_text(text: str) -> str:
    """The same, and any run of spaces as one."""
    return " ".join(plain_signs(text).split())


def readings(text: str) -> Readings:
    text = plain_text(text)
    if len(text) > MAX_TEXT_LENGTH:
        return Readings(None, None)
    return Readings(_read(_WITH_POINT, text), _read(_WITH_COMMA, text))


def _read(pattern: re.Pattern[str], text: str) -> float | None:
    match = pattern.fullmatch(text)
    if not match:
        return None
    sign, whole, gap, part, power, after = match.groups("")
    if sign and after:
        return None
    if sign in COMPLEMENT_SIGNS:
        return _complement(whole.replace(gap, ""), part) if whole and not power else None
    if gap and whole.startswith("0"):  # only a complement needs its leading zero; 0.898 is a fraction
        return None
    sign = sign or after
    value = float(f"0{whole.replace(gap, '')}.{part}0{power}")
    if not math.isfinite(value) or (sign == "±" and value):  # ledgers write ± 0 for a point on an axis
        return None
    return -value if sign == "-" else value


def _complement(whole: str, part: str) -> float:
    """A decadic complement: × before n integer digits means those digits minus 10ⁿ."""
    scale = 10 ** len(part)
    return (int(whole + part) - 10 ** len(whole) * scale) / scale


def parse_number(text: str, decimal: str = "auto") -> float:
    """The value of `text`, or a GeodesyError that names the cause.

    `decimal` settles a text such as 1.234: "point" or "comma"; "auto" takes a lone mark as the decimal one,
    and "mixed" refuses it.
    """
    point, comma = readings(text)
    if point is None and comma is None:
        raise GeodesyError(tr("not a number") if text.strip() else tr("no value"))
    if decimal in ("point", "comma"):
        value = point if decimal == "point" else comma
        if value is None:
            raise GeodesyError(tr("not written with the chosen decimal mark"))
        return value
    values = {value for value in (point, comma) if value is not None}
    if len(values) > 1 and decimal == "mixed":
        raise GeodesyError(tr("the decimal mark is ambiguous; set {setting}", setting=Setting.DECIMAL_MARK))
    return min(values, key=abs)


def beyond_doubt(number: str, decimal: str = "point") -> str:
    """A number with a decimal point, respelt with this mark so that nobody can take its fraction for thousands."""
    point, comma = readings(number)
    if None not in (point, comma) and point != comma:
        number += "0"
    return number.replace(".", "," if decimal == "comma" else ".")


class MarkEvidence:
    """What the texts of one column say about its decimal mark."""

    def __init__(self, texts: Iterable[str] = ()) -> None:
        self.certain: set[str] = set()  # marks that some text can only be read with
        self.doubtful: dict[str, str] = {}  # a lone mark before three digits, with an example
        self._starred = ""  # an example
        for text in texts:
            self.add(text)

    def add(self, text: str) -> bool:
        """Weigh one text, and tell whether it is a number at all."""
        point, comma = readings(text)
        if point is None and comma is None:
            return False
        if plain_text(text).startswith("*"):
            self._starred = self._starred or text.strip()
        if point is None or comma is None:
            self.certain.add("comma" if point is None else "point")
        elif point != comma:
            self.doubtful.setdefault("point" if "." in text else "comma", text.strip())
        return True

    @property
    def plain_mark(self) -> str:
        """The mark, if the texts show one and leave nothing to assume or to warn of; else empty."""
        is_plain = len(self.certain) == 1 and not self.doubtful and not self._starred
        return next(iter(self.certain)) if is_plain else ""

    def star_warning(self, column: str, decimal: str) -> str:
        """A star may also point to a footnote."""
        if not self._starred:
            return ""
        try:
            value = parse_number(self._starred, decimal)
        except GeodesyError:
            return ""
        return tr(
            "Column {column}: a star is read as the mark of a decadic complement, so {example} is {value}. If it "
            "only marks a remark, remove it from the file.",
            column=column,
            example=self._starred,
            value=localised(f"{value:.12g}"),
        )

    def decide(self, column: str, neighbours: Iterable[MarkEvidence] = ()) -> tuple[str, str]:
        """The `decimal` for parse_number, and a warning if that is an assumption.

        Raises a GeodesyError if the column says nothing itself and its neighbours speak for the other mark.
        """
        if len(self.certain) > 1:
            return "mixed", tr("Column {column} mixes decimal points and decimal commas.", column=column)
        if self.certain:
            (own,) = self.certain
            grouped = [text for other, text in self.doubtful.items() if other != own]
            return own, _assumption(column, grouped[0], own) if grouped else ""
        if not self.doubtful:
            return "auto", ""
        around = {certain for neighbour in neighbours for certain in neighbour.certain}
        own, example = next(iter(self.doubtful.items()))
        if len(self.doubtful) > 1 or around - {own}:
            raise GeodesyError(
                tr(
                    "The decimal mark of column {column} is ambiguous: {example} may be a fraction or a number in the "
                    "thousands, and other values use the other mark. Set {setting}.",
                    column=column,
                    example=example,
                    setting=Setting.DECIMAL_MARK,
                )
            )
        return own, "" if around else _assumption(column, example, own)


def _assumption(column: str, example: str, decimal: str) -> str:
    """The warning that a doubtful text is read with this decimal mark."""
    return tr(
        "In column {column}, {example} is ambiguous and is read as {value}. If that is wrong, set {setting}.",
        column=column,
        example=example,
        value=localised(f"{parse_number(example, decimal):.10g}"),
        setting=Setting.DECIMAL_MARK,
    )
