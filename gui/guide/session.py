"""One list's work while it is open: each change is saved at once, and can be undone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject

from ...core.work.scan_files import with_moved_scans
from ...core.work.state import PlacedScan, ScanPoint, Work
from ...georef.work.copying import copy_scans, show_moved
from .saved_work import SavedWork


class Session(SavedWork):
    def change(self, **values: Any) -> None:
        self.news = ""
        self.history.change(replace(self.work, **values))
        self.save()

    def change_to(self, work: Work, content: bytes) -> None:
        self._lists[work.checksum] = content
        self.layers.follow_scans(self.work.scans, work.scans)
        self.change(**vars(work))

    def amend(self, **values: Any) -> None:
        """What follows from the last change, or only moves the view, and so is no step to undo."""
        amended = replace(self.work, **values)
        if amended != self.work:
            self.history.work = amended
            self.save()

    def scan_was_placed(self, scan: PlacedScan) -> None:
        """No undo brings back a file that was written anew, so every step must know it as it is now."""
        self.history.rewrite(partial(with_moved_scans, {scan.shown: scan}))
        if scan not in self.work.scans:
            self.change(scans=(*self.work.scans, scan))
        else:
            self.save()

    def keep_points_of(self, picture: str, points: Sequence[ScanPoint]) -> None:
        """In the place of those that the picture had."""
        if tuple(points) != self.points_of(picture):
            self.change(scan_points=(*(each for each in self.work.scan_points if each.picture != picture), *points))

    def points_of(self, picture: str) -> tuple[ScanPoint, ...]:
        return tuple(point for point in self.work.scan_points if point.picture == picture)

    def take_in_scans(self, scans: Sequence[PlacedScan], with_their_layers: bool = True) -> None:
        """From now on the work has copies of their files, in its own folder."""
        moved = copy_scans(scans, self.file.sheets_folder)
        self.history.rewrite(partial(with_moved_scans, moved))
        if with_their_layers:
            show_moved(moved)
            QgsProject.instance().setDirty(True)
        self.save()

    def undo(self) -> None:
        self._go(self.history.undo)

    def redo(self) -> None:
        self._go(self.history.redo)

    def _go(self, move: Callable[[], None]) -> None:
        scans, self.news = self.work.scans, ""
        move()
        self.layers.follow_scans(scans, self.work.scans)
        self.save()
