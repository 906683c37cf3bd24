"""What the scan windows take over from the list that is open in the panel."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Callable, NamedTuple

from qgis.core import QgsMapLayer

from ...core.messages import mark, tr
from ...core.work.rows import PlacedRow
from ...core.work.state import Near, PlacedScan, ScanPoint

SCAN_FILTER = mark("Scans (*.jpg *.jpeg *.png *.tif *.tiff);;All files (*)")


class Surroundings(NamedTuple):
    system: str = ""  # the text of the list's system, with its fit
    folder: Path | None = None  # for the placed sheets
    layers: Sequence[QgsMapLayer] = ()  # that must stay above them
    scans: Sequence[PlacedScan] = ()  # that were placed before
    take_in: Callable[[Sequence[PlacedScan]], None] = lambda scans: None  # copies their results into `folder`
    near: Near | None = None  # where the list lies
    rows: Sequence[PlacedRow] = ()
    checksum: str = ""  # of the list
    points_of: Callable[[str], Sequence[ScanPoint]] | None = None  # by the checksum of their picture
    keep_points: Callable[[str, Sequence[ScanPoint]], None] = lambda picture, points: None


def scan_labels() -> dict[str, str]:
    """What the windows call the algorithms' parameters."""
    return {
        "INPUT": tr("Scan"),
        "FOLDER": tr("Folder of scans"),
        "SERIES": tr("Series"),
        "SHEET": tr("Map sheet"),
        "BOUNDS": tr("Edges"),
        "BOUNDS_CRS": tr("Their CRS"),
        "MERIDIAN": tr("Meridian"),
        "CORNERS": tr("Corners"),
        "POINTS": tr("Points"),
        "NEAR": tr("Rough place"),
        "RADIUS": tr("Search radius"),
        "SYSTEM_FILE": tr("System file"),
        "TARGET_CRS": tr("Project CRS"),
        "OUTPUT": tr("Placed sheet"),
        "OUTPUT_FOLDER": tr("Results"),
    }
