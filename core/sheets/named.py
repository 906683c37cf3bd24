"""What every series has: names for its sheets, and a way to read them."""

from __future__ import annotations

import re
from typing import Callable, NamedTuple, Protocol, Tuple

from ..messages import GeodesyError, shorten, tr, unheard

MAX_SHEETS = 50_000  # a rectangle round the whole of Württemberg takes about 33,000
BOHEMIAN_PREFIX = "GUST2880"  # the Czech cadastre's exports put it, with a comma, before a name
_BETWEEN_NAMES = re.compile(rf"(?<!{BOHEMIAN_PREFIX}),|[;\r\n]", re.IGNORECASE)

Indexes = Tuple[int, ...]  # of a sheet: its row and its column as its series counts them, and then any section


class NameParts(NamedTuple):
    """As the series prints them."""

    name: str
    quadrant: str | None  # or the side of the axis, or the section
    row: int
    column: int


def tidied(text: str) -> str:
    """A name as the schemes' patterns expect it."""
    return " ".join(text.upper().split()).rstrip(". ")


class Scheme(Protocol):
    """How a series writes the names of its sheets."""

    @property
    def examples(self) -> str: ...

    @property
    def pattern(self) -> re.Pattern[str]:
        """Of a `tidied` name. Its group "part", if it has one, holds the letter of a quarter."""

    @property
    def rows(self) -> range:
        """The indexes that have a name."""

    @property
    def columns(self) -> range: ...

    def indexes(self, match: re.Match[str]) -> Indexes: ...

    def parts(self, sheet: Indexes) -> NameParts: ...


class NamedSheets:
    name: str
    scheme: Scheme

    def parse(self, text: str) -> Indexes:
        """Exactly the sheet that is named. A quarter is refused, as its scan would be stretched over the whole."""
        sheet, is_part = self._read(text)
        if is_part:
            raise GeodesyError(
                tr(
                    "“{text}” is a quarter of the sheet {sheet}. We do not know on which side of the sheet each letter "
                    "lies, so its scan cannot be placed by its name. Place it by the values at its corners, or with "
                    "QGIS's Georeferencer.",
                    text=shorten(text),
                    sheet=self.name_of(sheet),
                )
            )
        return sheet

    def find(self, text: str) -> tuple[Indexes, str]:
        """The sheet that holds what is named, and a note if that is only a quarter of it."""
        sheet, is_part = self._read(text)
        if not is_part:
            return sheet, ""
        note = tr(
            "“{text}” is a quarter of the sheet {sheet}. The whole sheet is shown, because we do not know on which "
            "side each letter lies.",
            text=shorten(text.strip()),
            sheet=self.name_of(sheet),
        )
        return sheet, note

    def parse_list(self, text: str, warn: Callable[[str], object] = unheard) -> list[Indexes]:
        """Names separated by commas, semicolons or line ends; each sheet once."""
        found = [self.find(name) for name in _BETWEEN_NAMES.split(text) if name.strip()]
        for note in filter(None, (note for _, note in found)):
            warn(note)
        return list(dict.fromkeys(sheet for sheet, _ in found))

    def _read(self, text: str) -> tuple[Indexes, bool]:
        match = self.scheme.pattern.fullmatch(tidied(text))
        try:
            if not match:
                raise GeodesyError(tr("write it like {examples}", examples=self.scheme.examples))
            sheet = self.scheme.indexes(match)
            if sheet[0] not in self.scheme.rows or sheet[1] not in self.scheme.columns:
                raise GeodesyError(tr("its row or column lies far beyond the land"))
        except GeodesyError as cause:
            message = tr("“{text}” is not a sheet name of {series}", text=shorten(text), series=tr(self.name))
            raise GeodesyError(f"{message}: {cause}") from None
        return sheet, bool(match.groupdict().get("part"))

    def name_of(self, sheet: Indexes) -> str:
        return self.scheme.parts(sheet).name

    def _far_or_too_many(self) -> GeodesyError:
        return GeodesyError(
            tr(
                "the extent is far from {land} or would take more than {limit} sheets",
                land=tr(self.name),
                limit=MAX_SHEETS,
            )
        )
