"""One list's work while it is open: each change is saved at once, and can be undone."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.messages import GeodesyError
from ...core.work.history import History
from ...core.work.state import Scan, Work
from ...georef.work.file import WorkFile
from ...georef.work.layers import WorkLayers
from ...georef.work.steps import Placed


class Session(QObject):
    changed = pyqtSignal()

    def __init__(self, file: WorkFile, work: Work) -> None:
        super().__init__()
        self.file, self.history = file, History(work)
        self.layers = WorkLayers(file, QgsProject.instance())
        self.problem = ""  # why the last change is not saved yet
        self._in_table = work.control

    @property
    def work(self) -> Work:
        return self.history.work

    def change(self, **values: Any) -> None:
        self.history.change(replace(self.work, **values))
        self.save()

    def amend(self, **values: Any) -> None:
        """What follows from the last change, or only moves the view, and so is no step to undo."""
        amended = replace(self.work, **values)
        if amended != self.work:
            self.history.work = amended
            self.save()

    def scan_was_placed(self, scan: Scan) -> None:
        """No undo brings back a file that was written anew, so every step must know it as it is now."""
        self.history.rewrite(
            lambda work: replace(work, scans=tuple(scan if each.shown == scan.shown else each for each in work.scans))
        )
        if scan not in self.work.scans:
            self.change(scans=(*self.work.scans, scan))
        else:
            self.save()

    def show_layers(self, placed: Placed) -> None:
        self.layers.show_points(self.work, placed)
        self.layers.write_control_points(self.work)

    def undo(self) -> None:
        self._go(self.history.undo)

    def redo(self) -> None:
        self._go(self.history.redo)

    def _go(self, move: Callable[[], None]) -> None:
        scans = self.work.scans
        move()
        self.layers.follow_scans(scans, self.work.scans)
        self.save()

    def save(self) -> None:
        if not self.file.path.exists():
            self._in_table = ()
        try:
            self.file.save(self.work)
            if self._in_table != self.work.control:
                self.layers.write_control_points(self.work)
                self._in_table = self.work.control
        except GeodesyError as error:
            self.problem = str(error)
        else:
            self.problem = ""
        self.changed.emit()
