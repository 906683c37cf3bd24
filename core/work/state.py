"""All that the user has decided about one list. Everything on the map follows from it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

STEPS = LIST, PLACE, IMPROVE, SCANS = "list", "place", "improve", "scans"
AUTOMATIC = "automatic"  # as a model: the plainest that the points can check
NOTHING_FOUND: dict[str, Any] = {"system": "", "options": (), "doubts": (), "is_undecided": False}


class ReadingSettings(NamedTuple):
    """The settings of `LedgerFile`."""

    encoding: str = "auto"
    separator: str = "auto"
    decimal: str = "auto"
    header_row: int | None = None
    worksheet: str = ""
    blocks: int | None = None


_DETECTED = ReadingSettings()


class Near(NamedTuple):
    lat: float  # WGS 84
    lon: float
    radius: float  # km


class Option(NamedTuple):
    """A system that takes the list to about that place."""

    system: str  # the text of a system file
    x_column: str
    y_column: str
    lat: float  # of the points' middle, on WGS 84
    lon: float
    miss: float  # metres


class ControlPoint(NamedTuple):
    name: str
    x: float
    y: float
    map_x: float  # in the work's `control_crs`
    map_y: float
    used: bool = True
    checksum: str = ""  # of the list that x and y were taken from; empty if they came from a layer


class ScanPoint(NamedTuple):
    """A point that the user has clicked on a plan."""

    picture: str  # the checksum of the scan, which holds wherever the file is moved
    name: str
    column: float
    row: float
    x: float
    y: float
    checksum: str = ""  # of the list that x and y were taken from; empty if they were typed


class PlacedScan(NamedTuple):
    """A sheet or a folder of them, with what it takes to place it again."""

    algorithm: str
    source: str
    output: str
    shown: str  # the file that its layer shows
    name: str
    series: str
    corners: str = ""
    system: str = ""  # the checksum of the system that placed it; empty if the list's can have no say
    points: str = ""  # as POINTS, if those placed it
    picture: str = ""  # and then its checksum


@dataclass(frozen=True)
class Work:
    file_name: str
    checksum: str  # of the list's bytes, of which the work keeps a copy
    source: str = ""  # the user's own file, to read it again
    source_layer: str = ""  # or the id of a layer
    reading: ReadingSettings = _DETECTED
    x_column: str = ""  # empty: as recognised
    y_column: str = ""
    near: Near | None = None
    options: tuple[Option, ...] = ()  # the system that was found from `near`, and any rivals
    doubts: tuple[str, ...] = ()  # about what was found from `near`
    is_undecided: bool = False  # the options are rivals, and the user has chosen none yet
    system: str = ""  # the text of a system file, before our own fit; if empty, the control points tell it
    model: str = AUTOMATIC
    control_crs: str = ""
    control: tuple[ControlPoint, ...] = ()
    scans: tuple[PlacedScan, ...] = ()
    scan_points: tuple[ScanPoint, ...] = ()
    step: str = LIST
    row: int = 0  # that the next control point is for; -1 for the first that has none
