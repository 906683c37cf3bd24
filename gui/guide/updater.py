"""Keeping the map in step with the work: read, find the system, fit, place, write. Only what is outdated runs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from statistics import median
from typing import Any, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.formats.system_file import parse_system
from ...core.messages import GeodesyError, shorten, tr
from ...core.system.accuracy import WGS84
from ...core.work.rows import Followed, PlacedRow, follow_rows, with_columns, with_exchanged_columns
from ...core.work.state import IMPROVE, LIST, PLACE
from ...georef.front_ends.channel import TaskFeedback
from ...georef.layers.project_map import metric_crs, needs_a_crs
from ...georef.work.finding import Found, find_systems
from ...georef.work.list_copies import copy_of
from ...georef.work.live_fit import Exchange, LiveFit, NoSystem, fit_points
from ...georef.work.placing import Placed, place_points, read_rows
from ...georef.work.reading import ListAsRead, read_the_list
from ...georef.work.snapshot import Snapshot
from ..running import Running
from .session import Session


class _Stage(NamedTuple):
    name: str
    inputs: object  # it runs again when these change
    title: str
    function: Callable[[TaskFeedback], Any] | None  # None for the writing, which belongs on the main thread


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
        self._last_rows: tuple[object, list[PlacedRow]] | None = None
        self._round = 0  # counts the reasons to do all again
        self.is_stopped = False
        self.obstacle = ""  # what stopped it, unless that was the user
        self._followed = Followed((), [], [])

    @property
    def as_read(self) -> ListAsRead | None:
        return self._value("read")

    @property
    def fit(self) -> LiveFit | None:
        value = self._value("fit")
        return value if isinstance(value, LiveFit) else None

    @property
    def fit_notes(self) -> list[str]:
        value = self._value("fit")
        return value.notes if value else []

    @property
    def placed(self) -> Placed | None:
        """While only the fit is being renewed, the last points stand in."""
        work = self._session.work
        is_due = not ({"place", "rows"} & set(self._current) or self.reason("read")) and (work.system or work.control)
        if is_due and self._last_placed and self._last_placed[0] == self._reading():
            return self._last_placed[1]
        return self._value("place")

    @property
    def rows(self) -> list[PlacedRow]:
        """Without a system they have no places, and are read only for step 3."""
        if self.placed:
            return self.placed.rows
        if "rows" in self._current:
            return self._value("rows").rows if self._value("rows") else []
        is_due = self._session.work.control and "place" not in self._current
        return self._last_rows[1] if is_due and self._last_rows and self._last_rows[0] == self._reading() else []

    @property
    def system(self) -> str:
        """The text of the system that places the points; empty if there is none."""
        return self.fit.system if self.fit else self.base

    @property
    def base(self) -> str:
        """The same before the fit. The control points may have told it, or dropped the work's."""
        if isinstance(self._value("fit"), NoSystem):
            return ""
        return self.fit.base if self.fit else self._session.work.system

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
        """To place. Empty if they are to be recognised, as that depends on the system."""
        as_read = self.as_read
        if any(self._settled_columns):
            return self._settled_columns
        if as_read and as_read.columns and as_read.column_doubt:
            return as_read.columns.x, as_read.columns.y
        return "", ""

    @property
    def _settled_columns(self) -> tuple[str, str]:
        """By the user or by a search. Empty if they are not."""
        work, as_read = self._session.work, self.as_read
        is_settled = as_read and {work.x_column, work.y_column} <= set(as_read.names)
        return (work.x_column, work.y_column) if is_settled else ("", "")

    @property
    def columns_in_use(self) -> tuple[str, str]:
        """To show. Empty if there are none."""
        if any(self.columns):
            return self.columns
        if self.placed:
            return self.placed.columns
        return (self.as_read.columns.x, self.as_read.columns.y) if self.as_read and self.as_read.columns else ("", "")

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
        snapshot = Snapshot(work, self._labels, QgsProject.instance().transformContext())
        yield _Stage("read", (work.checksum, work.reading), tr("Reading the list"), partial(read_the_list, snapshot))
        if self.as_read and (self.as_read.columns or any(self.columns)):
            yield from self._stages_of_a_list(self.as_read, crs, snapshot)
        placed = self._value("place")
        yield _Stage("write", (placed and placed.checksum, self._session.epoch), "", None)

    def _stages_of_a_list(
        self, as_read: ListAsRead, crs: QgsCoordinateReferenceSystem, snapshot: Snapshot
    ) -> Iterator[_Stage]:
        work = self._session.work
        needs_no_click = as_read.evidence.tells_its_place and not work.control
        if not work.system and (work.near or needs_no_click):
            finding = partial(find_systems, as_read, self._settled_columns, snapshot)
            yield _Stage("find", (self._reading(), work.near), tr("Finding the system"), finding)
        if any(point.used for point in work.control):
            inputs = work.system, work.options, work.control, work.control_crs, work.model, crs
            fitting = partial(fit_points, self.columns_in_use, crs, snapshot)
            yield _Stage("fit", inputs, tr("Fitting the system"), fitting)
        if self.system:
            placing = partial(place_points, as_read, self.columns, parse_system(self.system), crs, snapshot)
            yield _Stage("place", (self._reading(), self.system, crs), tr("Placing the points"), placing)
        elif work.control or work.step == IMPROVE:
            reading = partial(read_rows, as_read, self.columns, snapshot)
            yield _Stage("rows", self._reading(), tr("Reading the list"), reading)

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
            elif isinstance(value, Exchange):
                self._session.amend(**with_exchanged_columns(self._session.work, self.columns_in_use))
            else:
                self._outcomes[stage.name] = _Outcome(stage.inputs, value, reason)
            if isinstance(value, Placed):
                self._take_points(value, are_placed=stage.name == "place")
            elif stage.name == "read" and self._session.work.step == LIST and self._is_new_and_clear(value):
                self._session.amend(step=PLACE)
        self.update()
        if stage.name == "write" and self.is_current and self.placed and not reason:
            self.written.emit()

    def _is_new_and_clear(self, as_read: ListAsRead | None) -> bool:
        """Whether a list that was just opened needs no look before it is placed."""
        history = self._session.history
        is_new = not (history.can_undo or history.can_redo or history.work.system or self._round)
        return bool(is_new and as_read and as_read.ledger.row_count and as_read.columns)

    def _take_finding(self, found: Found) -> None:
        best = found.options[0]
        self._session.amend(
            system=best.system,
            **with_columns(self._session.work, self.columns_in_use, best.x_column, best.y_column),
            options=found.options if found.is_ambiguous else (best,),
            doubts=found.doubts,
            is_undecided=found.is_ambiguous,
        )

    def _take_points(self, placed: Placed, are_placed: bool) -> None:
        work, self._last_rows = self._session.work, (self._reading(), placed.rows)
        self._last_placed = (self._reading(), placed) if are_placed else None
        followed = follow_rows(work.control, placed.rows, work.checksum, placed.are_named)
        if followed.control == self._followed.control and not followed.corrected:  # the run after a correction
            followed = followed._replace(corrected=self._followed.corrected)
        self._followed = followed
        if are_placed and self._needs_a_crs() and placed.rows and placed.table.crs.authid() == WGS84:
            crs = metric_crs(median(row.map_y for row in placed.rows), median(row.map_x for row in placed.rows))
            self._last_placed = None
            QgsProject.instance().setCrs(crs)
            self._canvas.setDestinationCrs(crs)
        on_scans = follow_rows(work.scan_points, placed.rows, work.checksum, placed.are_named)
        self._session.amend(control=followed.control, scan_points=on_scans.control)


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
