"""What becomes of the work when its project is saved or closed, and the ways out when it cannot be saved."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Callable, NamedTuple

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.messages import GeodesyError, tr
from ...georef.layers.storage import same_file
from ...georef.work.copying import Copy, copy_work, delete_work
from ...georef.work.file import WorkFile
from ...georef.work.folders import (
    can_be_shown,
    is_in_the_profile,
    profile_folder,
    project_folder,
    set_aside_folder,
    usable,
)
from ...georef.work.reference import works_in
from .session import Session


class Remedy(NamedTuple):
    label: str
    act: Callable[[], object]


class Keeper(QObject):
    told = pyqtSignal(str)
    taken_back = pyqtSignal()  # the project refers to its earlier work again

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._session: Session | None = None
        self._is_ours = False  # its file was made for it, and no project has been saved with that
        self._set_aside: Path | None = None
        self._project_name = ""  # as it was last read or saved
        self._its_works: list[Path] = []
        self.note_the_project()

    def keep(self, session: Session | None) -> str:
        """In the place of the last one. It returns what there is to say about that one."""
        earlier, self._session = self._session, session
        farewell = self._close(earlier) if earlier else ""
        self._is_ours = bool(session and not session.has_a_file)
        self._set_aside = set_aside_for(session.file.path) if session and session.has_a_file else None
        return farewell

    def remarks(self) -> list[str]:
        session = self._session
        remarks = [session.news] if session else []
        if session and session.is_held_up:
            remarks.append(
                tr(
                    "Another program is reading the work's file, so a copy of it would lack your last changes. Close "
                    "that program, or choose “Save a copy of the whole work” under “Export”."
                )
            )
        if self._set_aside:
            remarks.append(tr("Your last changes could not be saved when this work was closed, and were set aside."))
        return remarks

    def remedies(self, cannot_save: bool) -> list[Remedy]:
        session = self._session
        if session and session.is_in_conflict:
            beside = [*usable([session.file.path.parent]), profile_folder()]
            return [
                Remedy(tr("Keep both: go on in a copy"), partial(self._move, beside)),
                Remedy(tr("Go on with the other window's"), session.take_the_other_windows),
            ]
        if cannot_save:
            return [Remedy(tr("Keep the work in another folder…"), self.move_elsewhere)]
        return [Remedy(tr("Take in the changes that were set aside"), self._take_in)] if self._set_aside else []

    def move_elsewhere(self) -> None:
        try:
            title = tr("Where shall the work be kept?")
            if self._session and (folder := ask_for_a_folder(self._window, title, self._session)):
                self._move([folder])
        except GeodesyError as error:
            self.told.emit(str(error))

    def note_the_project(self, *_: object) -> None:
        """When it has been read, saved or cleared."""
        project = QgsProject.instance()
        self._project_name, self._its_works = project.fileName(), works_in(project)

    def project_was_saved(self) -> None:
        self.note_the_project()
        self._is_ours = False
        if self._session and self._session.has_unsaved_changes:
            QgsProject.instance().setDirty(True)

    def before_the_project_is_written(self, *_: object) -> None:
        """QGIS has its new name by now, and has yet to write where its layers lie."""
        project, session = QgsProject.instance(), self._session
        is_another = bool(self._project_name) and not same_file(project.fileName(), self._project_name)
        shared = [path for path in works_in(project) if is_another and path in self._its_works]
        copies = []
        if session:
            session.save(even_if_blank=True)
            if folders := self._better_folders(session, is_shared=session.file.path in shared):
                shared = [path for path in shared if path != session.file.path]
                copies.append(self._move(folders))
        copies += map(self._copy_closed_work, shared)
        if is_another:
            QTimer.singleShot(0, partial(self._undo_if_it_was_only_a_copy, self._project_name, copies))

    def _better_folders(self, session: Session, is_shared: bool) -> list[Path]:
        """Empty if the work can stay where it is."""
        beside_the_project, path = project_folder(QgsProject.instance()), session.file.path
        if is_shared or session.has_unsaved_changes:
            return [*beside_the_project, *usable([path.parent]), profile_folder()]
        if is_in_the_profile(path):
            return [folder for folder in beside_the_project if not is_in_the_profile(folder)]
        return []

    def _move(self, folders: list[Path]) -> Copy | None:
        session = self._session
        if not session:
            return None
        earlier = session.file
        is_needed = not self._is_ours or session.is_in_conflict or not is_in_the_profile(earlier.path)
        try:
            copy = session.move(folders)
        except GeodesyError as error:
            self.told.emit(str(error))
            return None
        if earlier.saved and not is_needed and copy.has_all_of(earlier.sheets_folder):
            delete_work(earlier)
        self.told.emit(tr("From now on your work is kept in {path}.", path=copy.file.path))
        return copy

    def _copy_closed_work(self, path: Path) -> Copy | None:
        project, file = QgsProject.instance(), WorkFile(path)
        try:
            work = file.load()
            folders = [*project_folder(project), *usable([path.parent]), profile_folder()]
            copy = copy_work(file, work, file.list_content, work.scans, folders)
        except GeodesyError as error:
            self.told.emit(str(error))
            return None
        copy.show(project)
        return copy

    def _undo_if_it_was_only_a_copy(self, name: str, copies: list[Copy | None]) -> None:
        """To write a template or a backup, QGIS and plugins give the project another name for a moment."""
        project = QgsProject.instance()
        made = [copy for copy in copies if copy and copy.file.path in works_in(project)]
        if same_file(project.fileName(), name) and made and all(copy.is_faithful for copy in made):
            for copy in made:
                copy.take_back(project)
            self.taken_back.emit()
        self.note_the_project()

    def _take_in(self) -> None:
        if not (self._session and self._set_aside):
            return
        file = WorkFile(self._set_aside)
        try:
            self._session.change_to(file.load(), file.list_content)
        except GeodesyError as error:
            self.told.emit(str(error))
            return
        if not self._session.has_unsaved_changes:
            delete_work(file)
        self._set_aside = None
        self.told.emit(tr("The changes are taken in. Undo takes them back."))

    def _close(self, session: Session) -> str:
        """A last try to save. It may be too late to ask, so what cannot be saved goes to the profile first."""
        if not session.has_unsaved_changes:
            return ""
        with suppress(GeodesyError):
            if session.has_a_file:
                session.store()
                return ""
        folder: Path | None = set_aside_folder(session.file.path)
        while folder:
            with suppress(GeodesyError):
                path = copy_work(session.file, session.work, session.content, (), [folder]).file.path
                return tr(
                    "Your last changes to {name} could not be saved, and were set aside in {path}.",
                    name=session.work.file_name,
                    path=path,
                )
            title = tr("Your last changes cannot be saved. Choose a folder for them, or cancel to give them up.")
            chosen = QFileDialog.getExistingDirectory(self._window, title)
            folder = Path(chosen) if chosen else None
        return ""


def set_aside_for(path: Path) -> Path | None:
    """The latest changes that could not be saved in this file."""
    return max(set_aside_folder(path).glob("*.gpkg"), key=lambda each: each.stat().st_mtime, default=None)


def start_folder(session: Session) -> Path:
    """For a file dialog. Nobody would look in the profile."""
    path = session.file.path
    return Path.home() if is_in_the_profile(path) else path.parent


def ask_for_a_folder(window: QWidget, title: str, session: Session) -> Path | None:
    chosen = QFileDialog.getExistingDirectory(window, title, str(start_folder(session)))
    if chosen and not can_be_shown(Path(chosen)):
        raise GeodesyError(
            tr(
                "QGIS cannot show a GeoPackage in {path}, because of a % or a | in that name. Choose another folder.",
                path=chosen,
            )
        )
    return Path(chosen) if chosen else None
