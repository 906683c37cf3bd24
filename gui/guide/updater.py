"""Keeping the map in step with the work: read, find the system, fit, place, write. Only what is outdated runs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from statistics import median
from typing import Any, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.messages import GeodesyError, shorten, tr
from ...core.system.accuracy import WGS84
from ...core.work.rows import Followed, Row, follow_rows
from ...core.work.state import LIST, PLACE
from ...georef.front_end import Log
from ...georef.project_map import metric_crs, needs_a_crs
from ...georef.work import steps
from ...georef.work.list_copies import copy_of
from ...georef.work.live_fit import LiveFit, fit_points
from ...georef.work.steps import Found, Placed, Snapshot, Table
from ..running import Running
from .session import Session


class _Stage(NamedTuple):
    name: str
    inputs: object  # it runs again when these change
    title: str
    function: Callable[[Log], Any] | None  # None for the writing, which belongs on the main thread


class _Outcome(NamedTuple):
    inputs: object
    value: Any
    reason: str  # why there is no value


class Updater(QObject):
    changed = pyqtSignal()
    written = pyqtSignal()  # the map has new points

    def __init__(self, session: Session, canvas: QgsMapCanvas, running: Running, labels: Mapping[str, str]) -> None:
        super().__init__()
        self._session, self._canvas, self._running, self._labels = session, canvas, running, labels
        self._outcomes: dict[str, _Outcome] = {}
        self._current: dict[str, _Outcome] = {}  # those that hold for the work as it is
        self._at_work: _Stage | None = None
        self._last_placed: tuple[object, Placed] | None = None  # with how its list was read
        self._round = 0  # counts the reasons to do all again
        self.is_stopped = False
        self.obstacle = ""  # what stopped it, unless that was the user
        self._followed = Followed((), [], [])

    @property
    def table(self) -> Table | None:
        return self._value("read")

    @property
    def fit(self) -> LiveFit | None:
        return self._value("fit")

    @property
    def placed(self) -> Placed | None:
        """While only the fit is being renewed, the last points stand in."""
        is_due = "place" not in self._current and self._session.work.system and not self.reason("read")
        if is_due and self._last_placed and self._last_placed[0] == self._reading():
            return self._last_placed[1]
        return self._value("place")

    @property
    def rows(self) -> list[Row]:
        return self.placed.rows if self.placed else []

    @property
    def system(self) -> str:
        """The text of the system that places the points."""
        return self.fit.system if self.fit else self._session.work.system

    @property
    def news(self) -> list[str]:
        """About control points that have just followed their rows, and those that could not."""
        control, corrected, lost = self._followed
        return _news_of(corrected, lost) if control == self._session.work.control else []

    @property
    def is_current(self) -> bool:
        return "write" in self._current

    @property
    def columns(self) -> tuple[str, str]:
        """For `placeledger`. Empty if it recognises them, as that depends on the system."""
        work, table = self._session.work, self.table
        if table and {work.x_column, work.y_column} <= set(table.names):
            return work.x_column, work.y_column
        if table and table.columns and table.column_doubt:
            return table.columns.x, table.columns.y
        return "", ""

    @property
    def columns_in_use(self) -> tuple[str, str]:
        """To show. Empty if there are none."""
        if any(self.columns):
            return self.columns
        if self.placed:
            return self.placed.columns
        return (self.table.columns.x, self.table.columns.y) if self.table and self.table.columns else ("", "")

    def reason(self, *stages: str) -> str:
        """Why one of these failed."""
        return " ".join(self._current[name].reason for name in stages if name in self._current).strip()

    def update(self) -> None:
        self.is_stopped, self.obstacle = False, ""
        due = self._first_due()
        if self._at_work:
            if due is None or (due.name, due.inputs) != (self._at_work.name, self._at_work.inputs):
                self._running.interrupt()
        elif due and not self._running.is_busy:
            self._start(due)
        self.changed.emit()

    def start_over(self) -> None:
        """After a failure, or when the project has chosen other datum transformations."""
        self._round += 1
        self.update()

    def _value(self, name: str) -> Any:
        return self._current[name].value if name in self._current else None

    def _reading(self) -> object:
        work = self._session.work
        return work.checksum, work.reading, work.x_column, work.y_column

    def _first_due(self) -> _Stage | None:
        self._current = {}
        for stage in self._stages():
            stage = stage._replace(inputs=(stage.inputs, self._round))
            outcome = self._outcomes.get(stage.name)
            if outcome is None or outcome.inputs != stage.inputs:
                return stage
            self._current[stage.name] = outcome
        return None

    def _stages(self) -> Iterator[_Stage]:
        """In order. Each is asked for only once those before it are up to date."""
        work, crs = self._session.work, self._target_crs()
        snapshot = Snapshot(self._labels, QgsProject.instance().transformContext())
        reading = partial(steps.read_table, work, snapshot)
        yield _Stage("read", (work.checksum, work.reading), tr("Reading the list"), reading)
        has_columns = self.table and (self.table.columns or any(self.columns))
        if has_columns and work.near and not work.system:
            finding = partial(steps.find_systems, work, self.columns, work.near, snapshot)
            yield _Stage("find", (self._reading(), work.near), tr("Finding the system"), finding)
        if has_columns and work.system:
            if any(point.used for point in work.control):
                inputs = work.system, work.control, work.control_crs, work.model, crs
                yield _Stage("fit", inputs, tr("Fitting the system"), partial(fit_points, work, crs, snapshot))
            placing = partial(steps.place_points, work, self.columns, self.system, crs, snapshot)
            yield _Stage("place", (self._reading(), self.system, crs), tr("Placing the points"), placing)
        placed = self._value("place")
        yield _Stage("write", (placed and placed.checksum, self._session.epoch), "", None)

    def _target_crs(self) -> QgsCoordinateReferenceSystem:
        crs = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateReferenceSystem(WGS84) if self._needs_a_crs() else crs

    def _needs_a_crs(self) -> bool:
        return needs_a_crs(QgsProject.instance(), self._canvas.mapSettings().destinationCrs())

    def _start(self, stage: _Stage) -> None:
        try:
            self._session.lay_out_the_list()
        except GeodesyError as error:  # no fault of the work's, so its points stay
            self.is_stopped, self.obstacle = True, str(error)
            return
        self._at_work, done = stage, partial(self._done, stage)
        if stage.function:
            self._running.call(stage.title, stage.function, done)
        else:
            self._running.walk(self._session.write_points(self._value("place")), done)

    def _done(self, stage: _Stage, value: Any, reason: str) -> None:
        self._at_work = None
        if self._running.was_interrupted:
            self._outcomes.pop("write", None)  # which may have been left half done
        if self._running.was_cancelled:
            self.is_stopped = True
            self.changed.emit()
            return
        lost_its_list = reason and stage.function and not copy_of(self._session.work).exists()
        if not (self._running.was_interrupted or lost_its_list):
            if isinstance(value, Found):  # which becomes part of the work, and so is not kept here
                self._take_finding(value)
            else:
                self._outcomes[stage.name] = _Outcome(stage.inputs, value, reason)
            if isinstance(value, Placed):
                self._take_points(value)
            elif stage.name == "read" and self._session.work.step == LIST and self._is_new_and_clear(value):
                self._session.amend(step=PLACE)
        self.update()
        if stage.name == "write" and self.is_current and self.placed and not reason:
            self.written.emit()

    def _is_new_and_clear(self, table: Table | None) -> bool:
        """Whether a list that was just opened needs no look before it is placed."""
        history = self._session.history
        is_new = not (history.can_undo or history.can_redo or history.work.system or self._round)
        return bool(is_new and table and table.row_count and not table.column_doubt)

    def _take_finding(self, found: Found) -> None:
        best = found.options[0]
        self._session.amend(
            system=best.system,
            x_column=best.x_column,
            y_column=best.y_column,
            options=found.options if found.is_ambiguous else (best,),
            doubts=found.doubts,
            is_undecided=found.is_ambiguous,
        )

    def _take_points(self, placed: Placed) -> None:
        work, self._last_placed = self._session.work, (self._reading(), placed)
        followed = follow_rows(work.control, placed.rows, work.checksum, placed.are_named)
        if followed.control == self._followed.control and not followed.corrected:  # the run after a correction
            followed = followed._replace(corrected=self._followed.corrected)
        self._followed = followed
        if self._needs_a_crs() and placed.rows and placed.layer.crs().authid() == WGS84:
            crs = metric_crs(median(row.map_y for row in placed.rows), median(row.map_x for row in placed.rows))
            self._last_placed = None
            QgsProject.instance().setCrs(crs)
            self._canvas.setDestinationCrs(crs)
        self._session.amend(control=followed.control)


def _news_of(corrected: list[str], lost: list[str]) -> list[str]:
    news = []
    if corrected:
        names = shorten(", ".join(corrected))
        news.append(tr("The list has changed, and these control points with it: {names}.", names=names))
    if lost:
        news.append(
            tr(
                "These control points match no row of the list any more, and keep their old x and y: {names}. Remove "
                "them if those were wrong.",
                names=shorten(", ".join(lost)),
            )
        )
    return news
