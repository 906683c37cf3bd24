"""Comment lines."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from .stated import is_only_a_crs

_MARK = re.compile(r"\s*(#+|//+|!+|%+|;+(?= ?[^\W\d_][^;]*$)|\*+(?=\s)|--(?= ?[^\W\d_])|REM(?=\s))[ ]*", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|NV|DIV/0!|[A-Z]+[!?])(?!\w)")
_TWO_NUMBERS = re.compile(r"\d[^\d.,]+\d|\d,\d")


class Comments:
    """A mark that most lines with numbers begin with belongs to the points' names, as in #1."""

    def __init__(self, head: Sequence[str]) -> None:
        marks = [_mark_of(line) for line in head if _TWO_NUMBERS.search(line)]
        named = [line for line in head if re.match(r"\s*[#%!]\d", line)]
        self._not_marks: set[str] = set()
        if 2 * len(named) > len(marks):
            self._not_marks = {mark for mark in marks if 2 * marks.count(mark) > len(marks)}
        if 2 * sum(";" in line.lstrip("; ") for line in head) >= len(head):  # it is the separator
            self._not_marks.add(";")

    def are_among(self, lines: Iterable[str]) -> bool:
        """Whether any line begins with a mark. That may also be a point's name, so only a no is certain."""
        return any(map(_MARK.match, lines))

    def text_of(self, line: str) -> str | None:
        """What follows the mark, in its own columns; None if the line is no comment."""
        if is_only_a_crs(line):
            return line
        found = _MARK.match(line)
        if not found or found[1] in self._not_marks or found[1][0] in self._not_marks:
            return None
        if _SPREADSHEET_ERROR.match(line):
            return None
        return " " * found.end() + line[found.end() :]


def _mark_of(line: str) -> str:
    found = _MARK.match(line)
    return found[1] if found else ""
