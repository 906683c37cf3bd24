"""The usual column names of a ledger."""

from __future__ import annotations

import re
from collections.abc import Sequence

_COORDINATES = (
    ({"abscissa", "abscisse", "abszisse", "abscissen", "abszissen"}, {"ordinate", "ordinaten"}),
    ({"hoch", "hochwert", "northing"}, {"rechts", "rechtswert", "easting"}),
    ({"x"}, {"y"}),
)
_IDENTIFIER = re.compile(r"name|nummer|number|punkt|point|station|blatt|sheet|\b(id|nr|no|pkt|pnr)\b")


def _first_word(header: str) -> str:
    """ "Abscisse (Fuß)", "x [m]" and "x_2" count as their first word."""
    word = re.match(r"\s*([^\W\d_]+)(?![^\W_])", header)
    return word[1].casefold() if word else ""


def coordinate_columns(headers: Sequence[str]) -> tuple[list[str], list[str]]:
    """The headers that may mean x, and those that may mean y. Only names whose partner is there count."""
    x_columns: list[str] = []
    y_columns: list[str] = []
    for x_words, y_words in _COORDINATES:
        xs, ys = ([header for header in headers if _first_word(header) in words] for words in (x_words, y_words))
        if xs and ys:
            x_columns += xs
            y_columns += ys
    return x_columns, y_columns


def names_an_identifier(header: str) -> bool:
    """Such a column stays text: point 12.10 is not point 12.1."""
    return bool(_IDENTIFIER.search(header.casefold().replace("_", " ")))
