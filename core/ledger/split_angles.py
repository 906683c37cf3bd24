"""Degrees, minutes and seconds in columns of their own. Each angle gets one more field, with the three together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..messages import tr
from ..text.numbers import plain_signs
from .cells import column, is_a_side, looks_like_data, mostly
from .header_rows import Header
from .headers import meaning_of, names_an_angle, names_an_identifier
from .table import Row

_MARKS = "°′″"
_SUFFIXES = ("deg", "min", "sec")
_UNITS = [
    re.compile(rf"[\s_(\[]*(?:{words}|(?<![^\W_])(?:{letters}))\.?[)\]]?(?:_\d+)?$", re.IGNORECASE)
    for words, letters in (
        ("[°º˚]|grad|degrees?|deg", "d|g|gr"),
        ("(?<!')'|minuten?|minutes|min", "m"),
        ("\"|''|se[ck]unden?|seconds?|sek|sec", "s"),
    )
]
_PARTS = (
    re.compile(r"[NSEOW]?[-+]? ?(?:[012]?\d?\d|3[0-5]\d)[°º˚]?"),
    re.compile(r"[0-5]?\d'?"),
    re.compile(r"""[0-5]?\d"?(?:[.,]\d+(?:E-\d+)?)?(?:"|'')?[NSEOW]?"""),
)
_STORED_NUMBER = re.compile(r"\d+\.\d{10,}|\d(?:\.\d+)?[eE][-+]?0?\d")  # as a spreadsheet keeps a formula's result


class SplitAngle(NamedTuple):
    parts: range  # the columns of degrees, minutes and perhaps seconds
    side: int | None = None  # the column of N, S, E or W

    def joined(self, columns: Sequence[Sequence[str]]) -> list[str]:
        sides = [""] * len(columns[0]) if self.side is None else columns[self.side]
        return list(map(_angle, zip(*(columns[index] for index in self.parts)), sides))


class SplitAngles(NamedTuple):
    names: list[str]  # of the table's columns, and then of the new ones; empty where the file gives none
    angles: list[SplitAngle]
    warnings: list[str]

    def describe(self, fields: list[str]) -> Iterator[str]:
        for angle, name in zip(self.angles, fields[len(fields) - len(self.angles) :]):
            yield tr(
                "The columns {columns} hold the parts of an angle. The new field {name} has them together.",
                columns=", ".join(fields[index] for index in angle.parts),
                name=name,
            )


def spread_over_angles(header: Header, head: list[Row]) -> Header:
    """The header with a cell for each column, if it has only one name over each angle's three."""
    data = [row.cells for row in head if row.line > header.last_line and looks_like_data(row.cells) and not row.comment]
    width = max(map(len, data), default=0)
    if sum(map(bool, header.cells)) >= width:
        return header
    possible = _possible_starts(data, range(width))
    certain = _only_arrangement(possible, data)
    for row in header.rows or [row for row in head if row.line <= header.last_line][-2:]:
        if not header.rows and any(parts.start in possible for parts in _by_units(row.cells)):
            return Header(row.cells + [""] * (width - len(row.cells)), [row], header.last_line)
        for blanks in (2, 3):  # the second leaves room for a letter
            cells, starts = [], []
            for name in filter(None, row.cells):
                cells.append(name)
                if names_an_angle(name):
                    starts.append(len(cells) - 1)
                    cells += [""] * blanks
            if starts and len(cells) >= width and set(starts) <= set(certain or possible):
                return Header(cells, header.rows or [row], header.last_line)
    return header


def find_split_angles(names: list[str], data: list[list[str]]) -> SplitAngles:
    """`names` has a cell for each column."""
    named = list(_by_units(names))
    free = [index for index in range(len(names)) if not any(index in parts for parts in named)]
    # Degrees and minutes alone would drop seconds whose column has a name that we do not know.
    found = [parts for parts in named if len(parts) == 3 or not _seconds_may_follow(parts, free, data)]
    possible = [start for start in _possible_starts(data, free) if _has_one_name_at_most(names[start : start + 3])]
    starts = [start for start in possible if names_an_angle(names[start])] or _only_arrangement(possible, data)
    warnings = []
    if found != named or (not starts and len(_packed(possible)) > 1):
        warnings.append(
            tr(
                "Some columns look like degrees, minutes and seconds, but it is not clear which. If they are, give "
                "the file a header that calls them deg, min and sec."
            )
        )
    found = sorted([*found, *(range(start, start + 3) for start in starts)], key=min)
    angles = list(map(SplitAngle, found, _side_columns(found, data)))
    return SplitAngles(_with_new_names(names, found), angles, warnings)


