"""Opening a list or earlier work, resuming the project's, and reading a list again."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Callable

from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.messages import GeodesyError, tr
from ...core.work.state import Work
from ...georef.work.copying import scans_of_other_works
from ...georef.work.file import WorkFile
from ...georef.work.folders import can_be_shown, usual_folders
from ...georef.work.from_layers import LAYER_READING, LayerAsList
from ...georef.work.list_copies import list_checksum, read_list
from ...georef.work.reference import WORK_TABLE, file_and_table, holds_work, refer_to, work_of
from ..running import Running
from .keeping import set_aside_for
from .session import Session

_LAST_FOLDER = "classical_geodesy/list_folder"


class Opening(QObject):
    opened = pyqtSignal(object, bool)  # a Session or None, and whether the project had it already
    failed = pyqtSignal(str)

    def __init__(self, window: QWidget, running: Running) -> None:
        super().__init__(window)
        self._window, self._running = window, running

    def ask_for_a_file(self) -> None:
        start = QgsSettings().value(_LAST_FOLDER, QgsProject.instance().homePath(), str)
        kinds = tr("Lists and earlier work (*.csv *.tsv *.txt *.xlsx *.ods *.points *.gpkg);;All files (*)")
        path, _ = QFileDialog.getOpenFileName(self._window, tr("Open a list"), start, kinds)
        if path:
            QgsSettings().setValue(_LAST_FOLDER, str(Path(path).parent))
            self.open_file(path)

    def open_file(self, path: str) -> None:
        try:
            if holds_work(path):
                self._open_work(Path(path).absolute(), is_resumed=False)
            else:
                content = read_list(path)
                self._start(Work(Path(path).name, list_checksum(content), source=str(Path(path).absolute())), content)
        except GeodesyError as error:
            self.failed.emit(str(error))

    def open_layer(self, layer: QgsVectorLayer) -> None:
        """A layer of earlier work stands for that work."""
        path, name, layer_id = file_and_table(layer)[0], re.sub(r"[/\\]", "-", f"{layer.name()}.csv"), layer.id()

        def start(content: bytes) -> None:
            self._start(Work(name, list_checksum(content), source_layer=layer_id, reading=LAYER_READING), content)

        if path and holds_work(path):
            self.open_file(path)
        else:
            self._copy(layer, start)

    def offered_layers(self) -> list[QgsVectorLayer]:
        layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
        return [layer for layer in layers if layer.fields().count() >= 2 and file_and_table(layer)[1] != WORK_TABLE]

    def resume(self) -> None:
        """The project's work, if it has any."""
        path = work_of(QgsProject.instance())
        self.opened.emit(None, True)
        try:
            if path:
                self._open_work(path, is_resumed=True)
        except GeodesyError as error:
            aside = path and set_aside_for(path)
            hint = tr("Your last changes were set aside in {path}, which “Open a list” opens too.", path=aside)
            self.failed.emit(f"{error} {hint}" if aside else str(error))

    def close(self) -> None:
        """Its layers and its file stay."""
        self.opened.emit(None, False)
        refer_to(QgsProject.instance(), None)

    def read_again(self, session: Session) -> None:
        def take(content: bytes) -> None:
            if content == session.content:
                raise GeodesyError(tr("The list has not changed. If you have corrected it, save it first."))
            session.change_to(replace(session.work, checksum=list_checksum(content)), content)

        layer = QgsProject.instance().mapLayer(session.work.source_layer)
        try:
            if session.work.source:
                take(read_list(session.work.source))
            elif layer is None:
                raise GeodesyError(tr("The layer that this list came from is no longer in the project."))
            else:
                self._copy(layer, take)
        except GeodesyError as error:
            self.failed.emit(str(error))

    def _copy(self, layer: QgsVectorLayer, then: Callable[[bytes], None]) -> None:
        def done(content: bytes | None, reason: str) -> None:
            try:
                if self._running.was_interrupted or not content:
                    raise GeodesyError(reason)
                then(content)
            except GeodesyError as error:
                self.failed.emit(str(error))

        if self._running.is_busy:
            self.failed.emit(tr("The panel is still at work. Try again when it has finished."))
        else:
            self._running.call(tr("Reading the list"), LayerAsList(layer), done)

    def _start(self, work: Work, content: bytes) -> None:
        self.close()
        self.opened.emit(Session(work, content), False)

    def _open_work(self, path: Path, is_resumed: bool) -> None:
        project, file = QgsProject.instance(), WorkFile(path)
        file.load()  # before the open list is closed for it
        self.opened.emit(None, is_resumed)  # whose last changes may go into this very file
        work = file.load()
        session = Session(work, file.list_content, file)
        if not is_resumed:
            refer_to(project, path)
        if not can_be_shown(path):
            session.move(usual_folders(work, project))
            session.news = tr(
                "QGIS cannot show a GeoPackage with a % or a | in its name or its folder's. So your work goes on in a "
                "copy, {path}.",
                path=session.file.path,
            )
        with suppress(GeodesyError):  # in a read-only folder; placing them again asks for another
            if shared := scans_of_other_works(session.work, session.file):
                session.take_in_scans(shared, with_their_layers=is_resumed)
        if not is_resumed:
            session.layers.follow_scans((), session.work.scans)
        self.opened.emit(session, is_resumed)
