"""Signs that stand in columns of their own, as in the printed forms."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..messages import GeodesyError, tr
from ..spreadsheet.cells import Number
from ..text.numbers import COMPLEMENT_SIGNS, plain_signs
from .cells import column, is_a_side, is_value, mostly, sign_of
from .headers import coordinate_columns, meaning_of
from .table import Row

_SIGN_NAME = re.compile(r"±|\+ ?/? ?-|- ?/ ?\+|(?<![^\W_])(?:vorz(?:eichen)?|vz|zeichen|sign|sgn|znak)[xy]?(?![^\W_])")


def names_a_sign(name: str) -> bool:
    return bool(_SIGN_NAME.search(plain_signs(name).lower()))


class SignColumns(NamedTuple):
    names: list[str]  # of the columns that remain
    numbers: dict[int, int]  # the column that each sign belongs to
    dropped: list[int]  # from the last to the first
    warnings: list[str]

    def merged(self, row: Row) -> Row:
        if row.fault:
            return row
        cells = row.cells + [""] * (len(self.names) + len(self.dropped) - len(row.cells))
        for sign_column, number_column in self.numbers.items():
            cell, number = cells[sign_column], cells[number_column]
            sign, own = sign_of(cell), _own_sign(number)
            if (cell and not sign and sign_column in self.dropped) or (sign and own and sign != own):
                return row._replace(
                    fault=tr("the sign “{sign}” does not suit the number “{number}”", sign=cell, number=number)
                )
            if sign and number and not own:
                is_stored = isinstance(number, Number) and sign != "±"
                cells[number_column] = Number(sign + number) if is_stored else sign + number
        for index in self.dropped:
            del cells[index]
        return row._replace(cells=cells)


def find_signs(header: list[str], width: int, data: list[list[str]]) -> SignColumns:
    names = header + [""] * (width - len(header))
    columns = [column(data, index) for index in range(width)]
    numeric = {index for index, cells in enumerate(columns) if mostly(is_value, cells)}
    signs = [index for index, cells in enumerate(columns) if mostly(sign_of, cells)]
    signs += [index for index, cells in enumerate(columns) if not cells and _is_empty_sign(names, index, numeric)]
    for index in signs:  # a name that spans a sign and its number is written over the sign, and belongs to the number
        if index + 1 in numeric and not names[index + 1] and not names_a_sign(names[index]):
            names[index], names[index + 1] = "", names[index]
    north, east = coordinate_columns([name for index, name in enumerate(names) if index not in signs])
    coordinates = {index for index, name in enumerate(names) if name in north + east and index not in signs}

    # A column of dashes under a name such as "Remark" may only say that there is none.
    sure = [index for index in signs if not names[index] or names_a_sign(names[index]) or meaning_of(names[index])]
    unsure = [index for index in signs if index not in sure and {index - 1, index + 1} & coordinates]
    if not sure and len(unsure) > 1 and any("+" in map(sign_of, columns[index]) for index in unsure):
        sure, unsure = unsure, []
    numbers = _owners(sure, names, numeric, coordinates)
    _add_by_analogy(numbers, unsure, columns, coordinates)
    dropped = sorted(numbers, reverse=True)

    # An empty, nameless column before a number may get its first sign later in the file.
    for index in coordinates or numeric:
        if index > 0 and not names[index - 1] and not columns[index - 1] and index not in numbers.values():
            numbers[index - 1] = index
    warnings = _doubts(names, columns, numbers, unsure, coordinates)
    return SignColumns([name for index, name in enumerate(names) if index not in dropped], numbers, dropped, warnings)


def _add_by_analogy(
    numbers: dict[int, int], unsure: list[int], columns: list[list[str]], coordinates: set[int]
) -> None:
    """If one coordinate has its sign beside it, a column of signs on the same side of the other is that one's."""
    steps = [number - sign for sign, number in numbers.items() if abs(number - sign) == 1]
    if not steps:
        return
    for index in unsure:
        neighbour = index + min(steps)
        if neighbour in coordinates - set(numbers.values()) and not any(map(_own_sign, columns[neighbour])):
            numbers[index] = neighbour


def _is_empty_sign(names: list[str], index: int, numeric: set[int]) -> bool:
    """In the first rows every number may be positive."""
    over_both = index + 1 in numeric and not names[index + 1] and bool(meaning_of(names[index]))
    return over_both or names_a_sign(names[index])


def _own_sign(number: str) -> str:
    number = plain_signs(number)
    if number[:1] in COMPLEMENT_SIGNS:
        return "×"
    return next((character for character in (number[:1], number[-1:]) if character in ("+", "-", "±")), "")


def _owners(signs: list[int], names: list[str], numeric: set[int], coordinates: set[int]) -> dict[int, int]:
    """A sign that names its axis goes there. The others all precede their numbers, or all follow them."""
    owners = {}
    for index in signs:
        meaning = meaning_of(_SIGN_NAME.sub(_axis_letter, names[index].lower()))
        named = [
            other for other in coordinates if meaning and getattr(meaning_of(names[other]), "word", "") == meaning.word
        ]
        if len(named) == 1:
            owners[index] = named[0]
    rest = [index for index in signs if index not in owners]
    numbers = numeric - {0} if len(numeric) > 2 and not coordinates else numeric  # without the point's number
    before, after = ({index: index + step for index in rest if index + step in numbers} for step in (1, -1))
    merits = [(len(coordinates & set(way.values())), len(way)) for way in (before, after)]
    if merits[0] == merits[1] and len(before) > 1:
        raise GeodesyError(
            tr("The signs may belong to the numbers before or after them. Give the file a header that names x and y.")
        )
    return {**owners, **(after if merits[1] > merits[0] else before)}


def _doubts(
    names: list[str], columns: list[list[str]], numbers: dict[int, int], unsure: list[int], coordinates: set[int]
) -> list[str]:
    found = [
        tr(
            "Column {column} holds only dashes, and is read as minus signs. If it is not, give it a name.",
            column=index + 1,
        )
        for index in numbers
        if not any(names) and columns[index] and all(sign_of(cell) == "-" for cell in columns[index])
    ]
    unsigned = {index for index in coordinates - set(numbers.values()) if not any(map(_own_sign, columns[index]))}
    for index, cells in enumerate(columns):
        sides = bool(cells) and all(map(is_a_side, cells)) and bool({index - 1, index + 1} & unsigned)
        follows = index - 1 in unsigned and "+" in map(sign_of, cells)
        if sides or (index in unsure and index not in numbers and (index + 1 in unsigned or follows)):
            found.append(
                tr(
                    "Column {column} may hold the sign of a coordinate, and is not used. If it does, name it ± and "
                    "write + and − in it.",
                    column=names[index] or index + 1,
                )
            )
    return found


def _axis_letter(sign_name: re.Match[str]) -> str:
    """What is left of "Vx" or "Vorzeichen" when the word for the sign is taken out."""
    last = sign_name[0][-1]
    return f" {last}" if last in "xy" else " "
