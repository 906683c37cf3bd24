"""Whole columns of numbers as text. Texts that differ only in their digits are spelt alike, so one speaks for all."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..messages import GeodesyError
from .numbers import parse_number, plain_signs

_ANY_DIGIT = str.maketrans("023456789", "111111111")
_LEADING_ZERO = re.compile(r"0(?<![0-9.,]0)")  # it rules out grouping, and marks a code
_DEPENDS_ON_DIGITS = re.compile("[eE±]")  # 1e999 and ± 3 are no numbers


def _simple_shapes(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"[o1]1{{0,20}}|1{{1,3}}(?:[{grouping}]111){{1,5}}|1{{1,3}}(?: [o1]11){{1,5}}"
    return re.compile(rf"(?:[-+] ?)?(?:{whole})(?:[{decimal}]1{{1,20}})?")


# The spellings that float() reads after a few replacements.
_SIMPLE = {"point": _simple_shapes(".", ","), "comma": _simple_shapes(",", ".")}
_WHOLE_NUMBER = re.compile(r"[-+]?[o1]1{0,20}")


def samples(texts: Sequence[str]) -> list[str]:
    """The first text of each spelling, in their order."""
    shapes = _shapes("\n".join(texts))
    if len(shapes) != len(texts):
        return list(texts)
    distinct = dict.fromkeys(shapes)
    if len(distinct) * 8 > len(texts) or _DEPENDS_ON_DIGITS.search("".join(distinct)):
        return list(texts)
    return [texts[shapes.index(shape)] for shape in distinct]


def parse_numbers(texts: Sequence[str], decimal: str) -> tuple[list[float], dict[int, str]]:
    """What `parse_number` gives for each text. A refused one is NaN, and its cause stands under its index."""
    joined = plain_signs("\n".join(texts))
    shapes, simple = _shapes(joined), _SIMPLE.get(decimal, _WHOLE_NUMBER)
    odd_shapes = {shape for shape in set(shapes) if not simple.fullmatch(shape)}
    if decimal == "comma":
        joined = joined.replace(".", "").replace(",", ".")
    plain = joined.replace(",", "").replace(" ", "").split("\n")
    if len(plain) != len(texts):  # a text with a line end in it
        odd, plain = list(range(len(texts))), [""] * len(texts)
    else:
        odd = [index for index, shape in enumerate(shapes) if shape in odd_shapes] if odd_shapes else []
    for index in odd:
        plain[index] = "0"
    values, causes = list(map(float, plain)), {}
    for index in odd:
        try:
            values[index] = parse_number(texts[index], decimal)
        except GeodesyError as error:
            values[index], causes[index] = math.nan, str(error)
    return values, causes


def _shapes(joined: str) -> list[str]:
    """Each line with 1 for every digit, but o for a leading zero."""
    return _LEADING_ZERO.sub("o", joined.replace("o", "?")).translate(_ANY_DIGIT).split("\n")
