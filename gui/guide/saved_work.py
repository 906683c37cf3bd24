"""Keeping an open work and its file in step, also when saving fails or another window changes the file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.messages import GeodesyError, tr
from ...core.work.history import History
from ...core.work.scan_files import with_moved_scans
from ...core.work.state import IMPROVE, Work
from ...georef.layers.raster_layers import reopen_layers
from ...georef.work.copying import Copy, copy_work
from ...georef.work.file import ChangedElsewhereError, WorkFile
from ...georef.work.folders import free_work_path, is_in_the_profile, usable, usual_folders
from ...georef.work.layers import WorkLayers
from ...georef.work.list_copies import lay_out_copy
from ...georef.work.placing import Placed
from ...georef.work.reference import CONTROL_TABLE, POINTS_TABLE, refer_to

_SETTLING_PAUSE, _SETTLING_PATIENCE = 300, 20  # milliseconds; tries before the user is told


class SavedWork(QObject):
    changed = pyqtSignal()
    state_changed = pyqtSignal()  # only what there is to say about the file

    def __init__(self, work: Work, content: bytes, file: WorkFile | None = None) -> None:
        """Without a file, one is made when there is something to keep: a list opened by mistake leaves none."""
        super().__init__()
        project = QgsProject.instance()
        self.file = file or WorkFile(free_work_path(usual_folders(work, project)[0], work))
        self.history = History(work)
        self.problem = ""  # why the last change is not saved yet
        self.news = ""  # what was done with the file unasked
        self.is_in_conflict = False
        self.epoch = 0  # counts the reasons to see again whether the file has the right points
        self._lists = {work.checksum: content}  # in memory, for the temporary folder may be cleaned
        self._points_have_failed = False
        self._placed: Placed | None = None
        self._settling, self._tries = QTimer(self), 0
        self._settling.setInterval(_SETTLING_PAUSE)
        self._settling.timeout.connect(self._settle)

    @property
    def work(self) -> Work:
        return self.history.work

    @property
    def content(self) -> bytes:
        """Of the list."""
        return self._lists[self.work.checksum]

    @property
    def layers(self) -> WorkLayers:
        return WorkLayers(self.file, QgsProject.instance())

    @property
    def has_a_file(self) -> bool:
        return self.file.saved is not None

    @property
    def has_unsaved_changes(self) -> bool:
        if not self.has_a_file:
            return bool(self.work.system or self.work.control or self.work.scans or self.work.scan_points)
        return not self.file.holds(self.work)

    @property
    def is_held_up(self) -> bool:
        """Whether a reader has long kept the last changes out of the one file."""
        return self._tries > _SETTLING_PATIENCE

    def lay_out_the_list(self) -> None:
        """For a task to read."""
        lay_out_copy(self.work, self.content)

    def save(self, even_if_blank: bool = False) -> None:
        with self._noting_problems():
            if self.has_a_file:
                self._take_in_changes()
            elif even_if_blank or self.has_unsaved_changes:
                self._make_the_file()
            if self.has_a_file:
                saved = self.file.saved
                self.store()
                if saved and saved.control != self.work.control:
                    self.layers.renew(CONTROL_TABLE)
                    self.layers.show_control_points(self.work)

    def store(self) -> None:
        """It touches only the file, and raises if that fails."""
        is_lost = not self.file.path.exists()
        self.file.save(self.work, self.content)
        if is_lost:
            self.epoch += 1
        self._settle()

    def look_for_changes(self) -> None:
        """That another window may have made."""
        with suppress(GeodesyError):  # the next change will meet it again
            if self.has_a_file and self.file.has_changed():
                self.save()

    def take_the_other_windows(self) -> None:
        """Ours stays as a step to undo."""
        with self._noting_problems():
            self._take_in_changes(over_ours=True)

    def move(self, folders: Sequence[Path]) -> Copy:
        """The work goes on in a copy, in the first folder that takes it. The earlier file stays as it is."""
        had_a_file = self.has_a_file
        copy = copy_work(self.file, self.work, self.content, self.history.scans(), folders)
        self.history.rewrite(partial(with_moved_scans, copy.moved))
        self._go_on_in(copy.file)
        with self._noting_problems():
            try:
                if self._placed:  # at once, as the project may be about to be written
                    list(self._write_points(self._placed))
            finally:
                copy.show(QgsProject.instance())
                if not had_a_file:
                    refer_to(QgsProject.instance(), self.file.path)
            self.layers.renew(POINTS_TABLE, CONTROL_TABLE)
            self.layers.show_control_points(self.work)
            if self._placed:
                self.layers.show_points(self.work, self._placed)
        return copy

    def write_points(self, placed: Placed | None) -> Iterator[float]:
        """In portions, after each of which it yields the share that is done. None leaves no points."""
        self._placed, epoch = placed, self.epoch
        self.look_for_changes()
        is_due = self.file.points_checksum != _checksum_of(placed)
        if is_due and self.has_a_file and not self.problem and epoch == self.epoch:
            yield from self._write_points(placed)
            self.layers.renew(CONTROL_TABLE)  # the file may have been made anew
            if placed:
                self.layers.show_points(self.work, placed)

    def show_layers(self, placed: Placed) -> None:
        if self.has_a_file:
            self.layers.show_points(self.work, placed)
            self.layers.show_control_points(self.work)

    def _write_points(self, placed: Placed | None) -> Iterator[float]:
        """The file says meanwhile that its points are incomplete, so that they are written again after a crash."""
        if self.file.points_checksum == _checksum_of(placed):
            return
        self.file.points_checksum = ""
        try:
            self.store()
            self._settling.start()  # in case this is left half done
            yield from self.layers.write_points(placed)
            self.file.points_checksum = _checksum_of(placed)
            self.store()
        except GeodesyError:
            self._points_have_failed = True
            raise

    @contextmanager
    def _noting_problems(self) -> Iterator[None]:
        """That only the view could not be saved is none: the work may lie in an archive, just to be looked at."""
        had_a_problem, self.problem, self.is_in_conflict = bool(self.problem), "", False
        try:
            yield
            if had_a_problem or self._points_have_failed:  # the points have had to wait
                self._points_have_failed, self.epoch = False, self.epoch + 1
        except GeodesyError as error:
            if self.has_unsaved_changes or not self.has_a_file:
                self.problem, self.is_in_conflict = str(error), isinstance(error, ChangedElsewhereError)
        if self.problem or not self.has_a_file:
            QgsProject.instance().setDirty(True)  # so that QGIS asks before it closes, and saving it tries again
        self.changed.emit()

    def _go_on_in(self, file: WorkFile) -> None:
        self.file, self.epoch = file, self.epoch + 1

    def _make_the_file(self) -> None:
        project = QgsProject.instance()
        promised = [] if is_in_the_profile(self.file.path) else usable([self.file.path.parent])
        folders = [*promised, *usual_folders(self.work, project)]
        self._go_on_in(copy_work(self.file, self.work, self.content, (), folders).file)
        self.layers.show_control_points(self.work)
        refer_to(project, self.file.path)

    def _take_in_changes(self, over_ours: bool = False) -> None:
        if not self.file.has_changed():
            return
        file, ours = WorkFile(self.file.path), self.work
        theirs = file.load()
        if not (self.file.holds(theirs) or file.holds(ours)):
            if self.has_unsaved_changes and not over_ours:
                raise ChangedElsewhereError
            # Undo must not reach past the other window's changes, unless the user gives up some of ours for them.
            shown = theirs if ours.step == IMPROVE and not theirs.system else replace(theirs, step=ours.step)
            self.history = History(ours if over_ours else shown)
            self.history.change(shown)
            self._lists[theirs.checksum] = file.list_content
            self.news = tr("This work was changed in another window. You see it as it is now.")
        self._go_on_in(file)
        self.layers.renew(POINTS_TABLE, CONTROL_TABLE)
        self.layers.show_control_points(theirs)
        self.layers.follow_scans(ours.scans, self.work.scans)
        for scan in set(self.work.scans) - set(ours.scans):  # which may have been placed again
            reopen_layers(scan.shown)

    def _settle(self) -> None:
        was_held_up = self.is_held_up
        if self.file.settle():
            self._tries = 0
            self._settling.stop()
        else:
            self._tries += 1
            self._settling.start()
        if was_held_up != self.is_held_up:
            self.state_changed.emit()


def _checksum_of(placed: Placed | None) -> str:
    return placed.checksum if placed else "none"
