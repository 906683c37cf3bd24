"""Opening a list or earlier work, resuming the project's, and reading a list again."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Callable

from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.messages import GeodesyError, tr
from ...core.work.state import Work
from ...georef.work.file import WorkFile, holds_work, keep_copy
from ...georef.work.from_layers import LAYER_READING, LayerAsList
from ...georef.work.reference import WORK_TABLE, file_and_table, refer_to, work_of
from ..running import Running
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
                file = WorkFile(Path(path))
                self._open(file, file.load())
            else:
                self._start(Work(Path(path).name, keep_copy(path), source=str(Path(path).absolute())))
        except GeodesyError as error:
            self.failed.emit(str(error))

    def open_layer(self, layer: QgsVectorLayer) -> None:
        """A layer of earlier work stands for that work."""
        path, name, layer_id = file_and_table(layer)[0], re.sub(r"[/\\]", "-", f"{layer.name()}.csv"), layer.id()
        if path and holds_work(path):
            self.open_file(path)
        else:
            self._copy(
                layer, lambda checksum: self._start(Work(name, checksum, source_layer=layer_id, reading=LAYER_READING))
            )

    def offered_layers(self) -> list[QgsVectorLayer]:
        layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
        return [layer for layer in layers if layer.fields().count() >= 2 and file_and_table(layer)[1] != WORK_TABLE]

    def resume(self) -> None:
        """The project's work, if it has any."""
        path = work_of(QgsProject.instance())
        self.opened.emit(None, True)
        try:
            if path:
                file = WorkFile(path)
                self.opened.emit(Session(file, file.load()), True)
        except GeodesyError as error:
            self.failed.emit(str(error))

    def close(self) -> None:
        """Its layers and its file stay."""
        self.opened.emit(None, False)
        refer_to(QgsProject.instance(), None)

    def read_again(self, session: Session) -> None:
        def take(checksum: str) -> None:
            if checksum == session.work.checksum:
                raise GeodesyError(tr("The list has not changed. If you have corrected it, save it first."))
            session.change(checksum=checksum)

        layer = QgsProject.instance().mapLayer(session.work.source_layer)
        try:
            if session.work.source:
                take(keep_copy(session.work.source))
            elif layer is None:
                raise GeodesyError(tr("The layer that this list came from is no longer in the project."))
            else:
                self._copy(layer, take)
        except GeodesyError as error:
            self.failed.emit(str(error))

    def _copy(self, layer: QgsVectorLayer, then: Callable[[str], None]) -> None:
        def done(checksum: str | None, reason: str) -> None:
            try:
                if self._running.was_interrupted or not checksum:
                    raise GeodesyError(reason)
                then(checksum)
            except GeodesyError as error:
                self.failed.emit(str(error))

        if self._running.is_busy:
            self.failed.emit(tr("The panel is still at work. Try again when it has finished."))
        else:
            self._running.call(tr("Reading the list"), LayerAsList(layer), done)

    def _start(self, work: Work) -> None:
        self._open(WorkFile.new(work, QgsProject.instance()), work)

    def _open(self, file: WorkFile, work: Work) -> None:
        refer_to(QgsProject.instance(), file.path)
        session = Session(file, work)
        session.layers.follow_scans((), work.scans)
        self.opened.emit(session, False)
