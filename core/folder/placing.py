"""Placing one picture of a folder, unless an earlier run has done just that."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ..messages import GeodesyError, tr
from ..progress import Progress
from ..scan.corners import check_corners, format_corners, parse_corners
from ..scan.frame import DoubtfulFrameError, find_frame
from ..scan.geotiff import write_geotiff
from ..scan.picture import Scan, open_scan
from ..scan.preview import write_thumbnail
from ..scan.warp import ToMap, plan_warp
from ..sheets.shape import Shape
from .confirmed import Confirmations
from .pictures import content_of, readable
from .records import PlacingRecord, Shelf, key_of

_METHOD = 1  # raise it when frames are found or sheets are warped otherwise, so that folders are done again


class Settings(NamedTuple):
    output_folder: Path
    wkt: str
    clip: bool
    confirmations: Confirmations
    scratch: str | None = None


class Target(NamedTuple):
    """The sheet that a picture shows."""

    name: str
    shape: Shape
    to_map: ToMap
    edges: str = ""  # its corner values in words
    doubt: str = ""  # whether the picture's name means this sheet


@dataclass
class PictureOutcome:
    picture: Path
    target: Target | None = None
    reason: str = ""  # why it was refused
    corners: str = ""  # of a refused picture, a guess or nothing
    geotiff: Path | None = None
    brightest: int = 255
    preview: Path | None = None
    is_confirmed: bool = False
    is_new: bool = False  # it was placed in this run
    warnings: list[str] = field(default_factory=list)

    @property
    def file(self) -> str:
        return readable(self.picture.name)


def place(outcome: PictureOutcome, target: Target, settings: Settings, progress: Progress) -> None:
    """Fills in the outcome as far as it gets, and raises what stops it."""
    picture, shelf = outcome.picture, Shelf(settings.output_folder, outcome.picture)
    record = _record_of(picture, shelf, progress)
    outcome.warnings += filter(None, [target.doubt])
    with ExitStack() as stack:
        opened: list[Scan] = []

        def scan() -> Scan:
            """Only a picture that needs work is read."""
            if not opened:
                progress.reached(0)
                reading = open_scan(str(picture), progress.part(0, 0.2), settings.scratch)
                opened.append(stack.enter_context(reading))
            return opened[0]

        _settle_corners(outcome, record, target.shape, settings.confirmations, scan)
        if opened or not shelf.preview.exists():
            write_thumbnail(scan(), parse_corners(record.corners) if record.corners else None, str(shelf.preview))
            shelf.write(record)
        outcome.corners, outcome.preview = record.corners, shelf.preview
        if record.doubt:
            raise GeodesyError(record.doubt)
        key = key_of(record.content.checksum, record.corners, _footprint(target), settings.wkt, settings.clip, _METHOD)
        if not shelf.holds(record, key):
            corners = parse_corners(record.corners)
            warp = plan_warp(scan(), corners, target.shape, target.to_map, settings.wkt, settings.clip)
            write_geotiff(scan(), warp, str(shelf.geotiff(key)), progress.part(0.35, 1))
            record.placed, record.size = key, shelf.geotiff(key).stat().st_size
            record.brightest, record.warnings = scan().brightest, [*scan().warnings, *warp.warnings]
            shelf.write(record)
            outcome.is_new = True
    outcome.geotiff, outcome.brightest = shelf.geotiff(key), record.brightest
    outcome.warnings += record.warnings


def _record_of(picture: Path, shelf: Shelf, progress: Progress) -> PlacingRecord:
    record = shelf.read()
    if record is None:
        progress.reached(0)  # a cancelled run need not read the file for its checksum
    content = content_of(picture, record.content if record else None)
    if record is None or record.content.checksum != content.checksum:
        return PlacingRecord(content)
    if record.content != content:  # it was copied or touched
        record.content = content
        shelf.write(record)
    return record


def _settle_corners(
    outcome: PictureOutcome, record: PlacingRecord, shape: Shape, confirmations: Confirmations, scan: Callable[[], Scan]
) -> None:
    """Puts the user's corners into the record, or else the frame's, or else a doubt."""
    own = confirmations.by_name(outcome.picture.name)
    is_unchanged = own is not None and own.checksum == record.content.checksum
    confirmed = own if is_unchanged else confirmations.by_content(record.content.checksum)
    outcome.is_confirmed = confirmed is not None
    if own and own is not confirmed and own.sheet:
        outcome.target = None
        raise GeodesyError(tr("The scan has changed since you typed its sheet. Confirm it again in the panel."))
    if own and not confirmed:
        outcome.warnings.append(tr("The scan has changed since you confirmed its corners, so they were not used."))
    sought = key_of(np.round(shape, 6).tolist(), confirmed and confirmed.corners, _METHOD)
    if record.sought == sought:
        return
    record.sought, record.doubt = sought, ""
    if confirmed:
        record.corners = confirmed.corners
        corners = parse_corners(confirmed.corners)
        try:
            check_corners(corners, scan().width, scan().height, scan().turns, shape)
        except GeodesyError as cause:
            record.doubt = tr("The corners that you confirmed do not fit this sheet: {cause}.", cause=cause)
        return
    try:
        record.corners = format_corners(find_frame(scan(), shape))
    except DoubtfulFrameError as error:
        record.corners, record.doubt = "" if error.guess is None else format_corners(error.guess), error.doubt


def _footprint(target: Target) -> list[str]:
    """Where the sheet lies, inside too. Whatever moves it changes this: its name, a fit or a datum transformation."""
    shares = np.linspace(0, 1, 9)
    across, down = map(np.ravel, np.meshgrid(shares, shares))
    return [f"{place:.10g}" for place in target.to_map(across, down).tolist()]
