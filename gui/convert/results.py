"""What the page shows of a computation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...core.earth.units import MERIDIANS, wrap_longitude
from ...core.historical.worksheet import Term, Working
from ...core.messages import mark, tr
from ...core.reports.computation_sheet import ComputationSheet
from ...georef.front_ends.readable import readable
from ...georef.layers.fields import FIELDS
from .surface import Spot, answered

SAME_ENDS = mark("Both ends are the same point. Click another end.")


class Entry(NamedTuple):
    field: str  # the algorithms' name for it
    label: str
    value: Any
    text: str


@dataclass
class Results:
    entries: list[Entry] = field(default_factory=list)
    working: Working | None = None
    constants: Sequence[Term] = ()
    end: Spot | None = None  # of a line that is laid out
    course: tuple[float, float] | None = None  # its azimuth, and its length in metres

    def sheet(self, title: str, accuracy: str, source: str) -> str:
        """The computation sheet as HTML."""
        sheet = ComputationSheet(title, self.constants)
        if self.working:
            sheet.add("1", self.working, 0)
        return sheet.html(1, [source] if source else [], [accuracy])


def entries_of(values: Mapping[str, Any], meridian: str = "greenwich") -> list[Entry]:
    """`values` are by field, with lengths in metres and longitudes from Greenwich."""
    entries = []
    for name, value in values.items():
        number = float(value) if FIELDS[name].nullable else answered(value)
        if FIELDS[name].shown == "longitude":
            number = float(wrap_longitude(number - MERIDIANS[meridian].east_of_greenwich))
        label, text = readable(name, number, meridian=meridian)
        entries.append(Entry(name, label, number, text))
    return entries


def deviation(working: Working) -> list[Entry]:
    """None for the exact method."""
    if working.dev_m is None:
        return []
    return [each._replace(label=tr("Off the exact result by")) for each in entries_of({"dev_m": working.dev_m})]
