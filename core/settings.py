"""The settings that a message can point the user to. Each front end says what it calls them."""

from __future__ import annotations

import enum
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .messages import mark, tr

USUAL_RADIUS, MAX_RADIUS = 10e3, 500e3  # metres, of the search round a rough place
SHEET_RADIUS = 80e3  # metres: a Messtischblatt's old and new reading are over twice as far apart
_names: ContextVar[Mapping[Setting, str] | None] = ContextVar("names", default=None)


class Setting(enum.Enum):
    """Give one to `tr` as a value. It reads as the front end calls it, or else as it is called here."""

    ENCODING = mark("Encoding")
    SEPARATOR = mark("Separator")
    DECIMAL_MARK = mark("Decimal mark")
    HEADER_LINE = mark("Header line")
    WORKSHEET = mark("Worksheet")
    BLOCKS = mark("Blocks side by side")
    X_COLUMN = mark("Column x")
    Y_COLUMN = mark("Column y")
    UNIT = mark("Unit")
    ANGLE_UNIT = mark("Unit of angles")
    MERIDIAN = mark("Old longitudes from")
    AXES = mark("Directions")
    PLACE = mark("Place")
    RADIUS = mark("Search radius")
    SERIES = mark("Series")
    SHEET = mark("Map sheet")
    EDGES = mark("Edges")
    CORNERS = mark("Corners")

    def __str__(self) -> str:
        names = _names.get()
        return names[self] if names else tr("“{label}”", label=tr(self.value))


class Doubt(NamedTuple):
    """A warning with its kind, so that nobody has to search its words."""

    kind: Setting | None  # the setting that would settle it; None if only the file can
    text: str


@contextmanager
def naming(names: Mapping[Setting, str]) -> Iterator[None]:
    """Within this, on this thread, messages call every setting by its name here."""
    token = _names.set(names)
    try:
        yield
    finally:
        _names.reset(token)
