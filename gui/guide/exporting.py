"""The menu *Export*: the points for other programs, and a copy of the whole work."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QWidget

from ...core.messages import GeodesyError, mark, tr
from ...georef.layers.storage import same_file, stores_of_layer
from ...georef.work.export import Exporter
from ...georef.work.folders import plain_stem
from ...georef.work.handing_on import Parcel
from ...georef.work.reference import holds_work
from ..running import Running
from ..widgets import may_replace
from .keeping import ask_for_a_folder, start_folder
from .open_list import ShowsTheList

# Each entry's formats, by their suffixes.
_ENTRIES = {
    "spreadsheet": (mark("A spreadsheet…"), {".xlsx": "Excel", ".ods": "OpenDocument", ".csv": "CSV"}),
    "gpkg": (mark("A GeoPackage, for a GIS…"), {".gpkg": "GeoPackage"}),
    "gpx": (mark("GPX, for a GPS receiver or a phone…"), {".gpx": "GPX"}),
    "kml": (mark("KML, for a globe or a web map…"), {".kml": "KML"}),
}


class ExportMenu(ShowsTheList, QMenu):
    told = pyqtSignal(str)

    def __init__(self, window: QWidget, running: Running) -> None:
        super().__init__(window)
        self._window, self._running = window, running
        self.exports = {key: self.addAction(tr(title)) for key, (title, _) in _ENTRIES.items()}
        for key, action in self.exports.items():
            action.triggered.connect(partial(self._export, _ENTRIES[key][1]))
        self.addSeparator()
        self.save_copy = self.addAction(tr("Save a copy of the whole work…"))
        self.save_copy.triggered.connect(self._save_copy)

    def refresh(self) -> None:
        for action in self.exports.values():
            action.setEnabled(bool(self.open_list and self.updater.placed))

    @property
    def is_ready(self) -> bool:
        return bool(self.open_list and self.updater.is_current and not self._running.is_busy)

    def _export(self, formats: dict[str, str], checked: bool = False) -> None:
        try:
            path = self._ask_for_a_file(formats)
        except GeodesyError as error:
            self.told.emit(str(error))
            return
        if not (path and self._is_still_ready() and (placed := self.updater.placed)):
            return
        session, updater, context = self.session, self.updater, QgsProject.instance().transformContext()
        left_out = placed.rejected_count

        def done(is_written: Any, reason: str) -> None:
            updater.update()  # in case the work has changed meanwhile
            written = tr("The points are in {path}, each with how far off it may be.", path=path)
            if left_out:
                written += " " + tr("Rows of the list that could not be placed are left out: {count}.", count=left_out)
            self.told.emit(written if is_written else reason or tr("You cancelled, so nothing was written."))

        doubts = session.work.doubts if updater.base == session.work.system else ()
        exporter = Exporter(placed, updater.system, doubts, context, Path(path))
        self._running.call(tr("Exporting the points"), exporter, done)

    def _ask_for_a_file(self, formats: dict[str, str]) -> str:
        session, filters = self.session, {f"{name} (*{suffix})": suffix for suffix, name in formats.items()}
        usual = next(iter(formats))
        start = start_folder(session) / (tr("{name} today", name=plain_stem(session.work)) + usual)
        path, chosen = QFileDialog.getSaveFileName(self._window, tr("Export"), str(start), ";;".join(filters))
        if not path:
            return ""
        has_a_suffix = Path(path).suffix.lower() in formats
        completed = path if has_a_suffix else path + filters.get(chosen, usual)
        shown = [store.path for layer in QgsProject.instance().mapLayers().values() for store in stores_of_layer(layer)]
        if holds_work(completed) or any(
            same_file(completed, other) for other in (session.work.source, *shown) if other
        ):
            raise GeodesyError(
                tr(
                    "{path} holds your list, your work or a layer of the project, and was left as it is. Choose "
                    "another name.",
                    path=completed,
                )
            )
        return completed if has_a_suffix or may_replace(self._window, completed) else ""

    def _save_copy(self) -> None:
        try:
            parent = ask_for_a_folder(self._window, tr("Where shall the copy's folder go?"), self.session)
        except GeodesyError as error:
            self.told.emit(str(error))
            return
        if not (parent and self._is_still_ready()):
            return
        session, updater = self.session, self.updater
        parcel, placed = Parcel(session.file, session.work, session.content, parent), updater.placed

        def done(scans: Any, reason: str) -> None:
            updater.update()
            try:
                if scans is None or self._running.was_interrupted:
                    raise GeodesyError(reason or tr("You cancelled, so nothing was written."))
                parcel.finish(scans, placed)
            except GeodesyError as error:
                give_up(error)
                return
            saved = tr(
                "The whole work is in the folder {folder}. Hand that on, and open {project} in it.",
                folder=parcel.folder,
                project=parcel.project_path.name,
            )
            if missing := parcel.missing_scans():
                saved += " " + tr("It lacks files of these scans, which are gone: {names}.", names=", ".join(missing))
            self.told.emit(saved)

        def give_up(error: GeodesyError) -> None:
            parcel.discard()
            self.told.emit(f"{tr('No copy was saved.')} {error}")

        try:
            parcel.begin(placed)
        except GeodesyError as error:
            give_up(error)
        else:
            self._running.call(tr("Copying the scans"), parcel.copy_scans, done)

    def _is_still_ready(self) -> bool:
        """The work may have changed while a file dialog was open."""
        if not self.is_ready:
            self.told.emit(tr("The panel is still at work. Try again when it has finished."))
        return self.is_ready
