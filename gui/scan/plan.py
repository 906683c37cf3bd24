"""The scan window's way for a plan without a frame."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QAction

from ...core.catalogue import SYSTEMS
from ...core.folder.pictures import content_of
from ...core.formats.system_file import parse_system, read_system, system_text
from ...core.messages import GeodesyError, mark, tr
from ...core.scan.plan import MIN_POINTS, PlanPoint, fit_plan
from ...core.system import SurveySystem
from ...core.work.rows import points_text
from ...core.work.state import PlacedScan, ScanPoint
from ...georef.work.list_copies import checksum_of, system_file
from ..filter_box import SystemBox
from ..widgets import Button
from .corner_dialog import CornerDialog
from .points_pane import PointsPane


class PlanMode:
    def __init__(self, window: CornerDialog) -> None:
        self._window = window
        self._picture = ""  # its checksum, once that is needed
        self._own_points: dict[str, Sequence[ScanPoint]] = {}  # while no list is open, whose work would keep them
        self.is_ready = False
        self.pane, self.system = PointsPane(), SystemBox({"": mark("Choose that of its x and y")})
        self.georeferencer = Button(tr("It shows no coordinates…"))
        self.pane.changed.connect(self._keep)
        self.pane.told.connect(window.message.say)
        self.system.currentIndexChanged.connect(lambda: self.refresh())
        self.georeferencer.clicked.connect(lambda: self._open_the_georeferencer())

    def forget(self) -> None:
        self._picture, self.is_ready = "", False
        self.pane.show_points("", ())
        self.pane.show_misses(())

    def has_points(self) -> bool:
        """From earlier work on this scan."""
        return bool(self._kept_points())

    def lists_system(self) -> str:
        """Its text, if it has x and y and the user has given no other."""
        text = self._window.surroundings().system
        return text if text and not parse_system(text).graticule and not self._window.system_file.filePath() else ""

    def refresh(self) -> None:
        window, surroundings = self._window, self._window.surroundings()
        self.pane.offer_rows(surroundings.rows if self.lists_system() else (), surroundings.checksum)
        self.pane.show_points(self._checksum(), self._kept_points())
        marks = {complex(point.column, point.row): point.name for point in self.pane.points}
        if self.pane.clicked is not None:
            marks[self.pane.clicked] = "?"
        window.view.show_corners([])
        window.view.show_marks(marks)
        self.is_ready, misses = False, ()
        try:
            state, misses = self._state()
        except GeodesyError as error:
            state = str(error)
        self.pane.show_misses(misses)
        window.message.say(f"{state} {self._hint()}".strip())
        window.enable_buttons()

    def parameters(self) -> dict[str, Any]:
        path = self._window.system_file.filePath() or system_file(self.lists_system() or system_text(self._system()))
        return {"SERIES": None, "POINTS": points_text(self.pane.points), "SYSTEM_FILE": path}

    def completed(self, record: PlacedScan) -> PlacedScan:
        """With what it takes to follow the list's fit."""
        system = checksum_of(self.lists_system()) if self.lists_system() else ""
        return record._replace(series="", system=system, points=points_text(self.pane.points), picture=self._picture)

    def _state(self) -> tuple[str, Any]:
        """In words, and each point's miss."""
        scan, points = self._window.scan, self.pane.points
        if scan is None or len(points) < MIN_POINTS:
            return "", ()
        system, on_the_plan = self._system(), [PlanPoint(each.column, each.row, each.x, each.y) for each in points]
        try:
            fit = fit_plan(on_the_plan, system, (scan.width, scan.height), [point.name for point in points])
        except GeodesyError as cause:
            raise GeodesyError(tr("The plan cannot be placed yet: {cause}.", cause=cause)) from None
        self.is_ready = True
        return " ".join((*fit.warnings, fit.describe())), () if fit.rms is None else fit.misses

    def _hint(self) -> str:
        if self.pane.clicked is not None:
            return tr("Which point is that? Choose its row or type its x and y, on the right.")
        if len(self.pane.points) < MIN_POINTS:
            return tr("Click a point of your list on the scan, or a cross of its grid. Two place the plan.")
        return ""

    def _system(self) -> SurveySystem:
        if path := self._window.system_file.filePath():
            return read_system(path)
        if self.lists_system():
            return parse_system(self.lists_system())
        if not self.system.currentData():
            raise GeodesyError(tr("Choose the system of these x and y. If you do not know it, place your list first."))
        return SYSTEMS[self.system.currentData()]

    def _checksum(self) -> str:
        if self._window.scan and not self._picture:
            with suppress(GeodesyError):
                self._picture = content_of(Path(self._window.scan.path)).checksum
        return self._picture

    def _kept_points(self) -> Sequence[ScanPoint]:
        points_of = self._window.surroundings().points_of
        return points_of(self._checksum()) if points_of else self._own_points.get(self._checksum(), ())

    def _keep(self) -> None:
        self._own_points[self._picture] = self.pane.points
        self._window.surroundings().keep_points(self._picture, self.pane.points)
        self.refresh()

    def _open_the_georeferencer(self) -> None:
        action = self._window.canvas.window().findChild(QAction, "mActionShowGeoreferencer")
        advice = tr(
            "A plan without coordinates is placed by matching it with today's map, which QGIS's Georeferencer does. "
            "In it, choose File → Open Raster."
        )
        if action is None or not action.isEnabled():
            advice += " " + tr("You find it in the menu Layer or Raster.")
        else:
            action.trigger()
        self._window.message.say(advice)
