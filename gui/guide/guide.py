"""The guided way: which step is shown, and who gets the clicks on the map."""

from __future__ import annotations

from functools import partial
from itertools import zip_longest
from typing import Any, Callable

from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QMenu

from ...core.formats.system_file import parse_system
from ...core.messages import tr
from ...core.system.verdict import Wording
from ...core.work.state import IMPROVE, LIST, PLACE, SCANS, STEPS
from ...georef.front_ends.channel import Announcement, announce
from ..drawing import zoom_to
from ..map_tool import PickTool
from ..widgets import add_layer_menu, breakable
from . import list_step, place_step, system_choice
from .control_step import ControlStep
from .exporting import ExportMenu
from .fit_files import FitFiles
from .keeping import Keeper, Remedy
from .open_list import OpenList, ShowsTheList
from .opening import Opening
from .scan_step import ScanStep
from .session import Session
from .shell import GuideShell
from .step import Step
from .updater import Updater
from .verdict import verdict_of

_AS_IT_WAS_SAVED = object()  # the view of a project that was just opened


class Guide(ShowsTheList, GuideShell):
    system_changed = pyqtSignal(str)  # the text of the system that places the points; empty if there is none

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        labels = {**list_step.LABELS, **place_step.LABELS, **system_choice.LABELS}
        self._labels = {**{name: tr(label) for name, label in labels.items()}, "TARGET_CRS": tr("Project CRS")}
        self.opening = Opening(self, self.running)
        self.keeper, self.export_menu = Keeper(self), ExportMenu(self, self.running)
        self._remedies: list[Remedy] = []
        self.list, self.place = list_step.ListStep(canvas), place_step.PlaceStep(canvas)
        self.control = ControlStep(canvas, FitFiles(self.running, self._labels))
        self.scans = ScanStep(canvas, self.running)
        self._steps: dict[str, Step] = dict(zip(STEPS, (self.list, self.place, self.control, self.scans)))
        self.tool, self._pan = PickTool(canvas, self.list.own_layers), QgsMapToolPan(canvas)
        self._step_without_a_list, self._answer = LIST, ""
        self._is_in_view = False
        self._waiting_step: Step | None = None  # the one that was last seen to wait for a click
        self._shown_with: object = None  # what the map was last zoomed to the points for
        self._system = ""
        project = QgsProject.instance()
        self._outside: tuple[tuple[Any, Any], ...] = (
            (project.cleared, self._forget),
            (project.readProject, self._resume),
            (project.cleared, self.keeper.note_the_project),
            (project.readProject, self.keeper.note_the_project),
            (project.writeProject, self.keeper.before_the_project_is_written),
            (project.projectSaved, self.keeper.project_was_saved),
            (QApplication.instance().applicationStateChanged, self._look_for_changes),
            (project.transformContextChanged, self._start_over),
            (project.layersAdded, self._layers_changed),
            (project.layersRemoved, self._layers_changed),
            (canvas.destinationCrsChanged, self._crs_changed),
            (canvas.mapToolSet, self._offer_the_clicks),
            (canvas.scaleChanged, self._draw),
        )
        self._connect()
        self.opening.resume()

    @property
    def step(self) -> Step:
        return self._steps[self.work.step if self.open_list else self._step_without_a_list]

    def set_in_view(self, is_in_view: bool) -> None:
        if is_in_view != self._is_in_view:
            self._is_in_view = is_in_view
            self._refresh()

    def take_the_clicks(self) -> None:
        """If the step waits for one."""
        self._waiting_step = None
        self._refresh()

    def release_canvas(self) -> None:
        for signal, slot in self._outside:
            signal.disconnect(slot)
        self._is_in_view = False
        if self.open_list and not self.session.has_a_file:
            self.session.save(even_if_blank=True)  # for the plugin to go on once it is loaded again
        self._forget()
        for step in self._steps.values():
            step.release_canvas()
        for tool in (self.tool, self._pan):
            self._canvas.unsetMapTool(tool)
            sip.delete(tool)

    def _connect(self) -> None:
        for signal, slot in self._outside:
            signal.connect(slot)
        for key, step in self._steps.items():
            self.add_page(step)
            step.click_wanted.connect(self.take_the_clicks)
            step.told.connect(self._tell)
            self.step_buttons[key].clicked.connect(partial(self._go_to, key))
        self.opening.opened.connect(self._opened)
        self.opening.failed.connect(self._failed)
        self.keeper.told.connect(self._tell)
        self.keeper.taken_back.connect(self.opening.resume)
        self.export_menu.told.connect(self._tell)
        self.export.setMenu(self.export_menu)
        for index, button in enumerate(self.remedies):
            button.clicked.connect(partial(self._apply_remedy, index))
        self.list.move_work.clicked.connect(self.keeper.move_elsewhere)
        self.list.file_wanted.connect(self.opening.ask_for_a_file)
        self.list.read_again.clicked.connect(self._read_again)
        layers, others = QMenu(self), QMenu(self)
        others.addAction(tr("Open a list…")).triggered.connect(self.opening.ask_for_a_file)
        for menu in (layers, others.addMenu(tr("Use a layer as the list"))):
            add_layer_menu(menu, self.opening.offered_layers, self.opening.open_layer)
        others.addAction(tr("Close this list")).triggered.connect(self.opening.close)
        self.list.from_layer.setMenu(layers)
        self.list.other.setMenu(others)
        self.main.clicked.connect(lambda: self.step.go_on())
        self.try_again.clicked.connect(self._start_over)
        self.undo.clicked.connect(lambda: self._go_back(Session.undo))
        self.redo.clicked.connect(lambda: self._go_back(Session.redo))
        self.pick.clicked.connect(self.take_the_clicks)
        self.zoom.clicked.connect(self._show_all)
        self.tool.picked.connect(lambda point: self.step.picked(point))
        self.tool.cancelled.connect(self._let_go)

    def _opened(self, session: Session | None, is_resumed: bool) -> None:
        self.running.abandon()
        self.scans.close_dialogs()
        self.open_list, self._answer, self._step_without_a_list, self._waiting_step = None, "", LIST, None
        farewell = self.keeper.keep(session)
        if session:
            updater = Updater(session, self._canvas, self.running, self._labels)
            self.open_list = OpenList(session, updater)
            self._shown_with = (
                _AS_IT_WAS_SAVED if is_resumed and (session.work.system or session.work.control) else None
            )
            session.changed.connect(self._work_changed)
            session.state_changed.connect(self._refresh)
            updater.changed.connect(self._refresh)
            updater.written.connect(self._written)
        for step in self._steps.values():
            step.open_list = self.open_list
        self.export_menu.open_list = self.open_list
        self._work_changed()
        if farewell:
            announce(Announcement("", [farewell], True, is_lasting=True))

    def _look_for_changes(self, state: Qt.ApplicationState) -> None:
        """The user may come back from another window with the same work."""
        if self.open_list and state == Qt.ApplicationState.ApplicationActive:
            self.session.look_for_changes()

    def _apply_remedy(self, index: int, checked: bool = False) -> None:
        self._remedies[index].act()

    def _read_again(self) -> None:
        self.opening.read_again(self.session)

    def _forget(self) -> None:
        self._opened(None, False)

    def _resume(self, *_: object) -> None:
        QTimer.singleShot(0, self.opening.resume)  # once the canvas has the project's CRS too

    def _failed(self, reason: str) -> None:
        self._update()  # the work may have had to wait for what failed
        self._tell(reason)

    def _tell(self, answer: str) -> None:
        self._answer = answer
        self._refresh()

    def _work_changed(self) -> None:
        self._answer = ""
        announce(Announcement("", [], False))  # the last one may no longer hold
        self._update()

    def _update(self) -> None:
        if self.open_list:
            self.updater.update()
        else:
            self._refresh()

    def _crs_changed(self) -> None:
        QTimer.singleShot(0, self._update)  # it may be the project that is being closed

    def _layers_changed(self, *_: object) -> None:
        QTimer.singleShot(0, self._refresh)

    def _start_over(self) -> None:
        if self.open_list:
            if self.session.problem:
                self.session.save(even_if_blank=True)
            self.updater.start_over()

    def _go_to(self, key: str, checked: bool = False) -> None:
        self._answer, self._step_without_a_list = "", key
        if self.open_list:
            self.session.amend(step=key)
        self.take_the_clicks()

    def _go_back(self, move: Callable[[Session], None]) -> None:
        self.control.stop_moving()
        move(self.session)

    def _refresh(self) -> None:
        step, has_a_list = self.step, bool(self.open_list)
        has_columns = has_a_list and bool(self.work.system or all(self.updater.columns_in_use))
        possible = {LIST: True, PLACE: has_a_list, IMPROVE: has_columns, SCANS: True}
        for key, button in self.step_buttons.items():
            button.setChecked(self._steps[key] is step)
            button.setEnabled(possible[key])
        self.pages.setCurrentIndex(list(self._steps.values()).index(step))
        self._draw()
        step.refresh()
        text, is_enabled = step.main_button()
        self.main.setText(text)
        self.main.setEnabled(is_enabled)
        self._show_the_state()
        self._hand_out_the_clicks()

    def _show_the_state(self) -> None:
        problem, verdict, system = "", self._verdict(), ""
        is_current = can_undo = can_redo = cannot_save = is_in_conflict = False
        if self.open_list:
            session, updater = self.open_list
            is_current, can_undo, can_redo = updater.is_current, session.history.can_undo, session.history.can_redo
            problem = session.problem or updater.reason("write")
            cannot_save, is_in_conflict = bool(problem), session.is_in_conflict
            if cannot_save:
                problem += " " + tr("Until then, the map is not up to date.")
            if updater.is_stopped and not problem:
                problem = updater.obstacle or tr("You cancelled, so the points on the map are not up to date.")
            system = updater.system if is_current else self._system
        remarks = dict.fromkeys(filter(None, (self._answer, problem, *self.keeper.remarks())))
        self.problem.say(breakable(" ".join(remarks)))
        self.try_again.setVisible(bool(problem) and not is_in_conflict)
        self._remedies = self.keeper.remedies(cannot_save)
        for button, remedy in zip_longest(self.remedies, self._remedies):
            button.setText(remedy.label if remedy else "")
            button.setVisible(bool(remedy))
        self.export.setVisible(bool(self.open_list))
        self.export.setEnabled(is_current)
        self.export_menu.refresh()
        self.show_verdict(verdict, is_current)
        self.undo.setEnabled(can_undo)
        self.redo.setEnabled(can_redo)
        self.zoom.setEnabled(bool(verdict) and is_current and not problem)
        if system != self._system:
            self._system = system
            self.system_changed.emit(system)

    def _verdict(self) -> Wording | None:
        is_undecided = self.step is self.place and self.place.is_undecided()
        has_outdated_scans = bool(self.scans.outdated()) and self.step is not self.scans
        return self.open_list and verdict_of(self.open_list, is_undecided, has_outdated_scans)

    def _draw(self, *_: object) -> None:
        for step in self._steps.values():
            if self._is_in_view and step is self.step:
                step.draw()
            else:
                step.put_away()

    def _hand_out_the_clicks(self) -> None:
        """A step gets them when it begins to wait. If the user then takes another tool, it is left to them."""
        waiting = self.step if self._is_in_view and self.step.waits_for_a_click() else None
        if waiting is None:
            self._let_go()
        elif waiting is not self._waiting_step and self._canvas.mapTool() is not self.tool:
            self._canvas.setMapTool(self.tool)
        self._waiting_step = waiting
        self._offer_the_clicks()

    def _offer_the_clicks(self, *_: object) -> None:
        self.pick.setVisible(self._waiting_step is not None and self._canvas.mapTool() is not self.tool)

    def _let_go(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._canvas.setMapTool(self._pan)

    def _what_moves_the_points(self) -> object:
        """The parts of the work whose change can move the points out of view."""
        work, base = self.work, self.updater.base
        told_by_the_points = parse_system(base).name if base and base != work.system else ""
        return work.system, work.x_column, work.y_column, told_by_the_points

    def _written(self) -> None:
        placed, verdict = self.updater.placed, self._verdict()
        before, self._shown_with = self._shown_with, self._what_moves_the_points()
        if placed and verdict and before not in (self._shown_with, _AS_IT_WAS_SAVED):
            self._show_all()
            announce(Announcement("", [str(verdict)], placed.verdict.is_warning or bool(placed.doubts)))

    def _show_all(self) -> None:
        """Brings back any layer of the work that the project lacks."""
        if self.updater.placed:
            self.session.show_layers(self.updater.placed)
            QTimer.singleShot(0, self._zoom)  # after QGIS has zoomed to a project's first layer

    def _zoom(self) -> None:
        rows = self.updater.rows if self.open_list and self.updater.placed else []
        if rows:
            xs, ys = [row.map_x for row in rows], [row.map_y for row in rows]
            rivals = self.place.rival_points() if self.place.is_undecided() else []
            zoom_to(self._canvas, [QgsPointXY(min(xs), min(ys)), QgsPointXY(max(xs), max(ys)), *rivals])
