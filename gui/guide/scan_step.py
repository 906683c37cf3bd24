"""Step 4: scanned sheets beneath the points."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from ...core.catalogue import series_for
from ...core.formats.system_file import parse_system
from ...core.messages import GeodesyError, tr
from ...core.work.rows import points_text
from ...core.work.scan_files import lies_in
from ...core.work.state import PlacedScan
from ...georef.layers.raster_layers import layers_showing, replace_file
from ...georef.work.list_copies import checksum_of, system_file
from ..running import Running
from ..scan.surroundings import SCAN_FILTER, Surroundings, scan_labels
from ..widgets import TextList, stack, text_label
from .session import Session
from .step import MainButton, Step


class ScanStep(Step):
    """It needs no list."""

    def __init__(self, canvas: QgsMapCanvas, running: Running) -> None:
        super().__init__(canvas)
        self.add_folder, self.renew = QPushButton(tr("Add a folder of scans…")), QPushButton(tr("Place them again"))
        self.scans = TextList()
        self.scan_dialog: Any = None
        self.folder_dialog: Any = None
        self._running, self._news = running, ""
        self.prompt.setText(tr("Lay the old map beneath your points."))
        advice = text_label()
        advice.setText(
            tr(
                "A sheet's name fixes its place, so you only check the four corners of its frame. On a plan without "
                "a frame, you click points of your list."
            )
        )
        stack(self, self.prompt, advice, self.message, self.renew, self.scans, self.add_folder)
        self.add_folder.clicked.connect(self._add_folder)
        self.renew.clicked.connect(self._renew)

    def main_button(self) -> MainButton:
        return MainButton(tr("Add a scan…"))

    def go_on(self) -> None:
        from ..scan.dialog import ScanDialog  # which needs GDAL's arrays

        source = self.work.source if self.open_list else ""
        path, _ = QFileDialog.getOpenFileName(
            self, tr("Open a scan"), source and str(Path(source).parent), tr(SCAN_FILTER)
        )
        if not path:
            return
        self._give_the_work_a_file()
        if self.scan_dialog is None:
            self.scan_dialog = ScanDialog(self.canvas, self._surroundings, self)
            self.scan_dialog.placed.connect(self._placed)
        self.scan_dialog.suggest()
        self.scan_dialog.show()
        self.scan_dialog.file.setFilePath(path)

    def refresh(self) -> None:
        outdated = tr("Some scans were placed with an earlier fit or other points, so they no longer match the list.")
        if self.scan_dialog is not None:
            self.scan_dialog.follow_the_work()
        self.message.say(" ".join(filter(None, (self._news, outdated if self.outdated() else ""))))
        self.renew.setVisible(bool(self.outdated()))
        self.renew.setEnabled(not self._running.is_busy)
        self.scans.show_texts([scan.name for scan in self.work.scans] if self.open_list else [])

    def put_away(self) -> None:
        self._news = ""

    def outdated(self) -> list[PlacedScan]:
        if not (self.open_list and self.updater.is_current and self.updater.system):
            return []
        system = self.updater.system
        series, checksum = series_for(parse_system(system)), checksum_of(system)
        scans = [scan for scan in self.work.scans if scan.points or scan.series in series]
        scans = [scan for scan in scans if scan.system and (scan.system, scan.points) != (checksum, self._points(scan))]
        return [scan for scan in scans if layers_showing(scan.shown)]

    def _points(self, scan: PlacedScan) -> str:
        """Those that it has now, if they are enough to place it."""
        points = self.session.points_of(scan.picture) if scan.points else ()
        return points_text(points) if len(points) > 1 else scan.points

    def close_dialogs(self) -> None:
        """They hold the last list's files."""
        for dialog in filter(None, (self.scan_dialog, self.folder_dialog)):
            dialog.abandon()
            dialog.deleteLater()
        self.scan_dialog = self.folder_dialog = None

    def release_canvas(self) -> None:
        self.close_dialogs()

    def _give_the_work_a_file(self) -> None:
        """The placed sheets go into a folder of its name."""
        if self.open_list and not self.session.has_a_file:
            self.session.save(even_if_blank=True)

    def _surroundings(self) -> Surroundings:
        if not self.open_list:
            return Surroundings()
        folder, layers = self.session.file.sheets_folder, self.session.layers.own()
        work = self.work
        of_scans = Surroundings(self.updater.system, folder, layers, work.scans, self.session.take_in_scans, work.near)
        return of_scans._replace(
            rows=self.updater.rows,
            checksum=work.checksum,
            points_of=self.session.points_of,
            keep_points=self.session.keep_points_of,
        )

    def _add_folder(self) -> None:
        from ..scan.folder_dialog import FolderDialog

        self._give_the_work_a_file()
        if self.folder_dialog is None:
            self.folder_dialog = FolderDialog(self.canvas, self._surroundings, self)
            self.folder_dialog.placed.connect(self._placed)
            self.folder_dialog.left_undone.connect(self._tell)
        if not self.folder_dialog.resume():
            self.folder_dialog.suggest()
        self.folder_dialog.show()

    def _placed(self, scan: PlacedScan, remarks: str) -> None:
        if self.open_list:
            self.session.scan_was_placed(scan)
        self._tell(remarks)

    def _tell(self, news: str) -> None:
        self._news = news
        self.refresh()

    def _renew(self) -> None:
        """One after the other, from the corners that were confirmed."""
        self.session.look_for_changes()
        if not self.outdated() or self._running.is_busy:
            return
        session, updater, scan = self.session, self.updater, self.outdated()[0]
        system = updater.system
        try:
            scan = self._with_its_own_files(session, scan)
        except GeodesyError as error:
            self._news = f"{tr('{name} was not placed again.', name=scan.name)} {error}"
            self.refresh()
            return
        scan = scan._replace(points=self._points(scan))
        parameters = {"SERIES": scan.series or None, "SYSTEM_FILE": system_file(system), "TARGET_CRS": self.map_crs}
        if scan.algorithm == "placesheet":
            parameters.update(INPUT=scan.source, SHEET=scan.name, OUTPUT=QgsProcessing.TEMPORARY_OUTPUT)
            parameters.update({"POINTS": scan.points} if scan.points else {"CORNERS": scan.corners})
        else:
            parameters.update(FOLDER=scan.source, OUTPUT_FOLDER=scan.output, OUTPUT="memory:")

        def done(results: dict[str, Any], remarks: list[str], _: object) -> None:
            try:
                if not results.get("OUTPUT") or self._running.was_interrupted:
                    raise GeodesyError(" ".join(remarks[-1:]))
                if scan.algorithm == "placesheet":
                    self.canvas.waitWhileRendering()  # drawing holds the file open too
                    replace_file(scan.shown, results["OUTPUT"], scan.name)
            except GeodesyError as error:
                self._news = f"{tr('{name} was not placed again.', name=scan.name)} {error}"
                updater.update()
                return
            self._news = " ".join(remarks)
            session.scan_was_placed(scan._replace(system=checksum_of(system)))
            self._renew()

        self._running.start(scan.algorithm, parameters, scan_labels(), done)
        self.refresh()

    def _with_its_own_files(self, session: Session, scan: PlacedScan) -> PlacedScan:
        """Only those in the work's own folder are overwritten. A copy of the work may show any others too."""
        if session.is_in_conflict:
            raise GeodesyError(session.problem)
        if lies_in(scan, session.file.sheets_folder):
            return scan
        index = session.work.scans.index(scan)
        session.take_in_scans([scan])
        return session.work.scans[index]
