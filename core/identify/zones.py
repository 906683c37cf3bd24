"""A column that gives each row's zone or CRS. Rows of another one would land hundreds of kilometres off."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..system import SurveySystem
from .column_names import words_in

_ZONE_WORDS, _CODE_WORDS = {"zone", "zona", "huso", "fuso", "fuseau", "utmzone"}, {"epsg", "srid"}
_UTM_ZONE = re.compile(r"UTM zone (\d+)|\+proj=utm \+zone=(\d+)")
_ZONE = re.compile(r"\s*(?:utm|zone)?\s*(\d\d?)(?:\.0)?\s*[a-z]?\s*", re.IGNORECASE)
_CODE = re.compile(r"\s*(?:epsg\D?)?(\d{4,6})(?:\.0)?\s*", re.IGNORECASE)


class ZoneColumn:
    def __init__(self, index: int, own: int, spelling: re.Pattern[str]) -> None:
        self.index, self._own, self._spelling = index, own, spelling

    @classmethod
    def among(cls, names: Sequence[str], system: SurveySystem) -> ZoneColumn | None:
        zone, code = _UTM_ZONE.search(system.name), re.fullmatch(r"EPSG:(\d+)", system.grid_crs)
        for index, name in enumerate(names):
            words = set(words_in(name))
            if zone and words & _ZONE_WORDS and words <= {*_ZONE_WORDS, "utm", "number", "no", "nr"}:
                return cls(index, int(zone[1] or zone[2]), _ZONE)
            if code and not system.graticule and words & _CODE_WORDS:
                return cls(index, int(code[1]), _CODE)
        return None

    def is_own(self, value: Any) -> bool | None:
        """None if the cell names no zone."""
        found = self._spelling.fullmatch(str(value))
        return int(found[1]) == self._own if found else None
