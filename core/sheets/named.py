"""What every series has: names for its sheets, and a way to read them."""

from __future__ import annotations

import re
from typing import Any, Tuple

from ..messages import GeodesyError, shorten, tr

MAX_SHEETS = 50_000  # a rectangle round the whole of Württemberg takes about 33,000

Indexes = Tuple[int, ...]  # of a sheet: its row and its column as its series counts them, and then any section


class NamedSheets:
    name: str
    scheme: Any  # with `pattern`, `examples`, `rows`, `columns`, `indexes` and `parts`

    def parse(self, text: str) -> Indexes:
        match = self.scheme.pattern.fullmatch(" ".join(text.upper().split()).rstrip(". "))
        try:
            if not match:
                raise GeodesyError(tr("write it like {examples}", examples=self.scheme.examples))
            sheet: Indexes = self.scheme.indexes(match)
            if sheet[0] not in self.scheme.rows or sheet[1] not in self.scheme.columns:
                raise GeodesyError(tr("its row or column lies far beyond the land"))
        except GeodesyError as cause:
            message = tr("“{text}” is not a sheet name of {series}", text=shorten(text), series=tr(self.name))
            raise GeodesyError(f"{message}: {cause}") from None
        return sheet

    def parse_list(self, text: str) -> list[Indexes]:
        """Names separated by commas, semicolons or line ends; each sheet once."""
        return list(dict.fromkeys(self.parse(name) for name in re.split(r"[,;\r\n]", text) if name.strip()))

    def name_of(self, sheet: Indexes) -> str:
        return str(self.scheme.parts(*sheet)[0])

    def _far_or_too_many(self) -> GeodesyError:
        return GeodesyError(
            tr(
                "the extent is far from {land} or would take more than {limit} sheets",
                land=tr(self.name),
                limit=MAX_SHEETS,
            )
        )