def _by_units(names: list[str]) -> Iterator[range]:
    """As in "Lat deg", "Lat min", "Lat sec", or "Breite", "′", "″"."""
    plain = [plain_signs(name) for name in names] + ["", ""]
    for start in range(len(names)):
        degrees, minutes, seconds = (bool(unit.search(name)) for unit, name in zip(_UNITS, plain[start : start + 3]))
        if minutes and seconds and (degrees or names_an_angle(plain[start])):
            yield range(start, start + 3)
        elif degrees and minutes and not re.search(r"(?<![^\W_])m\W?$", plain[start + 1]):  # m may be metres
            yield range(start, start + 2)


def _seconds_may_follow(parts: range, free: list[int], data: list[list[str]]) -> bool:
    return parts.stop in free and bool(_possible_starts(data, range(parts.start, parts.stop + 1)))


def _has_one_name_at_most(names: list[str]) -> bool:
    given = list(filter(None, names))
    return len(given) < 2 and not any(meaning_of(name) or names_an_identifier(name) for name in given)


def _possible_starts(data: list[list[str]], indexes: Iterable[int]) -> list[int]:
    cells = {index: list(map(plain_signs, column(data, index))) for index in indexes}
    return [
        start
        for start in cells
        if all(mostly(part.fullmatch, cells.get(start + offset, ())) for offset, part in enumerate(_PARTS))
    ]


def _only_arrangement(possible: list[int], data: list[list[str]]) -> list[int]:
    """The one way to fit most angles into the columns. Empty if there are several, or too little to go by."""
    first_column = column(data, 0)
    numbers_the_points = len(set(first_column)) == len(first_column)
    after_the_number = [start for start in possible if start or not numbers_the_points]
    with_fractions = [start for start in possible if any(re.search("[.,]", cell) for cell in column(data, start + 2))]
    most = len(_packed(possible))
    if most == 1:
        return [start for start in with_fractions if start in after_the_number]
    for starts in (possible, after_the_number, with_fractions):
        from_the_left, from_the_right = _packed(starts), _packed(starts[::-1])
        if len(from_the_left) == most and from_the_left == from_the_right[::-1]:
            return from_the_left
    return []


def _packed(starts: list[int]) -> list[int]:
    """As many as do not overlap, in this order."""
    chosen: list[int] = []
    for start in starts:
        if not chosen or abs(start - chosen[-1]) >= 3:
            chosen.append(start)
    return chosen


def _side_columns(found: list[range], data: list[list[str]]) -> list[int | None]:
    """The letters follow their angles, unless more of them stand before."""

    def if_sides(index: int) -> int | None:
        return index if mostly(is_a_side, column(data, index)) else None

    after, before = [if_sides(parts.stop) for parts in found], [if_sides(parts.start - 1) for parts in found]
    return min(after, before, key=lambda columns: columns.count(None))


def _with_new_names(names: list[str], found: list[range]) -> list[str]:
    """A name that stood over all three columns goes to the whole angle, lest its degrees be taken for it."""
    renamed, new = list(names), []
    for number, parts in enumerate(found, 1):
        stems = [unit.sub("", plain_signs(names[index])).strip() for unit, index in zip(_UNITS, parts)]
        stem = next(filter(None, stems), f"angle_{number}")
        new.append(stem)
        if any(names[index] for index in parts):
            for index, own_stem, suffix in zip(parts, stems, _SUFFIXES):
                if not re.search(r"\w", names[index]) or own_stem == names[index]:
                    renamed[index] = f"{stem}_{suffix}"
    return renamed + new


def _angle(parts: Sequence[str], side: str) -> str:
    """A missing part shows as ?, so that the conversion rejects the row."""
    if not any(parts):
        return ""
    text = ""
    for part, mark in zip(parts, _MARKS):
        if mark != "″":
            part = re.sub(r"[.,]0+$", "", part)
        if _STORED_NUMBER.fullmatch(part):
            part = f"{float(part):.8f}".rstrip("0").rstrip(".")
        has_mark = re.search(r"""[°º˚'"]|[^\W\d_]$""", plain_signs(part))
        text += part if has_mark else f"{part or '?'}{mark}"
    return f"{text} {side}".strip()
