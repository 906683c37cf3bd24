"""Angles that a spreadsheet has stored as something else, turned back into the text that was typed."""

from __future__ import annotations

import re
from collections import defaultdict

from ..messages import tr
from .cells import Duration, Rows

DRESSED = re.compile(r"""\d\s*[°º˚]\s*\d\d\s*['′’](\s*\d\d)?""")  # 483112.4, formatted to look like 48°31′12.4″
_HOUR = 3600
_BEYOND_DEGREES = 360 * 60  # seconds: so many minutes would be more than a full circle of degrees


def undressed(value: float, has_seconds: bool) -> str:
    """The digits of `value` as degrees, minutes and perhaps seconds."""
    whole, _, fraction = f"{abs(value):.7f}".rstrip("0").partition(".")
    whole = whole.zfill(5 if has_seconds else 3)
    parts = (whole[:-4], whole[-4:-2], whole[-2:]) if has_seconds else (whole[:-2], whole[-2:])
    return ("-" if value < 0 else "") + ":".join(parts) + (f".{fraction}" if fraction else "")


def with_durations_as_text(rows: Rows) -> tuple[list[tuple[int, list[str]]], list[str]]:
    """The rows, and a warning for each column that leaves open whether it holds hours."""
    columns: dict[int, list[Duration]] = defaultdict(list)
    for _, cells in rows:
        for index, cell in enumerate(cells):
            if isinstance(cell, Duration):
                columns[index].append(cell)
    decisions = {index: _decide(index, durations) for index, durations in sorted(columns.items())}

    def as_text(index: int, cell: Duration) -> str:
        with_hours = decisions[index][0] if cell.largest_unit == "unsure" else cell.largest_unit == "hours"
        return _sexagesimal(cell.seconds, with_hours)

    texts = [
        (line, [as_text(index, cell) if isinstance(cell, Duration) else cell for index, cell in enumerate(cells)])
        for line, cells in rows
    ]
    return texts, [warning for _, warning in decisions.values() if warning]


def _decide(index: int, durations: list[Duration]) -> tuple[bool, str]:
    """Whether the column's unsure cells begin with hours, and a warning if that is a guess."""
    unsure = [each.seconds for each in durations if each.largest_unit == "unsure"]
    longest = max(unsure, key=abs, default=0)
    if not unsure or abs(longest) > _BEYOND_DEGREES or any(each.largest_unit == "hours" for each in durations):
        return True, ""
    with_hours = abs(longest) >= _HOUR
    return with_hours, tr(
        "Column {column} is formatted as minutes and seconds, so it does not show what was typed. An angle in it is "
        "read as {taken}, but could be {other}. If that is wrong, give the column the format {code} and save again.",
        column=index + 1,
        taken=_sexagesimal(longest, with_hours),
        other=_sexagesimal(longest, not with_hours),
        code="[mm]:ss.0" if with_hours else "[h]:mm:ss.0",
    )


def _sexagesimal(seconds: float, with_hours: bool) -> str:
    whole, fraction = divmod(round(abs(seconds) * 1e6), 10**6)
    parts = (whole // 3600, whole // 60 % 60, whole % 60) if with_hours else divmod(whole, 60)
    text = ":".join(f"{part:02d}" for part in parts) + f".{fraction:06d}".rstrip("0").rstrip(".")
    return f"-{text}" if seconds < 0 else text
